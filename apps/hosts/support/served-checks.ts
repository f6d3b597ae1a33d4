import { f } from '@fetchtree/fetch'
import { expect, it, vi } from 'vitest'
import { routes } from './served.ts'

/** Declares the tests of `served.ts` on a host. `hostKey` is in what it passes after the request. */
export function checkServed(baseUrl: () => string, hostKey: string): void {
  const client = () => f.router(baseUrl(), routes)

  it('serves parameters, cookies, JSON and files', async () => {
    const result = await client().notes.$id.GET.safe({
      params: { id: 7 },
      cookies: { a: '1', b: '2' },
    })
    expect(result).toMatchObject({
      data: { id: 7, a: '1', b: '2', context: expect.arrayContaining([hostKey]) },
    })
    expect(result.ok && result.response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
    for (const text of ['é', 'é'.repeat(100_000)])
      expect(await client().notes.$id.PUT({ params: { id: 'a' }, body: { text } })).toEqual({
        text,
      })
    const file = new File(['png'], 'a.png')
    expect(await client().files.POST({ body: { file } })).toEqual(['a.png', 'png'])
  })

  it('refuses bad requests, and answers HEAD', async () => {
    const statusOf = async (path: string, init?: RequestInit) =>
      (await fetch(baseUrl() + path, init)).status
    const headers = { 'content-type': 'application/json' }
    expect([
      await statusOf('/notes/x'),
      await statusOf('/nothing'),
      await statusOf('/files'),
      await statusOf('/notes/1', { method: 'HEAD' }),
      await statusOf('/notes/1', { method: 'PUT', body: 'a' }),
      await statusOf('/notes/1', { method: 'PUT', body: ' '.repeat(2 ** 20 + 1), headers }),
    ]).toEqual([400, 404, 405, 200, 415, 413])
  })

  it('streams, and stops the producer when the client leaves', async () => {
    const events = await client().ticks.GET()
    expect([(await events.next()).value.data, (await events.next()).value.data]).toEqual([0, 1])
    expect(await client().producers.GET()).toBe(1)
    await events.return?.()
    await vi.waitFor(async () => expect(await client().producers.GET()).toBe(0), 5000)
  })
}
