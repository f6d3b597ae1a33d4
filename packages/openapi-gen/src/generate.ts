import { join } from 'node:path'
import { withBudget } from './budget.ts'
import { emit } from './emit/typescript/emit.ts'
import { printFirstCall } from './emit/typescript/first-call.ts'
import { Plan } from './emit/typescript/plan.ts'
import type { Operation } from './ir/api.ts'
import type { Description } from './load/description.ts'
import { load } from './load/load.ts'
import { locate } from './load/locate.ts'
import { normalize } from './normalize/normalize.ts'
import type { GenerateOptions } from './options/options.ts'
import { type ResolvedOptions, resolveOptions } from './options/resolve.ts'
import { listOf, type Settings, toSettings } from './options/settings.ts'
import { type Change, findChanges } from './output/changes.ts'
import { formatFiles } from './output/format.ts'
import { findMissingPackages } from './output/packages.ts'
import { applyChanges, assertOurs } from './output/write.ts'
import { DescriptionError, formatWarnings, GenerateError, type Warning } from './problems.ts'
import { type Selection, select } from './select.ts'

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

/** What the command follows of a run. */
export interface Observer {
  onStage?: ((stage: string) => void) | undefined
  onFile?: ((path: string) => void) | undefined
  /** Given a function that lists the files that `usedIn` finds. */
  onSearch?: ((list: () => string[]) => void) | undefined
  /** What `usedIn` is relative to. */
  cwd?: string
}

/** The operations that the files of `usedIn` call. */
async function findUsedOperations(
  { api, names, keys }: Selection,
  { usedIn = [], output }: Settings,
  { emitOptions }: ResolvedOptions,
  { cwd = process.cwd(), onFile, onSearch, onStage }: Observer,
): Promise<{ kept: Set<Operation>; warnings: Warning[] }> {
  onStage?.('Finding the routes in use')
  const { findUsage } = await import('./usage/used-in.ts')
  // The app is read against output that has only the types, which is quick to print and to parse.
  const plan = new Plan(api, names, keys, { ...emitOptions, validation: false })
  const usage = findUsage({
    globs: listOf(usedIn),
    cwd,
    directory: output,
    files: await emit(plan, { mocks: false, tsNocheck: 'always', kept: new Set() }),
    onFile,
    onSearch,
  })
  const kept = api.operations.filter((operation) => usage.names.has(plan.operationName(operation)))
  return { kept: new Set(kept), warnings: usage.warnings }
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
  const resolved = await resolveOptions(settings)
  const { emitOptions } = resolved
  observer.onStage?.('Resolving schemas')
  const selection = select(normalize(description), settings, emitOptions)
  const { api, names, keys } = selection
  const usage = settings.usedIn
    ? await findUsedOperations(selection, settings, resolved, observer)
    : undefined
  const warnings = [faults, selection.warnings, resolved.warnings, usage?.warnings ?? []].flat()
  if (settings.strict) assertNoWarnings(warnings)

  observer.onStage?.('Printing')
  const plan = new Plan(api, names, keys, emitOptions)
  const kept = usage?.kept
  const files = await emit(plan, { mocks: settings.mocks, tsNocheck: settings.tsNocheck, kept })
  const formatted = settings.format ? await formatFiles(output, files, settings.format) : files
  const changes = await findChanges(output, formatted)
  if (!settings.check && !settings.force) assertOurs(changes)
  if (settings.typecheck) {
    observer.onStage?.('Compiling')
    await (await import('./output/typecheck.ts')).typecheck(output, formatted)
  }

  const first = printFirstCall(plan, resolved.outputSpecifier, kept)
  const result: GenerateResult = {
    title: [api.title, api.version].filter(Boolean).join(' '),
    operations: settings.modelsOnly ? 0 : api.operations.length,
    models: api.models.size,
    usedOperations: kept?.size,
    files: [...files.keys()].map((name) => join(output, name)),
    changed: changes.map(({ path }) => path),
    warnings,
    missingPackages: findMissingPackages(output, files, emitOptions.runtimeImport),
    firstCall: first?.call,
  }
  return { result, changes: settings.check ? [] : changes, firstProgram: first?.program }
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
 * Generates a client from an OpenAPI description. Nothing is written unless all of it succeeds.
 * @throws GenerateError for whatever the user can mend
 * @example await generate({ input: 'openapi.yaml', output: 'src/api' })
 */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const { result, changes } = await prepare(options)
  await applyChanges(changes)
  return result
}
