import { resolve } from 'node:path'
import manifest from '../../package.json' with { type: 'json' }
import { generateObserved } from '../generate.ts'
import { suggestion } from '../options/table.ts'
import { GenerateError } from '../problems.ts'
import { type Arguments, parseArguments } from './arguments.ts'
import { findConfig, type Job, resolveJobs } from './config.ts'
import { helpText } from './help.ts'
import { Reporter } from './report.ts'
import { watch } from './watch.ts'

/** How much a run says: all, only its outcome, or only that something changed. */
type Detail = 'full' | 'outcome' | 'changes'

/** Generates one API and reports on it. Resolves to whether it succeeded. */
async function runJob(
  { options, cwd }: Job,
  reporter: Reporter,
  detail: Detail,
  onFile?: (path: string) => void,
): Promise<boolean> {
  const start = performance.now()
  try {
    const result = await generateObserved(options, {
      cwd,
      onStage: detail === 'changes' ? undefined : reporter.stage,
      onFile,
    })
    if (detail === 'changes' && result.changed.length === 0) return true
    reporter.warnings(result)
    if (options.check && result.changed.length) {
      throw new GenerateError(
        `The output is stale. Run fetchtree generate to update:\n  ${result.changed.join('\n  ')}`,
      )
    }
    reporter.summary(result, String(options.output), performance.now() - start)
    if (detail === 'full' && !options.check) reporter.nextSteps(result, String(options.output))
    return true
  } catch (error) {
    reporter.error(error)
    return false
  }
}

function watchJobs(
  args: Arguments,
  config: string | undefined,
  first: Job[],
  reporter: Reporter,
): Promise<never> {
  if (first.some(({ options }) => options.input === '-' || options.check)) {
    throw new GenerateError(
      '--watch cannot go with --check, or with a description from standard input.',
    )
  }
  let isFirst = true
  return watch(async (onFile, isRefresh) => {
    if (config) onFile(resolve(config))
    const jobs = isFirst
      ? first
      : await resolveJobs(args, config).catch((error) => {
          reporter.error(error)
          return []
        })
    for (const job of jobs)
      await runJob(job, reporter, isRefresh ? 'changes' : isFirst ? 'full' : 'outcome', onFile)
    if (isFirst) reporter.note('\nWatching for changes. Press Ctrl+C to stop.')
    isFirst = false
    return { isRemote: jobs.some(({ options }) => /^https?:/.test(String(options.input))) }
  })
}

/** Runs the command, and resolves to its exit code. */
export async function run(argv: string[]): Promise<number> {
  try {
    const args = parseArguments(argv)
    const { command, own } = args
    if (own.version || own.help || command === 'help' || argv.length === 0) {
      console.log(own.version ? manifest.version : helpText())
      return 0
    }
    if (command !== 'generate') {
      const hint =
        command === undefined
          ? ' Did you mean "fetchtree generate"?'
          : suggestion(command, ['generate'])
      throw new GenerateError(
        `${command === undefined ? 'No command' : 'Unknown command'}.${hint || ' The only one is "generate".'}`,
      )
    }
    const reporter = new Reporter(own)
    const config = findConfig(own.config)
    const jobs = await resolveJobs(args, config)
    if (own.watch) return await watchJobs(args, config, jobs, reporter)

    let failures = 0
    for (const job of jobs) if (!(await runJob(job, reporter, 'full'))) failures++
    return failures ? 1 : 0
  } catch (error) {
    new Reporter().error(error)
    return 1
  }
}
