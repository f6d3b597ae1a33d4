// The names of an enum's values, in each of the ways that generators write them.
import type { Model } from '../../ir/api.ts'
import { asArray, asObject, asText, type JsonObject, memberOf } from '../../shared/json.ts'
import { coerce, isLiteral } from './enums.ts'
import type { TypeName } from './types.ts'

/** A value as it is listed, with what the description says of it. */
interface ListedValue {
  value: unknown
  name: unknown
  description: unknown
  deprecated?: unknown
}

const NAME_KEYWORDS = ['x-enum-varnames', 'x-enumNames']

/** Whether an enum has lists of names or descriptions, and so becomes a model wherever it stands. */
export function namesItsValues(raw: JsonObject): boolean {
  return (
    Array.isArray(raw.enum) &&
    [...NAME_KEYWORDS, 'x-enum-descriptions'].some((keyword) => raw[keyword] !== undefined)
  )
}

/** From keywords beside `enum`, each a list in its order or a map by value. */
function fromExtensions(raw: JsonObject): ListedValue[] | undefined {
  if (!namesItsValues(raw)) return undefined
  const names = NAME_KEYWORDS.map((keyword) => raw[keyword]).find(Boolean)
  return asArray(raw.enum).map((value, index) => {
    const entryOf = (table: unknown) =>
      memberOf(table, String(Array.isArray(table) ? index : value))
    return { value, name: entryOf(names), description: entryOf(raw['x-enum-descriptions']) }
  })
}

/** From Azure's `x-ms-enum`. */
function fromAzure(raw: JsonObject): ListedValue[] | undefined {
  const entries = asArray(asObject(raw['x-ms-enum']).values).map(asObject)
  if (entries.length === 0 || !Array.isArray(raw.enum)) return undefined
  const byValue = new Map(entries.map((entry) => [String(entry.value), entry]))
  return raw.enum.map((value) => {
    const { name, description } = byValue.get(String(value)) ?? {}
    return { value, name, description }
  })
}

/** From a union of single values with titles. https://spec.openapis.org/oas/v3.1.1#annotated-enumerations */
function fromBranches(raw: JsonObject): ListedValue[] | undefined {
  const described = asArray(raw.oneOf ?? raw.anyOf)
    .map(asObject)
    .filter(({ type }) => type !== 'null')
    .map((branch) => ({
      value: asArray(branch.enum).length === 1 ? asArray(branch.enum)[0] : branch.const,
      name: branch.title,
      description: branch.description,
      deprecated: branch.deprecated,
    }))
  const isEnum = described.every(({ value }) => value === null || isLiteral(value))
  return isEnum && described.some(({ name }) => name !== undefined) ? described : undefined
}

/** An enum's values with their names and descriptions, if it has any. */
export function constantsOf(raw: JsonObject): Model['constants'] {
  const described = fromExtensions(raw) ?? fromAzure(raw) ?? fromBranches(raw)
  const types = [raw.type].flat().filter((type) => typeof type === 'string') as TypeName[]
  return described?.flatMap(({ name, description, deprecated, ...listed }) => {
    const value = coerce(listed.value, types)
    if (!isLiteral(value)) return []
    return {
      name: asText(name) ?? String(value),
      value,
      description: asText(description),
      deprecated: deprecated === true,
    }
  })
}
