import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { format, inTurns, median, printTable, withRatio } from '../measure.ts'
import { shippedSize } from './bundle.ts'
import { freshProject } from './peers.ts'

// Many short rounds, so that a slow spell of the machine falls on all clients alike.
const CALLS = 200
const ROUNDS = 401

/** Each client's import, its set-up, and one GET with a path parameter and a query. */
const CLIENTS: Record<string, [imports: string, setUp: string, call: string]> = {
  'bare fetch': [
    '',
    '',
    "fetch(baseUrl + '/pets/' + 7 + '?' + new URLSearchParams(query)).then((response) => response.json())",
  ],
  'fetchtree, validation off': [
    "import { f } from '@fetchtree/fetch'",
    "const client = f.router({ baseUrl, validate: 'off' }, tree(f))",
    'client.pets.$id.GET({ params: { id: 7 }, query })',
  ],
  'fetchtree, validation on': [
    "import { f } from '@fetchtree/fetch'",
    'const client = f.router({ baseUrl }, tree(f))',
    'client.pets.$id.GET({ params: { id: 7 }, query })',
  ],
  'openapi-fetch': [
    "import createClient from 'openapi-fetch'",
    'const client = createClient({ baseUrl, fetch: (...args) => fetch(...args) })',
    "client.GET('/pets/{id}', { params: { path: { id: 7 }, query } }).then(({ data }) => data)",
  ],
  ofetch: [
    "import { ofetch } from 'ofetch'",
    'const client = ofetch.create({ baseURL: baseUrl })',
    "client('/pets/' + 7, { query })",
  ],
  ky: [
    "import ky from 'ky'",
    'const client = ky.create({ baseUrl })',
    "client.get('/pets/' + 7, { searchParams: query }).json()",
  ],
}

const SHARED = `import * as z from 'zod'
const baseUrl = 'http://bench.invalid'
const query = { fields: 'name' }
const Pet = z.looseObject({ id: z.int(), name: z.string(), tags: z.array(z.string()) })
const tree = (f) => ({ pets: { $id: { GET: f.builder().def_json().def_params(z.object({ id: z.int() })).def_searchparams(z.object({ fields: z.string() })).def_response(Pet) } } })`

/** A module that ships a client, and the lightest zod that checks this call's response. */
function withValidator(imports: string): string {
  const client = imports
    .replace(/import (\w+)/, 'import { default as $1 }')
    .replace('import', 'export')
  return `${client}
import * as z from 'zod/mini'
export const Pet = z.looseObject({ id: z.int(), name: z.string(), tags: z.array(z.string()) })`
}

const BODY = '{"id":7,"name":"Rex","tags":["a","b"]}'
const answer = () => new Response(BODY, { headers: { 'content-type': 'application/json' } })

/** The real `fetch` makes a Request of its arguments. A stub that does not favours clients that skip it too. */
const STUBS: Record<string, typeof fetch> = {
  'Stub that makes a Request': async (input, init) => {
    new Request(input, init)
    return answer()
  },
  'Stub that only answers': async () => answer(),
}

/** Microseconds for one call of each client, taking turns. */
async function timeCalls(calls: (() => Promise<{ name: string }>)[]): Promise<number[]> {
  const times = await inTurns(calls, ROUNDS, async (call) => {
    const start = performance.now()
    for (let count = 0; count < CALLS; count++)
      if ((await call()).name !== 'Rex') throw new Error('wrong answer')
    const microseconds = ((performance.now() - start) * 1000) / CALLS
    await new Promise(setImmediate)
    return microseconds
  })
  return times.map(median)
}

/** Compares the size of the runtimes, and what each adds to a call. */
export async function compareCalls(): Promise<void> {
  const project = freshProject('calls')
  const calls = []
  for (const [index, [imports, setUp, call]] of Object.values(CLIENTS).entries()) {
    const file = join(project, `${index}.mjs`)
    writeFileSync(file, [imports, SHARED, setUp, `export default () => ${call}`].join('\n'))
    calls.push((await import(pathToFileURL(file).href)).default)
  }
  const columns: number[][] = []
  for (const stub of Object.values(STUBS)) {
    globalThis.fetch = stub
    columns.push(await timeCalls(calls))
  }
  const rows = Object.entries(CLIENTS).map(([name, [imports]], index) => {
    const size = format(shippedSize(withValidator(imports), project), 'kB')
    const cells = columns.map((times) =>
      withRatio(times[index] as number, times[0] as number, 'µs'),
    )
    return [name, size, ...cells]
  })
  printTable(['One call', 'With zod/mini', ...Object.keys(STUBS)], rows)
}
