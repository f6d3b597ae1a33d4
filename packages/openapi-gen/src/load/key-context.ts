/**
 * What the keys of an object mean, which depends on where it stands. Under `properties`, `example`
 * is a name; in a schema it is a keyword; and inside the example, `$ref` is plain data.
 */
export type KeyContext = 'keywords' | 'names' | 'examples' | 'data'

/** Keywords that hold values as they go over the wire. `links` is among them since nothing reads it. */
const DATA = ['example', 'default', 'enum', 'const', 'value', 'dataValue', 'links']

/** Keywords that hold a map with keys of the author's choice. */
const MAPS = [
  'paths',
  'x-ms-paths',
  'webhooks',
  'x-webhooks',
  'pathItems',
  'additionalOperations',
  'callbacks',
  'parameters',
  'requestBodies',
  'responses',
  'headers',
  'content',
  'mediaTypes',
  'encoding',
  'securitySchemes',
  'securityDefinitions',
  'variables',
  'schemas',
  'definitions',
  '$defs',
  'properties',
  'patternProperties',
  'dependentSchemas',
  'dependencies',
]

const MEDIA_TYPE = /^[\w*]+\/[\w*.+-]+(;|$)/

const BY_KEYWORD = new Map<string, KeyContext>([
  ...DATA.map((keyword) => [keyword, 'data'] as const),
  ...MAPS.map((keyword) => [keyword, 'names'] as const),
])

/** The context of the member `key` of an object or an array that stands in `outer`. */
export function keyContextOf(outer: KeyContext, key: string, member: object): KeyContext {
  if (outer === 'data') return 'data'
  if (outer === 'names') return 'keywords'
  // Swagger 2.0 lists plain values by media type, and OpenAPI 3 lists Example Objects by name.
  if (outer === 'examples') return MEDIA_TYPE.test(key) ? 'data' : 'keywords'
  if (key === 'examples') return Array.isArray(member) ? 'data' : 'examples'
  return BY_KEYWORD.get(key) ?? 'keywords'
}

/** Whether a member is an extension that nothing reads, unless a reference points into it. */
export function isForeignExtension(outer: KeyContext, key: string): boolean {
  return outer === 'keywords' && key.startsWith('x-') && !BY_KEYWORD.has(key)
}
