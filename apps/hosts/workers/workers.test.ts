import { join } from 'node:path'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { type Api, startApi } from '../support/api.ts'
import { bundle, HOSTS } from '../support/project.ts'

// Waiting for the promise of a finished request hangs on the first date, and throws on the second.
describe.each(['2024-01-01', '2026-12-01'])('with compatibility date %s', (compatibilityDate) => {
  let api: Api
  let worker: Miniflare
  const ask = async (path: string): Promise<any> => {
    const response = await worker.dispatchFetch(`http://localhost${path}`)
    const text = await response.text()
    expect(response.status, text).toBe(200)
    return JSON.parse(text)
  }

  beforeAll(async () => {
    api = await startApi()
    const options = convertV4MiniflareOptions({
      modules: true,
      script: await bundle(join(HOSTS, 'workers/worker.ts')),
      compatibilityDate,
      bindings: { API: api.url },
      // Otherwise Miniflare downloads a sample `request.cf`.
      cf: false,
    })
    worker = new Miniflare(options)
  })
  afterAll(async () => {
    await worker?.dispose()
    api.close()
  })

  it.each([
    ['none', 'echo', 1],
    ['key', 'moved', 2],
    ['refresh', 'private', 2],
  ])('hands options.cf to each fetch behind: %s', async (chain, path, requests) => {
    const { options, received } = await ask(`/call/${chain}/${path}`)
    expect(options).toEqual(Array(requests).fill({ cacheTtl: 5 }))
    expect(received).toMatchObject({ text: '[1]', headers: { 'content-length': '3' } })
  })

  it.each(['refresh', 'grant'])('takes over a %s that died with its request', async (kind) => {
    await ask(`/leave/${kind}`)
    const later = await Promise.all([ask(`/wait/${kind}`), ask(`/wait/${kind}`)])
    expect(later).toEqual(Array(2).fill({ status: 200, renewals: 2 }))
  })
})
