import type { ParameterStyle } from '../client/definition.ts'
import { toText } from '../request/values.ts'

function joined(item: unknown, [delimiter, ...deeper]: readonly string[]): unknown {
  if (delimiter === undefined || !Array.isArray(item)) return item
  return item.map((member) => toText(joined(member, deeper))).join(delimiter)
}

/**
 * For an array of arrays whose inner levels each have a delimiter, as Swagger 2.0's
 * `collectionFormat` allows. Each item is joined into text, and `style` spells the list of those.
 * @example nestedStyle(delimitedStyle('|'), [' ']) // [[1, 2], [3, 4]] is `1 2|3 4`
 */
export function nestedStyle(style: ParameterStyle, delimiters: readonly string[]): ParameterStyle {
  return (name, value) =>
    style(name, Array.isArray(value) ? value.map((item) => joined(item, delimiters)) : value)
}
