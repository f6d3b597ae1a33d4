import type { Pattern } from '../../ir/schema.ts'
import type { Warnings } from '../warnings.ts'

// Other dialects' syntax that JavaScript would compile into something else, and syntax that only
// newer engines have: the output must not depend on the Node that generated it.
const FOREIGN = /\[:[a-z]+:\]|&&\[|\(\?[a-z-]+:/
const FOREIGN_ESCAPE = /^\\[AaeEGhHKQRXzZ]|^\\x\{/

function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags)
    return true
  } catch {
    return false
  }
}

/** Respells what means the same in other dialects, but is an error under the `u` flag. */
function respell(source: string): string | undefined {
  let isInClass = false
  let isForeign = false
  const tokens = source.match(/\\[pP]\{[^}]*\}|\\x\{|\\.|./gsu) ?? []
  const isSet = (token = ''): boolean => /^\\[dDsSwWpP]/.test(token)
  const respelled = tokens.map((token, index) => {
    if (token === '[') isInClass = true
    else if (token === ']') isInClass = false
    if (!isInClass && token === '\\A') return '^'
    if (!isInClass && /^\\z$/i.test(token)) return '$'
    if (token === '-' && isInClass && (isSet(tokens[index - 1]) || isSet(tokens[index + 1])))
      return '\\-'
    isForeign ||= FOREIGN_ESCAPE.test(token)
    const isNeedlessEscape =
      /^\\[^\da-zA-Z^$\\.*+?()[\]{}|/]/.test(token) && !(isInClass && token === '\\-')
    return isNeedlessEscape ? token.slice(1) : token
  })
  return isForeign ? undefined : respelled.join('')
}

const CLASS_OR_ESCAPE = /\[(?:\\.|[^\]\\])*\]|\\./.source
const ATOM = String.raw`(?:${CLASS_OR_ESCAPE}|[^\\()[|])`

/** A repeated group of one repeated atom. Other classes and escapes match too, so as to be skipped. */
const NESTED_REPEAT = new RegExp(
  String.raw`(\((?:\?:)?${ATOM})([*+])\)([*+])|${CLASS_OR_ESCAPE}`,
  'g',
)

/**
 * Rewrites `(x*)*` as `(x*)`, and likewise with `+`. Both match the same text, but the first takes
 * exponential time to refuse it, and a much-copied pattern for URLs has one.
 */
function flattenRepeats(source: string): string {
  // A backreference could see the difference.
  if (/\\[1-9k]/.test(source)) return source
  return source.replace(
    NESTED_REPEAT,
    (token, head: string | undefined, inner: string, outer: string, offset: number) => {
      const isLazy = source[offset + token.length] === '?'
      return head === undefined || isLazy ? token : `${head}${inner === outer ? inner : '*'})`
    },
  )
}

function compile(source: string, flags: string): Pattern | undefined {
  if (FOREIGN.test(source)) return undefined
  // JSON Schema asks for the `u` flag, so it is dropped only as a last resort.
  if (compiles(source, `${flags}u`)) return { source, flags: `${flags}u` }
  const respelled = respell(source)
  if (respelled === undefined) return undefined
  if (compiles(respelled, `${flags}u`)) return { source: respelled, flags: `${flags}u` }
  const needsUnicode = /\\[pP]|\\u\{/.test(respelled)
  return !needsUnicode && compiles(respelled, flags) ? { source: respelled, flags } : undefined
}

/** A description's pattern as JavaScript must spell it, or nothing if it cannot. */
export function readPattern(
  text: string,
  holder: object,
  key: string,
  warnings: Warnings,
): Pattern | undefined {
  // Some generators drop only the first slash of `/^a$/i`.
  const slashed =
    /^\/(\^.*|.*\$)\/([gimsu]*)$/s.exec(text) ?? /^(.*[^\\]\$)\/([gimsu]*)$/s.exec(text)
  if (slashed) warnings.add('slashed-pattern', holder, key)
  const source = flattenRepeats(slashed?.[1] ?? text)
  const pattern = compile(source, slashed?.[2]?.replace(/[gu]/g, '') ?? '')
  if (!pattern) warnings.add('unsupported-pattern', holder, key)
  return pattern
}
