import { join } from 'node:path'
import type { Description } from './load/description.ts'
import { load } from './load/load.ts'
import { locate } from './load/locate.ts'
import { normalize } from './normalize/normalize.ts'
import type { GenerateOptions } from './options/options.ts'
import { type Settings, toSettings } from './options/settings.ts'
import { type Change, findChanges } from './output/changes.ts'
import { formatFiles } from './output/format.ts'
import { applyChanges, assertOurs } from './output/write.ts'
import { withBudget } from './shared/budget.ts'
import { DescriptionError, formatWarnings, GenerateError, type Warning } from './shared/problems.ts'
import type { Observer, Target } from './targets/target.ts'

/** What a run did. */
export interface GenerateResult {
  /** The API's title and version. */
  title: string
  operations: number
  models: number
  /** With `usedIn`: how many operations kept their code. */
  usedOperations: number | undefined
  /** The path of each output file. */
  files: string[]
  /** The paths that were written or removed, or with `check`, that would be. */
  changed: string[]
  warnings: Warning[]
  /** The packages that the output imports and the project does not have. */
  missingPackages: string[]
  /** A call to try first, as code. */
  firstCall: string | undefined
}

/** A run that has done all but write. */
export interface PreparedRun {
  result: GenerateResult
  /** What is left to write. */
  changes: Change[]
  /** The first call, with the lines that lead up to it. */
  firstProgram: string | undefined
}

async function targetOf({ language }: Settings): Promise<Target> {
  return language === 'typescript'
    ? (await import('./targets/typescript.ts')).printTypeScript
    : (await import('./targets/models.ts')).printModels
}

function assertNoWarnings(warnings: readonly Warning[]): void {
  if (warnings.length)
    throw new GenerateError(`With --strict, warnings are errors:\n\n${formatWarnings(warnings)}`)
}

async function prepareFrom(
  description: Description,
  faults: Warning[],
  settings: Settings,
  observer: Observer,
): Promise<PreparedRun> {
  const { output } = settings
  const print = await targetOf(settings)
  observer.onStage?.('Resolving schemas')
  const read = normalize(description)
  const { files, obsolete = [], firstCall, ...printed } = await print(read, settings, observer)
  const warnings = [...faults, ...printed.warnings]
  if (settings.strict) assertNoWarnings(warnings)

  const formatted = settings.format ? await formatFiles(output, files, settings.format) : files
  const changes = await findChanges(output, formatted, obsolete)
  if (!settings.check && !settings.force) assertOurs(changes)
  if (settings.typecheck) {
    observer.onStage?.('Compiling')
    await (await import('./output/typecheck.ts')).typecheck(output, formatted)
  }

  const result: GenerateResult = {
    title: [read.api.title, read.api.version].filter(Boolean).join(' '),
    operations: printed.operations ?? 0,
    models: printed.models,
    usedOperations: printed.usedOperations,
    files: [...files.keys()].map((name) => join(output, name)),
    changed: changes.map(({ path }) => path),
    warnings,
    missingPackages: printed.missingPackages ?? [],
    firstCall: firstCall?.call,
  }
  return { result, changes: settings.check ? [] : changes, firstProgram: firstCall?.program }
}

/** Does all of a run but write, so that several can be written together or not at all. */
export function prepare(
  options: Partial<GenerateOptions>,
  observer: Observer = {},
): Promise<PreparedRun> {
  return withBudget(async () => {
    const settings = toSettings(options)
    observer.onStage?.('Reading')
    const description = await load({ ...settings, onFile: observer.onFile })
    const linted = settings.lint ? await (await import('./load/lint.ts')).lint(description) : []
    const faults = [...description.warnings, ...linted]
    try {
      return await prepareFrom(description, faults, settings, observer)
    } catch (error) {
      if (!(error instanceof DescriptionError)) throw error
      const located = await locate(error, description)
      // A description that cannot be read is the one whose faults matter most.
      if (faults.length) located.message += `\n\n${formatWarnings(faults)}`
      throw located
    }
  })
}

/**
 * Generates a client, or models in another language, from an OpenAPI description. Nothing is
 * written unless all of it succeeds.
 * @throws GenerateError for whatever the user can mend
 * @example await generate({ input: 'openapi.yaml', output: 'src/api' })
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const { result, changes } = await prepare(options)
  await applyChanges(changes)
  return result
}
