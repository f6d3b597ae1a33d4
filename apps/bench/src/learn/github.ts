// Learns from GitHub's recordings and examples, and counts what the generated client then refuses.
import { join } from 'node:path'
import { compile, writeTsconfig } from '../compiler.ts'
import { printTable } from '../measure.ts'
import { examples, type Recording, scenarios } from './recordings.ts'
import { actionsIn, learn, type Replay, replayer, scratch } from './replay.ts'
import { seeded } from './seeds.ts'

const SEEDS_PER_EXAMPLE = 20

const original = await replayer(scratch('original'), false)
const rows: string[][] = []

/** For each call that the client has a route for, whether it is refused. */
async function verdicts(replay: Replay, recordings: readonly Recording[]): Promise<boolean[]> {
  const all: boolean[] = []
  for (const recording of recordings) {
    const paths = await replay(recording)
    if (paths) all.push(paths.length > 0)
  }
  return all
}

/** Learns from one set of calls, tries another before and after, and adds a row to the table. */
async function experiment(name: string, learned: Recording[], tried: Recording[]) {
  const directory = scratch(name.replace(/\W+/g, '-'))
  learn(directory, learned)
  const mended = await replayer(directory, true)
  const [before, after] = [await verdicts(original, tried), await verdicts(mended, tried)]
  const refused = (all: boolean[]): number => all.filter(Boolean).length
  const actions = actionsIn(directory)
  rows.push([name, ...[before.length, refused(before), refused(after), actions.length].map(String)])
  if (learned === tried && refused(after) > 0) process.exitCode = 1
  return { directory, mended, actions }
}

const all = scenarios()
const even = all.filter((_, index) => index % 2 === 0).flat()
const odd = all.filter((_, index) => index % 2 === 1).flat()
const recorded = all.flat()
await experiment('All recordings', recorded, recorded)
await experiment('Even scenarios, tried on the odd', even, odd)
await experiment('Odd scenarios, tried on the even', odd, even)
const documented = examples()
const { directory, mended, actions } = await experiment(
  'Documented examples',
  documented,
  documented,
)
printTable(['Learned from', 'Calls', 'Refused before', 'Refused after', 'Actions'], rows)

writeTsconfig(join(directory, 'api'))
compile(join(directory, 'api'), '7')
console.log('\nThe client that has learned from the examples compiles.')

// Does the mended client still refuse wrong values? One may pass only where the overlay has changed the
// schema. That is taken to be so if any action names its property, which is a generous test.
const overlayText = JSON.stringify(actions)
const counts = { seeded: 0, changed: 0, unchanged: 0 }
for (const [index, example] of documented.entries()) {
  const known = (await original(example)) ?? []
  for (const { recording, path } of seeded(example, SEEDS_PER_EXAMPLE, index)) {
    const found = (await original(recording)) ?? []
    const place = path.join('.')
    // A value counts only if the original client refuses it, apart from the example's own faults.
    const isRefused = known.length
      ? found.includes(place) && !known.includes(place)
      : found.length > 0
    if (!isRefused) continue
    counts.seeded++
    if ((await mended(recording))?.length) continue
    const name = path.findLast((key) => !/^\d+$/.test(key)) ?? ''
    const isChanged = new RegExp(`[.'"]${name.replace(/\W/g, '\\$&')}['".]`).test(overlayText)
    counts[isChanged ? 'changed' : 'unchanged']++
    if (!isChanged) console.log(`Passes: ${example.method} ${example.url} at ${place}`)
  }
}
console.log(
  `Of ${counts.seeded} seeded wrong values, ${counts.changed} pass at a property that an action names, and ${counts.unchanged} elsewhere.`,
)
if (counts.unchanged) process.exitCode = 1
