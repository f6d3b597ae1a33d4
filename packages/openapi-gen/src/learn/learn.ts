import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import type { Description } from '../load/description.ts'
import { load, urlOf } from '../load/load.ts'
import { locate } from '../load/locate.ts'
import { readOverlay } from '../load/overlay/actions.ts'
import { homeOf } from '../load/overlay/apply.ts'
import { reloadReferences } from '../load/references.ts'
import { listOf, type Settings } from '../options/settings.ts'
import type { Change } from '../output/changes.ts'
import { creditInput, withBudget } from '../shared/budget.ts'
import { DescriptionError, GenerateError, messageOf, type Warning } from '../shared/problems.ts'
import { type Drift, findDrift } from './drift/drift.ts'
import { Judge } from './judge.ts'
import { type Mend, mend } from './mend/mend.ts'
import { extendedOverlay, newOverlay } from './overlay-file.ts'
import { findCalls, type Traffic } from './traffic/calls.ts'
import { sizeOfHar } from './traffic/entries.ts'
import { TrafficReader } from './traffic/reader.ts'
import type { Recording } from './traffic/recording.ts'

/** What a run of `learn` has found. Nothing has been written yet. */
export interface LearnResult {
  traffic: Traffic
  mends: Mend[]
  /** The calls that do not fit before the mends, and after them. */
  mismatchesBefore: Drift['mismatches']
  mismatchesAfter: Drift['mismatches']
  /** The overlay that the actions are added to, as the user named it. */
  overlay: string
  /** What is left to write. */
  changes: Change[]
  warnings: Warning[]
}

/** Told how far a step has come, from 0 to 1, and how many bytes of traffic there are in all. */
export type OnProgress = (step: string, share: number, bytes: number) => void

/** A mend may uncover the next fault, as inside a body that has just been described. */
const MAX_ROUNDS = 10

/** Reads the overlay that `learn` adds to, which is the last one. It need not exist yet. */
async function readOwnOverlay(name: string): Promise<Omit<Change, 'after'>> {
  const url = urlOf(name, 'An overlay')
  if (url.protocol !== 'file:')
    throw new GenerateError(
      'The last overlay is the one that is written, so it must be a local file.',
    )
  const path = fileURLToPath(url)
  const before = await readFile(path).catch((error) => {
    if (error.code !== 'ENOENT')
      throw new GenerateError(`Cannot read ${name}: ${messageOf(error)}.`)
    return undefined
  })
  return { path, before, isForeign: false }
}

/** Does work on a description within a budget of its own. Traffic is judged outside of any. */
async function workOn<Result>(
  description: Description,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await withBudget(async () => {
      for (const { text } of [...description.loadedFiles, ...description.overlays])
        creditInput(text.length)
      return work()
    })
  } catch (error) {
    throw error instanceof DescriptionError ? await locate(error, description) : error
  }
}

/** Stands in for the file loader after a mend, which refers only to files that are already loaded. */
const refuseFile = (): Promise<never> => Promise.reject(new GenerateError('It has not been read.'))

/** Mends a description in place, round after round, until the traffic shows nothing more. */
async function mendAll(
  start: Description,
  firstJudge: Judge,
  recordings: readonly Recording[],
  onProgress: (step: string, share: number) => void,
): Promise<Pick<LearnResult, 'traffic' | 'mends' | 'mismatchesBefore' | 'mismatchesAfter'>> {
  const mends: Mend[] = []
  const tried = new Set<string>()
  let [description, judge] = [start, firstJudge]
  let mismatchesBefore: Drift['mismatches'] | undefined
  for (let round = 1; ; round++) {
    const traffic = findCalls(recordings, judge)
    const { calls } = traffic
    await workOn(description, () => judge.assertReadable(new Set(calls.map(({ route }) => route))))
    const step = round === 1 ? 'Judging calls' : 'Judging again'
    const { findings, mismatches } = findDrift(calls, judge, (count) =>
      onProgress(step, count / calls.length),
    )
    mismatchesBefore ??= mismatches
    const added =
      round > MAX_ROUNDS ? [] : await workOn(description, () => mend(findings, description, tried))
    if (added.length === 0) return { traffic, mends, mismatchesBefore, mismatchesAfter: mismatches }
    mends.push(...added)
    description = await reloadReferences(description, refuseFile)
    judge = await workOn(description, () => new Judge(description, firstJudge.settings))
  }
}

/** Finds the smallest addition to the last overlay under which the traffic in some HAR files is valid. */
export async function learn(
  settings: Settings,
  files: readonly string[],
  onProgress: OnProgress,
): Promise<LearnResult> {
  const overlays = listOf(settings.overlay)
  const overlay = overlays.at(-1)
  if (overlay === undefined)
    throw new GenerateError('No overlay. Name the file to write with --overlay, or in the config.')
  const own = await readOwnOverlay(overlay)
  const sizes = await Promise.all(files.map(sizeOfHar))
  const bytes = sizes.reduce((sum, size) => sum + size, 0)
  const exists = Boolean(own.before?.toString().trim())
  const description = await withBudget(() =>
    load({ ...settings, overlay: exists ? overlays : overlays.slice(0, -1) }),
  )
  const file = exists ? description.overlays.at(-1) : undefined
  if (file && homeOf(readOverlay(file), description) !== description.root)
    throw new GenerateError(
      `${file.name} extends only one file of the description. Name a further overlay after it, for learn to write.`,
    )
  const judge = await workOn(description, () => new Judge(description, settings))

  const reader = new TrafficReader(judge.api)
  const recordings: Recording[] = []
  let bytesRead = 0
  for (const [index, file] of files.entries()) {
    const label = files.length > 1 ? `${file} entry` : 'entry'
    const onRead = (read: number) =>
      onProgress('Reading traffic', (bytesRead + read) / bytes, bytes)
    recordings.push(await reader.read(file, label, onRead))
    bytesRead += sizes[index] as number
  }
  const found = await mendAll(description, judge, recordings, (step, share) =>
    onProgress(step, share, bytes),
  )
  const actions = found.mends.flatMap((one) => one.actions)

  const after = file
    ? actions.length > 0 && extendedOverlay(file, actions)
    : newOverlay(own.path, actions)
  return {
    ...found,
    overlay,
    changes: after ? [{ ...own, after }] : [],
    warnings: description.warnings,
  }
}
