import type { Docs } from '../../ir/schema.ts'
import { proseOf, withPlainSpaces } from '../text.ts'

/** Text that can neither end a comment nor give a tool an order, such as `@ts-ignore`. */
function escapeComment(text: string): string {
  // Most text has nothing to escape, and one test is much faster than five replacements.
  if (!/[^\n -~]|@|\*\/|URL=/.test(text)) return text
  return (
    withPlainSpaces(text)
      .replaceAll('*/', '*\\/')
      // A tag, but not the middle of an email address.
      .replace(/(?<![\p{L}\d])@(?=\S)/gu, '\\@')
      // Build tools read the file that such a directive names.
      .replace(/(?<=source(Mapping)?URL)=/g, '\\=')
      // `stripInternal` drops a declaration for this text anywhere in its comment, even if escaped.
      .replace(/\\?@(?=internal)/g, '&#64;')
  )
}

/** Text for a `//` comment. */
export function oneLine(text: string): string {
  return escapeComment(text).replace(/\s+/g, ' ').trim()
}

/** A doc comment with its line break, or nothing if there is nothing to say. */
export function comment(docs: Docs | undefined): string {
  if (!docs) return ''
  const paragraphs = proseOf(docs).map((text) => escapeComment(text).trim())
  const tags = [
    docs.default === undefined ? '' : `@default ${oneLine(JSON.stringify(docs.default))}`,
    docs.link ? `@see ${oneLine(docs.link)}` : '',
    docs.deprecated ? '@deprecated' : '',
  ].filter(Boolean)
  const text = [paragraphs.filter(Boolean).join('\n\n'), ...tags].filter(Boolean).join('\n')
  if (!text) return ''
  if (!text.includes('\n')) return `/** ${text} */\n`
  return `/**\n${text
    .split('\n')
    .map((line) => ` * ${line}`.trimEnd())
    .join('\n')}\n */\n`
}
