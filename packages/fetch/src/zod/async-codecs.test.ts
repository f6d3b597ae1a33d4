import { describe, expect, it, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { failure, sendJson, serve } from '../../test/support.ts'
import { decoded, encoded, f } from '../index.ts'

const Cents = z.codec(z.number(), z.number(), {
  decode: async (cents) => cents / 100,
  encode: async (amount) => amount * 100,
})
const Name = z.string().refine(async (name) => name !== 'taken', 'Taken')
const Order = z.object({
  name: Name,
  prices: z.array(Cents),
  fee: z.union([Name, z.object({ amount: Cents, by: Name })]),
})

async function echo(schema: any, validate: 'throw' | 'warn' | 'off') {
  const server = await serve(({ text }, response) => sendJson(response, JSON.parse(text)))
  const onInvalid = vi.fn()
  const POST = f.builder().def_body(encoded(schema)).def_response(decoded(schema))
  const client: any = f.router({ baseUrl: server.url, validate, onInvalid }, { POST })
  return { server, onInvalid, send: (body: unknown) => client.POST({ body }) }
}

describe.each(['throw', 'warn', 'off'] as const)('when validate is %s', (validate) => {
  const order = { name: 'a', prices: [1.5], fee: { amount: 2, by: 'b' } }

  it('runs async codecs and refinements both ways', async () => {
    const { server, send, onInvalid } = await echo(Order, validate)
    expect([await send(order), await send(order)]).toEqual([order, order])
    expect(JSON.parse(server.last().text)).toEqual({
      name: 'a',
      prices: [150],
      fee: { amount: 200, by: 'b' },
    })
    expect(onInvalid).not.toHaveBeenCalled()
  })

  it('treats a failed async refinement as any mismatch', async () => {
    const { server, send, onInvalid } = await echo(Order, validate)
    const taken = { ...order, name: 'taken' }
    if (validate === 'throw') {
      expect((await failure(send(taken))).issues).toEqual([{ path: ['name'], message: 'Taken' }])
      return
    }
    expect(await send(taken)).toEqual(taken)
    expect(JSON.parse(server.last().text).prices).toEqual([150])
    expect(onInvalid).toHaveBeenCalledTimes(validate === 'warn' ? 2 : 0)
  })

  it('takes a schema that turns async only for a later value', async () => {
    const { send } = await echo(z.object({ price: Cents.optional() }), validate)
    expect([await send({}), await send({ price: 1.5 })]).toEqual([{}, { price: 1.5 }])
  })

  it('takes a schema of zod/mini', async () => {
    const price = mini.codec(mini.string(), mini.number(), { decode: Number, encode: String })
    const { server, send } = await echo(mini.object({ price }), validate)
    expect(await send({ price: 2 })).toEqual({ price: 2 })
    expect(server.last().text).toBe('{"price":"2"}')
  })
})

it('runs an async refinement once for a value', async () => {
  const refinement = vi.fn(async () => true)
  const { validate } = decoded(z.object({ name: z.string().refine(refinement) }))['~standard']
  await validate({ name: 'a' })
  await validate({ name: 'b' })
  expect(refinement).toHaveBeenCalledTimes(2)
})

it('answers at once for a schema that is not async, with zod’s own error', () => {
  const { validate } = decoded(z.object({ size: z.string().transform(Number) }))['~standard']
  expect([validate({ size: '1' }), validate({ size: '2' })]).toEqual([
    { value: { size: 1 } },
    { value: { size: 2 } },
  ])
  expect(validate({})).toBeInstanceOf(z.ZodError)
})
