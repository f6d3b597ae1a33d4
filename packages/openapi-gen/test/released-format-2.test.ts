import { cpSync, readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createHandler, notImplemented } from '@fetchtree/fetch/server'
import { setupServer } from 'msw/node'
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import {
  answering,
  BIN,
  compile,
  failure,
  node,
  project,
  read,
  sendJson,
  serve,
  write,
} from './support.ts'

const STORED = fileURLToPath(new URL('released/format-2', import.meta.url))
const INIT = 'generated/init'
const auth = { session: { token: 't' }, key: { value: 'k' } }
const first = { params: { id: 1 } }
const TIME = '2025-03-01T10:00:00.000Z'
const DATE = new Date(TIME)
const LARGE = 9007199254740993n

const replying = (body: unknown, status = 200) =>
  serve((_, response) => sendJson(response, body, status))

/** Gives `body` with `"LARGE"` as a number that `JSON.stringify` cannot write. */
const replyingLarge = (body: unknown, status = 200) =>
  answering(JSON.stringify(body).replaceAll('"LARGE"', `${LARGE}`), 'application/json', status)

const pathsOf = ({ issues }: any) => issues.map(({ path }: any) => path.join('.'))

function copyOfStored() {
  const directory = project()
  cpSync(STORED, directory, { recursive: true })
  return directory
}

async function fetchtree(cwd: string, ...args: string[]) {
  const { code, stderr } = await node([BIN, ...args], { cwd })
  expect(code, stderr).toBe(0)
  return stderr
}

let regenerated: string
let warnings: string
beforeAll(async () => {
  regenerated = copyOfStored()
  warnings = await fetchtree(regenerated, 'generate')
  await fetchtree(join(regenerated, INIT), 'generate')
})

