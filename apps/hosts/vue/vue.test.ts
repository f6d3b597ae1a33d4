import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser, Page } from 'puppeteer-core'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { launch } from '../support/launch.ts'
import { bundle, copyProject, generateClient, HOSTS, node } from '../support/project.ts'

let api: Api
let browser: Browser
let page: Page
let directory: string
const complaints: string[] = []
const call = (name: string): Promise<any> =>
  page.evaluate((name) => (window as any).steps[name](), name)

beforeAll(async () => {
  directory = copyProject('vue')
  const manual = readFileSync(join(HOSTS, '../docs/vue.md'), 'utf8')
  writeFileSync(join(directory, 'manual.ts'), /^```ts\n(.*?)^```/ms.exec(manual)![1]!)
  await generateClient(directory, '--used-in', '{app,manual}.ts')
  const script = await bundle(join(directory, 'steps.ts'), { format: 'iife', globalName: 'steps' })
  api = await startApi({
    '/': '<main></main><script src="/steps.js"></script>',
    '/steps.js': script,
  })
  browser = await launch('chrome')
  page = await browser.newPage()
  page.on('pageerror', (error) => complaints.push(String(error)))
  page.on(
    'console',
    (message) => message.text().includes('[Vue warn]') && complaints.push(message.text()),
  )
  await page.goto(api.url)
})
afterAll(async () => {
  await browser?.close()
  api.close()
})

it('compiles the manual’s snippet', async () => {
  expect(await node([join(HOSTS, 'node_modules/typescript/bin/tsc')], directory)).toBe('')
})

it('keeps a --used-in client in a ref, a reactive object and a Pinia store', async () => {
  const held = { id: 3, key: ['/api', 'books'], dropped: expect.stringContaining('left out') }
  expect(await call('hold')).toEqual([held, held, held, held])
})

it('follows a ref and a reactive object in Vue Query', async () => {
  const shows = (text: string) =>
    expect
      .poll(() => page.$eval('main', (main) => main.textContent), { timeout: 20_000 })
      .toBe(text)
  const before = api.requests.length
  await call('mount')
  await shows('none Emma')
  await call('change')
  await shows('8 Emma')
  const urls = api.requests.slice(before).map(({ url }) => url)
  expect(urls.filter((url) => url.startsWith('/api')).sort()).toEqual([
    '/api/books/8',
    '/api/books?limit=1',
    '/api/books?limit=2',
  ])
  expect(complaints).toEqual([])
})
