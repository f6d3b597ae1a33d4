import { isObject, type Json, schemaReference, targetOf } from '../json.ts'

export function schemasOf(document: Json): Json {
  return ((document.components as Json | undefined)?.schemas as Json | undefined) ?? {}
}

/** Every schema object that a listed schema holds or refers to. */
export function allSchemas(document: Json): Set<Json> {
  const found = new Set(Object.values(schemasOf(document)).filter(isObject))
  for (const schema of found) {
    const target = targetOf(schema, document)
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

/** Lists a copy of each schema in an operation whose text has `keywords`, with its media type's examples. */
export function listInlineSchemas(document: Json, keywords: RegExp): void {
  const listed = schemasOf(document)
  const seen = new Set<string>()
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return
    const media = isObject(value) ? value['application/json'] : undefined
    if (isObject(media) && isObject(media.schema)) list(media)
    else Object.values(value).forEach(visit)
  }
  const list = (media: Json): void => {
    const text = JSON.stringify(media.schema)
    if (!keywords.test(text) || seen.has(text)) return
    const named = Object.values(isObject(media.examples) ? media.examples : {}).filter(isObject)
    const targets = named.map((example) => (example.$ref ? targetOf(example, document) : example))
    const examples = [media.example, ...targets.map((example) => Object(example).value)]
    seen.add(text)
    listed[`Inline${seen.size}`] = { ...JSON.parse(text), examples }
  }
  visit(document.paths)
  document.components = { ...(document.components as Json), schemas: listed }
}

/** Gives some listed schemas an alias with a known name, since the generator may change their own. */
export function withProbes(
  document: Json,
  names: Iterable<string>,
): { input: Json; probes: Map<string, string> } {
  const probes = new Map([...new Set(names)].map((name, index) => [name, `FetchtreeProbe${index}`]))
  const aliases = [...probes].map(([name, probe]) => [probe, { $ref: schemaReference(name) }])
  const schemas = { ...schemasOf(document), ...Object.fromEntries(aliases) }
  return {
    input: { ...document, components: { ...(document.components as Json), schemas } },
    probes,
  }
}
