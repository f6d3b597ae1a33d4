import { getEventListeners } from 'node:events'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { f, retry } from '../src/index.ts'
import { sendJson, serve } from './support.ts'

type Fault = 'none' | 'reset' | 'stall' | 'stalled body' | 'cut body' | 429 | 503

const fault = fc.oneof(
  { weight: 5, arbitrary: fc.constant<Fault>('none') },
  { weight: 4, arbitrary: fc.constantFrom<Fault>('reset', 'cut body', 429, 503) },
  { weight: 1, arbitrary: fc.constantFrom<Fault>('stall', 'stalled body') },
)
const plans = fc.sample(
  fc.record(
    {
      method: fc.constantFrom('GET', 'PUT', 'POST', 'keyed POST'),
      faults: fc.tuple(fault, fault, fault),
    },
    { noNullPrototype: true },
  ),
  { seed: 7, numRuns: 2000, unbiased: true },
)

/** How a plan must end, and after how many requests. */
function expected({ method, faults }: (typeof plans)[number]) {
  const isRetried = (fault: Fault) => fault === 'reset' || typeof fault === 'number'
  const final = faults.findIndex(
    (fault, index) => !isRetried(fault) || method === 'POST' || index === 2,
  )
  const outcomes = {
    none: 'value',
    reset: 'FetchNetworkError',
    'cut body': 'FetchNetworkError',
    stall: 'FetchTimeoutError',
    'stalled body': 'FetchTimeoutError',
    429: 'FetchResponseError',
    503: 'FetchResponseError',
  }
  return { outcome: outcomes[faults[final]!], requests: final + 1 }
}

it('ends each of 2,000 calls through faults rightly, and leaves nothing behind', {
  timeout: 180_000,
}, async () => {
  // A call's timer is fired by hand once its request has stalled, so a slow machine changes nothing.
  const TIMEOUT = 1_000_000
  const timers = new Map<unknown, { fire: () => void; stack: string }>()
  const { setTimeout: realSet, clearTimeout: realClear } = globalThis
  vi.stubGlobal('setTimeout', (callback: () => void, delay: number, ...rest: unknown[]) => {
    const stack = new Error().stack!.split('\n')[2]!
    if (!stack.includes('packages/fetch/src')) return realSet(callback, delay, ...rest)
    const fire = () => timers.delete(timer) && callback()
    const timer = realSet(fire, delay)
    timers.set(timer, { fire, stack })
    return timer
  })
  vi.stubGlobal('clearTimeout', (timer: any) => {
    timers.delete(timer)
    realClear(timer)
  })
  onTestFinished(() => void vi.unstubAllGlobals())

  const counts = plans.map(() => 0)
  const expire = new Map<number, () => void>()
  const unfinished = new Set()
  const server = await serve(({ url, text, method }, response) => {
    const id = Number(url.slice(1))
    const fault = plans[id]!.faults[counts[id]!++]
    unfinished.add(response)
    response.on('close', () => unfinished.delete(response))
    if (method !== 'GET' && text !== `{"id":${id}}`) return sendJson(response, 'damaged body', 400)
    if (fault === 'none') return sendJson(response, { id })
    if (typeof fault === 'number')
      return sendJson(response, 'busy'.repeat(5000), fault, { 'retry-after': '0' })
    if (fault === 'reset') return response.socket!.resetAndDestroy()
    if (fault === 'stall') return expire.get(id)!()
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': 99 })
    return response.write('{"id"', () =>
      fault === 'cut body' ? response.socket!.end() : expire.get(id)!(),
    )
  })

  const leaf = f.builder().def_response(z.object({ id: z.number() }))
  const api = f.router(
    { baseUrl: server.url, timeout: TIMEOUT, middleware: retry({ delay: 1 }) },
    { $id: { GET: leaf, PUT: leaf, POST: leaf } },
  )
  const { signal } = new AbortController()
  const outcomes: string[] = []
  const queue = plans.entries()
  const lane = async () => {
    for (const [id, { method }] of queue) {
      const unit = api.$id[method.replace('keyed ', '') as 'GET']
      const headers = method === 'keyed POST' ? { 'idempotency-key': id } : {}
      const pending = unit.safe({
        params: { id },
        body: method === 'GET' ? undefined : { id },
        headers,
        signal,
      })
      expire.set(id, [...timers.values()].at(-1)!.fire)
      const result = await pending
      outcomes[id] = result.ok
        ? result.data.id === id
          ? 'value'
          : 'wrong value'
        : result.error.name
    }
  }
  await Promise.all(Array.from({ length: 25 }, lane))

  expect(outcomes.map((outcome, id) => ({ outcome, requests: counts[id] }))).toEqual(
    plans.map(expected),
  )
  expect(new Set(outcomes).size).toBe(4)
  expect([...timers.values()].map(({ stack }) => stack)).toEqual([])
  expect(getEventListeners(signal, 'abort')).toEqual([])
  await vi.waitFor(() => expect(unfinished.size).toBe(0), 10_000)
  // What is left is the pool of idle connections, which fetch closes by itself.
  await vi.waitFor(() => expect(server.sockets.size).toBe(0), { timeout: 30_000, interval: 250 })
})
