import { join } from 'node:path'
import type { Browser, Page } from 'puppeteer-core'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { launch } from '../support/launch.ts'
import { bundle, HOSTS } from '../support/project.ts'

describe.each(['chrome', 'firefox'] as const)('%s', (name) => {
  let home: Api
  let other: Api
  let browser: Browser
  let page: Page
  const call = (method: string, ...args: unknown[]): Promise<any> =>
    page.evaluate((method, args) => (window as any).calls[method](...args), method, args)

  beforeAll(async () => {
    const script = await bundle(join(HOSTS, 'browsers/calls.ts'), {
      format: 'iife',
      globalName: 'calls',
    })
    home = await startApi({
      '/': '<meta charset="utf-8"><script src="/calls.js"></script>',
      '/calls.js': script,
    })
    other = await startApi()
    browser = await launch(name)
    page = await browser.newPage()
    await page.goto(home.url)
  })
  afterAll(async () => {
    await browser?.close()
    home.close()
    other.close()
  })

  it.each([
    ['/echo', 'none'],
    ['/echo', 'bearer'],
    ['/echo', 'key'],
    ['/private', 'renewal'],
    ['/flaky', 'retry'],
  ])('uploads a form to %s behind: %s', async (path, chain) => {
    for (const usesWriter of [false, true]) {
      const { data } = await call('upload', `${path}?${usesWriter}`, chain, usesWriter)
      expect(data.form).toEqual({ file: 'a.png:image/png:png', note: 'é' })
    }
  })

  it('sends the body that a handler put in place', async () => {
    expect((await call('redact')).data.text).toBe('"hidden"')
  })

  it.each(['next', 'fetch'])('sends a middleware’s own GET through %s', async (way) => {
    expect((await call('ownRequest', way)).data).toMatchObject({
      method: 'GET',
      url: '/echo?own',
      size: 0,
    })
  })

  it('never sends a stream as text', async () => {
    const refused = {
      name: 'FetchValidationError',
      message: expect.stringContaining('send a Blob'),
    }
    expect((await call('stream', 'iterable')).error).toMatchObject(refused)
    // Chromium streams a request, but only over HTTP/2.
    expect((await call('stream', 'web')).error).toMatchObject(
      name === 'firefox' ? refused : { name: 'FetchNetworkError' },
    )
    expect(home.requests.filter(({ url }) => url.includes('stream'))).toEqual([])
  })

  describe.each([false, true])('with progress: %s', (withProgress) => {
    it('lets no API key follow a redirect, unless it is told to', async () => {
      const target = `${other.url}/echo?key-${withProgress}`
      const { error } = await call('redirect', target, 'key', withProgress)
      expect(error.message).toContain('trustBrowserRedirects')
      expect(other.requests.filter(({ url }) => target.endsWith(url))).toEqual([])
      const { data } = await call('redirect', '/echo', 'trusted key', withProgress)
      expect(data).toMatchObject({ text: '[1]', headers: { 'x-key': 'k3y' } })
    })

    it('keeps a bearer token from another origin', async () => {
      const { data } = await call('redirect', `${other.url}/echo`, 'bearer', withProgress)
      expect([home.requests.at(-1)!.headers.authorization, data.text]).toEqual([
        'Bearer new',
        '[1]',
      ])
      expect(data.headers).not.toHaveProperty('authorization')
    })

    it('closes the connection on a timeout and on an abort', async () => {
      const before = home.abandoned()
      expect(await call('end', 'timeout', withProgress)).toBe('FetchTimeoutError')
      expect(await call('end', 'abort', withProgress)).toBe('its reason')
      await expect.poll(home.abandoned, { timeout: 10_000 }).toBe(before + 2)
    })
  })

  it('gets a token relative to a relative base URL', async () => {
    expect((await call('login')).url).toBe('/api/private/a')
    expect(home.requests.at(-2)).toMatchObject({
      url: '/api/token',
      text: 'grant_type=password&username=ada&password=p',
    })
  })

  it('reads events and pages', async () => {
    expect(await call('walk')).toEqual(['é', '2', '/pages', '/pages?page=2'])
  })

  function expectSteps(steps: any[], total: number) {
    const loaded = steps.map((step) => step.loaded)
    expect(new Set(steps.map((step) => step.total))).toEqual(new Set([total]))
    expect(loaded).toEqual([...new Set(loaded)].sort((a, b) => a - b))
    expect([loaded[0], loaded.length > 2, loaded.at(-1)]).toEqual([0, true, total])
  }

  it('reports an upload as it goes, to either origin', async () => {
    for (const { url, requests } of [home, other]) {
      const { up, size } = await call('measure', `${url}/slow`, 30_000_000, 'retry')
      expectSteps(up, 30_000_000)
      expect([size, requests.at(-1)!.headers.authorization]).toEqual([30_000_000, 'Bearer new'])
    }
  })

  it('reports only the two ends of an upload with an API key', async () => {
    expect((await call('measure', '/echo', 9, 'key')).up).toEqual([
      { loaded: 0, total: 9 },
      { loaded: 9, total: 9 },
    ])
  })

  it.each([0, 9])('reports a download as it comes, after %i bytes up', async (size) => {
    expectSteps((await call('measure', '/download', size, 'bearer')).down, 500_000)
  })
})
