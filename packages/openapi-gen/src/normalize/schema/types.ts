import { asText, isObject, type JsonObject } from '../../shared/json.ts'
import type { Warnings } from '../warnings.ts'
import { hasSubschemas } from './applicators.ts'

const TYPE_NAMES = [
  'string',
  'number',
  'integer',
  'boolean',
  'array',
  'object',
  'null',
  'file',
] as const

export type TypeName = (typeof TYPE_NAMES)[number]

const typeNamed = (name: string): TypeName | undefined => TYPE_NAMES.find((type) => type === name)

/** Names from programming languages that end up in descriptions. */
const NEAREST_TYPES: [RegExp, TypeName][] = [
  [/^(u?int(eger)?\d*|long)$/, 'integer'],
  [/^(float\d*|double|decimal)$/, 'number'],
  [/^bool$/, 'boolean'],
  [/^(str|text|date|date-?time|uuid)$/, 'string'],
  [/^list$/, 'array'],
  [/^(dict|map)$/, 'object'],
]

const KEYWORDS_BY_TYPE: [TypeName, string[]][] = [
  [
    'object',
    [
      'properties',
      'required',
      'additionalProperties',
      'patternProperties',
      'propertyNames',
      'minProperties',
      'maxProperties',
      'dependentRequired',
      'dependentSchemas',
      'dependencies',
    ],
  ],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems', 'contains']],
  ['string', ['minLength', 'maxLength', 'pattern', 'contentMediaType', 'contentEncoding']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
]
const TYPE_OF_KEYWORD = new Map(
  KEYWORDS_BY_TYPE.flatMap(([type, keywords]) =>
    keywords.map((keyword) => [keyword, type] as const),
  ),
)

function typeOfFormat(format: string | undefined): TypeName | undefined {
  if (format === undefined) return undefined
  if (/^u?int\d+$/.test(format)) return 'integer'
  if (/^(float|double)$/.test(format)) return 'number'
  return /^(date|date-time|email|uuid|uri|url|binary|byte|password)$/.test(format)
    ? 'string'
    : undefined
}

function statedTypes(raw: JsonObject, warnings: Warnings): TypeName[] {
  if (raw.type === undefined) return []
  // YAML reads an unquoted `null` as the value.
  const names = (Array.isArray(raw.type) ? raw.type : [raw.type]).map((name) =>
    name === null && Array.isArray(raw.type) ? 'null' : String(asText(name)),
  )
  const types = names.map((name) => {
    const exact = typeNamed(name)
    if (exact) return exact
    warnings.add('unknown-type', raw, 'type')
    const lower = name.toLowerCase()
    return typeNamed(lower) ?? NEAREST_TYPES.find(([pattern]) => pattern.test(lower))?.[1]
  })
  // A type that cannot be told may be any, so the others limit nothing.
  return types.every((type) => type !== undefined) ? [...new Set(types)] : []
}

/** A schema's types: those that it states, else those that its keywords apply to. */
export function typesOf(
  raw: JsonObject,
  warnings: Warnings,
): { types: TypeName[]; inferred: boolean } {
  const stated = statedTypes(raw, warnings)
  const implied = new Set<TypeName>()
  for (const keyword in raw) {
    const value = raw[keyword]
    const type = TYPE_OF_KEYWORD.get(keyword)
    if (!type || (keyword === 'required' && !Array.isArray(value))) continue
    implied.add(type)
    const applies = stated.includes(type) || (type === 'number' && stated.includes('integer'))
    if (stated.length && !applies && value !== false)
      warnings.add('misplaced-keyword', raw, keyword)
  }
  if (stated.length) return { types: stated, inferred: false }
  // Beside subschemas, these say nothing of the type.
  if (!hasSubschemas(raw)) {
    if (raw.unevaluatedProperties !== undefined) implied.add('object')
    if (raw.unevaluatedItems !== undefined) implied.add('array')
  }
  const formatType = typeOfFormat(asText(raw.format))
  if (formatType === 'integer') implied.delete('number')
  if (formatType) implied.add(formatType)
  return { types: [...implied], inferred: true }
}

/** Whether a JSON value is of a type. */
export function hasType(value: unknown, type: TypeName): boolean {
  if (type === 'integer') return Number.isInteger(value)
  if (type === 'array') return Array.isArray(value)
  if (type === 'object') return isObject(value)
  return type === 'null' ? value === null : typeof value === type
}
