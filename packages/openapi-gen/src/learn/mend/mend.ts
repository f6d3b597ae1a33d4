import type { Description } from '../../load/description.ts'
import { findPaths } from '../../load/locate.ts'
import type { Action } from '../../load/overlay/actions.ts'
import { applyActions } from '../../load/overlay/apply.ts'
import type { DocumentPath } from '../../load/provenance.ts'
import { asObject, asText, fingerprint, type JsonObject } from '../../shared/json.ts'
import { counted } from '../../shared/text.ts'
import type { Finding } from '../drift/drift.ts'
import type { Fault } from '../drift/fault.ts'
import { chooseEdit } from './choose-edit.ts'
import type { Step } from './edit.ts'
import type { Dialect } from './infer.ts'
import { referenceTo, type Target, targetOf } from './targets.ts'

/** One change to the description, and the actions that make it. */
export interface Mend extends Target {
  /** What was seen, how often, and what follows. */
  description: string
  actions: Action[]
}

function dialectOf({ openapi }: JsonObject): Dialect {
  const version = Number.parseFloat(asText(openapi) ?? '2')
  if (version >= 3.1) return '3.1'
  return version >= 3 ? '3.0' : '2.0'
}

/** How often and where, as in "3 responses of GET /pets and 1 more operation". */
function describeOccurrences({ calls }: Finding): string {
  const sides = Object.entries(calls).filter(([, { size }]) => size)
  const [route, ...others] = new Set(sides.flatMap(([, all]) => [...all].map((call) => call.route)))
  const more = others.length ? ` and ${counted(others.length, 'more operation')}` : ''
  return `${sides.map(([side, { size }]) => counted(size, side)).join(' and ')} of ${route}${more}`
}

/** Every object that mending a finding may have to name. */
function objectsOf({ fault }: Finding): JsonObject[] {
  if (fault.kind === 'content') return [fault.holder, fault.operation]
  return fault.kind === 'status' && fault.like ? [fault.holder, fault.like] : [fault.holder]
}

function actionOf(
  { below, unless, ...change }: Step,
  { target, ...file }: Target,
  description: string,
): Action {
  const condition = unless === undefined ? {} : { 'x-unless': target + unless }
  // Copied, since an update may hold objects of the description that later mends change.
  return { target: target + below, ...file, ...condition, description, ...structuredClone(change) }
}

/** The order of the changes to one schema. These two may move its keywords, so they come last. */
const LATE_KINDS: Partial<Record<Fault['kind'], number>> = { type: 1, null: 2 }

/**
 * Changes a description in place so that the findings no longer hold. `tried` has the fingerprints
 * of the mends so far: one that did not help is not made again.
 */
export function mend(
  findings: readonly Finding[],
  description: Description,
  tried: Set<string>,
): Mend[] {
  const root = asObject(description.root.value)
  const paths = findPaths(description, findings.flatMap(objectsOf))
  const pathOf = (raw: JsonObject) => paths.get(raw) as DocumentPath
  // Each mend is applied at once. The deepest go first, so that the paths of the others stay true.
  const depthOf = ({ fault }: Finding): number => pathOf(fault.holder).keys.length
  const latenessOf = ({ fault }: Finding): number => LATE_KINDS[fault.kind] ?? 0
  const ordered = findings
    .filter((finding) => objectsOf(finding).every((raw) => paths.has(raw)))
    .sort((a, b) => depthOf(b) - depthOf(a) || latenessOf(a) - latenessOf(b))

  return ordered.flatMap((finding): Mend[] => {
    const { file } = pathOf(finding.fault.holder)
    const options = { dialect: dialectOf(root), marksRequired: finding.calls.request.size === 0 }
    const refer = (raw: JsonObject): string => referenceTo(raw, pathOf(raw), file)
    const edit = chooseEdit(finding, { options, root, referenceTo: refer })
    if (edit.steps.length === 0) return []
    const place = targetOf(pathOf(edit.holder ?? finding.fault.holder), description)
    const key = fingerprint([place, edit.steps])
    if (tried.has(key)) return []
    tried.add(key)

    const words = `${edit.seen} in ${describeOccurrences(finding)}, so ${edit.verdict}.`
    const actions = edit.steps.map((step) => actionOf(step, place, words))
    // They are in no file yet, so a message has no line to name.
    const unsaved = { ...description.root, text: '' }
    applyActions(
      { file: unsaved, actions, extends: undefined, refusesMixedKinds: true },
      description,
    )
    return [{ ...place, description: words, actions }]
  })
}
