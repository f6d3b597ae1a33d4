// All text from a description reaches Python through these functions.
import type { Docs, Literal } from '../../ir/schema.ts'
import { docLinesOf, escapeUnsafe } from '../text.ts'

const INDENT = '    '

/** The width that Black and Ruff keep to. */
export const LINE_WIDTH = 88

export function literal(value: Literal): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  return typeof value === 'string' ? escapeUnsafe(JSON.stringify(value)) : String(value)
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && INDENT + line)
}

/** The lines of a docstring, or none if there is nothing to say. */
export function docstring(docs: Docs | undefined): string[] {
  const text = docLinesOf(docs)
    .join('\n')
    .replaceAll('\\', '\\\\')
    // Three quotes would end it, and so would one that runs into the closing three.
    .replace(/"(?=""|"?$)/g, '\\"')
  if (text === '') return []
  return (text.includes('\n') ? `"""${text}\n"""` : `"""${text}"""`).split('\n')
}

/** Comment lines, for where no docstring can stand. `#:` is Sphinx's mark for documentation. */
function comment(docs: Docs | undefined): string[] {
  // A type checker takes orders from a `#` anywhere in a comment, as in `# type: ignore`.
  return docLinesOf(docs).map((line) => `#: ${line.replace(/#(?=\s*\w+\s*:)/g, '#.')}`.trimEnd())
}

/** `name[items]` after `prefix`, on one line if that fits. */
export function subscript(prefix: string, name: string, items: readonly string[]): string[] {
  const line = `${prefix}${name}[${items.join(', ')}]`
  if (line.length <= LINE_WIDTH) return [line]
  return [`${prefix}${name}[`, ...indent(items.map((item) => `${item},`)), ']']
}

/** A class, whose body is its docstring and then its members. */
export function classForm(head: string, docs: Docs | undefined, members: string[]): string {
  const summary = docstring(docs)
  const gap = summary.length && members.length ? [''] : []
  const body = [...summary, ...gap, ...members]
  return [`class ${head}:`, ...indent(body.length ? body : ['pass'])].join('\n')
}

/** A member of a class: its name, what follows the name, and its docs. */
export interface Member {
  key: string
  value: string
  docs: Docs | undefined
}

/** Python takes an empty key, but pyright does not. */
const EMPTY_KEY = '  # pyright: ignore'

/** The functional form of a class, which takes any text as a key. */
export function functionalForm(
  name: string,
  maker: string,
  members: readonly Member[],
  docs?: Docs,
): string {
  const entries = members.flatMap(({ key, value, docs }) => [
    ...comment(docs),
    `${literal(key)}: ${value},${key ? '' : EMPTY_KEY}`,
  ])
  const args = indent([`"${name}",`, '{', ...indent(entries), '},'])
  return [`${name} = ${maker}(`, ...args, ')', ...docstring(docs)].join('\n')
}
