import { deepStrictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { compared, median, printTable } from '../measure.ts'
import { APPS, REQUESTS } from './apps.ts'

type Sample = (typeof REQUESTS)[keyof typeof REQUESTS]

/** The compiler of a fresh Node process takes a few seconds to settle. */
const WARM_UP_ROUNDS = 3
const ROUNDS = 9

async function requestsPerSecond(origin: string, { path, ...request }: Sample): Promise<number> {
  const options = { ...request, url: origin + path, connections: 32, duration: 1, sampleInt: 50 }
  const result = await autocannon(options)
  if (result.non2xx + result.errors > 0) throw new Error(`${path} failed on ${origin}`)
  return (result['2xx'] / (+result.finish - +result.start)) * 1000
}

/** Requests per second over loopback, with each server in a process of its own. */
export async function measureThroughput(only: RegExp): Promise<void> {
  const names = Object.keys(APPS)
  const children = names.map((name) => fork(new URL('./listen.ts', import.meta.url), [name]))
  const origins = await Promise.all(
    children.map(async (child) => `http://127.0.0.1:${(await once(child, 'message'))[0]}`),
  )
  const rows: string[][] = []
  for (const [label, request] of Object.entries(REQUESTS).filter(([name]) => only.test(name))) {
    const [ours, ...others] = await Promise.all(
      origins.map(async (origin) => (await fetch(origin + request.path, request)).json()),
    )
    for (const other of others) deepStrictEqual(other, ours)

    // The servers take turns, so that a slow moment hits all alike.
    const rates = origins.map((): number[] => [])
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      for (const [index, origin] of origins.entries())
        rates[index]?.push(await requestsPerSecond(origin, request))
    }
    rows.push(
      compared(
        label,
        'a second',
        rates.map((each) => median(each.slice(WARM_UP_ROUNDS))),
      ),
    )
  }
  for (const child of children) child.disconnect()
  if (rows.length > 0) printTable(['Requests', ...names], rows)
}
