// The IR before any pass, which emitters other than the client's read too.
import { expect, it } from 'vitest'
import { load } from '../src/load/load.ts'
import { normalize } from '../src/normalize/normalize.ts'
import { toClientView } from '../src/passes/client-view.ts'
import { description, INTEGER, json, object, project, STRING } from './support.ts'

const loaded = (input: string | object) => load({ input, headers: {}, allowRemoteRefs: false })

const header = (name: string) => ({ name, in: 'header', required: true, schema: STRING })
const hook = {
  post: { parameters: [header('X-Signature')], requestBody: json(STRING), responses: { 202: {} } },
}
const get = {
  parameters: [header('Authorization'), header('X-Key')],
  requestBody: json(object({ q: STRING })),
  responses: {
    101: {},
    200: {
      headers: { Limit: { required: true, schema: INTEGER } },
      content: { ...json(object({})).content, 'application/xml': { schema: object({}) } },
    },
    429: { headers: { Limit: { schema: STRING } }, content: { 'image/png': {} } },
  },
  servers: [{ url: 'https://a.test' }, { url: 'https://b.test' }],
  callbacks: { done: { '{$url}': hook } },
}
const input = description(
  { '/a': { get } },
  {},
  {
    webhooks: { ping: hook },
    components: { securitySchemes: { key: { type: 'apiKey', in: 'header', name: 'x-key' } } },
  },
)

it('holds all that a description says', async () => {
  const { api } = normalize(await loaded(input))
  const describedHook = {
    method: 'POST',
    parameters: [{ name: 'X-Signature' }],
    bodies: [{ format: 'json' }],
    responses: [{ status: '202' }],
  }
  expect(api.webhooks).toMatchObject([{ ...describedHook, path: 'ping' }])
  expect(api.operations).toMatchObject([
    {
      parameters: [{ name: 'Authorization' }, { name: 'X-Key', required: true }],
      bodies: [{ schema: { properties: [{ name: 'q' }] } }],
      responses: [
        { status: '101' },
        { headers: [{ schema: { kind: 'number' } }], contents: [{}, { isRespelling: true }] },
        { headers: [{ schema: { kind: 'string' } }], contents: [{ format: 'binary' }] },
      ],
      servers: [{ url: 'https://a.test' }, { url: 'https://b.test' }],
      callbacks: [{ ...describedHook, path: '{$url}' }],
    },
  ])
})

it('is cut down to what a caller gives and gets by the client’s view', async () => {
  const { api } = toClientView(normalize(await loaded(input)).api)
  expect(api.payloads).toHaveLength(2)
  expect(api.operations).toMatchObject([
    {
      parameters: [{ name: 'X-Key', required: false }],
      bodies: [],
      successes: [{ status: '200', contents: [{ format: 'json' }] }],
      errors: [{ status: '429', contents: [] }],
      responseHeaders: [{ name: 'Limit', required: true }],
      server: 'https://a.test',
    },
  ])
})

it.each([
  '{"note":"up to 9007199254740995, or so","a":[9007199254740992,9007199254740993],"b":-9223372036854775807}',
  'note: up to 9007199254740995\na:\n  - 9007199254740992\n  - 9007199254740993 # odd\nb: -9223372036854775807',
])('has the digits that parsing rounds: %s', async (text) => {
  const read = await loaded(`${project({ file: text })}/file`)
  const root: any = read.root.value
  expect([
    read.exactInteger(root.a, '0'),
    read.exactInteger(root.a, '1'),
    read.exactInteger(root, 'b'),
    read.exactInteger(root, 'note'),
  ]).toEqual([9007199254740992n, 9007199254740993n, -9223372036854775807n, undefined])
})
