import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { decoded, f } from '../index.ts'
import { createHandler } from './index.ts'

// Node ends the process on a rejection that nothing handles.
const onUnhandled = vi.fn()
beforeEach(() => void process.on('unhandledRejection', onUnhandled.mockClear()))
afterEach(() => void process.off('unhandledRejection', onUnhandled))

const fail = async (): Promise<never> => {
  throw new Error('private words')
}
const codec = z.codec(z.string(), z.string(), { decode: fail, encode: fail })
const holding = (member: z.ZodType) => z.object({ name: member.optional() })

it.each<[string, any]>([
  ['a refinement', holding(z.string().refine(() => fail()))],
  ['a superRefine', holding(z.string().superRefine(fail))],
  ['a transform', holding(z.string().transform(fail))],
  ['a codec', holding(codec)],
  ['a decoded codec', decoded(holding(codec))],
  [
    'a transform of zod/mini',
    mini.object({ name: mini.optional(mini.pipe(mini.string(), mini.transform(fail))) }),
  ],
])('handles the rejection of %s, in a request and in a reply', async (_, schema) => {
  const api = f.router('', { POST: f.builder().def_json().def_body(schema).def_response(schema) })
  let reply = {}
  const handle = createHandler(api, { POST: () => ({ status: 200, body: reply }) } as any, {
    onError: () => undefined,
  })
  const post = (body: object) =>
    handle('/', {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json' },
    })

  // The first run meets nothing asynchronous.
  expect((await post({})).status).toBe(200)
  const refused = await post({ name: 'a' })
  reply = { name: 'a' }
  const failed = await post({})
  await new Promise((resolve) => setTimeout(resolve))

  expect([refused.ok, failed.status]).toEqual([false, 500])
  expect((await refused.text()) + (await failed.text())).not.toContain('private')
  expect(onUnhandled).not.toHaveBeenCalled()
})
