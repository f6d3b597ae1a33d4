import { once } from 'node:events'
import { cpSync, readdirSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, it, onTestFinished } from 'vitest'
import { client, generate, project, ROOT, run, SERVICE, write } from './support.ts'

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc')
const TSP = join(ROOT, 'node_modules/@typespec/compiler/cmd/tsp.js')

function shop(): string {
  const cwd = project()
  cpSync(join(ROOT, 'shop'), cwd, { recursive: true })
  return cwd
}

it('gives a client that compiles, and calls a server', async () => {
  const order = { id: 7, status: 'open', quantity: 2, note: null }
  const answers: Record<string, [number, unknown]> = {
    'GET /orders?status=open&tag=a&tag=b': [200, [order]],
    'POST /orders': [201, order],
    'GET /orders/404': [404, { reason: 'gone' }],
    'GET /orders/0': [200, { ...order, quantity: 0 }],
  }
  const requests: unknown[] = []
  const server = createServer(async (request, response) => {
    const { authorization, 'idempotency-key': key } = request.headers
    const line = `${request.method} ${request.url}`
    requests.push([line, authorization, key, await text(request)].filter(Boolean))
    const [status, body] = answers[line] ?? [500, {}]
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())

  const cwd = shop()
  expect(await generate(cwd, '--strict', '--lint')).toMatchObject({ code: 0, stderr: '' })
  expect(await run(cwd, process.execPath, TSC)).toMatchObject({ code: 0, stdout: '' })
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  const { stdout, stderr } = await run(cwd, process.execPath, 'calls.ts', url)
  expect(stderr).toBe('')
  expect(JSON.parse(stdout)).toEqual({
    quantities: [2],
    id: 7,
    reason: 'gone',
    acceptsInvalid: false,
  })
  expect(requests).toEqual([
    ['GET /orders?status=open&tag=a&tag=b', 'Bearer token'],
    ['POST /orders', 'Bearer token', 'once', '{"status":"open","quantity":2,"note":null}'],
    ['GET /orders/404', 'Bearer token'],
    ['GET /orders/0', 'Bearer token'],
  ])
})

it('gives the same client as the file that tsp compile writes', async () => {
  const cwd = shop()
  await generate(cwd)
  await run(cwd, process.execPath, TSP, 'compile', '.', '--emit', '@typespec/openapi3')
  const emitted = 'tsp-output/@typespec/openapi3/openapi.yaml'
  expect(await generate(cwd, '-i', emitted, '--check')).toMatchObject({ code: 0, stderr: '' })
})

it('follows tspconfig.yaml, but runs no other emitter and writes nothing of its own', async () => {
  const cwd = project({
    'spec/main.tsp': `${SERVICE}model Pair { both: [string, int32]; extra: Extra }`,
    'spec/extra.tsp': 'model Extra {}',
    'tspconfig.yaml': `
      emit: [an-emitter-that-is-not-installed, '@typespec/openapi3']
      imports: [./extra.tsp]
      trace: '*'
      options:
        '@typespec/openapi3':
          openapi-versions: [3.1.0, 3.0.0]
          seal-object-schemas: true
          emitter-output-dir: '{project-root}/schema'
          output-file: shop.yaml`,
  })
  const { exports, warnings } = await client(cwd, '-i', 'spec/main.tsp')
  expect(warnings).toBe('')
  const accepts = (value: unknown) => exports.Pair.safeParse(value).success
  expect(accepts({ both: ['a', 1], extra: {} })).toBe(true)
  // Only OpenAPI 3.1 has tuples.
  expect(accepts({ both: [1, 'a'], extra: {} })).toBe(false)
  expect(accepts({ both: ['a', 1], extra: {}, other: 1 })).toBe(false)
  expect(readdirSync(cwd).sort()).toEqual(['api', 'spec', 'tspconfig.yaml'])
  expect(readdirSync(join(cwd, 'spec')).sort()).toEqual(['extra.tsp', 'main.tsp'])
})

it('takes models without a service, in a legacy code page', async () => {
  const cwd = project({ 'main.tsp': Buffer.from('enum Drink { coffee: "café" }', 'latin1') })
  expect((await generate(cwd)).stderr).toMatch(/^error main.tsp:1:26: this is not valid UTF-8/)
  const { exports } = await client(cwd, '--models-only', '--encoding', 'windows-1252')
  expect(exports.Drink.parse('café')).toBe('café')
})

it('keeps the digits of large integers, and warns of those that it cannot tell apart', async () => {
  const cwd = project({
    'main.tsp': `${SERVICE}enum Id { a: 9007199254740993, b: -9223372036854775807, c: 0xfffffffffffffff1 } // 9007199254740992
enum Close { a: 18014398509481985, b: 18014398509481986 }`,
  })
  const { exports, warnings } = await client(cwd, '--int64', 'bigint')
  const ids = [9007199254740993n, -9223372036854775807n, 0xfffffffffffffff1n, 9007199254740992n]
  expect(ids.map((id) => exports.Id.safeParse(id).success)).toEqual([true, true, true, false])
  expect(warnings).toMatch(
    /^warning typespec\/rounded-integer: .*\n +main.tsp:6:17\n +main.tsp:6:39\n$/,
  )
})

it('follows @useRef from the entry, or from where tsp compile writes', async () => {
  const cwd = project({
    'main.tsp': `import "@typespec/openapi3";
      @OpenAPI.useRef("common.json#/Money") model Money {}
      @OpenAPI.useRef("../../../common.json#/Count") model Count {}
      model Line { price: Money; count: Count }`,
  })
  expect((await generate(cwd)).stderr).toContain(
    'error main.tsp (as OpenAPI)#/components/schemas/Line/properties/price/$ref: cannot resolve $ref "common.json#/Money". common.json does not exist.',
  )
  write(cwd, { 'common.json': '{ "Money": { "type": "string" }, "Count": { "type": "integer" } }' })
  const { Line } = (await client(cwd)).exports
  const lines = [
    { price: '1', count: 1 },
    { price: 1, count: 1 },
    { price: '1', count: '1' },
  ]
  expect(lines.map((line) => Line.safeParse(line).success)).toEqual([true, false, false])
})