describe.each(['as stored', 'generated again'])('the code, %s', (state) => {
  const root = () => (state === 'as stored' ? STORED : regenerated)
  const load = (file: string) => import(join(root(), file))
  const clientOf = async (name: string, baseUrl?: string, config = {}) =>
    (await load(`generated/${name}/index.ts`)).createClient({ baseUrl, auth, ...config })

  it.each(['typescript', 'typescript7'])('compiles with %s', (compiler) =>
    compile(root(), compiler),
  )

  it('has what an overlay added and copied, and not what it removed', async () => {
    const server = await replying({ id: 1, weight: 2.5 })
    expect(await (await load('app.ts')).weigh(server.url)).toBe(2.5)
    expect(server.last()).toMatchObject({ url: '/parcels/1', headers: { 'x-key': 'k' } })
    const { parcels } = await clientOf('overlaid', server.url)
    const error = await failure(parcels.POST({ body: { weight: 'heavy', returnedAt: 'soon' } }))
    expect(pathsOf(error)).toEqual(['weight', 'returnedAt'])
  })

  it('takes what `learn` saw', async () => {
    const server = await replying({ id: 1, size: 'bulky', sentAt: null })
    expect(await (await load('app.ts')).isBulky(server.url)).toBe(true)
    expect(server.last().url).toBe('/parcels/1')
  })

  it('passes a wrong format when lenient, but no wrong type and no wrong request', async () => {
    const server = await serve(({ url }, response) =>
      sendJson(response, { id: 1, size: 'small', contact: url === '/parcels/1' ? '' : 5 }),
    )
    const onInvalid = vi.fn()
    const { parcels } = await clientOf('lenient', server.url, { onInvalid })
    expect(await parcels.$id.GET(first)).toEqual({ id: 1, size: 'small', contact: '' })
    expect(onInvalid.mock.calls.map(([error]) => pathsOf(error))).toEqual([['contact']])
    expect(pathsOf(await failure(parcels.$id.GET({ params: { id: 2 } })))).toEqual(['contact'])
    const body = { size: 'small', contact: '' }
    expect(pathsOf(await failure(parcels.POST({ body })))).toEqual(['contact'])
    expect(server.requests.map(({ url }) => url)).toEqual(['/parcels/1', '/parcels/2'])
  })

  it('only warns of a wrong type, unless the client says otherwise', async () => {
    const server = await replying({ id: 1, size: 5 })
    const onInvalid = vi.fn()
    const warning = await clientOf('warning', server.url, { onInvalid })
    expect(await warning.parcels.$id.GET(first)).toEqual({ id: 1, size: 5 })
    expect(onInvalid.mock.calls.map(([error]) => pathsOf(error))).toEqual([['size']])
    const throwing = await clientOf('warning', server.url, { validate: 'throw' })
    expect(pathsOf(await failure(throwing.parcels.$id.GET(first)))).toEqual(['size'])
    expect(server.requests.map(({ url }) => url)).toEqual(['/parcels/1', '/parcels/1'])
  })

  it('takes a new enum value and a wrong format, with the config from `init`', async () => {
    const parcel = { id: 1, size: 'huge', contact: '' }
    const server = await replying(parcel)
    const result = await (await load('app.ts')).findParcel(server.url)
    expect(structuredClone(result)).toMatchObject({ ok: true, status: 200, data: parcel })
    expect(server.last()).toMatchObject({ url: '/parcels/1', headers: { 'x-key': 'k' } })
  })

  it('works after the hook has formatted it', async () => {
    const indents = read(root(), 'generated/formatted/api.ts').match(/^\s(?=\s*\w)/gm)
    expect(indents).toContain('\t')
    expect(indents).not.toContain(' ')
    const parcel = { id: 1, size: 'small' }
    const server = await serve((_, response) => sendJson(response, parcel, 201, { location: '/1' }))
    const { parcels } = await clientOf('formatted', server.url)
    const result = await parcels.POST.safe({ body: { size: 'small', pin: '1234' } })
    expect(result).toMatchObject({ ok: true, data: parcel, headers: { Location: '/1' } })
    expect(server.last()).toMatchObject({
      text: '{"size":"small","pin":"1234"}',
      headers: { authorization: 'Bearer t' },
    })
  })

  it('spells a list of lists, an optional segment and a link, though they fail `lint`', async () => {
    const server = await serve(({ method, url }, response) => {
      if (method === 'PUT') return response.writeHead(204).end()
      if (url === '/shelves')
        return response.writeHead(200, { 'content-type': 'text/plain' }).end('all')
      return sendJson(response, url === '/shelves/9' ? '' : 'top')
    })
    const client = await clientOf('linted', server.url)
    const shelf = client.shelves.$row.GET
    expect(await shelf({ params: { row: 3 }, query: { cells: [[1, 2], [3]] } })).toBe('top')
    expect(await shelf()).toBe('all')
    expect((await failure(shelf({ params: { row: 9 } }))).issues).toHaveLength(1)
    const params = { shelf_href: '/shelves/3/' }
    await client['{shelf_href}photo'].PUT({ params, body: new Blob(['PNG']) })
    await client['{shelf_href}photo'].PUT({ params })
    expect(server.requests.map(({ url, text }) => [decodeURIComponent(url), text])).toEqual([
      ['/shelves/3?cells=1,2|3', ''],
      ['/shelves', ''],
      ['/shelves/9', ''],
      ['/shelves/3/photo/', 'PNG'],
      ['/shelves/3/photo/', ''],
    ])
  })

  it('has schemas of zod/mini, from which a form can pick', async () => {
    const { Parcel } = await load('generated/mini/index.ts')
    expect(Parcel).not.toBeInstanceOf(z.ZodType)
    const { SizeForm } = await load('app.ts')
    expect(SizeForm.parse({ size: 'small', pin: '1234' })).toEqual({ size: 'small' })
    expect(SizeForm.safeParse({ size: 'huge' }).success).toBe(false)
  })

  it('describes a tool in JSON Schema, and runs it', async () => {
    const server = await replyingLarge({ id: 'LARGE', size: 'small', sentAt: TIME }, 201)
    const { inputSchema, run } = (await load('app.ts')).addParcelTool(server.url)
    expect(inputSchema).toMatchObject({
      description: 'A thing to deliver.',
      required: ['size'],
      properties: {
        sentAt: { type: 'string', format: 'date-time' },
        contact: { format: 'email', examples: ['ann@depot.test'] },
      },
    })
    expect(Object.keys(inputSchema.properties)).toEqual(['size', 'sentAt', 'contact', 'pin'])
    const input = { size: 'small', sentAt: TIME }
    expect(await run(input)).toEqual({ id: LARGE, size: 'small', sentAt: DATE })
    expect(JSON.parse(server.last().text)).toEqual(input)
  })

  it('describes the keywords that zod has no method for', async () => {
    const { Rules } = await load('generated/described/index.ts')
    expect(z.toJSONSchema(Rules).properties).toMatchObject({
      limit: { unevaluatedProperties: expect.anything() },
      route: { unevaluatedItems: expect.anything() },
      zones: { uniqueItems: true, contains: { const: 'home' } },
      carrier: { not: { const: 'none' } },
      fees: { maxProperties: 2, dependentRequired: { tax: ['net'] } },
    })
  })

  it.each(['mini', 'described'])('checks each of those keywords in the %s client', async (name) => {
    const valid = {
      handling: 5,
      limit: { kg: 1, cm: 2 },
      route: [1, 2],
      zones: ['home', 'work'],
      origin: [0, 0],
      carrier: 'post',
      fees: { tax: 1, net: 2 },
      odd: { name: 'a' },
    }
    const invalid = [
      { handling: 8 },
      { limit: { kg: 1, cm: 'long' } },
      { route: ['a', 2] },
      { zones: ['home', 'home'] },
      { zones: ['work'] },
      { origin: [0, 1] },
      { carrier: 'none' },
      { fees: { a: 1, b: 2, c: 3 } },
      { fees: { customs: 1 } },
      { fees: { 'x-a': 'free' } },
      { fees: { tax: 1 } },
      { fees: { tip: 1 } },
      { odd: { name: 1 } },
      { odd: JSON.parse('{"__proto__":"a"}') },
    ]
    const replies = [valid, ...invalid]
    const server = await serve((_, response) => sendJson(response, replies.shift()))
    const { rules } = await clientOf(name, server.url)
    expect(await rules.GET()).toEqual(valid)
    for (const reply of invalid) {
      const { issues } = await failure(rules.GET())
      expect(issues[0].path[0], JSON.stringify(reply)).toBe(Object.keys(reply)[0])
    }
  })

  describe.each(['mini', 'described', 'stripping', 'rejecting'])('the %s client', (name) => {
    const planAt = (time: unknown, box: unknown) => ({
      place: { kind: 'Locker', box },
      window: { from: time, until: time },
      repeat: { weekly: true, ends: time },
      label: { text: 'a', font: 'b' },
    })

    it('converts by every schema that applies, both ways', async () => {
      const server = await replyingLarge({ ...planAt(TIME, 'LARGE'), receipt: { signedAt: TIME } })
      const { delivery } = await clientOf(name, server.url)
      const body = planAt(DATE, LARGE)
      expect(await delivery.PUT({ body })).toEqual({ ...body, receipt: { signedAt: DATE } })
      const { text, headers } = server.last()
      expect(JSON.parse(text.replace(`:${LARGE}`, ':"LARGE"'))).toEqual(planAt(TIME, 'LARGE'))
      expect(headers.authorization).toBe('Bearer t')
    })

    it('sends nothing that breaks a branch or a condition', async () => {
      const server = await serve()
      const { delivery } = await clientOf(name, server.url)
      const faults = {
        place: { kind: 'Door', box: 1n },
        window: {},
        repeat: { weekly: true },
        label: { font: 'b' },
      }
      for (const [key, fault] of Object.entries(faults)) {
        const error = await failure(delivery.PUT({ body: { ...planAt(DATE, 1n), [key]: fault } }))
        expect(error.issues[0].path[0]).toBe(key)
      }
      expect(server.requests).toEqual([])
    })
  })

  const door = { kind: 'Door', street: 'Elm' }

  it('strips unknown keys and one-way properties, and takes a new enum value', async () => {
    const server = await replying({ place: { ...door, code: '1', floor: 2 }, speed: 'drone' })
    const { delivery } = await clientOf('stripping', server.url)
    const body = { place: { ...door, code: '1', floor: 2 }, receipt: { signedAt: DATE } }
    expect(await delivery.PUT({ body })).toEqual({ place: door, speed: 'drone' })
    expect(JSON.parse(server.last().text)).toEqual({ place: { ...door, code: '1' } })
  })

  it('rejects unknown keys both ways, but converts a read-only property', async () => {
    const server = await replying({ place: { ...door, floor: 2 } })
    const { delivery } = await clientOf('rejecting', server.url)
    const unsent = await failure(delivery.PUT({ body: { place: door, label: { bold: true } } }))
    expect(unsent.message).toContain('bold')
    const body = { place: door, receipt: { signedAt: DATE } }
    expect((await failure(delivery.PUT({ body }))).message).toContain('floor')
    expect(server.requests.map(({ text }) => JSON.parse(text))).toEqual([
      { place: door, receipt: { signedAt: TIME } },
    ])
  })

  it('gives the app a bigint and a date from inside a union', async () => {
    const place = { kind: 'Locker', box: 'LARGE' }
    const server = await replyingLarge({ place, receipt: { signedAt: TIME } })
    const { sendToLocker } = await load('app.ts')
    expect(await sendToLocker(server.url, 7n, DATE)).toEqual({ box: LARGE, signedAt: DATE })
    expect(JSON.parse(server.last().text)).toEqual({
      place: { kind: 'Locker', box: 7, code: '1234' },
      window: { from: TIME },
    })
  })

  it.each(['stripping', 'rejecting'])('answers the %s client from its mocks', async (name) => {
    const { url: baseUrl, requests } = await serve()
    const { createHandlers } = await load(`generated/${name}/mocks.ts`)
    const mocks = setupServer(...createHandlers({ baseUrl }))
    mocks.listen({ onUnhandledRequest: 'error' })
    onTestFinished(() => mocks.close())
    const { delivery } = await clientOf(name, baseUrl)
    expect(await delivery.PUT({ body: { place: door } })).toMatchObject({
      place: { kind: 'Locker', box: expect.any(BigInt) },
      window: { from: expect.any(Date) },
    })
    expect(requests).toEqual([])
  })

  describe('served with createHandler', () => {
    async function startDepot() {
      const parcels = new Map()
      const handle = (await load('server.ts')).createDepot(parcels)
      const server = await serve(async ({ method, url, headers, text }, response) => {
        const reply = await handle(server.url + url, { method, headers, body: text || null })
        response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text())
      })
      const baseUrl = `${server.url}/v2`
      const send = (method: string, path: string, body: unknown, token = 't') =>
        fetch(baseUrl + path, {
          method,
          body: JSON.stringify(body),
          headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
        })
      return { parcels, baseUrl, send }
    }

    it.each(['lenient', 'mini', 'described'])(
      'sends no more than is described under strictReplies, from the %s client',
      async (name) => {
        const { api } = await load(`generated/${name}/index.ts`)
        const body = { id: name === 'lenient' ? 1 : 1n, size: 'small', pin: '1', hash: 'x' }
        const handlers = { POST: notImplemented, $id: { GET: () => ({ status: 200, body }) } }
        const options = { strictReplies: true, skipAuthentication: true }
        const handle = createHandler(api.parcels, handlers as any, options)
        expect(await (await handle('/v2/parcels/1')).json()).toEqual({ id: 1, size: 'small' })
      },
    )

    it('converts for its handlers, and drops one-way properties', async () => {
      const { parcels, baseUrl, send } = await startDepot()
      const added = await send('POST', '/parcels', { id: 5, size: 'small', sentAt: TIME, pin: '1' })
      expect([...parcels]).toEqual([[LARGE, { size: 'small', sentAt: DATE, pin: '1' }]])
      expect([added.status, added.headers.get('location')]).toEqual([201, `/v2/parcels/${LARGE}`])
      const client = await clientOf('described', baseUrl)
      expect(await client.parcels.$id.GET({ params: { id: LARGE } })).toEqual({
        id: LARGE,
        size: 'small',
        sentAt: DATE,
      })
      const plan = { place: { ...door, code: '1' }, receipt: { signedAt: TIME } }
      expect(await (await send('PUT', '/delivery', plan)).json()).toEqual({ place: door })
    })

    it('refuses wrong credentials and wrong input', async () => {
      const { parcels, send } = await startDepot()
      const replies = [
        await send('POST', '/parcels', { size: 'small' }, 'wrong'),
        await send('GET', '/parcels/1', undefined),
        await send('POST', '/parcels', { size: 'huge' }),
        await send('POST', '/parcels', { size: 'small', pin: '1'.repeat(1000) }),
        await send('GET', '/rules', undefined),
      ]
      expect(replies.map(({ status }) => status)).toEqual([401, 401, 400, 413, 501])
      expect(await replies[2]!.json()).toEqual({ phase: 'body' })
      expect(parcels.size).toBe(0)
    })
  })
})

