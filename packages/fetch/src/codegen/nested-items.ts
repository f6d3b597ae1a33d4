import { UnsendableValueError } from '../contracts/errors.ts'
import type { DescribedStyle, ParameterStyle } from '../contracts/style.ts'
import { toText } from '../request/parameters.ts'
import { toJson, toPlainData } from '../request/plain-data.ts'
import { withSyntax } from '../request/styles.ts'
import { flatten } from '../request/values.ts'

function joinLevels(
  name: string,
  item: unknown,
  [delimiter, ...deeper]: readonly string[],
): unknown {
  if (delimiter === undefined || !Array.isArray(item)) return item
  const members = flatten(item).map((member) => toText(joinLevels(name, member, deeper)))
  if (members.some((member) => member.includes(delimiter))) {
    throw new UnsendableValueError([name], `an item holds its delimiter, ${toJson(delimiter)}`)
  }
  return members.join(delimiter)
}

/**
 * For an array of arrays whose inner levels each have a delimiter, as Swagger 2.0's
 * `collectionFormat` allows. Each item is joined into text, and `style` serializes the list of those.
 * @example nestedStyle(delimitedStyle('|'), [' ']) // [[1, 2], [3, 4]] is `1 2|3 4`
 */
export function nestedStyle(style: ParameterStyle, delimiters: readonly string[]): ParameterStyle {
  const syntax = (style as DescribedStyle)['~syntax']
  return withSyntax(syntax && { ...syntax, nested: delimiters }, (name, given) => {
    const value = toPlainData(given, [name])
    const items = Array.isArray(value)
      ? value.map((item) => joinLevels(name, item, delimiters))
      : value
    return style(name, items)
  })
}
