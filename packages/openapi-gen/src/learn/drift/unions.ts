// If a value fits no branch of a union, only the nearest is at fault, so the others stay as they are.

import type { Context } from '../../normalize/context.ts'
import { asArray, asObject, isObject, type JsonObject, memberOf } from '../../shared/json.ts'
import { type Instance, publicEnumMember } from '../privacy.ts'
import { type Tagging, taggingOf } from './discriminators.ts'
import { declaredKeys, distanceOf, isOfKind, listsTag } from './distance.ts'
import type { Fault } from './fault.ts'
import type { FaultSearch } from './fault-search.ts'
import { enumValuesOf, hasUnion, partsOf } from './parts.ts'

/** The parts that apply once a branch of each union is chosen, and what is wrong by them. */
interface Resolution {
  parts: JsonObject[]
  faults: Fault[]
  /** No branch is for values of this type. */
  isOtherKind?: boolean
}

/** A branch that has been tried with a value. `own` are the parts that it adds. */
type Attempt = Resolution & { own: JsonObject[]; distance: number }

/** What tells a new branch from the others: its shape, being one value, or a property's value. */
type Distinction = 'shape' | 'constant' | { property: string }

/** Where a union stands. */
interface Union {
  holder: JsonObject
  key: string
}

function newBranch(union: Union, distinction: Distinction, instance: Instance): Fault {
  const fault: Fault = { kind: 'branch', ...union, values: [instance.value] }
  if (distinction === 'shape') return fault
  if (distinction === 'constant') return { ...fault, member: publicEnumMember(instance) }
  const member = publicEnumMember({
    value: memberOf(instance.value, distinction.property),
    name: distinction.property,
  })
  return member === undefined ? fault : { ...fault, ...distinction, member }
}

/** What sets a value apart, if it needs a branch of its own rather than a looser nearest branch. */
function distinctionOfNewKind(
  { own, faults }: Attempt,
  attempts: Attempt[],
  value: unknown,
  context: Context,
): Distinction | undefined {
  const isConstant = ({ kind, holder }: Fault): boolean =>
    kind === 'unlisted' && own.includes(holder) && enumValuesOf(holder, context)?.length === 1
  if (typeof value !== 'object') return faults.some(isConstant) ? 'constant' : undefined
  if (!isObject(value) || attempts.length === 1 || faults.length === 0) return undefined

  const keys = declaredKeys(own, value, context)
  if (keys.length === 0)
    return Object.keys(value).length && own.some((part) => part.properties) ? 'shape' : undefined
  const isNewTag = (name: string): boolean =>
    attempts.every((attempt) => listsTag(attempt.own, name, value[name], context) === false)
  const property = keys.find(isNewTag)
  // If nothing but the tag is new, that is an enum which has grown.
  return property !== undefined && faults.length > 1 ? { property } : undefined
}

/** The own parts of each branch that a value with this tag may belong to. */
function branchesFor(
  { holder, key }: Union,
  parts: JsonObject[],
  tagging: Tagging | undefined,
  context: Context,
): JsonObject[][] {
  const all = asArray(holder[key])
    .filter(isObject)
    .map((raw) => partsOf(raw, context, parts))
  if (!tagging) return all
  const { property, tag, target } = tagging
  const named = all.filter((own) => target && own.includes(target))
  // A branch that lists no tags takes any, unless it is a model, which goes by its name.
  const takesAnyTag = (own: JsonObject[]): boolean => !own.at(-1)?.$ref || own.some(hasUnion)
  return named.length
    ? named
    : all.filter((own) => listsTag(own, property, tag, context) ?? takesAnyTag(own))
}

function resolveUnion(
  union: Union,
  parts: JsonObject[],
  instance: Instance,
  search: FaultSearch,
): Resolution {
  const { value } = instance
  const { context } = search.judge
  const tagging = taggingOf(parts, value, context)
  const attempts = branchesFor(union, parts, tagging, context)
    .filter((own) => isOfKind(own, value, context))
    .map((added): Attempt => {
      const resolution = resolveUnions([...parts, ...added], added, instance, search)
      const { faults } = resolution
      const own = resolution.parts.slice(parts.length)
      const distance = faults.length
        ? distanceOf(own, faults, value, context)
        : Number.MIN_SAFE_INTEGER
      return { ...resolution, own, distance }
    })
    .filter(({ isOtherKind }) => !isOtherKind)
    .sort((a, b) => a.distance - b.distance)

  const [nearest] = attempts
  if (!nearest) {
    const distinction = tagging ? { property: tagging.property } : 'shape'
    return { parts, faults: [newBranch(union, distinction, instance)], isOtherKind: !tagging }
  }
  const distinction = distinctionOfNewKind(nearest, attempts, value, context)
  return distinction ? { parts, faults: [newBranch(union, distinction, instance)] } : nearest
}

/** Chooses a branch of each union that is among the `added` parts, and finds the faults by all. */
export function resolveUnions(
  parts: JsonObject[],
  added: JsonObject[],
  instance: Instance,
  search: FaultSearch,
): Resolution {
  const { reader } = search.judge.context
  let resolution: Resolution | undefined
  for (const holder of added) {
    for (const key of ['anyOf', 'oneOf']) {
      const known = resolution?.parts ?? parts
      const branches = asArray(holder[key]).map(asObject)
      // A parent's union needs no choice if the schema is one of its children, and so has made it.
      const isChosen = branches.some(
        (raw) => raw.$ref && known.includes(Object(reader.target(raw))),
      )
      if (branches.length === 0 || isChosen) continue
      resolution = resolveUnion({ holder, key }, known, instance, search)
      if (resolution.faults.some((fault) => fault.kind === 'branch' && fault.holder === holder))
        return resolution
    }
  }
  return resolution ?? { parts, faults: search.ownFaults(parts, instance) }
}
