// Every piece of a description reaches the output through these functions or through `comment.ts`.

import { withUnicodeWords } from '../../ir/pattern.ts'
import type { Pattern } from '../../ir/schema.ts'
import { isObject } from '../../shared/json.ts'
import { isIdentifier } from '../casing.ts'
import { escapeUnsafe } from '../text.ts'

/** The longest list that stays on one line. It leaves room for what stands before it. */
const INLINE_WIDTH = 68

const INDENT = '  '

/** Printable ASCII, less the quote and the backslash. */
const NEEDS_NO_ESCAPE = /^[ -&(-[\]-~]*$/

/** An ASCII identifier, or an HTTP status. */
const BARE_KEY = /^([A-Za-z_$][\w$]*|[1-5]\d\d)$/

/** A string literal. */
export function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text) && !text.includes('sourceMappingURL')) return `'${text}'`
  const escaped = escapeUnsafe(text.replace(/[\\']/g, '\\$&').replaceAll('\n', '\\n'))
    // Build tools look for this word with a regular expression, and then read the file that it names.
    .replaceAll('sourceMappingURL', 'sourceMapping\\x55RL')
  return `'${escaped}'`
}

/** A key in a type. */
export function typeKey(name: string): string {
  return BARE_KEY.test(name) || isIdentifier(name) ? name : quote(name)
}

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === '__proto__' ? `[${quote(name)}]` : typeKey(name)
}

/** A property access, without the object. */
export function access(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`
}

/** A comment that starts a section of a file. */
export function sectionHeading(title: string): string {
  return `// --- ${title} `.padEnd(100, '-')
}

export function indent(text: string, levels = 1): string {
  const margin = INDENT.repeat(levels)
  // A blank line stays blank. Without one, the simpler pattern is faster. A string in its place would
  // give the result as a tree of slices, which takes several times the memory of the text.
  const lineStart = text.includes('\n\n') ? /\n(?!\n)/g : /\n/g
  return margin + text.replaceAll(lineStart, `\n${margin}`)
}

function fitsLine(items: readonly string[]): boolean {
  let width = 0
  for (const item of items) {
    width += item.length + 2
    if (width > INLINE_WIDTH || item.includes('\n')) return false
  }
  return true
}

/** Items between brackets, each on a line of its own. */
export function block(
  open: string,
  items: readonly string[],
  close: string,
  separator = '',
): string {
  return items.length
    ? `${open}\n${indent(items.join(`${separator}\n`))}${separator}\n${close}`
    : open + close
}

export function arrayLiteral(items: readonly string[]): string {
  return fitsLine(items) ? `[${items.join(', ')}]` : block('[', items, ']', ',')
}

export function objectLiteral(members: readonly string[]): string {
  return members.length && fitsLine(members)
    ? `{ ${members.join(', ')} }`
    : block('{', members, '}', ',')
}

export function typeLiteral(members: readonly string[]): string {
  return members.length && fitsLine(members)
    ? `{ ${members.join('; ')} }`
    : block('{', members, '}')
}

/** Printed values by key. One that is `false` or missing is not set. */
type Options = Record<string, string | false | undefined>

/** The members of an object literal, for the options that are set. */
export function membersOf(options: Options): string[] {
  return Object.entries(options).flatMap(([key, value]) => (value ? [`${key}: ${value}`] : []))
}

/** An object literal of the options that are set, or nothing if none is. */
export function optionsLiteral(options: Options): string | undefined {
  const members = membersOf(options)
  return members.length ? objectLiteral(members) : undefined
}

/** A call. Missing arguments at the end are left out. */
export function call(callee: string, ...given: (string | undefined)[]): string {
  const args = given
    .slice(0, given.findLastIndex((argument) => argument !== undefined) + 1)
    .map((argument) => argument ?? 'undefined')
  // A last argument that opens a bracket may go on over several lines.
  const last = args.at(-1) ?? ''
  const isLastMultiline = /^[[{]/.test(last) && last.includes('\n')
  const isShort = fitsLine(isLastMultiline ? args.slice(0, -1) : args)
  return isShort ? `${callee}(${args.join(', ')})` : block(`${callee}(`, args, ')', ',')
}

/** A union type: on one line, or each on its own with a leading bar. */
export function alternatives(types: readonly string[]): string {
  const distinct = [...new Set(types)]
  if (distinct.length < 2) return distinct[0] ?? 'never'
  if (fitsLine(distinct) || (distinct.length === 2 && distinct[1] === 'null'))
    return distinct.join(' | ')
  const lines = distinct.map((type) => `| ${indent(type).slice(INDENT.length)}`)
  return `\n${indent(lines.join('\n'))}`
}

/** Puts a type after a colon or an equals sign. A long union starts on a line of its own. */
export function spaced(type: string): string {
  return type.startsWith('\n') ? type : ` ${type}`
}

/** Puts a type between brackets. */
export function enclose(open: string, type: string, close: string): string {
  return `${open}${type}${type.startsWith('\n') ? '\n' : ''}${close}`
}

/** A JSON value or a bigint as an expression. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value)
  // A literal such as `1n` does not compile for targets before ES2020.
  if (typeof value === 'bigint') return `globalThis.BigInt('${value}')`
  if (Array.isArray(value)) return arrayLiteral(value.map(literal))
  if (!isObject(value))
    return typeof value === 'number' && !Number.isFinite(value) ? 'null' : String(value)
  return objectLiteral(
    Object.entries(value).map(([key, member]) => `${valueKey(key)}: ${literal(member)}`),
  )
}

/** Control characters, plain or escaped, and runs of spaces. ESLint objects to them in any `RegExp`. */
const ODD_CHARACTERS = /\p{Cc}|\\(x[01]|u00[01]|u\{0*1?[\da-f]\})| {2}/iu

/** Escaped punctuation in a class, as in `[\.]`. ESLint objects to that in a literal. */
const ESCAPE_IN_CLASS = /\[(?:\\.|[^\\\]])*\\[^\w\\\]]/

/** Named groups, lookbehinds and rare escapes such as `\p`. TypeScript judges them in a literal. */
const COMPILER_CHECKED_SYNTAX = /\\[^dDsSwWbBnrt\W]|\(\?</

const PRINTABLE_ASCII = /^[ -~]+$/

/**
 * A regular expression, spelled as the description wrote it. It is a literal unless a compiler or a
 * linter might refuse that, and is then built from a string.
 */
export function regExp(pattern: Pattern, constructorName: string): string {
  const { source, flags } = withUnicodeWords(pattern)
  const construct = (name: string) =>
    `new ${call(name, quote(source), flags ? quote(flags) : undefined)}`
  if (ODD_CHARACTERS.test(source)) return construct('globalThis.RegExp')
  const canBeLiteral =
    flags === 'u' &&
    PRINTABLE_ASCII.test(source) &&
    !ESCAPE_IN_CLASS.test(source) &&
    !COMPILER_CHECKED_SYNTAX.test(source) &&
    !source.includes('sourceMappingURL')
  return canBeLiteral ? String(new RegExp(source, flags)) : construct(constructorName)
}
