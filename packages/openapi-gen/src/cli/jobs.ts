import { type PreparedRun, prepare } from '../generate.ts'
import { applyChanges } from '../output/write.ts'
import { GenerateError } from '../shared/problems.ts'
import type { Observer } from '../targets/target.ts'
import type { Job } from './config.ts'
import type { Reporter } from './report.ts'

/** How much a run says: all, only its outcome, or only that something changed. */
export type Detail = 'full' | 'outcome' | 'changes'

interface PreparedJob {
  job: Job
  run: PreparedRun
  milliseconds: number
}

/**
 * Generates some APIs and reports on them. All are written, or none is. Resolves to whether they
 * succeeded.
 */
export async function runJobs(
  jobs: readonly Job[],
  reporter: Reporter,
  detail: Detail,
  watcher: Pick<Observer, 'onFile' | 'onSearch'> = {},
): Promise<boolean> {
  const onStage = detail === 'changes' ? undefined : reporter.stage
  const prepared: PreparedJob[] = []
  let hasFailed = false
  const fail = (error: unknown): void => {
    reporter.error(error)
    hasFailed = true
  }

  for (const job of jobs) {
    const start = performance.now()
    const run = await prepare(job.options, { cwd: job.cwd, onStage, ...watcher }).catch(fail)
    if (!run || (detail === 'changes' && run.changes.length === 0)) continue
    const { changed } = run.result
    reporter.warnings(run.result)
    if (job.options.check && changed.length) {
      const advice = 'The output is stale. Run fetchtree generate to update:'
      fail(new GenerateError([advice, ...changed].join('\n  ')))
    } else prepared.push({ job, run, milliseconds: performance.now() - start })
  }
  if (!hasFailed) await applyChanges(prepared.flatMap(({ run }) => run.changes)).catch(fail)

  for (const { job, run, milliseconds } of prepared) {
    const output = String(job.options.output)
    if (hasFailed && run.changes.length) {
      reporter.note(`Nothing was written to ${output}, since the run failed.`)
      continue
    }
    reporter.summary(run.result, output, milliseconds)
    if (detail === 'full' && !job.options.check && !hasFailed) reporter.nextSteps(run)
  }
  return !hasFailed
}
