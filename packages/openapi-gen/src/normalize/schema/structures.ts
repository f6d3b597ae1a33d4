import {
  type ArraySchema,
  type Check,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { asArray, asObject, asText, isObject, type JsonObject } from '../../shared/json.ts'
import type { Warnings } from '../warnings.ts'
import { schemaDocsOf, withDocs } from './annotations.ts'
import type { OneWayMarks } from './one-way-marks.ts'
import { readPattern } from './patterns.ts'
import { countAt } from './scalars.ts'
import { ownUnevaluated } from './unevaluated.ts'

/** Reads a schema that stands under `key` in `holder`. */
export type Read = (raw: unknown, holder: object, key?: string) => Schema

/** What reading an array or an object needs of the reader that meets it. */
interface SubschemaReader {
  readonly warnings: Warnings
  follow(raw: unknown): JsonObject
  oneWayMarksOf(raw: unknown): OneWayMarks
  readCondition(raw: unknown, holder: object, knownKind?: Schema['kind']): Schema
}

/** The value of a keyword that holds a map, with a warning if it holds something else. */
function mapKeyword(raw: JsonObject, keyword: string, reader: SubschemaReader): JsonObject {
  const value = raw[keyword]
  // PHP writes an empty object as an empty array.
  const isEmpty =
    value === undefined || value === null || (Array.isArray(value) && value.length === 0)
  if (!isEmpty && !isObject(value)) reader.warnings.add('malformed-keyword', raw, keyword)
  return asObject(value)
}

/** The schemas of an array's first items, and of the rest. */
function itemSchemasOf(raw: JsonObject, warnings: Warnings): { prefix: unknown[]; rest: unknown } {
  const { items, prefixItems, additionalItems } = raw
  if (!Array.isArray(items)) return { prefix: asArray(prefixItems), rest: items }
  // Before JSON Schema 2020-12, a tuple was a list in `items`, and `additionalItems` had the rest.
  if (additionalItems !== undefined) return { prefix: items, rest: additionalItems }
  // A list of one is nearly always meant as the schema of every item.
  if (items.length <= 1) return { prefix: asArray(prefixItems), rest: items[0] }
  warnings.add('items-list', raw, 'items')
  return { prefix: items, rest: undefined }
}

export function readArray(raw: JsonObject, reader: SubschemaReader, read: Read): ArraySchema {
  const { warnings } = reader
  const { prefix, rest } = itemSchemasOf(raw, warnings)

  const checks: Check[] = raw.uniqueItems === true ? [{ kind: 'uniqueItems' }] : []
  if (raw.contains !== undefined) {
    const min = countAt(raw, 'minContains', warnings) ?? 1
    checks.push({
      kind: 'contains',
      schema: reader.readCondition(raw.contains, raw),
      min,
      max: countAt(raw, 'maxContains', warnings),
    })
  }
  return {
    kind: 'array',
    prefix: prefix.map((item) => withDocs(read(item, raw), item)),
    items: withDocs(read(rest ?? ownUnevaluated(raw, 'unevaluatedItems'), raw), rest),
    minItems: countAt(raw, 'minItems', warnings) || undefined,
    maxItems: countAt(raw, 'maxItems', warnings),
    checks: checks.length ? checks : undefined,
  }
}

function readProperties(raw: JsonObject, reader: SubschemaReader, read: Read): Property[] {
  const declared = mapKeyword(raw, 'properties', reader)
  const isOneName = typeof raw.required === 'string' && Object.hasOwn(declared, raw.required)
  if (isOneName) reader.warnings.add('unlisted-required', raw, 'required')
  const names = isOneName ? [raw.required] : asArray(raw.required)
  const required = new Set(names.map((name) => (typeof name === 'string' ? name : asText(name))))
  // `properties: { $ref }` takes the whole map from elsewhere.
  const entries = Object.entries(
    typeof declared.$ref === 'string' ? reader.follow(declared) : declared,
  )

  const properties = entries.map(([name, value]): Property => {
    const saysRequired = isObject(value) && value.required === true
    if (saysRequired) reader.warnings.add('misplaced-required', value, 'required')
    return {
      name,
      schema: read(value, declared, name),
      required: required.delete(name) || saysRequired,
      docs: schemaDocsOf(value),
      ...reader.oneWayMarksOf(value),
    }
  })
  // Each declared name has been taken out of `required`, which leaves the undeclared ones.
  for (const name of required) {
    if (name !== undefined)
      properties.push({ name, schema: UNKNOWN, required: true, undeclared: true })
  }
  return properties
}

function readObjectChecks(raw: JsonObject, reader: SubschemaReader): Check[] {
  const checks: Check[] = []
  const min = countAt(raw, 'minProperties', reader.warnings) ?? 0
  const max = countAt(raw, 'maxProperties', reader.warnings)
  if (min > 0 || max !== undefined) checks.push({ kind: 'propertyCount', min, max })
  if (raw.propertyNames !== undefined) {
    checks.push({
      kind: 'propertyNames',
      schema: reader.readCondition(raw.propertyNames, raw, 'string'),
    })
  }
  for (const keyword of ['dependentRequired', 'dependentSchemas', 'dependencies']) {
    if (raw[keyword] === undefined) continue
    for (const [trigger, value] of Object.entries(mapKeyword(raw, keyword, reader))) {
      if (Array.isArray(value))
        checks.push({ kind: 'dependentRequired', trigger, required: value.map(String) })
      else
        checks.push({
          kind: 'dependentSchema',
          trigger,
          schema: reader.readCondition(value, raw, 'object'),
        })
    }
  }
  return checks
}

export function readObject(raw: JsonObject, reader: SubschemaReader, read: Read): ObjectSchema {
  const byPattern = mapKeyword(raw, 'patternProperties', reader)
  const patterns = Object.entries(byPattern).flatMap(([text, value]) => {
    const pattern = readPattern(text, byPattern, text, reader.warnings)
    return pattern ? [{ pattern, schema: read(value, byPattern, text) }] : []
  })
  const restKeyword =
    raw.additionalProperties == null ? 'unevaluatedProperties' : 'additionalProperties'
  const rest = raw.additionalProperties ?? ownUnevaluated(raw, 'unevaluatedProperties')
  let additional: Schema | undefined
  // Without one of its patterns, we cannot tell which keys are additional.
  if (patterns.length < Object.keys(byPattern).length) additional = UNKNOWN
  else if (rest !== undefined) additional = withDocs(read(rest, raw, restKeyword), rest)

  const checks = readObjectChecks(raw, reader)
  return {
    kind: 'object',
    properties: readProperties(raw, reader, read),
    additional,
    patterns: patterns.length ? patterns : undefined,
    checks: checks.length ? checks : undefined,
  }
}
