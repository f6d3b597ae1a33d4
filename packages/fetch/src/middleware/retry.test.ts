import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { failure, sendJson, serve } from '../../test/support.ts'
import { f, multipartBody, type RetryOptions, retry } from '../index.ts'

const base = f.builder().def_json()
const tree = { GET: base, PUT: base.def_body(multipartBody()), POST: base, DELETE: base }

/** A server that gives these statuses in turn, and 200 from then on. 0 resets the connection. */
async function flaky(statuses: number[], options: RetryOptions = {}, headers = {}) {
  const server = await serve((_, response) => {
    const status = statuses.shift() ?? 200
    return status ? sendJson(response, status, status, headers) : response.destroy()
  })
  return {
    ...server,
    api: f.router({ baseUrl: server.url, middleware: retry({ delay: 1, ...options }) }, tree),
  }
}

describe('what is repeated', () => {
  it.each([0, 408, 429, 500, 502, 503, 504])('repeats after %i', async (status) => {
    expect(await (await flaky([status, status])).api.GET()).toBe(200)
  })

  it.each([400, 401, 501])('does not repeat after %i', async (status) => {
    expect((await failure((await flaky([status])).api.GET())).status).toBe(status)
  })

  it('gives the last answer when it runs out of tries', async () => {
    const { api, requests } = await flaky([500, 502, 503, 504])
    expect([(await failure(api.GET())).data, requests.length]).toEqual([503, 3])
  })

  it('repeats a POST only with an idempotency key', async () => {
    const { api, requests } = await flaky([503, 503])
    expect((await failure(api.POST())).status).toBe(503)
    expect(await api.POST({ headers: { 'Idempotency-Key': 'k' }, body: { a: 1 } })).toBe(200)
    expect(requests.map(({ text }) => text)).toEqual(['', '{"a":1}', '{"a":1}'])
  })

  it('sends an upload again intact, but a stream only once', async () => {
    const upload = await flaky([0, 503])
    await upload.api.PUT({ body: { file: new Blob(['x'.repeat(100_000)]) } })
    expect(upload.last().body.length).toBeGreaterThan(100_000)
    expect(upload.requests.map(({ text }) => text)).toEqual(Array(3).fill(upload.last().text))

    const stream = await flaky([503])
    expect((await failure(stream.api.DELETE({ body: new Blob(['x']).stream() }))).status).toBe(503)
    expect(stream.requests).toHaveLength(1)
  })

  it('releases each response that it discards', async () => {
    const cancel = vi.fn()
    const fetch = async () =>
      new Response(
        new ReadableStream({
          cancel,
          pull: (body) => (cancel.mock.calls.length > 1 ? body.close() : undefined),
        }),
        { status: 503 },
      )
    await failure(
      f.router({ baseUrl: 'http://a.test', fetch, middleware: retry({ delay: 1 }) }, tree).GET(),
    )
    expect(cancel).toHaveBeenCalledTimes(2)
  })
})

describe('the wait', () => {
  /** The wait that is chosen after one answer. The call is aborted instead of waiting. */
  async function chosenWait(retryAfter: string) {
    const controller = new AbortController()
    const onRetry = ({ delay }: any) => controller.abort(delay)
    const { api } = await flaky(
      [429],
      { onRetry, delay: 100, maxDelay: 60_000 },
      { 'retry-after': retryAfter },
    )
    return failure(api.GET({ signal: controller.signal }))
  }

  it('follows Retry-After up to the cap', async () => {
    expect([
      await chosenWait('7'),
      await chosenWait('999999'),
      await chosenWait(new Date(0).toUTCString()),
    ]).toEqual([7000, 60_000, 0])
    expect(await chosenWait(new Date(Date.now() + 3_600_000).toUTCString())).toBe(60_000)
    expect(await chosenWait('-5')).toBeGreaterThanOrEqual(50)
  })

  it('doubles, with jitter', async () => {
    const waits: number[] = []
    await (
      await flaky([500, 500, 500], {
        retries: 3,
        delay: 4,
        onRetry: ({ delay }) => waits.push(delay),
      })
    ).api.GET()
    expect(waits.map((wait, index) => wait > 2 * 2 ** index && wait < 4 * 2 ** index)).toEqual([
      true,
      true,
      true,
    ])
  })
})

it('repeats a request whose router allows streams, if its own body is none', async () => {
  const { url } = await flaky([503])
  const config: any = { baseUrl: url, duplex: 'half', middleware: retry({ delay: 1 }) }
  expect(await f.router(config, tree).PUT({ body: { a: 1 } })).toBe(200)
})

it.each([
  'Sun Nov  6 08:49:42 1994',
  'Sun, 06 Nov 1994 08:49:42 GMT',
  'Sunday, 06-Nov-94 08:49:42 GMT',
])('reads the date %j as GMT in any zone', async (date) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(1994, 10, 6, 8, 49, 41, 990) })
  onTestFinished(() => void vi.useRealTimers().unstubAllEnvs())
  const onRetry = vi.fn()
  await (await flaky([503], { onRetry }, { 'retry-after': date })).api.GET()
  expect([new Date().getTimezoneOffset(), onRetry.mock.calls[0]![0].delay]).toEqual([-540, 10])
})
