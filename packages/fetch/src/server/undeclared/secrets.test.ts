// Random schemas, in each library, meet rows that have a marked secret wherever it is not declared.
import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { expect, it } from 'vitest'
import * as z from 'zod'
import { f } from '../../index.ts'
import { createHandler } from '../index.ts'

const MARK = 'S3CRET'

const TRANSFORMS = {
  none: undefined,
  rename: (value: object) =>
    Object.fromEntries(Object.entries(value).map(([key, member]) => [`${key}_`, member])),
  wrap: (value: object) => ({ inner: value }),
  list: (value: object) => Object.values(value),
  add: (value: object) => ({ ...value, isChecked: true }),
}

type Spec =
  | { kind: 'number' | 'date' | 'defaulted' }
  | { kind: 'list' | 'map' | 'nullable'; of: Spec }
  | ObjectSpec
  | { kind: 'union'; of: ObjectSpec }

interface ObjectSpec {
  kind: 'object'
  fields: Record<string, Spec>
  isLoose: boolean
  transform: keyof typeof TRANSFORMS
}

const { spec } = fc.letrec<{ spec: Spec; object: ObjectSpec }>((tie) => ({
  spec: fc.oneof(
    { maxDepth: 3 },
    fc.record({ kind: fc.constantFrom('number' as const, 'date' as const, 'defaulted' as const) }),
    { arbitrary: tie('object'), weight: 4 },
    fc.record({
      kind: fc.constantFrom('list' as const, 'map' as const, 'nullable' as const),
      of: tie('spec'),
    }),
    fc.record({ kind: fc.constant('union' as const), of: tie('object') }),
  ),
  object: fc.record({
    kind: fc.constant('object' as const),
    fields: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('spec'), { minKeys: 1, maxKeys: 2 }),
    isLoose: fc.boolean(),
    transform: fc.constantFrom(...(Object.keys(TRANSFORMS) as ObjectSpec['transform'][])),
  }),
}))

const toDate = (text: string) => new Date(text)

/** How each library spells each kind of schema. A union's first branch declares the secret's key. */
const LIBRARIES: Record<string, any> = {
  zod: {
    number: z.number(),
    date: z.string().transform(toDate),
    defaulted: z.number().default(20),
    list: z.array,
    map: (of: any) => z.record(z.string(), of),
    nullable: z.nullable,
    object: (fields: any, isLoose: boolean) => (isLoose ? z.looseObject : z.object)(fields),
    transform: (schema: any, change: any) => schema.transform(change),
    union: (of: any) => z.union([z.object({ hash: z.string(), isAdmin: z.literal(true) }), of]),
  },
  valibot: {
    number: v.number(),
    date: v.pipe(v.string(), v.transform(toDate)),
    defaulted: v.optional(v.number(), 20),
    list: v.array,
    map: (of: any) => v.record(v.string(), of),
    nullable: v.nullable,
    object: (fields: any, isLoose: boolean) => (isLoose ? v.looseObject : v.object)(fields),
    transform: (schema: any, change: any) => v.pipe(schema, v.transform(change)),
    union: (of: any) => v.union([v.object({ hash: v.string(), isAdmin: v.literal(true) }), of]),
  },
  arktype: {
    number: type('number'),
    date: type('string').pipe(toDate),
    defaulted: type('number'),
    // Only an object can give a property a default.
    property: (schema: any, { kind }: Spec) => (kind === 'defaulted' ? schema.default(20) : schema),
    list: (of: any) => of.array(),
    map: (of: any) => type({ '[string]': of }),
    nullable: (of: any) => of.or('null'),
    object: (fields: any, isLoose: boolean) =>
      type({ ...fields, '+': isLoose ? 'ignore' : 'delete' }),
    transform: (schema: any, change: any) => schema.pipe(change),
    // ArkType allows no union whose branches overlap and transform.
    union: (of: any) => of,
  },
}

function schemaOf(node: Spec, library: any, allowsLoose: boolean): any {
  const inner = (each: Spec) => schemaOf(each, library, allowsLoose)
  // To a strict reply, a key that any branch asks a loose object for may be declared.
  if (node.kind === 'union') return library.union(inner({ ...node.of, isLoose: false }))
  if (node.kind !== 'object')
    return 'of' in node ? library[node.kind](inner(node.of)) : library[node.kind]
  const fields = Object.entries(node.fields).map(([key, field]) => [
    key,
    library.property?.(inner(field), field) ?? inner(field),
  ])
  const object = library.object(Object.fromEntries(fields), allowsLoose && node.isLoose)
  const change = TRANSFORMS[node.transform]
  return change ? library.transform(object, change) : object
}

/** A value that fits, in which each object also has the keys of `extra`. */
function rowOf(node: Spec, extra: object): unknown {
  switch (node.kind) {
    case 'number':
    case 'defaulted':
      return 1
    case 'date':
      return '2025-03-01T10:00:00.000Z'
    case 'list':
      return [rowOf(node.of, extra), rowOf(node.of, {})]
    case 'map':
      return { x: rowOf(node.of, extra), y: rowOf(node.of, extra) }
    case 'object': {
      const given = Object.entries(node.fields).filter(([, { kind }]) => kind !== 'defaulted')
      const fields = given.map(([key, field]) => [key, rowOf(field, extra)])
      return { ...extra, ...Object.fromEntries(fields) }
    }
    default:
      return rowOf(node.of, extra)
  }
}

const viaFunction = (schema: any) => async (data: unknown) => {
  const result = await schema['~standard'].validate(data)
  if (result.issues) throw result
  return result.value
}

it.each(Object.keys(LIBRARIES))(
  'lets no undeclared secret through %s, either way',
  async (name) => {
    const secrets = fc.constantFrom({ hash: MARK }, { hash: MARK, keys: [{ pin: MARK }] })
    const property = fc.asyncProperty(
      spec,
      secrets,
      fc.boolean(),
      fc.boolean(),
      async (...given) => {
        const [node, extra, strictReplies, isFunction] = given
        // A loose object is there to keep keys, so only a strict reply must strip it.
        const reply = schemaOf(node, LIBRARIES[name], strictReplies)
        const request = schemaOf(node, LIBRARIES[name], false)
        const POST = f
          .builder()
          .def_json()
          .def_body(isFunction ? viaFunction(request) : request)
          .def_response(
            isFunction ? async ({ json }: any) => viaFunction(reply)(await json()) : reply,
          )

        const row = rowOf(node, extra)
        let received: unknown
        const handler = ({ body }: any) => {
          received = body
          return { status: 200, body: row }
        }
        const handle = createHandler(
          f.router('', { POST }),
          { POST: handler as any },
          { strictReplies },
        )
        const headers = { 'content-type': 'application/json' }
        const response = await handle('/', { method: 'POST', body: JSON.stringify(row), headers })
        const text = await response.text()
        expect([text, JSON.stringify(received)].join()).not.toContain(MARK)

        // What is left is all that was declared: the validator makes the same of it.
        expect(response.status).toBe(200)
        const expected = await viaFunction(request)(row)
        expect(await viaFunction(request)(JSON.parse(text))).toEqual(expected)
        expect(await viaFunction(request)(received)).toEqual(expected)
      },
    )
    await fc.assert(property, { seed: 1, numRuns: 400 })
  },
)