describe('generating again from the stored configs, over the stored output', () => {
  const files = readdirSync(join(STORED, 'generated'), { recursive: true, encoding: 'utf8' })
  const clients = files.filter((file) => file.endsWith('index.ts')).map(dirname)

  it('loses no exported value or type', async () => {
    expect(clients).toHaveLength(11)
    const modules = files.filter((file) => /(api|auth|models|mocks)\.ts$/.test(file))
    const exportsOf = (file: string) =>
      read(STORED, 'generated', file).match(/(?<=^export \w+ )\w+/gm) ?? []
    // The compiler finds each name, so that types count as well as values.
    const lines = modules.map((file, index) => {
      const entry = file.replace(/(api|models)\.ts$/, 'index.ts').replaceAll('\\', '/')
      const names = exportsOf(file).map((name) => `${name} as ${name}${index}`)
      return `export type { ${names.join(', ')} } from './generated/${entry.slice(0, -3)}'`
    })
    const directory = project()
    cpSync(regenerated, directory, { recursive: true })
    write(directory, { 'exports.ts': lines.join('\n') })
    await compile(directory)
    for (const client of clients) {
      const keysIn = async (root: string) =>
        Object.keys(await import(join(root, 'generated', client, 'index.ts')))
      expect(await keysIn(regenerated)).toEqual(expect.arrayContaining(await keysIn(STORED)))
    }
  })

  it.each([
    // Classes and their members, and aliases.
    [
      'python/models.py',
      /(?<=^class )[A-Z]\w*|(?<=^(?: {4})?)[A-Za-z]\w*(?=:| =)/gm,
      'ParcelInput',
    ],
    // The package, types, fields, constants, and methods with their receivers.
    [
      'go/models.go',
      /^package \w+|(?<=^type |^\t)[A-Z]\w*|(?<=^func \(\w+ \*?)[A-Z]\w*\) [A-Z]\w*/gm,
      'package depot',
    ],
  ])('keeps every name that %s declared', (file, declared, known) => {
    const namesIn = (root: string) => read(root, 'generated', file).match(declared)!
    expect(namesIn(STORED)).toContain(known)
    expect(namesIn(regenerated)).toEqual(expect.arrayContaining(namesIn(STORED)))
  })

  it('still lints', () => {
    expect(warnings).toMatch(/swagger\.yaml:3:1 .*`version`/)
  })
})

