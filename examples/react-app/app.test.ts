import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { build, preview } from 'vite'
import { expect, it, onTestFinished } from 'vitest'

const root = fileURLToPath(new URL('.', import.meta.url))
const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((directory) => join(directory, name)),
)
const executablePath = process.env.CHROMIUM_PATH ?? candidates.find(existsSync)

const COVER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 11 15"><path d="M0 0h11v15H0z" fill="#17405e"/><circle cx="5.5" cy="6" r="3" fill="#f4e9cd"/></svg>'

it.skipIf(!executablePath)(
  'signs in, pages, validates and uploads in Chromium, with eval forbidden',
  async () => {
    await build({ root, logLevel: 'error' })
    const server = await preview({
      root,
      logLevel: 'error',
      preview: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] })
    onTestFinished(() => browser.close())

    const page = await browser.newPage({ viewport: { width: 1100, height: 900 } })
    const faults: string[] = []
    const posts: string[] = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on(
      'request',
      (request) => request.method() === 'POST' && posts.push(new URL(request.url()).pathname),
    )
    await page.exposeFunction('reportViolation', (what: string) => faults.push(what))
    await page.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        (window as any).reportViolation(event.blockedURI),
      ),
    )
    const response = await page.goto(server.resolvedUrls!.local[0]!)
    expect(response!.headers()['content-security-policy']).toMatch(/^default-src 'self';/)

    const press = (name: string) => page.getByRole('button', { name }).click()
    const see = (text: string | RegExp) => page.getByText(text).waitFor()
    await page.getByLabel('Password').fill('wrong')
    await press('Sign in')
    await see('The password is wrong.')
    await page.getByLabel('Password').fill('bookworm')
    await press('Sign in')

    await see('Frankenstein')
    expect(await page.getByRole('listitem').count()).toBe(4)
    await press('Show more')
    await see('Paradise Lost')
    expect(await page.getByRole('listitem').count()).toBe(7)

    const add = async (title: string, year: string) => {
      await page.getByLabel('Title').fill(title)
      await page.getByLabel('Year').fill(year)
      await press('Add book')
    }
    await add('Moby-Dick', '12')
    await see(/>=1450/)
    expect(posts).toEqual(['/api/sessions', '/api/sessions'])
    await add('Moby-Dick', '1851')
    const row = page.getByRole('listitem').filter({ hasText: 'Moby-Dick' })
    await row
      .getByLabel('Upload cover')
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') })
    await see('A cover must be an image.')
    // A slow line keeps the bar on screen until it has been seen part of the way.
    const network = await page.context().newCDPSession(page)
    const limitUpload = (uploadThroughput: number) =>
      network.send('Network.emulateNetworkConditions', {
        offline: false,
        latency: 0,
        downloadThroughput: -1,
        uploadThroughput,
      })
    await limitUpload(20_000)
    await row.getByLabel('Upload cover').setInputFiles({
      name: 'a.svg',
      mimeType: 'image/svg+xml',
      buffer: Buffer.from(COVER.padEnd(80_000)),
    })
    const bar = row.getByRole('progressbar', { name: 'Cover upload' })
    const position = () => bar.evaluate((element: HTMLProgressElement) => element.position)
    await expect.poll(position, { timeout: 30_000 }).toSatisfy((share) => share > 0.2 && share < 1)
    await page.screenshot({ path: join(root, '.cache/upload.png') })
    await limitUpload(-1)
    await page.getByAltText('Cover of Moby-Dick').waitFor()
    await add('Middlemarch', '1871')
    await see('We have that one: it is book 5.')

    await page.screenshot({ path: join(root, '.cache/screenshot.png') })
    expect(faults).toEqual([])
  },
)
