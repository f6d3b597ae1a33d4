import { truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { MAX_HAR_BYTES } from '../../src/learn/traffic/entries.ts'
import { description, INTEGER, object, ok, project, ref, STRING } from '../support.ts'
import { answeringWith, entry, har, learned, learnIn, posting } from './support.ts'

const id = { name: 'id', in: 'path', required: true, schema: INTEGER }
const PETS = description(
  {
    '/api/pets': { get: ok({ type: 'array', items: ref('Pet') }) },
    '/api/pets/{id}': { get: { ...ok(ref('Pet')), parameters: [id] } },
    '/api/pets/best': { get: ok(ref('Pet')) },
    '/api/files/{path}.json': {
      get: {
        ...ok(ref('Pet')),
        parameters: [{ ...id, name: 'path', schema: STRING, 'x-multi-segment': true }],
      },
    },
  },
  { Pet: object({ id: INTEGER, name: STRING }, 'id', 'name') },
  { servers: [{ url: 'https://api.test/v1' }] },
)
const pet = { id: 1, name: 'Rex' }

const read = async (traffic: unknown, document: object = PETS) =>
  learnIn(project({ 'api.json': document, 'traffic.har': traffic }))

async function routesOf(entries: object[]) {
  const { calls } = (await read(har(entries))).result.traffic
  return calls.map(({ entry, route }) => `${entry.slice(6)} ${route.slice(8)}`)
}

describe('an entry is matched', () => {
  it.each([
    'https://api.test/v1/api',
    'http://localhost:3000/api',
    'https://proxy.test/tenants/1234/v2/api',
    'https://app.test',
  ])('at %s', async (base) => {
    const paths = ['/pets/7', '/pets/best/', '/files/a/b%20c.json']
    expect(await routesOf(paths.map((path) => entry(`GET ${base}${path}?a=b`, pet)))).toEqual([
      '1 /pets/{id}',
      '2 /pets/best',
      '3 /files/{path}.json',
    ])
  })

  it('by the prefix that explains most, though the described one fits some', async () => {
    const names = ['/pets', '/toys', '/vets', '/{owner}/pets']
    const paths = Object.fromEntries(names.map((name) => [name, { get: ok(STRING) }]))
    const document = description(paths, {}, { servers: [{ url: 'https://api.test' }] })
    const traffic = har(names.slice(0, 3).map((name) => entry(`GET /proxy${name}`, '')))
    const { calls } = (await read(traffic, document)).result.traffic
    expect(calls.map(({ route }) => route)).toEqual(['GET /pets', 'GET /toys', 'GET /vets'])
  })

  it('in the same run, once a mend has made it recognisable', async () => {
    const entries = [entry('GET /v1/api/pets/a', pet), entry('GET /v1/api/pets/b', { other: 1 })]
    expect((await learned(PETS, entries)).result.traffic.calls).toHaveLength(2)
  })

  it('at several hosts, but not at a stranger’s, nor under another route', async () => {
    const routes = await routesOf([
      entry('GET /v1/api/pets/1', pet),
      entry('GET https://staging.test/api/pets/1', { id: 1 }),
      entry('GET https://tracker.test/api/pets/1', { hits: 1 }),
      entry('GET /v2/api/pets/1', { id: 'a' }),
      entry('GET /v1/api/pets/count', { count: 1 }),
      entry('GET /v1/api/pets/logo.png', undefined, { type: 'image/png', text: 'AA' }),
      entry('GET /v1/api/pets', undefined, { type: 'text/html', text: '<!doctype html>' }),
      entry('OPTIONS /v1/api/pets'),
      entry('GET /v1/api/pets', undefined, { status: 304 }),
      entry('GET /v1/api/pets', undefined, { status: 0 }),
      { request: { method: 'GET', url: 'data:text/plain,a' }, response: { status: 200 } },
      {},
    ])
    expect(routes).toEqual(['1 /pets/{id}', '2 /pets/{id}'])
  })
})

describe('a HAR', () => {
  const content = (content: object) =>
    entry('GET /v1/api/pets/1', undefined, { response: { content } })
  const base64 = Buffer.from('\uFEFF{"id":1,"é":"]}\\""}').toString('base64')
  const text = JSON.stringify(
    har([
      content({
        mimeType: 'application/json; charset=utf-8',
        size: 9,
        text: base64,
        encoding: 'base64',
      }),
      content({ mimeType: 'application/json', size: 0 }),
      content({ mimeType: 'application/json', size: 99, text: '{"cut": "sho' }),
      // Longer than a chunk of reading, with an escape at every place.
      content({
        mimeType: 'application/json',
        text: JSON.stringify({ ...pet, name: '"\\'.repeat(300_000) }),
      }),
    ]),
  )

  it.each([
    ['plain', text],
    ['with a byte-order mark', `\uFEFF${text}`],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('is read %s, with base64 and missing bodies', async (_, traffic) => {
    const { actions, summary } = await read(traffic)
    expect(actions.map(({ target }) => target)).toEqual([
      "$.components.schemas.Pet.required[?@ == 'name']",
    ])
    expect(summary).toContain('4 calls of 1 operation')
    expect(summary).toContain('missing, cut short or nested too deep for 2 calls')
  })

  it.each([
    ['{"entries": []}', 'is not a HAR file'],
    ['{"log":{"entries":[{}, {"S3CRET": nope}]}}', /traffic.har: entry 2 is not valid JSON.$/],
    ['{"log":{"entries":[{}, {"a', 'is cut off after entry 1'],
    [Buffer.from('PK\x03\x04'), 'is a compressed archive'],
  ])('is refused with the cause: %s', async (traffic, message) => {
    await expect(read(traffic)).rejects.toThrow(message)
  })

  it('may have its bodies in files beside it, as Playwright attaches them', async () => {
    const traffic = har([content({ mimeType: 'application/json', size: 8, _file: 'ab12.json' })])
    const files = { 'api.json': PETS, 'traffic.har': traffic, 'ab12.json': { id: 1 } }
    expect((await learnIn(project(files))).actions).toHaveLength(1)
  })

  it('is refused unread past the limit', async () => {
    const directory = project({ 'api.json': PETS, 'traffic.har': '' })
    truncateSync(join(directory, 'traffic.har'), MAX_HAR_BYTES + 1)
    await expect(learnIn(directory)).rejects.toThrow('larger than the limit of 1 GB')
  })
})

describe('of the traffic', () => {
  it.each([
    ['emails', ['ada@example.test']],
    ['uuids', ['c0ffee00-0000-4000-8000-000000000000']],
    ['numbers', ['17']],
    ['dates', ['2026-01-02']],
    ['prefixed ids', ['cus_NffrFeUfNV2Hib']],
    ['numbered ids', ['user_42']],
    ['short ids', ['usr_8f3a']],
    ['hashes', ['deadbeefcafebabe']],
    ['files', ['notes.txt']],
    ['full names', ['Ada Lovelace']],
    ['names beside ids', ['ada', 'bob1984']],
  ])('keys that are %s become a map', async (_, keys) => {
    const body = { byKey: Object.fromEntries(keys.map((key) => [key, 1])) }
    const { actions } = await read(har([entry('GET /a', body)]), answeringWith('3.1.0', { a: {} }))
    expect(actions[0].update.properties.byKey).toEqual({
      type: 'object',
      additionalProperties: INTEGER,
    })
  })

  it('keys that are names stay properties', async () => {
    const keys = [
      'sha256',
      'line1',
      'oauth2Url',
      '@odata.count',
      '$ref',
      'x-rate',
      '+1',
      'createdAtUTC',
      'i18n',
      'größe',
      'isAMember',
      'contentSha256',
      'oauth2ClientCredentials',
    ]
    const body = Object.fromEntries(keys.map((key) => [key, 1]))
    const { actions } = await read(har([entry('GET /a', body)]), answeringWith('3.1.0', { a: {} }))
    expect(Object.keys(actions[0].update.properties)).toEqual(keys)
  })

  it.each([
    ['model-3-5-large-20241022', true],
    ['ECDSA_P256', true],
    ['application/vnd.api+json', true],
    ['sk_live_abc', false],
    ['ghx_16C7e42F292c6912E7710c838', false],
    ['4111111111111111', false],
    ['c0ffee00-0000-4000-8000-000000000000', false],
  ])('the new enum value %s is kept: %s', async (value, isKept) => {
    const document = answeringWith('3.1.0', { a: { enum: ['a', 'b'] } })
    const { text } = await read(har([entry('GET /a', value)]), document)
    expect(text.includes(value)).toBe(isKept)
  })

  it('only names and new enum members reach the overlay and the summary', async () => {
    const listed = { type: 'string', enum: ['a', 'b'] }
    const Thing = {
      ...object({
        state: listed,
        owner: listed,
        apiKey: listed,
        at: { format: 'date' },
        n: { maximum: 1 },
      }),
      additionalProperties: false,
    }
    const parameters = [
      { ...id, schema: { ...STRING, pattern: '^x' } },
      { name: 'q', in: 'query', schema: INTEGER },
    ]
    const document = description(
      { '/things/{id}': { put: { ...ok(ref('Thing')), parameters } } },
      { Thing },
    )
    const users = Object.fromEntries(
      ['hushada', 'hushbob', 'husheve'].map((name) => [name, { age: 424242 }]),
    )
    const thing = {
      state: 'archived',
      owner: 'hush@example.test',
      apiKey: 'hush',
      at: 'hush',
      n: 424242,
      users,
    }
    const request = {
      ...posting({ text: 'hush' }),
      headers: [{ name: 'authorization', value: 'hush' }],
    }
    const { text, summary, takes } = await learned(document, [
      entry('PUT https://hush.test/hush/things/hush?q=hush&hush=1', thing, { request }),
      entry('PUT https://hush.test/hush/things/hush', { message: 'hush' }, { status: 403 }),
      entry('GET https://hush.test/hush/things/hush/hush?hush', {}),
      entry('GET https://hush.example/hush', {}),
    ])
    expect(text + summary).not.toMatch(/hush|424242/)
    expect(summary).toContain('Was `archived` in 1 response of PUT /things/{id}')
    expect(summary).toContain('GET /*/things/*/* (entry 3)')
    const input = { params: { id: 'a' } }
    expect(await takes('PUT /things/$id', thing, input)).toBe(true)
    expect(await takes('PUT /things/$id', { state: 'c' }, input)).toBe(false)
  })

  it('text that the recorder left out teaches only that it was text', async () => {
    const schema = {
      ...object({
        token: { ...STRING, format: 'uuid' },
        keys: { type: 'array', uniqueItems: true },
      }),
      additionalProperties: false,
    }
    const traffic = har([
      entry('GET /a', {
        keys: ['[redacted]', '[redacted]'],
        token: '[redacted]',
        secret: '[redacted]',
      }),
    ])
    const { actions } = await read(traffic, answeringWith('3.1.0', { a: schema }))
    expect(actions.map(({ update }) => update)).toEqual([{ properties: { secret: STRING } }])
  })
})

it('takes no value for an enum from a field that the recorder would take for a secret', async () => {
  const names = ['password', 'pwd', 'otp', 'userJwt', 'client_assertion', 'colour']
  const schema = object(Object.fromEntries(names.map((name) => [name, { enum: ['a', 'b'] }])))
  const body = Object.fromEntries(
    names.map((name) => [name, name === 'colour' ? 'teal' : 'swordfish']),
  )
  const { actions } = await learned(description({ '/a': { get: ok(schema) } }), [
    entry('GET /a', body),
  ])
  expect(JSON.stringify(actions).match(/teal|swordfish/g)).toContain('teal')
  expect(JSON.stringify(actions)).not.toContain('swordfish')
})
