// All text from a description reaches Go through these functions. What they print is already as
// gofmt would leave it.
import type { Docs, Literal } from '../../ir/schema.ts'
import { docLinesOf, escapeUnsafe, withPlainSpaces } from '../text.ts'

export function literal(value: Literal): string {
  if (typeof value !== 'string') return String(value)
  // Go has no way to spell half a surrogate pair, and its JSON decoder reads one as U+FFFD.
  return escapeUnsafe(JSON.stringify(value.replace(/\p{Cs}/gu, '\ufffd')))
}

/** A value as `encoding/json` reads it into an `any`, where every number is a `float64`. */
export function decodedLiteral(value: Literal): string {
  return typeof value === 'number' ? `float64(${value})` : literal(value)
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `\t${line}`)
}

/** A line that gofmt would neither rewrite nor move. https://go.dev/doc/comment#syntax */
function plainLine(line: string): string {
  return (
    line
      // An indented line would become a code block or a list item.
      .replace(/\s+/g, ' ')
      .trim()
      // These pairs would become curly quotes.
      .replace(/`{2,}/g, '`')
      .replaceAll("''", '""')
      // A link's definition would move to the end, and a build constraint to the top of the file.
      .replace(/^(\[.*?\]):/, '$1 :')
      .replaceAll('+build', '+ build')
  )
}

/** Text for a comment of one line. */
export function oneLine(text: string): string {
  return plainLine(withPlainSpaces(text))
}

/** The lines of a doc comment, or none if there is nothing to say. */
export function comment(docs: Docs | undefined): string[] {
  const paragraphs = docLinesOf(docs)
    .map(plainLine)
    .join('\n')
    .split(/\n{2,}/)
  // Between two paragraphs, gofmt makes a heading of a lone line that lacks a full stop.
  const isHeading = (paragraph: string, index: number): boolean =>
    index > 0 && index < paragraphs.length - 1 && /^\p{Lu}(.*[\p{L}\p{Nd}])?$/u.test(paragraph)
  const text = paragraphs
    .map((paragraph, index) => (isHeading(paragraph, index) ? `${paragraph}.` : paragraph))
    .join('\n\n')
  return text ? text.split('\n').map((line) => `// ${line}`.trimEnd()) : []
}

/** A field or a constant: its comment, and its name, type and the rest. */
export interface Row {
  comment: string[]
  cells: string[]
}

/** Rows with their cells in columns. As in gofmt, a comment starts the columns anew. */
function align(rows: readonly Row[]): string[] {
  const groups: Row[][] = []
  for (const row of rows) {
    const group = row.comment.length ? undefined : groups.at(-1)
    if (group) group.push(row)
    else groups.push([row])
  }
  return groups.flatMap((group) => {
    const widths: number[] = []
    for (const { cells } of group)
      cells.forEach((cell, column) => {
        widths[column] = Math.max(widths[column] ?? 0, cell.length)
      })
    const padded = (cells: string[]): string[] =>
      cells.map((cell, column) =>
        column < cells.length - 1 ? cell.padEnd(widths[column] ?? 0) : cell,
      )
    return group.flatMap((row) => [...row.comment, padded(row.cells).join(' ')])
  })
}

export function structOf(fields: readonly Row[]): string {
  return fields.length ? ['struct {', ...indent(align(fields)), '}'].join('\n') : 'struct{}'
}

export function constDeclaration(rows: readonly Row[]): string {
  return ['const (', ...indent(align(rows)), ')'].join('\n')
}

/** `type Name definition`, below its comment. */
export function typeDeclaration(name: string, definition: string, docs: Docs | undefined): string {
  return [...comment(docs), `type ${name} ${definition}`].join('\n')
}

/** A function or a method, below one line of our own about it. */
export function funcDeclaration(
  purpose: string,
  signature: string,
  body: readonly string[],
): string {
  return [`// ${purpose}`, `func ${signature} {`, ...indent(body), '}'].join('\n')
}
