import { type ChildProcess, spawn } from 'node:child_process'
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'puppeteer-core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { launch } from '../support/launch.ts'
import { copyProject, generateClient, HOSTS, node } from '../support/project.ts'
import { checkServed } from '../support/served-checks.ts'

const NEXT = join(HOSTS, 'node_modules/next/dist/bin/next')
let api: Api
let server: ChildProcess
let origin: string
let browser: Browser

/** Makes a route of the first call that the command prints, with a real server and token in it. */
function addFirstCall(directory: string, printed: string) {
  const code = printed.slice(printed.indexOf('import { createClient }'))
  const [imports, setUp, call] = code.trim().split(/\n\s*/)
  expect(setUp).toContain('baseUrl')
  const client = setUp!.replace(/'[^']*'/, 'process.env.API')
  const route = `${imports}\nexport async function GET() {\n${client}\nreturn Response.json(${call})\n}`
  writeFileSync(join(directory, 'first-call.ts'), route)
  mkdirSync(join(directory, 'app/first'))
  writeFileSync(join(directory, 'app/first/route.ts'), "export { GET } from '../../first-call'")
}

beforeAll(async () => {
  api = await startApi()
  const directory = copyProject('next')
  copyFileSync(join(HOSTS, 'support/served.ts'), join(directory, 'served.ts'))
  addFirstCall(directory, await generateClient(directory))
  const env = { ...process.env, API: api.url, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }
  await node([NEXT, 'build'], directory, env)
  server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], {
    cwd: directory,
    env,
  })
  server.stderr!.pipe(process.stderr)
  origin = await new Promise((resolve, reject) => {
    server.on('exit', reject).stdout!.on('data', (text) => {
      const url = /http:\/\/127\.0\.0\.1:\d+/.exec(text)?.[0]
      if (url) resolve(url)
    })
  })
  browser = await launch('chrome')
})
afterAll(async () => {
  await browser?.close()
  server?.kill()
  api.close()
})

const get = (path: string) => fetch(origin + path, { redirect: 'manual' })
const countOf = (part: string) => api.requests.filter(({ url }) => url.includes(part)).length

async function textInBrowser(path: string) {
  const page = await browser.newPage()
  await page.goto(origin + path)
  return (await page.waitForSelector('#done'))!.evaluate(({ textContent }) => textContent)
}

it('builds and runs the first call that the command prints', async () => {
  expect((await (await get('/first')).json()).items).toMatchObject([{ title: 'Emma' }])
})

it.each(['/no-store', '/revalidate-zero'])('renders %s for each request', async (path) => {
  const before = countOf('/books')
  for (const _ of [1, 2]) expect(await (await get(path)).text()).toContain('<main>Emma</main>')
  expect(countOf('/books')).toBe(before + 2)
})

it.each([
  ['middleware', 307],
  ['refresh', 307],
  ['hook', 307],
  ['missing', 404],
])('lets Next.js steer from: %s', async (from, status) => {
  expect((await get(`/redirect?from=${from}`)).status).toBe(status)
})

describe.each(['node', 'edge'])('in the %s runtime', (runtime) => {
  it.each(['plain', 'refresh'])(
    'keeps a body’s length and the cache options behind %s auth',
    async (auth) => {
      const id = `${runtime}-${auth}`
      const { json, form } = await (await get(`/${runtime}?${auth}&id=${id}`)).json()
      expect(json).toMatchObject({
        url: '/echo',
        text: '{"a":1}',
        headers: { 'content-length': '7', authorization: 'Bearer old' },
      })
      expect(form).toMatchObject({
        form: { file: 'a.png:image/png:png' },
        headers: { 'content-length': `${form.size}` },
      })
      await get(`/${runtime}?${auth}&id=${id}`)
      expect(countOf(`cached=${id}`)).toBe(1)
    },
  )
})

it.each([
  ['timeout=0', 1],
  ['auth=1&timeout=0', 1],
  ['timeout=9000', 2],
  ['auth=1&timeout=9000', 2],
])('makes of two equal calls with %s this many requests: %i', async (query, requests) => {
  await (await get(`/shared?${query}`)).text()
  expect(countOf(`/shared?${query}`)).toBe(requests)
})

it('finds in the browser what the server prefetched', async () => {
  expect(await textInBrowser('/prefetch')).toBe('7,8')
  expect([countOf('/books/7'), countOf('/books/8')]).toEqual([1, 1])
})

it('returns a plain result from a server action', async () => {
  expect(await textInBrowser('/action')).toBe('5,year')
})

describe('as a route handler', () => checkServed(() => `${origin}/served`, 'params'))
