import type { JsonCodec } from '../contracts/style.ts'
import { fitsJson, type ScalarTest, toPlainData } from '../request/plain-data.ts'
import { randomDigits } from '../request/text.ts'

// Node 20 cannot show a reviver the source of a number, so big ones travel as marked strings.
const createMark = (): string => `bigint:${randomDigits()}:`

/** Makes a marked string of each integer past 2^53 in JSON text. */
function markBigIntegers(text: string, mark: string): string {
  // One pattern for a whole string would need stack for each escape, so the quotes are counted.
  const tokens = /\\.|"|-?\d[\d.eE+-]*/g
  let isInString = false
  let marked = ''
  let copiedTo = 0
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '"') isInString = !isInString
    if (isInString || !/^-?[1-9]\d{15,}$/.test(token) || Number.isSafeInteger(Number(token)))
      continue
    marked += `${text.slice(copiedTo, index)}"${mark}${token}"`
    copiedTo = index + token.length
  }
  return marked + text.slice(copiedTo)
}

/** Whether `losslessJson` can hold a scalar. */
export const fitsLosslessJson: ScalarTest = (value) => typeof value === 'bigint' || fitsJson(value)

/** JSON in which integers past 2^53 are read as `bigint`, and a `bigint` is written as a number. */
export const losslessJson: JsonCodec = {
  parse(text) {
    if (!/\d{16}/.test(text)) return JSON.parse(text)
    const mark = createMark()
    return JSON.parse(markBigIntegers(text, mark), (_, value) =>
      typeof value === 'string' && value.startsWith(mark)
        ? BigInt(value.slice(mark.length))
        : value,
    )
  },
  stringify(value) {
    const mark = createMark()
    const data = toPlainData(value, [], fitsLosslessJson)
    const text = JSON.stringify(data, (_, member) =>
      typeof member === 'bigint' ? mark + member : member,
    )
    return text?.replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1')
  },
}
