// A server goes by nodes, whether a route has its own or they are made of its zod schemas.
import { f } from '@fetchtree/fetch'
import { mock } from '@fetchtree/fetch/msw'
import { createHandler } from '@fetchtree/fetch/server'
import { setupServer } from 'msw/node'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import * as z from 'zod'
import { build, description, INTEGER, json, object, ok, ref, STRING } from './support.ts'

const SECRET = { ...STRING, writeOnly: true }
const DAY = { ...STRING, format: 'date' }
const closed = (schema: object) => ({ ...schema, additionalProperties: false })
const branch = (name: string) => object({ [name]: STRING, pin: SECRET, child: ref('Chain') }, name)
const header = (name: string, schema: object) => ({ name, in: 'header', schema })

const input = description(
  {
    '/row': { get: ok(object({ id: INTEGER })) },
    '/day': {
      put: {
        parameters: [{ name: 'since', in: 'query', schema: DAY }],
        requestBody: json(object({ day: DAY })),
        ...ok(object({ day: DAY })),
      },
    },
    '/closed': {
      get: ok({
        anyOf: [closed(object({ id: INTEGER, pin: SECRET })), object({ id: INTEGER, pin: STRING })],
      }),
    },
    '/negated': {
      get: ok({
        anyOf: [
          { ...object({ pin: SECRET }), not: closed(object({ id: INTEGER })) },
          object({ pin: STRING }),
        ],
      }),
    },
    '/chain': { get: ok(ref('Chain')) },
    '/headers': {
      get: { parameters: [header('X-Count', INTEGER), header('X-Name', STRING)], ...ok() },
    },
  },
  { Chain: { anyOf: [branch('title'), branch('url'), branch('code')] } },
)

const row = { id: 1, hash: 'x' }
const day = new Date('2025-03-01')
const clients: Record<string, any> = {}

beforeAll(async () => {
  for (const validator of ['zod', 'builtin'] as const)
    clients[validator] = (await build(input, { validator, dates: true })).exports
}, 120_000)

describe('strictReplies', () => {
  const sent = async (options = {}) => {
    const GET = () => ({ status: 200, body: row })
    const byHand = f
      .builder()
      .def_json()
      .def_response(z.looseObject({ id: z.int() }))
    const router = Object.assign(
      clients.builtin.bindOperations({ byHand: byHand.def_url('/byHand') }),
      {
        builtin: clients.builtin.api.row,
        zod: clients.zod.createClient({ baseUrl: '/zod' }).row,
      },
    )
    const handlers = { builtin: { GET }, zod: { GET }, byHand: GET }
    const handle = createHandler(router, handlers as any, options)
    const paths = ['/row', '/zod/row', '/byHand']
    return Promise.all(paths.map(async (path) => (await handle(path)).json()))
  }

  it('is the default only for the routes that have nodes', async () => {
    expect(await sent()).toEqual([{ id: 1 }, row, row])
  })

  it('is the same for all routes if it is given', async () => {
    expect(await sent({ strictReplies: false })).toEqual([row, row, row])
    expect(await sent({ strictReplies: true })).toEqual([{ id: 1 }, { id: 1 }, { id: 1 }])
  })
})

it('converts what toJSON gives, and not the object that has it', async () => {
  class Row {
    day = day
    hash = 'x'
    toJSON = () => ({ day: this.day })
  }
  const PUT = () => ({ status: 200, body: new Row() })
  const handle = createHandler(clients.builtin.api.day, { PUT } as any, { strictReplies: false })
  expect(await (await handle('/day', { method: 'PUT' })).json()).toEqual({ day: '2025-03-01' })
})

describe.each(['zod', 'builtin'])('with %s', (validator) => {
  const reply = async (name: string, body: unknown, strictReplies: boolean) => {
    const handlers = { GET: () => ({ status: 200, body }) }
    const handle = createHandler(clients[validator].api[name], handlers as any, { strictReplies })
    return (await handle(`/${name}`)).json()
  }

  it('lets no stray key take a secret past the closed branch that hides it', async () => {
    expect(await reply('closed', { ...row, pin: 'x' }, false)).toEqual(row)
    expect(await reply('closed', { ...row, pin: 'x' }, true)).toEqual({ id: 1 })
  })

  it('hides by a branch that matches only because of such a key', async () => {
    expect(await reply('negated', { ...row, pin: 'x' }, false)).toEqual(row)
  })

  it('hides and strips a recursive union with linear work', async () => {
    const readsAt = async (depth: number) => {
      let reads = 0
      let body: object | undefined
      for (let level = 0; level < depth; level++) {
        const get = () => (++reads ? 'c' : '')
        body = Object.defineProperty({ pin: 'x', hash: 'x', child: body }, 'code', {
          get,
          enumerable: true,
        })
      }
      const text = JSON.stringify(await reply('chain', body, true))
      expect([text.includes('"x"'), text.split('code').length - 1]).toEqual([false, depth])
      return reads
    }
    expect(await readsAt(60)).toBeLessThan(2.5 * (await readsAt(30)))
  })

  it('gives a handler only the declared headers, each as its type', async () => {
    const GET = ({ headers }: any) => ({ status: 200, body: { ...headers } })
    const handle = createHandler(clients[validator].api.headers, { GET } as any)
    const given = async (headers: Record<string, string>) =>
      (await handle('/headers', { headers })).json()
    expect(await given({ other: 'a' })).toEqual({})
    expect(await given({ other: 'a', 'x-count': '7', 'x-name': '8' })).toEqual({
      'X-Count': 7,
      'X-Name': '8',
    })
    expect((await given({ 'x-count': 'many' })).issues).toMatchObject([{ path: ['X-Count'] }])
  })

  it('converts both ways in a typed mock, and checks its reply', async () => {
    const client = clients[validator].createClient({ baseUrl: 'https://shop.test' })
    const received: unknown[] = []
    const replies = [{ day }, { day: 1 }]
    const resolver = ({ query, body }: any) => {
      received.push({ query, body })
      return { status: 200, body: replies.shift() }
    }
    const server = setupServer(mock(client.day.PUT, resolver as never))
    server.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => server.close())
    const call = { query: { since: day }, body: { day } }
    expect(await client.day.PUT(call)).toEqual({ day })
    expect(received).toEqual([call])
    expect(await client.day.PUT.safe(call)).toMatchObject({ status: 500 })
  })
})
