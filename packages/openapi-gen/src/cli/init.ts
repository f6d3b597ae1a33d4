import { existsSync } from 'node:fs'
import { type PreparedRun, prepare } from '../generate.ts'
import type { GenerateOptions } from '../options/options.ts'
import type { Change } from '../output/changes.ts'
import { findGeneratorImport } from '../output/packages.ts'
import { applyChanges } from '../output/write.ts'
import { GenerateError } from '../shared/problems.ts'
import type { Arguments } from './arguments.ts'
import { findConfig } from './config.ts'
import { printConfig, variableOf } from './config-text.ts'
import { findDescription } from './find-description.ts'
import { planScript, type Script } from './package-script.ts'
import type { Reporter } from './report.ts'

const CONFIG = 'fetchtree.config.ts'

/** Where the client goes, in order of preference. */
const OUTPUTS = ['src/api', 'src/api-client', 'src/fetchtree']

/** The flags of other commands, which make no sense for a first run. */
const REFUSED_FLAGS = ['check', 'force', 'watch', 'config', 'api', 'traffic']

function assertCanStart({ own, options }: Arguments): void {
  const refused = REFUSED_FLAGS.find((flag) => flag in own || flag in options)
  if (refused) throw new GenerateError(`fetchtree init does not take --${refused}.`)
  const config = findConfig(undefined)
  if (config !== undefined) {
    throw new GenerateError(
      `${config} exists already, so nothing was changed. Run fetchtree generate to use it.`,
    )
  }
  const input = String(options.input)
  if (input === '-')
    throw new GenerateError('A config cannot name standard input. Pass a file or a URL to -i.')
  if (URL.canParse(input) && new URL(input).username + new URL(input).password !== '') {
    throw new GenerateError(
      'The URL holds a credential, which must not go into the config. Pass it with --header.',
    )
  }
}

/** The flags, laid over what suits a new project. */
function optionsOf(flags: Arguments['options']): GenerateOptions {
  const output = flags.output ?? OUTPUTS.find((path) => !existsSync(path))
  if (output === undefined)
    throw new GenerateError(`${OUTPUTS.join(', ')} all exist. Name a new directory with -o.`)
  const isTypeScript = (flags.language ?? 'typescript') === 'typescript'
  const checksResponses = isTypeScript && flags.validation !== false && !flags.modelsOnly
  return {
    input: flags.input ?? findDescription(),
    output,
    ...(isTypeScript && { openEnums: true }),
    // `--compile` is zod's own.
    ...(checksResponses && !flags.compile && { validator: 'builtin' }),
    ...(checksResponses && { responseValidation: 'lenient' }),
    ...flags,
  }
}

function assertAllNew(changes: readonly Change[]): void {
  const taken = changes.filter(({ before }) => before !== undefined).map(({ path }) => path)
  if (taken.length === 0) return
  throw new GenerateError(
    `fetchtree init overwrites nothing, and found ${taken.join(', ')}. Name another directory with -o.`,
  )
}

function describeScript(script: Script | undefined): string {
  if (!script) return 'Added no script. To generate again, run: npx fetchtree generate'
  const verb = script.change ? 'Added' : 'Kept'
  return `${verb} the script "${script.name}" in package.json. Run it when the description changes.`
}

/** Makes the first call a script that shows its result. CommonJS has no `await` at the top level. */
function withPrintedResult(run: PreparedRun): PreparedRun {
  const firstProgram = run.firstProgram?.replace(/^await (.*)/ms, '$1.then(console.log)')
  return { ...run, firstProgram }
}

/** Sets a project up with a config, a script and a client. All of them are written, or none is. */
export async function init(args: Arguments, reporter: Reporter): Promise<number> {
  assertCanStart(args)
  const start = performance.now()
  const options = optionsOf(args.options)
  const script = planScript()
  // Forced only so that a file in the way gets our message, not the advice to pass --force.
  const run = await prepare({ ...options, force: true }, { onStage: reporter.stage })
  assertAllNew(run.changes)
  const after = printConfig(options, findGeneratorImport('.'))
  await applyChanges([
    ...run.changes,
    { path: CONFIG, before: undefined, after, isForeign: false },
    ...(script?.change ? [script.change] : []),
  ])

  reporter.warnings(run.result)
  reporter.summary(run.result, options.output, performance.now() - start)
  reporter.note(`Wrote ${CONFIG}.`)
  for (const header of Object.keys(options.headers ?? {}))
    reporter.note(`It reads the ${header} header from the variable ${variableOf(header)}.`)
  reporter.note(describeScript(script))
  reporter.nextSteps(withPrintedResult(run))
  if (run.firstProgram) {
    const fillIn = run.firstProgram.includes('your-') ? ' replace what starts with "your-",' : ''
    reporter.note(`\nSave it as try.ts,${fillIn} and run: npx tsx try.ts`)
  }
  return 0
}
