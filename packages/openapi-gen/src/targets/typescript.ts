import { emit } from '../emit/typescript/emit.ts'
import { printFirstCall } from '../emit/typescript/first-call.ts'
import { convertsValues, type EmitOptions, Plan } from '../emit/typescript/plan.ts'
import { placeOperations } from '../emit/typescript/tree.ts'
import type { Operation } from '../ir/api.ts'
import type { Normalized } from '../normalize/normalize.ts'
import { resolveOptions } from '../options/resolve.ts'
import { listOf, type Settings } from '../options/settings.ts'
import { findMissingPackages } from '../output/packages.ts'
import { prepareSchemas } from '../passes/schemas.ts'
import { OUTPUT_FILES } from '../shared/generated-files.ts'
import type { Warning } from '../shared/problems.ts'
import { type Selection, select } from './select.ts'
import type { Observer, Target } from './target.ts'

function selectForClient(read: Normalized, settings: Settings, options: EmitOptions): Selection {
  return select(read, settings, {
    prepare({ api, withUnsendableBody }) {
      for (const origin of withUnsendableBody) read.findings.warn('body-on-get', origin)
      const { openEnums } = settings
      return prepareSchemas(api, { openEnums, converts: convertsValues(options) })
    },
    takenNames: [...options.codecs.values()].map(({ local }) => local),
  })
}

/** The operations that the files of `usedIn` call. `outline` is the plan of output without validation. */
async function findUsedOperations(
  outline: Plan,
  { usedIn = [], output }: Settings,
  { cwd = process.cwd(), onFile, onSearch, onStage }: Observer,
): Promise<{ kept: Set<Operation>; warnings: Warning[] }> {
  onStage?.('Finding the routes in use')
  const { findUsage } = await import('../usage/used-in.ts')
  const usage = findUsage({
    globs: listOf(usedIn),
    cwd,
    directory: output,
    files: await emit(outline, { mocks: false, tsNocheck: 'always', kept: new Set() }),
    onFile,
    onSearch,
  })
  const kept = outline.api.operations.filter((operation) =>
    usage.names.has(outline.operationName(operation)),
  )
  return { kept: new Set(kept), warnings: usage.warnings }
}

/** The client, with its models. */
export const printTypeScript: Target = async (read, settings, observer) => {
  const { emitOptions, outputSpecifier, ...resolved } = await resolveOptions(settings)
  const { whole, api, names, warnings } = selectForClient(read, settings, emitOptions)
  // Keys come from the whole API, so that a filter changes none.
  const keys = placeOperations(whole.operations.filter(({ isUnread }) => !isUnread))
  // The app is read against output that has only the types, which is quick to print and to parse.
  const outline = () =>
    new Plan(api, names, keys, { ...emitOptions, validation: false, validator: 'zod' })
  const usage = settings.usedIn
    ? await findUsedOperations(outline(), settings, observer)
    : undefined

  observer.onStage?.('Printing')
  const plan = new Plan(api, names, keys, emitOptions)
  const kept = usage?.kept
  const files = await emit(plan, { mocks: settings.mocks, tsNocheck: settings.tsNocheck, kept })
  return {
    files,
    obsolete: OUTPUT_FILES.filter((name) => !files.has(name)),
    warnings: [...warnings, ...resolved.warnings, ...(usage?.warnings ?? [])],
    models: api.models.size,
    operations: settings.modelsOnly ? 0 : api.operations.length,
    usedOperations: kept?.size,
    missingPackages: findMissingPackages(settings.output, files, emitOptions.runtimeImport),
    firstCall: printFirstCall(plan, outputSpecifier, kept),
  }
}
