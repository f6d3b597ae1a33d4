// A server drops one-way properties without waiting, whether or not a branch is asynchronous.
import { f } from '@fetchtree/fetch'
import { createHandler } from '@fetchtree/fetch/server'
import { beforeAll, describe, expect, it } from 'vitest'
import * as z from 'zod'
import { build, description, json, object, ok, project, ref, STRING } from './support.ts'

const MONEY = `import * as z from 'zod'
export const cents: z.ZodType<number, string> = z.codec(z.string(), z.number(), {
  decode: async (text) => Number(text) * 100,
  encode: async (value) => String(value / 100),
})`

const schemas = {
  Named: object({ name: STRING }, 'name'),
  Priced: object(
    {
      price: { ...STRING, format: 'decimal' },
      id: { ...STRING, readOnly: true },
      secret: { ...STRING, writeOnly: true },
    },
    'price',
  ),
}

describe.each<object>([{ zod: 'classic' }, { zod: 'mini' }, { validator: 'builtin' }])(
  'a union with an asynchronous branch, with %j',
  (options) => {
    const unions = {
      first: { anyOf: [ref('Priced'), ref('Named')] },
      last: { anyOf: [ref('Named'), ref('Priced')] },
    }
    const paths = Object.fromEntries(
      Object.entries(unions).map(([name, union]) => [
        `/${name}`,
        { post: { requestBody: { required: true, ...json(union) }, ...ok(union) } },
      ]),
    )
    let api: any
    beforeAll(async () => {
      const from = `${project({ 'money.ts': MONEY })}/money.ts`
      const codecs = { decimal: { from, name: 'cents' } }
      api = (await build(description(paths, schemas), { ...options, codecs })).exports.api
    })

    /** What a handler gets of a request, and what is sent of its reply. */
    async function exchange(path: string, request: object, reply: object) {
      let received: unknown
      const POST = ({ body }: any) => {
        received = body
        return { status: 200, body: reply }
      }
      const handle = createHandler(api, { first: { POST }, last: { POST } })
      const response = await handle(`http://shop.test/${path}`, {
        method: 'POST',
        body: JSON.stringify(request),
        headers: { 'content-type': 'application/json' },
      })
      return { received, sent: await response.json() }
    }

    // Each value also matches the branch that hides nothing.
    it.each(Object.keys(unions))('drops a readOnly property where it comes %s', async (path) => {
      const request = { name: 'a', price: '2', id: 'forged', secret: 's' }
      const { received } = await exchange(path, request, { name: 'a' })
      expect(received).toEqual({ name: 'a', price: 200, secret: 's' })
    })

    it.each(Object.keys(unions))('drops a writeOnly property where it comes %s', async (path) => {
      const { sent } = await exchange(
        path,
        { name: 'a' },
        { name: 'a', price: 200, id: '1', secret: 's' },
      )
      expect(sent).toEqual({ name: 'a', price: '2', id: '1' })
    })
  },
)

it.each([0, 1])(
  'counts a branch with an asynchronous check as matched, at position %i',
  async (at) => {
    const { Named, Priced } = (await build(description({}, schemas))).exports
    const branches = [Named].toSpliced(
      at,
      0,
      Priced.refine(async () => true),
    )
    const api = f.router('', { GET: f.builder().def_json().def_response(z.union(branches)) })
    const body = { name: 'a', price: '2', secret: 's' }
    const response = await createHandler(api, { GET: () => ({ status: 200, body }) })('/')
    expect(await response.json()).toEqual({ name: 'a', price: '2' })
  },
)

it('encodes a reply whose getter or toJSON makes a new value each time', async () => {
  const money = `import type { Codec } from '@fetchtree/fetch'
  export const money: Codec<string, { text: string }> = {
    decode: (text) => ({ text }),
    encode: async ({ text }) => text,
  }`
  const from = `${project({ 'money.ts': money })}/money.ts`
  const options: object = { validator: 'builtin', codecs: { decimal: { from, name: 'money' } } }
  const { exports } = await build(
    description({ '/': { get: ok(ref('Priced')) } }, schemas),
    options,
  )
  let made = 0
  const newPrice = () => {
    if (++made > 100) throw new Error('It does not end')
    return { text: '2' }
  }
  const withGetter = Object.defineProperty({}, 'price', { get: newPrice, enumerable: true })
  for (const body of [withGetter, { toJSON: () => ({ price: newPrice() }) }]) {
    const handle = createHandler(exports.api, { GET: () => ({ status: 200, body }) } as any)
    expect(await (await handle('/')).json()).toEqual({ price: '2' })
  }
})
