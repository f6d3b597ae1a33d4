// The emitter holds numbers as doubles, so `enum Id { a: 9007199254740993 }` comes out as …992.
import type { Warning } from '../../shared/problems.ts'
import { positionAt, type SourceText } from '../frame.ts'

/** In TypeSpec: a long integer, or else a string or a comment, which is matched only to be skipped. */
const LONG_LITERAL =
  /"""[\s\S]*?"""|"(?:\\.|[^"\\])*"|\/\/.*|\/\*[\s\S]*?\*\/|(?<![\w.])(\d{16,}|0x[\da-f]{14,})(?![\w.])/gi

/** In indented JSON: a number without its sign. Nothing else ends a line with a digit. */
const EMITTED_NUMBER = /(?<= -?)\d[\d.e+]*(?=,?\r?\n)/g

interface Literal {
  value: bigint
  source: SourceText
  offset: number
}

function literalsIn(source: SourceText): Literal[] {
  return [...source.text.matchAll(LONG_LITERAL)].flatMap(({ 1: digits, index: offset }) =>
    digits === undefined ? [] : [{ value: BigInt(digits), source, offset }],
  )
}

function placeOf({ source, offset }: Literal): string {
  const { line, column } = positionAt(source, offset)
  return `${source.name}:${line}:${column}`
}

/** Gives each rounded integer in a document the digits that it has in the TypeSpec sources. */
export function restoreLargeIntegers(
  json: string,
  sources: readonly SourceText[],
): { text: string; warnings: Warning[] } {
  const literals = sources.flatMap(literalsIn)
  const ambiguous = new Set<Literal>()
  const text = json.replace(EMITTED_NUMBER, (emitted) => {
    const origins = literals.filter(({ value }) => Number(value) === Number(emitted))
    const [first] = origins
    if (!first) return emitted
    if (origins.every(({ value }) => value === first.value)) return String(first.value)
    for (const origin of origins) ambiguous.add(origin)
    return emitted
  })
  const warning: Warning = {
    kind: 'typespec/rounded-integer',
    message: 'TypeSpec rounds these integers to one number, so the client cannot tell them apart.',
    places: [...ambiguous].map(placeOf),
  }
  return { text, warnings: ambiguous.size > 0 ? [warning] : [] }
}
