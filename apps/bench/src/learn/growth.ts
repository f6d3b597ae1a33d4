// Shows that learning takes time and memory in step with the traffic, on GitHub's recordings.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { format, median, printTable } from '../measure.ts'
import { type Recording, scenarios } from './recordings.ts'
import { learn, scratch } from './replay.ts'

const SIZES = [1000, 2500, 5000, 10_000]
const RUNS = Number(process.env.RUNS ?? 3)

const recorded = scenarios().flat()

function measure(entries: number): { milliseconds: number; megabytes: number; bytes: number } {
  const calls = Array.from(
    { length: entries },
    (_, at) => recorded[at % recorded.length] as Recording,
  )
  let bytes = 0
  const runs = Array.from({ length: RUNS }, () => {
    const directory = scratch('growth')
    const run = learn(directory, calls)
    bytes = statSync(join(directory, 'traffic.har')).size
    return run
  })
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
    bytes,
  }
}

// Each recording once gives the same overlay, and so shows what the description alone costs.
const base = measure(recorded.length)
const rows = [recorded.length, ...SIZES].map((entries, index) => {
  const { milliseconds, megabytes, bytes } = index ? measure(entries) : base
  const perThousand = (added: number, unit: string): string =>
    index ? format((added * 1000) / (entries - recorded.length), unit) : ''
  return [
    `${entries}`,
    format(bytes / 1e6, 'MB'),
    format(milliseconds, 'ms'),
    perThousand(milliseconds - base.milliseconds, 'ms'),
    format(megabytes, 'MB'),
    perThousand(megabytes - base.megabytes, 'MB'),
  ]
})
printTable(['Entries', 'HAR', 'Time', 'For 1,000 more', 'Peak memory', 'For 1,000 more'], rows)
