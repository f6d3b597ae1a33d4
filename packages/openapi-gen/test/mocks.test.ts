import { join } from 'node:path'
import { setupServer } from 'msw/node'
import { expect, it, onTestFinished } from 'vitest'
import {
  build,
  collect,
  conformancePath,
  description,
  INTEGER,
  object,
  ok,
  ref,
  STRING,
} from './support.ts'

async function mocked(input: unknown, options = {}, config = {}) {
  const { exports, directory } = await build(input, { mocks: true, ...options })
  const { createHandlers } = await import(join(directory, 'api/mocks.ts'))
  const server = setupServer(...createHandlers(config))
  server.listen({ onUnhandledRequest: 'error' })
  onTestFinished(() => server.close())
  return exports
}

it.each([{}, { dates: true, int64: 'bigint' }])(
  'answers every operation with a valid value, with %j',
  async (options) => {
    const answer = (type: string, media: object) => ({
      get: { responses: { 200: { content: { [type]: media } } } },
    })
    const Hard = object(
      {
        code: { ...STRING, pattern: '^[A-Z]{3}-\\d+$', minLength: 9 },
        at: { ...STRING, format: 'date-time', minLength: 25, maxLength: 25 },
        step: { ...INTEGER, exclusiveMinimum: 10, multipleOf: 7 },
        ids: {
          type: 'array',
          items: { ...STRING, format: 'uuid' },
          minItems: 3,
          uniqueItems: true,
        },
        map: { additionalProperties: { ...STRING, format: 'date' }, minProperties: 2 },
        self: { anyOf: [ref('Hard'), { type: 'null' }] },
      },
      ...['code', 'at', 'step', 'ids', 'map', 'self'],
    )
    const paths = {
      '/users/{id}': answer('application/json', {
        schema: INTEGER,
        examples: { bad: { value: 'x' }, good: { value: 42 } },
      }),
      '/users/me': { get: ok({ const: 'me' }), delete: { responses: { 204: {} } } },
      '/hard': { get: ok(ref('Hard')) },
      '/text': answer('text/csv', { example: 'a,b' }),
      '/file': answer('image/*', {}),
      '/events': answer('text/event-stream', { schema: object({ n: { const: 1 } }, 'n') }),
    }
    const baseUrl = 'http://mock.test/v1'
    const exports = await mocked(description(paths, { Hard }), options, { baseUrl })
    const client = exports.createClient({ baseUrl })
    expect(exports.createHandlers).toBeUndefined()
    expect([
      await client.users.$id.GET({ params: { id: '1' } }),
      await client.users.me.GET(),
      await client.users.me.DELETE(),
      await client.text.GET(),
    ]).toEqual([42, 'me', undefined, 'a,b'])
    expect((await client.hard.GET()).ids).toHaveLength(3)
    expect(await client.file.GET()).toBeInstanceOf(Blob)
    expect(await collect(await client.events.GET())).toEqual([{ event: 'message', data: { n: 1 } }])
  },
)

const readme = conformancePath('descriptions/readme')
it.skipIf(!readme).each([
  ['3.0/petstore.json', (api: any) => api.pet.$petId.GET({ params: { petId: 1 } }), 'photoUrls'],
  [
    '3.1/petstore.yaml',
    (api: any) => api.pet.findByStatus.GET({ query: { status: ['sold'] } }),
    '0.name',
  ],
  ['2.0/petstore.json', (api: any) => api.store.order.POST({ body: { quantity: 1 } }), 'status'],
  ['3.1/train-travel.yaml', (api: any) => api.stations.GET(), 'data.0.country_code'],
])('completes a validated call of %s', async (name, call, property) => {
  expect(await call((await mocked(join(readme!, name))).api)).toHaveProperty(property)
})