it('extends an overlay that `learn` wrote, and keeps its actions', async () => {
  const directory = copyOfStored()
  const replies = [
    { id: 1, size: 'tiny' },
    { id: 1, size: 'bulky', sentAt: null },
  ]
  const server = await serve(({ url }, response) =>
    sendJson(response, replies[Number(url.at(-1)) - 1]),
  )
  const baseUrl = `${server.url}/v2`
  const { record } = await import(join(STORED, 'app.ts'))
  write(directory, { 'traffic.har': await record(baseUrl) })
  await fetchtree(directory, 'learn', '--api', 'learned', '--traffic', 'traffic.har')
  const before = read(STORED, 'generated/learned.overlay.yaml')
  expect(read(directory, 'generated/learned.overlay.yaml').slice(0, before.length)).toBe(before)

  await fetchtree(directory, 'generate', '--api', 'learned', '--strict')
  const routeIn = async (root: string) => {
    const { createClient } = await import(join(root, 'generated/learned/index.ts'))
    return createClient({ baseUrl, auth }).parcels.$id.GET
  }
  const [stored, extended] = [await routeIn(STORED), await routeIn(directory)]
  expect(pathsOf(await failure(stored(first)))).toEqual(['size'])
  expect([await extended(first), await extended({ params: { id: 2 } })]).toEqual(replies)
})
