// `readOnly` and `writeOnly` hold wherever a description puts them on a property's value.
import { createHandler } from '@fetchtree/fetch/server'
import { beforeAll, describe, expect, it, vi } from 'vitest'
import { build, description, INTEGER, json, object, ok, ref, STRING } from './support.ts'

const NULL = { type: 'null' }
const listOf = (items: object) => ({ type: 'array', items })

/** The ways to hold a marked string, each with a value. `name` is that of a model for the string. */
const holders = (
  marked: object,
  name: string,
): Record<string, [schema: object, value: unknown]> => ({
  anyOf: [{ anyOf: [marked, NULL] }, 'x'],
  oneOf: [{ oneOf: [{ const: null }, marked] }, 'x'],
  namedNull: [{ anyOf: [ref(name), ref('Nothing')] }, 'x'],
  allBranches: [{ anyOf: [marked, { ...marked, type: 'integer' }, { enum: [null] }] }, 'x'],
  chain: [ref(`${name}9`), 'x'],
  items: [listOf(marked), ['x']],
  nestedItems: [{ anyOf: [listOf(listOf({ allOf: [ref(name)] })), NULL] }, [['x']]],
  nullableItems: [
    { ...listOf({ anyOf: [marked, NULL] }), readOnly: false, writeOnly: false },
    ['x'],
  ],
  tuple: [{ type: 'array', prefixItems: [marked, marked], items: false }, ['x', 'x']],
  map: [{ type: 'object', additionalProperties: marked }, { a: 'x' }],
})

function oneWay(mark: string, name: string) {
  const marked = { ...STRING, [mark]: true }
  const rows = Object.entries(holders(marked, name)).map(
    ([key, row]) => [name + key, ...row] as const,
  )
  const chain = Array.from({ length: 10 }, (_, at) => [name + at, ref(at ? name + (at - 1) : name)])
  return {
    properties: Object.fromEntries(rows.map(([key, schema]) => [key, schema])),
    values: Object.fromEntries(rows.map(([key, , value]) => [key, value])),
    models: {
      [name]: marked,
      ...Object.fromEntries(chain),
    },
  }
}

const secrets = oneWay('writeOnly', 'Secret')
const assigned = oneWay('readOnly', 'Assigned')
const twoWay = {
  someBranches: { anyOf: [ref('Assigned'), INTEGER] },
  recursive: ref('Tree'),
  overridden: { ...ref('Assigned'), readOnly: false },
  rows: listOf(object({ id: ref('Assigned'), n: INTEGER })),
}
const properties = {
  ...secrets.properties,
  ...assigned.properties,
  ...twoWay,
  ownMark: { ...listOf(ref('Assigned')), writeOnly: true },
}
const schemas = {
  User: object(properties, ...Object.keys(properties)),
  Nothing: NULL,
  Tree: { anyOf: [INTEGER, listOf(ref('Tree'))] },
  ...secrets.models,
  ...assigned.models,
}
const shared = { someBranches: 1, recursive: [1, [2]], overridden: 'x' }
const request = { ...secrets.values, ...shared, rows: [{ n: 1 }], ownMark: ['x'] }
const response = { ...assigned.values, ...shared, rows: [{ id: 'x', n: 1 }] }
const whole = { ...request, ...response }

describe.each<any>([
  {},
  { unknownKeys: 'reject', zod: 'mini' },
  { unknownKeys: 'strip', dates: true },
  { validator: 'builtin' },
])('with %j', (options) => {
  const POST = vi.fn((_: any) => ({ status: 200, body: whole }))
  let exports: any
  let fetch: any

  beforeAll(async () => {
    const keysOf = (value: object) =>
      Object.keys(value)
        .map((key) => `'${key}'`)
        .join(' | ')
    const usage = `
        expectTypeOf<keyof generated.UserInputModel>().toEqualTypeOf<${keysOf(request)}>()
        expectTypeOf<keyof generated.UserModel>().toEqualTypeOf<${keysOf(response)}>()`
    const paths = { '/': { post: { requestBody: json(ref('User')), ...ok(ref('User')) } } }
    ;({ exports } = await build(description(paths, schemas), options, usage))
    fetch = createHandler(exports.api, { POST } as any)
  })

  it('a call needs and gets only the properties of its direction', async () => {
    expect(await exports.createClient({ fetch }).POST({ body: request })).toEqual(response)
  })

  it('a server lets each property go only its way', async () => {
    const headers = { 'content-type': 'application/json' }
    const answer = await fetch('/', { method: 'POST', body: JSON.stringify(whole), headers })
    expect([POST.mock.lastCall![0].body, await answer.json()]).toEqual([request, response])
  })
})

it('drops a secret from an intersection with a date, inside a union', async () => {
  const dated = object({
    at: { ...STRING, format: 'date-time' },
    pin: { ...STRING, writeOnly: true },
  })
  const either = { anyOf: [object({ a: STRING }), object({ b: STRING })] }
  const schema = { anyOf: [object({ id: INTEGER }, 'id'), { allOf: [dated, either] }] }
  const { exports } = await build(description({ '/': { get: ok(schema) } }), { dates: true })
  const body = { at: new Date(0), pin: 'x' }
  const handle = createHandler(exports.api, { GET: () => ({ status: 200, body }) } as any)
  expect(await (await handle('/')).json()).toEqual({ at: body.at.toJSON() })
})
