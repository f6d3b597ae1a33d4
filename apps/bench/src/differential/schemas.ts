export type Json = Record<string, unknown>

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function schemasOf(document: Json): Json {
  return ((document.components as Json | undefined)?.schemas as Json | undefined) ?? {}
}

/** The keys of a JSON pointer, or of a place that ends in one. */
export function keysOf(pointer: string): string[] {
  return pointer
    .slice(pointer.indexOf('#'))
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

export function at(document: Json, keys: readonly string[]): unknown {
  return keys.reduce<unknown>((holder, key) => Object(holder)[key], document)
}

/** Every schema object that a listed schema holds or refers to. */
export function allSchemas(document: Json): Set<Json> {
  const found = new Set(Object.values(schemasOf(document)).filter(isObject))
  for (const schema of found) {
    const target =
      typeof schema.$ref === 'string'
        ? at(document, keysOf(decodeURIComponent(schema.$ref)))
        : undefined
    const lists = [
      schema.allOf,
      schema.anyOf,
      schema.oneOf,
      schema.items,
      schema.prefixItems,
    ].flat()
    const maps = [schema.properties, schema.patternProperties].flatMap((map) =>
      Object.values(isObject(map) ? map : {}),
    )
    for (const inner of [target, schema.not, schema.additionalProperties, ...lists, ...maps])
      if (isObject(inner)) found.add(inner)
  }
  return found
}

/** Lists a copy of each composed schema that stands in an operation, with that media type's examples. */
export function listInlineSchemas(document: Json): void {
  const listed = schemasOf(document)
  const seen = new Set<string>()
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    const media = (value as Json)['application/json']
    if (!isObject(media) || !isObject(media.schema)) return void Object.values(value).forEach(visit)
    const text = JSON.stringify(media.schema)
    if (!/"(allOf|anyOf|oneOf)"/.test(text) || seen.has(text)) return
    const named = Object.values(isObject(media.examples) ? media.examples : {}).filter(isObject)
    const targets = named.map((example) =>
      typeof example.$ref === 'string' ? at(document, keysOf(example.$ref)) : example,
    )
    const examples = [media.example, ...targets.map((example) => Object(example).value)]
    listed[`Inline${seen.add(text).size}`] = { ...JSON.parse(text), examples }
  }
  visit(document.paths)
  document.components = { ...(document.components as Json), schemas: listed }
}
