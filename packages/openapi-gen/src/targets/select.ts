import { OWN_NAMES } from '../emit/typescript/module.ts'
import { assignNames, type Names, operationKey } from '../emit/typescript/names.ts'
import type { Api, Operation } from '../ir/api.ts'
import { modelsUsedBy } from '../ir/reach.ts'
import type { Coverage } from '../normalize/findings.ts'
import type { Normalized } from '../normalize/normalize.ts'
import { listOf, type Settings } from '../options/settings.ts'
import { type ClientView, toClientView } from '../passes/client-view.ts'
import { filterApi } from '../passes/filter.ts'
import type { Warning } from '../shared/problems.ts'

/** What a run prints of a description. */
export interface Selection {
  /** All of it, with its schemas prepared. */
  whole: Api
  /** What the filter has left of that. */
  api: Api
  /** The names that TypeScript has for things. A filter goes by them in every language. */
  names: Names
  nameOf(operation: Operation): string
  warnings: Warning[]
}

/** What differs between languages. */
export interface Preparation {
  prepare(view: ClientView): Api
  /** The names that the output has for things of its own. */
  takenNames?: string[]
}

/** Which parts of the description are in `api`, of those that were in the client's view. */
function coverageOf(api: Api, view: ClientView, read: Normalized): Coverage {
  const keys = new Set(api.operations.map(operationKey))
  const coverage: Coverage = { used: [], unused: [...view.leftOut] }
  for (const operation of view.api.operations)
    coverage[keys.has(operationKey(operation)) ? 'used' : 'unused'].push(...operation.origins)

  const payloads = modelsUsedBy(
    api.payloads.map(({ schema }) => schema),
    api.models,
  )
  const printed = new Set([...api.models.values()].map(({ id, inputOf }) => inputOf ?? id))
  for (const [id, origin] of read.modelOrigins) {
    if (!printed.has(id)) coverage.unused.push(origin)
    // Any other model counts through whatever refers to it.
    else if (view.api.models.get(id)?.isListed || payloads.has(id)) coverage.used.push(origin)
  }
  return coverage
}

/** Runs the passes over the IR. Names come before the filter, so that it changes none. */
export function select(
  read: Normalized,
  settings: Settings,
  { prepare, takenNames = [] }: Preparation,
): Selection {
  const view = toClientView(read.api)
  const whole = prepare(view)
  const names = assignNames(whole, [...OWN_NAMES, ...takenNames], settings.operationName)
  const filter = { include: listOf(settings.include), exclude: listOf(settings.exclude) }
  const nameOf = (operation: Operation) => names.operations.get(operationKey(operation)) ?? ''
  const api = filterApi(whole, filter, nameOf)
  const coverage = coverageOf(api, view, read)
  // A filter leaves out the payloads of webhooks too.
  if (api !== whole) coverage.unused.push(read.webhooksOrigin)
  return { whole, api, names, nameOf, warnings: read.findings.judge(coverage) }
}
