import { type LearnResult, learn, type OnProgress } from '../learn/learn.ts'
import { summaryOf } from '../learn/summary.ts'
import { toSettings } from '../options/settings.ts'
import { applyChanges } from '../output/write.ts'
import { fingerprint } from '../shared/json.ts'
import { GenerateError } from '../shared/problems.ts'
import { counted } from '../shared/text.ts'
import type { Arguments } from './arguments.ts'
import { findConfig, type Job, resolveJobs } from './config.ts'
import type { Reporter } from './report.ts'

/** With less traffic, a run is over before anyone wonders. */
const LARGE_BYTES = 20_000_000

/** Shows each percent on a terminal. A log gets a line for each quarter, and only for much traffic. */
function progressOf({ own }: Arguments, reporter: Reporter): OnProgress {
  const stride = process.stderr.isTTY ? 1 : 25
  let shown = ''
  return (step, share, bytes) => {
    const percent = Math.floor((Math.min(share, 1) * 100) / stride) * stride
    const text = `${step}: ${percent}%`
    if (text === shown) return
    shown = text
    if (process.stderr.isTTY) reporter.stage(text)
    else if (bytes >= LARGE_BYTES && !own.quiet) process.stderr.write(`${text}\n`)
  }
}

/** The API to learn about. Traffic cannot say which of several it belongs to. */
async function chooseJob(args: Arguments): Promise<Job> {
  const jobs = await resolveJobs(args, findConfig(args.own.config))
  const [job, ...others] =
    jobs.length > 1 ? jobs.filter(({ options }) => options.overlay?.length) : jobs
  // The outputs of one description, such as one for each language, share what is learned.
  const sourceOf = ({ options }: Job) => fingerprint([options.input, options.overlay])
  if (job && others.every((other) => sourceOf(other) === sourceOf(job))) return job
  throw new GenerateError('The config has several APIs. Choose the one to learn about with --api.')
}

function outcomeOf({ mends, overlay }: LearnResult): string {
  const count = mends.flatMap(({ actions }) => actions).length
  if (count === 0) return `Nothing to add to ${overlay}.`
  return `Added ${counted(count, 'action')} to ${overlay}. Review the changes, then generate with this overlay.`
}

/** Writes or extends an overlay from recorded traffic. Resolves to an exit code. */
export async function runLearn(args: Arguments, reporter: Reporter): Promise<number> {
  const { traffic, watch, verbose = false } = args.own
  if (watch) throw new GenerateError('--watch is for "fetchtree generate".')
  if (!traffic) throw new GenerateError('No traffic. Name a HAR file with --traffic.')
  // No client is written, so it needs no directory.
  const settings = toSettings({ output: '.', ...(await chooseJob(args)).options })
  const result = await learn(settings, [...new Set(traffic)], progressOf(args, reporter))
  reporter.warnings(result)
  reporter.note(summaryOf(result, settings, verbose))
  if (settings.strict && result.warnings.length + result.mismatchesAfter.size > 0)
    throw new GenerateError('With --strict, warnings and calls that are not mended are errors.')
  if (settings.check && result.mends.length)
    throw new GenerateError(
      `The traffic shows drift that ${result.overlay} does not cover. Run fetchtree learn without --check to add it.`,
    )
  if (!settings.check) await applyChanges(result.changes)
  reporter.note(`\n${outcomeOf(result)}`)
  return 0
}
