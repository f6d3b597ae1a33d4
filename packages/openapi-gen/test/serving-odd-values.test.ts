// What a server drops stays dropped, whatever else a request or a row holds.
import { createHandler } from '@fetchtree/fetch/server'
import { beforeAll, describe, expect, it } from 'vitest'
import { build, description, json, object, ok, STRING } from './support.ts'

const user = object({
  name: STRING,
  id: { ...STRING, readOnly: true },
  pin: { ...STRING, writeOnly: true },
})
const named = object({ name: STRING })
const either = [object({ a: STRING }), object({ b: STRING })]
const schemas = {
  user,
  users: { type: 'array', items: user },
  patterns: {
    anyOf: [{ ...user, patternProperties: { '^x-': STRING }, additionalProperties: false }, named],
  },
  unevaluated: { anyOf: [{ allOf: [user], anyOf: either, unevaluatedProperties: false }, named] },
  // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
  required: { ...named, if: object({ owner: user }), then: { required: ['owner'] } },
  condition: { ...named, if: object({ owner: user }), else: { required: ['name'] } },
}
const row = { name: 'a', id: '1', pin: 'x' }
const withToJson = (value: object, result: object) =>
  Object.defineProperty(value, 'toJSON', { value: () => result })

describe.each<object>([{}, { validator: 'builtin' }])('with %j', (options) => {
  const routesOf = (make: (schema: object) => object, prefix = '') =>
    Object.fromEntries(Object.entries(schemas).map(([name, each]) => [prefix + name, make(each)]))
  let api: any
  beforeAll(async () => {
    const paths = routesOf((each) => ({ post: { requestBody: json(each), ...ok(each) } }), '/')
    api = (await build(description(paths), options)).exports.api
  })

  /** What a handler gets of a request, and what is sent of its reply. */
  async function exchange(path: string, request: object, reply: object, strictReplies = false) {
    let received: unknown
    const POST = ({ body }: any) => {
      received = body
      return { status: 200, body: reply }
    }
    const handle = createHandler(api, routesOf(() => ({ POST })) as any, { strictReplies })
    const headers = { 'content-type': 'application/json' }
    const init = { method: 'POST', body: JSON.stringify(request), headers }
    const sent = await (await handle(`/${path}`, init)).json()
    return { received, sent }
  }

  it.each(['patterns', 'unevaluated'])(
    'a stray key gets no value past a branch that is closed by %s',
    async (path) => {
      const value = { ...row, stray: 1 }
      expect(await exchange(path, value, value)).toEqual({
        received: { name: 'a', pin: 'x', stray: 1 },
        sent: { name: 'a', id: '1', stray: 1 },
      })
    },
  )

  it('drops the one-way properties of a member that only an `if` describes', async () => {
    const value = { name: 'b', owner: row }
    expect(await exchange('condition', value, value)).toEqual({
      received: { name: 'b', owner: { name: 'a', pin: 'x' } },
      sent: { name: 'b', owner: { name: 'a', id: '1' } },
    })
  })

  it.each(['condition', 'required'])('strips such a member if strict: %s', async (path) => {
    const { sent } = await exchange(path, { owner: {} }, { owner: { ...row, hash: 'x' } }, true)
    expect(sent).toEqual({ owner: { name: 'a', id: '1' } })
  })

  it('filters the result of a toJSON that is no enumerable key', async () => {
    const whole = { ...row, hash: 'x' }
    const one = await exchange('user', {}, withToJson({ name: 'a', id: '1' }, whole), true)
    const list = await exchange('users', [], withToJson([{ name: 'a', id: '1' }], [whole]), true)
    expect([one.sent, list.sent]).toEqual([{ name: 'a', id: '1' }, [{ name: 'a', id: '1' }]])
  })
})
