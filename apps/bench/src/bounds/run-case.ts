// Runs one case on one side, and prints what it took. `bounds.ts` starts a process for each.
import { pathToFileURL } from 'node:url'
import { f } from '@fetchtree/fetch'
import { createHandler } from '@fetchtree/fetch/server'
import { CASES, type Case } from './cases.ts'

/** A server gets the text as a request. A client gets it as a response, in one of these modes. */
export type Side = 'server' | 'throw' | 'lenient'

export interface Figures {
  /** The status of the answer, or whether the call passed. */
  outcome: string
  /** Of the processor, in all threads. */
  milliseconds: number
  /** The size of a refusal, or of an error's message. */
  bytes: number
}

const URL = 'http://localhost/x'
const [index, side, generatedFile] = process.argv.slice(2) as [string, Side, string]
const chosen = CASES[Number(index)] as Case
const text = chosen.text()

async function routerWith(config: object) {
  const settings = { baseUrl: 'http://localhost', ...config }
  if ('route' in chosen) return f.router(settings, { x: { POST: chosen.route() as never } })
  return (await import(pathToFileURL(generatedFile).href)).createClient(settings)
}

type Exchange = () => Promise<Omit<Figures, 'milliseconds'>>

async function asServer(): Promise<Exchange> {
  const handlers = { x: { POST: () => new Response(null, { status: 204 }) } }
  const handle = createHandler(await routerWith({}), handlers as never)
  const { sentAs = 'application/json' } = chosen
  const request =
    sentAs === 'query'
      ? new Request(`${URL}?${text}`, { method: 'POST' })
      : new Request(URL, { method: 'POST', headers: { 'content-type': sentAs }, body: text })
  return async () => {
    const response = await handle(request)
    return { outcome: `${response.status}`, bytes: (await response.arrayBuffer()).byteLength }
  }
}

async function asClient(): Promise<Exchange> {
  const response = new Response(text, { headers: { 'content-type': 'application/json' } })
  const validate = { request: 'off', response: side }
  const client = await routerWith({ validate, fetch: async () => response })
  return () =>
    client.x.POST({ body: {} }).then(
      () => ({ outcome: 'passes', bytes: 0 }),
      (error: Error) => ({ outcome: 'refuses', bytes: Buffer.byteLength(error.message) }),
    )
}

const exchange = await (side === 'server' ? asServer() : asClient())
const start = process.cpuUsage()
const result = await exchange()
const { user, system } = process.cpuUsage(start)
console.log(JSON.stringify({ ...result, milliseconds: (user + system) / 1000 } satisfies Figures))
