import { mkdirSync, readFileSync, rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { expect, inject, it } from 'vitest'
import { fetchtree } from '../support/learning.ts'
import { createClient } from './api/index.ts'

const baseUrl = inject('django learning')
const cwd = fileURLToPath(new URL('api/browser/', import.meta.url))

/** What a page of the app would do. It runs in the browser. */
async function browse(otherHost: string): Promise<{ token: string; id: number }> {
  const post = async (path: string, body: object, headers = {}) => {
    const init = { method: 'POST', body: JSON.stringify(body) }
    const response = await fetch(path, {
      ...init,
      headers: { 'content-type': 'application/json', ...headers },
    })
    return response.json()
  }
  const { token } = await post('/login/', { username: 'josé', password: 'bookworm' })
  const authorization = `Token ${token}`
  const { id } = await post(
    '/books/',
    { title: 'Private diary', genre: 'poetry' },
    { authorization },
  )
  await (await fetch(`/books/${id}/`, { headers: { authorization } })).text()
  await fetch(`${otherHost}/books`, { mode: 'no-cors' })
  return { token, id }
}

it('learns from the HAR of a session in Chromium', async () => {
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(cwd)
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH })
  const context = await browser.newContext({ recordHar: { path: `${cwd}session.har` } })
  const page = await context.newPage()
  await page.goto(baseUrl)
  const { token, id } = await page.evaluate(browse, inject('fastify')).finally(async () => {
    await context.close()
    await browser.close()
  })

  const flags = ['-i', `${baseUrl}/schema/`, '--overlay', 'learned.yaml']
  fetchtree(['learn', ...flags, '--traffic', 'session.har'], cwd)
  fetchtree(['generate', ...flags, '-o', '.'], cwd)
  const secrets = new RegExp(`${token}|bookworm|diary`)
  expect(readFileSync(`${cwd}session.har`, 'utf8')).toMatch(secrets)
  expect(readFileSync(`${cwd}learned.yaml`, 'utf8')).not.toMatch(secrets)

  const config = { baseUrl, auth: { tokenAuth: { value: `Token ${token}` } } }
  const mended: { createClient: typeof createClient } = await import(`${cwd}index.ts`)
  const [before, after] = [createClient(config).books.$id, mended.createClient(config).books.$id]
  await expect(before.GET({ params: { id } })).rejects.toThrow('response.website')
  expect(await after.GET({ params: { id } })).toMatchObject({ website: '' })
  await after.DELETE({ params: { id } })
})
