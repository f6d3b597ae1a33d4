// No test here opens a connection, so every timer that is counted is ours.
import { getEventListeners } from 'node:events'
import { expect, it, vi } from 'vitest'
import { failure } from '../../test/support.ts'
import { FetchTimeoutError, f, retry } from '../index.ts'

const base = f.builder().def_json()
const tree = { GET: base }

it('leaves no timer and no listener behind', async () => {
  vi.useFakeTimers()
  const { signal } = new AbortController()
  const fetch = async (input: any, init: any) => Response.json(new Request(input, init).url)
  await f.router({ baseUrl: 'http://a.test', fetch, timeout: 1000 }, { GET: base }).GET({ signal })
  const timers = vi.getTimerCount()
  vi.useRealTimers()
  expect([timers, getEventListeners(signal, 'abort')]).toEqual([0, []])
})

it('ends a backoff on an abort or a timeout, with its timer', async () => {
  vi.useFakeTimers()
  const fetch = vi.fn(
    async () => new Response(null, { status: 503, headers: { 'retry-after': '20' } }),
  )
  const api = f.router({ baseUrl: 'http://a.test', fetch, middleware: retry() }, tree)
  const controller = new AbortController()
  const calls = [api.GET({ signal: controller.signal }), api.GET({ timeout: 1000 })].map(failure)
  await vi.advanceTimersByTimeAsync(1000)
  controller.abort('enough')
  const [errors, timers] = [await Promise.all(calls), vi.getTimerCount()]
  vi.useRealTimers()
  expect(errors).toEqual(['enough', expect.any(FetchTimeoutError)])
  expect([timers, fetch.mock.calls.length]).toEqual([0, 2])
})
