import type { Docs } from '../../ir/schema.ts'
import { proseOf, withPlainSpaces } from '../text.ts'

/** Text that can neither end a comment nor give a tool an order, such as `@ts-ignore`. */
function defuse(text: string): string {
  // Most text has nothing to defuse, and one test is much faster than five replacements.
  if (!/[^\n -~]|@|\*\/|URL=/.test(text)) return text
  return (
    withPlainSpaces(text)
      .replaceAll('*/', '*\\/')
      .replace(/(?<![\p{L}\d])@(?=\S)|(?<=source(Mapping)?URL)=/gu, '\\$&')
      // `stripInternal` drops a declaration for this text anywhere in its comment, even if escaped.
      .replace(/\\?@(?=internal)/g, '&#64;')
  )
}

/** Text for a `//` comment. */
export function oneLine(text: string): string {
  return defuse(text).replace(/\s+/g, ' ').trim()
}

/** A doc comment with its line break, or nothing if there is nothing to say. */
export function comment(docs: Docs | undefined): string {
  if (!docs) return ''
  const paragraphs = proseOf(docs).map((text) => defuse(text).trim())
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
