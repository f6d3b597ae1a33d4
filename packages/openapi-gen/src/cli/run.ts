import manifest from '../../package.json' with { type: 'json' }
import { GenerateError } from '../problems.ts'
import { suggestion } from '../suggest.ts'
import { parseArguments } from './arguments.ts'
import { findConfig, resolveJobs } from './config.ts'
import { helpText } from './help.ts'
import { runJobs } from './jobs.ts'
import { Reporter } from './report.ts'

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
    if (own.watch) return await (await import('./watch.ts')).watch(args, reporter)
    const jobs = await resolveJobs(args, findConfig(own.config))
    return (await runJobs(jobs, reporter, 'full')) ? 0 : 1
  } catch (error) {
    new Reporter().error(error)
    return 1
  }
}
