import { join } from 'node:path'
import { withBudget } from './budget.ts'
import { emit } from './emit/typescript/emit.ts'
import { printFirstCall } from './emit/typescript/first-call.ts'
import { OWN_NAMES } from './emit/typescript/module.ts'
import { assignNames, operationKey } from './emit/typescript/names.ts'
import { type EmitOptions, Plan } from './emit/typescript/plan.ts'
import { placeOperations } from './emit/typescript/tree.ts'
import type { Api, Operation } from './ir/api.ts'
import { load } from './load/load.ts'
import { locate } from './load/locate.ts'
import { normalize } from './normalize/normalize.ts'
import type { GenerateOptions } from './options/options.ts'
import { resolveOptions } from './options/resolve.ts'
import { assertComplete, assertOptions } from './options/table.ts'
import { findChanges } from './output/changes.ts'
import { findPackage } from './output/project.ts'
import { applyChanges, assertOurs } from './output/write.ts'
import { resolveFiles } from './passes/binary-strings.ts'
import { findTags } from './passes/discriminants.ts'
import { filterApi } from './passes/filter.ts'
import { splitVariants } from './passes/request-models.ts'
import { DescriptionError, formatWarnings, GenerateError, type Warning } from './problems.ts'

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

/** What the command follows of a run. */
export interface Observer {
  onStage?: ((stage: string) => void) | undefined
  onFile?: ((path: string) => void) | undefined
  /** What `usedIn` is relative to. */
  cwd?: string
}

const listOf = (value: string | readonly string[] | undefined): readonly string[] =>
  [value ?? []].flat()

async function read(
  options: GenerateOptions,
  { onStage, onFile }: Observer,
): Promise<{ api: Api; warnings: Warning[] }> {
  onStage?.('Reading')
  const description = await load({ ...options, onFile })
  onStage?.('Resolving schemas')
  try {
    return normalize(description)
  } catch (error) {
    throw error instanceof DescriptionError ? await locate(error, description) : error
  }
}

/** Runs the passes over the IR. Names and keys come before the filter, so that it changes none. */
function planOutput(normalized: Api, options: GenerateOptions, resolved: EmitOptions): Plan {
  const variants = {
    openEnums: options.openEnums ?? false,
    rejectsUnknownKeys: resolved.unknownKeys === 'reject',
  }
  const whole = findTags(splitVariants(resolveFiles(normalized), variants))
  const names = assignNames(
    whole,
    [...OWN_NAMES, ...[...resolved.codecs.values()].map(({ local }) => local)],
    options.operationName,
  )
  const keys = placeOperations(whole.operations)
  const filter = { include: listOf(options.include), exclude: listOf(options.exclude) }
  const api = filterApi(
    whole,
    filter,
    (operation) => names.operations.get(operationKey(operation)) ?? '',
  )
  return new Plan(api, names, keys, resolved)
}

function missingPackagesOf(
  files: ReadonlyMap<string, string>,
  { runtimeImport }: EmitOptions,
  output: string,
): string[] {
  const isImported = (name: string): boolean =>
    [...files.values()].some((text) => text.includes(` from '${name}'\n`))
  const isPackage = (name: string): boolean => /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name)
  return [runtimeImport, 'zod', 'msw'].filter(
    (name) => isPackage(name) && !findPackage(output, [name]) && isImported(name),
  )
}

async function run(options: Partial<GenerateOptions>, observer: Observer): Promise<GenerateResult> {
  assertOptions(options)
  assertComplete(options)
  const { output: directory } = options
  const { api, warnings } = await read(options, observer)
  if (options.strict && warnings.length) {
    throw new GenerateError(`With --strict, warnings are errors:\n\n${formatWarnings(warnings)}`)
  }
  const resolved = resolveOptions(options)
  const plan = planOutput(api, options, resolved)

  let kept: Set<Operation> | undefined
  if (options.usedIn) {
    observer.onStage?.('Finding the routes in use')
    const { findUsage } = await import('./usage/used-in.ts')
    const { names, unfollowed } = await findUsage({
      globs: listOf(options.usedIn),
      cwd: observer.cwd ?? process.cwd(),
      directory,
      tsconfig: resolved.tsconfig,
      files: await emit(planOutput(api, options, { ...resolved, validation: false }), {
        mocks: false,
        tsNocheck: 'always',
        kept: new Set(),
      }),
      operationNames: new Set(
        plan.api.operations.map((operation) => plan.operationName(operation)),
      ),
      onFile: observer.onFile,
    })
    kept = new Set(
      plan.api.operations.filter((operation) => names.has(plan.operationName(operation))),
    )
    const message =
      'This use of the client cannot be followed, so every route below it keeps its code.'
    if (unfollowed.length) warnings.push({ kind: 'unfollowed-use', message, places: unfollowed })
  }

  observer.onStage?.('Printing')
  const files = await emit(plan, {
    mocks: options.mocks ?? false,
    tsNocheck: options.tsNocheck ?? 'auto',
    kept,
  })
  const changes = await findChanges(directory, files)
  if (!options.check && !options.force) assertOurs(changes)
  if (options.typecheck) {
    observer.onStage?.('Compiling')
    await (await import('./output/typecheck.ts')).typecheck(directory, files)
  }
  if (!options.check) await applyChanges(directory, changes)

  return {
    title: [plan.api.title, plan.api.version].filter(Boolean).join(' '),
    operations: resolved.modelsOnly ? 0 : plan.api.operations.length,
    models: plan.api.models.size,
    usedOperations: kept?.size,
    files: [...files.keys()].map((name) => join(directory, name)),
    changed: changes.map(({ path }) => path),
    warnings,
    missingPackages: missingPackagesOf(files, resolved, directory),
    firstCall: printFirstCall(plan, kept),
  }
}

/** `generate`, for the command. */
export function generateObserved(
  options: Partial<GenerateOptions>,
  observer: Observer,
): Promise<GenerateResult> {
  return withBudget(() => run(options, observer))
}

/**
 * Generates a client from an OpenAPI description. Nothing is written unless all of it succeeds.
 * @throws GenerateError for whatever the user can mend
 * @example await generate({ input: 'openapi.yaml', output: 'src/api' })
 */
export function generate(options: GenerateOptions): Promise<GenerateResult> {
  return generateObserved(options, {})
}
