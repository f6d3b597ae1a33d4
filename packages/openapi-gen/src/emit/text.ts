// What all languages do to the text of a description before it goes into a comment or a string.
import type { Docs } from '../ir/schema.ts'

/** Characters that end a line, cannot be seen, or make a line read in another order. */
export const UNSAFE_CHARACTERS: RegExp =
  /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu

/** The summary and the description, less a summary that the description starts with. */
export function proseOf({ summary, description }: Docs): string[] {
  const repeatsSummary = summary !== undefined && description?.trim().startsWith(summary.trim())
  return [repeatsSummary ? undefined : summary, description].filter((text) => text !== undefined)
}

/** Text whose only unusual character is the line feed. Some linters refuse even an unusual space. */
export function withPlainSpaces(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(UNSAFE_CHARACTERS, (character) => (character === '\n' ? character : ' '))
    .replace(/[\p{Zs}\u180e\u200b]/gu, ' ')
}

/** All that is said of a thing as plain lines, for a language whose comments have no tags. */
export function docLinesOf(docs: Docs | undefined): string[] {
  if (!docs) return []
  const paragraphs = [
    ...proseOf(docs),
    docs.default === undefined ? '' : `Default: ${JSON.stringify(docs.default)}`,
    docs.link ? `See ${docs.link}` : '',
    docs.deprecated ? 'Deprecated: the API may drop this.' : '',
  ]
  const text = paragraphs.map((paragraph) => withPlainSpaces(paragraph).trim()).filter(Boolean)
  const lines = text.length ? text.join('\n\n').split('\n') : []
  return lines.map((line) => line.trimEnd())
}

/** Writes each unsafe character in a string literal as `\uXXXX`. */
export function escapeUnsafe(literal: string): string {
  return literal.replace(
    UNSAFE_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
