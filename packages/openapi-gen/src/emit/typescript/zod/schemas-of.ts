import type { Printers } from '../printers.ts'

/** Prints `schemasOf`. The runtime finds the schemas, but only generated code can name zod's types. */
export function printSchemasOf(printers: Printers): string {
  const { module } = printers
  const schemaOf = printers.modelsType('SchemaOf')
  const [unit, leaf] = [module.runtime('AnyUnit'), module.runtime('Leaf')]
  return `type PartOf<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown

/** The schema of one part of an operation, or \`undefined\` if nothing validates that part. */
type PartSchema<Types, Key, Value, Hint = PartOf<PartOf<Types, 'schemaHints'>, Key>> =
  Key extends keyof PartOf<Types, 'schemas'> ? PartOf<Types, 'schemas'>[Key]
  : [Value] extends [undefined] ? undefined
  : [unknown, unknown] extends [Value, Hint] ? undefined
  : ${schemaOf}<Exclude<Value, undefined>, Hint>

/** An optional parameter is never \`null\`. */
type GroupSchema<Types, Key, Group = PartOf<Types, Key>> = Key extends keyof Types
  ? PartSchema<Types, Key, { [Name in keyof Group]: undefined extends Group[Name] ? Exclude<Group[Name], null> : Group[Name] }>
  : undefined

/** A header of any type may also be given as text. */
type OrText<Group> = { [Name in keyof Group]: Group[Name] extends string | null | undefined ? Group[Name] : Group[Name] | string }

type SchemasByKey<Types, Values> = { [Key in keyof Values]: PartSchema<Types, Key, Values[Key]> }

type SuccessSchema<Schemas, Found = NonNullable<Schemas[keyof Schemas]>> = [Found] extends [never] ? undefined : Found

type RouteSchemas<Types, Responses = PartOf<Types, 'responses'> & PartOf<Types, 'errors'>> = {
  params: GroupSchema<Types, 'params'>
  query: GroupSchema<Types, 'query'>
  headers: GroupSchema<Types, 'headers', OrText<PartOf<Types, 'headers'>>>
  cookies: GroupSchema<Types, 'cookies'>
  /** The request body, in the default media type. */
  body: PartSchema<Types, 'body', PartOf<Types, 'body'>>
  /** The request body by media type, where there are several. */
  bodies: Types extends { bodies: infer Choices } ? SchemasByKey<Types, Choices> : undefined
  /** The body of the first success that has a schema. For a stream, one item. */
  response: SuccessSchema<SchemasByKey<Types, PartOf<Types, 'responses'>>>
  /** The body of each success and each error, by its status in the description. */
  responses: SchemasByKey<Types, Responses>
  /** The same in another media type than the preferred one. */
  responseFor(status: keyof Responses, mediaType: string): ${schemaOf}<unknown> | undefined
}

/**
 * The zod schemas of an operation, for a form or a tool. A part that has none is \`undefined\`.
 * It takes a route of a client, or an operation that this file exports.
 */
export function schemasOf<Route extends ${unit} | ${leaf}>(
  route: Route,
): RouteSchemas<Route extends ${unit} ? Route['~unit']['types'] : PartOf<Route, '~types'>> {
  return ${module.runtime('routeSchemas')}(route) as never
}`
}
