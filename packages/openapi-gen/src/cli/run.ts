import manifest from '../../package.json' with { type: 'json' }
import { GenerateError } from '../shared/problems.ts'
import { suggestion } from '../shared/suggest.ts'
import { type Arguments, parseArguments } from './arguments.ts'
import { findConfig, resolveJobs } from './config.ts'
import { helpText } from './help.ts'
import { runJobs } from './jobs.ts'
import { Reporter } from './report.ts'

/** Does a command's work, and resolves to its exit code. */
type Command = (args: Arguments, reporter: Reporter) => Promise<number>

const COMMANDS: Record<string, Command> = {
  init: async (args, reporter) => (await import('./init.ts')).init(args, reporter),
  async generate(args, reporter) {
    if (args.own.traffic) throw new GenerateError('--traffic is for "fetchtree learn".')
    if (args.own.watch) return (await import('./watch.ts')).watch(args, reporter)
    const jobs = await resolveJobs(args, findConfig(args.own.config))
    return (await runJobs(jobs, reporter, 'full')) ? 0 : 1
  },
  async learn(args, reporter) {
    return (await import('./learn.ts')).runLearn(args, reporter)
  },
}

function commandNamed(name: string | undefined): Command {
  if (name === undefined) throw new GenerateError('No command. Did you mean "fetchtree generate"?')
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (command) return command
  const names = Object.keys(COMMANDS)
  const hint = suggestion(name, names) || ` The commands are ${names.join(', ')}.`
  throw new GenerateError(`Unknown command.${hint}`)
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
    return await commandNamed(command)(args, new Reporter(own))
  } catch (error) {
    new Reporter().error(error)
    return 1
  }
}
