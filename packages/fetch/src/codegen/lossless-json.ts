import type { JsonCodec } from '../client/definition.ts'

// Node 20 cannot show a reviver the source of a number, so big ones travel as marked strings.
const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** A mark that no data can be made to hold. */
function createMark(): string {
  return `bigint:${crypto.getRandomValues(new Uint32Array(2)).join('')}:`
}

/** JSON in which integers past 2^53 are read as `bigint`, and a `bigint` is written as a number. */
export const losslessJson: JsonCodec = {
  parse(text) {
    if (!/\d{16}/.test(text)) return JSON.parse(text)
    const mark = createMark()
    const marked = text.replace(TOKENS, (token) =>
      /^-?[1-9]\d*$/.test(token) && !Number.isSafeInteger(Number(token))
        ? `"${mark}${token}"`
        : token,
    )
    return JSON.parse(marked, (_, value) =>
      typeof value === 'string' && value.startsWith(mark)
        ? BigInt(value.slice(mark.length))
        : value,
    )
  },
  stringify(value) {
    const mark = createMark()
    const text = JSON.stringify(value, (_, member) =>
      typeof member === 'bigint' ? mark + member : member,
    )
    return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
  },
}
