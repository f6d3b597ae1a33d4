// Holds the types of generated schemas against the schemas themselves: no type may promise a kind,
// and so a method, that the schema does not have.

/** The kinds of a schema and of those inside it. */
function kindsOf(schema: any, depth: number): unknown {
  if (!schema) return undefined
  const { type, shape, innerType = schema._zod.def.element } = schema._zod.def
  if (shape && depth === 0) return { type, isCut: true }
  const fields = Object.entries(shape ?? {}).map(([key, field]) => [key, kindsOf(field, depth - 1)])
  return { type, inner: kindsOf(innerType, depth), shape: shape && Object.fromEntries(fields) }
}

const UNTRUE = `type Untrue<Schema, Kinds, Path extends string> =
  Kinds extends undefined ? (undefined extends Schema ? never : Path)
  : [NonNullable<Schema>] extends [never] ? Path
  : Schema extends { type: infer Type; def: infer Def }
    ? Kinds extends { type: Type }
      ? Kinds extends { isCut: true } ? never
      : Def extends { shape: infer Shape }
        ? { [Key in keyof Shape]: Untrue<Shape[Key], At<At<Kinds, 'shape'>, Key>, \`\${Path}.\${Key & string}\`> }[keyof Shape]
        : Def extends { innerType: infer Inner } | { element: infer Inner } ? Untrue<Inner, At<Kinds, 'inner'>, Path> : never
      : Path
    : never
type At<Holder, Key> = Key extends keyof Holder ? Holder[Key] : Key extends number ? At<Holder, \`\${Key}\`> : undefined
export declare function agrees<Schema, const Kinds>(schema: Schema, kinds: Kinds): Untrue<Schema, Kinds, ''>`

/** A file that compiles only if the types of a client's models and operations are true. */
export function kindAssertions(exports: any, specifier: string, depth = 3): string {
  const assertion = (source: string, schema: unknown) =>
    `void (agrees(${source}, ${JSON.stringify(kindsOf(schema, depth))}) satisfies never)`
  const lines = Object.entries<any>(exports).flatMap(([name, value]) => {
    if (value._zod) return assertion(`api.${name}`, value)
    if (!value['~define']) return []
    const schemas = exports.schemasOf(value)
    const statuses = Object.keys(schemas.responses)
    const parts = ['params', 'query', 'headers', 'cookies', 'body']
    return [
      ...parts.map((part) => assertion(`api.schemasOf(api.${name}).${part}`, schemas[part])),
      ...statuses.map((status) =>
        assertion(`api.schemasOf(api.${name}).responses['${status}']`, schemas.responses[status]),
      ),
      // With several successes, the type is that of any of them.
      `void ((${!schemas.response}) satisfies (undefined extends ReturnType<typeof api.schemasOf<typeof api.${name}>>['response'] ? true : false))`,
    ]
  })
  return [`import * as api from '${specifier}'`, UNTRUE, ...lines].join('\n')
}
