import { deepStrictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import autocannon from 'autocannon'
import { compared, inTurns, median, printTable } from '../measure.ts'
import { APPS, REQUESTS } from './apps.ts'
import { generateBooks } from './generated.ts'

type Sample = (typeof REQUESTS)[keyof typeof REQUESTS]

/** A fresh Node process takes a few seconds to optimise its code. */
const WARM_UP_ROUNDS = 3
const ROUNDS = 9

async function requestsPerSecond(origin: string, { path, ...request }: Sample): Promise<number> {
  const options = { ...request, url: origin + path, connections: 32, duration: 1, sampleInt: 50 }
  const result = await autocannon(options)
  if (result.non2xx + result.errors > 0) throw new Error(`${path} failed on ${origin}`)
  return (result['2xx'] / (result.finish.getTime() - result.start.getTime())) * 1000
}

/** Requests per second over loopback, with each server in a process of its own. */
export async function measureThroughput(only: RegExp): Promise<void> {
  await generateBooks()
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

    const rates = await inTurns(origins, WARM_UP_ROUNDS + ROUNDS, (origin) =>
      requestsPerSecond(origin, request),
    )
    const medians = rates.map((each) => median(each.slice(WARM_UP_ROUNDS)))
    rows.push(compared(label, 'a second', medians))
  }
  for (const child of children) child.disconnect()
  if (rows.length > 0) printTable(['Requests', ...names], rows)
}
