// A value that fits no branch of a union is blamed on the nearest one, so the others stay as they are.
import { asArray, asObject, asText, isObject, type JsonObject, memberOf } from '../../json.ts'
import type { Context } from '../../normalize/context.ts'
import { type Blame, memberFor, type Subject } from './blame.ts'
import { type Fault, idOf } from './fault.ts'
import { declaredBy, listedBy, mistypedParts, partsOf, schemasOfProperty } from './parts.ts'

/** The parts that apply once a branch of each union is chosen, and what is wrong by them. */
interface Resolution {
  parts: JsonObject[]
  faults: Fault[]
  /** No branch takes values of this type. */
  isOtherKind?: boolean
}

/** A branch, tried with a value. */
interface Option extends Resolution {
  /** The parts that only this branch has. */
  own: JsonObject[]
}

/** A property with listed values says more of what an object is than several faults do. */
const TAG_WEIGHT = 10

const tagPropertyOf = ({ discriminator }: JsonObject): string | undefined =>
  asText(asObject(discriminator).propertyName ?? discriminator)

/** The schema that a discriminator gives a tag, by its mapping or by name. */
function mappedSchema({ discriminator }: JsonObject, tag: unknown, { reader }: Context): unknown {
  const schemas = reader.components('schemas')
  const { mapping } = asObject(discriminator)
  const written = memberOf(mapping, String(tag))
  if (typeof written === 'string')
    return memberOf(schemas, written) ?? reader.description.find(written, Object(mapping))
  const claims = (raw: unknown): boolean =>
    (asObject(raw)['x-ms-discriminator-value'] ?? asObject(raw)['x-discriminator-value']) === tag
  return memberOf(schemas, String(tag)) ?? Object.values(schemas).find(claims)
}

/** Where a schema is a parent with only a discriminator: its parts with those of the value's child. */
export function childOf(parts: JsonObject[], { value }: Subject, blame: Blame): Resolution {
  const { context } = blame.judge
  const parent = parts.findLast(tagPropertyOf)
  const property = parent && tagPropertyOf(parent)
  const tag = property && memberOf(value, property)
  const isParent = (ancestry: JsonObject[]): boolean =>
    parts.every(
      (part) => !(part.oneOf ?? part.anyOf) && (!part.properties || ancestry.includes(part)),
    )
  if (!parent || typeof tag !== 'string') return { parts, faults: [] }
  const child = partsOf(mappedSchema(parent, tag, context), context)
  if (child.length)
    return { parts: isParent(child) ? [...new Set([...parts, ...child])] : parts, faults: [] }
  const member = memberFor({ value: tag, name: String(property) })
  const isClosed =
    isObject(asObject(parent.discriminator).mapping) && isParent(partsOf(parent, context))
  return {
    parts,
    faults:
      isClosed && member !== undefined ? [{ kind: 'unmapped', holder: parent, member: tag }] : [],
  }
}

/** Whether some parts list this value for a property. Nothing if they list none. */
function listsTag(
  parts: JsonObject[],
  name: string,
  tag: unknown,
  context: Context,
): boolean | undefined {
  const lists = schemasOfProperty(parts, name, context)
    .flatMap((raw) => partsOf(raw, context))
    .map((part) => listedBy(part, context))
    .filter((listed) => listed !== undefined)
  return lists.length && tag !== null ? lists.every((listed) => listed.includes(tag)) : undefined
}

const namesIn = (parts: JsonObject[], value: unknown, context: Context): string[] =>
  Object.keys(asObject(value)).filter((name) =>
    parts.some((part) => Object.hasOwn(declaredBy(part, context), name)),
  )

/** How far a value is from a branch: by its faults, against the properties that the branch knows. */
function distanceOf({ faults, own }: Option, value: unknown, context: Context): number {
  const weights = new Map<JsonObject, Map<string, number>>()
  for (const fault of faults) {
    // Where all else is equal, a format goes before an enum grows, and that before a constant does.
    const size = fault.kind === 'unlisted' ? listedBy(fault.holder, context)?.length : undefined
    const weight = size ? 1 + 0.5 / size : 1
    weights.set(fault.holder, (weights.get(fault.holder) ?? new Map()).set(idOf(fault), weight))
  }
  const gains = namesIn(own, value, context).map((name) => {
    const isListed = listsTag(own, name, memberOf(value, name), context)
    return isListed === undefined ? 1 : isListed ? TAG_WEIGHT : -TAG_WEIGHT
  })
  const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)
  return sum([...weights.values()].flatMap((byId) => [...byId.values()])) - sum(gains)
}

/** What sets a value apart if it is of a new kind, which loosening the nearest branch would blur. */
function noveltyOf(
  nearest: Option,
  options: Option[],
  subject: Subject,
  context: Context,
): { property?: string } | 'shape' | undefined {
  const { value } = subject
  const { own, faults } = nearest
  if (!isObject(value)) {
    const isConstant = ({ kind, holder }: Fault) =>
      kind === 'unlisted' && own.includes(holder) && listedBy(holder, context)?.length === 1
    return !Array.isArray(value) && faults.some(isConstant) ? {} : undefined
  }
  const names = namesIn(own, value, context)
  const property = names.find((name) =>
    options.every((option) => listsTag(option.own, name, value[name], context) === false),
  )
  if (property !== undefined && options.length > 1 && faults.length > 1) return { property }
  const isUnrelated =
    names.length === 0 && Object.keys(value).length > 0 && own.some((part) => part.properties)
  return isUnrelated && options.length > 1 ? 'shape' : undefined
}

function resolveUnion(
  holder: JsonObject,
  key: string,
  parts: JsonObject[],
  subject: Subject,
  blame: Blame,
): Resolution {
  const { value } = subject
  const { context } = blame.judge
  const newBranch = (apart?: { property?: string }): Resolution => {
    const { property } = apart ?? {}
    const member =
      apart &&
      memberFor(
        property === undefined ? subject : { value: memberOf(value, property), name: property },
      )
    const tag = member === undefined ? {} : { tag: { ...apart, member } }
    return { parts, faults: [{ kind: 'branch', holder, key, values: [value], ...tag }] }
  }

  const tagged = parts.findLast(tagPropertyOf)
  const property = tagged && tagPropertyOf(tagged)
  const tag = property === undefined ? undefined : memberOf(value, property)
  const mapped = tagged && tag !== undefined ? mappedSchema(tagged, tag, context) : undefined
  const all = asArray(holder[key])
    .filter(isObject)
    .map((raw) => ({ raw, own: partsOf(raw, context, parts) }))
  const chosen = all.filter(({ own }) => own.includes(mapped as JsonObject))
  // With a discriminator, a named branch takes only the tags that lead to it.
  const mayTakeTag = ({ raw, own }: (typeof all)[number]): boolean =>
    tag === undefined ||
    (listsTag(own, String(property), tag, context) ??
      (!raw.$ref || own.some((part) => part.oneOf ?? part.anyOf)))
  const branches = chosen.length ? chosen : all.filter(mayTakeTag)
  if (branches.length === 0 && property !== undefined) return newBranch({ property })

  // A fraction is near to an integer, and a plain value to an enum of its type.
  const isOfKind = (own: JsonObject[]): boolean =>
    mistypedParts(own, typeof value === 'number' ? 0 : value, context).length === 0 &&
    own.every(
      (part) =>
        listedBy(part, context)?.some(
          (member) => typeof member === typeof value || Array.isArray(value),
        ) ?? true,
    ) &&
    !(own.length === 1 && Object.keys(own[0] ?? {}).join() === 'nullable')
  const options = branches
    .filter(({ own }) => isOfKind(own))
    .map(({ own }): Option => {
      const resolution = resolveUnions([...parts, ...own], own, subject, blame)
      return { ...resolution, own: resolution.parts.slice(parts.length) }
    })
    .filter(({ isOtherKind }) => !isOtherKind)
  const ranked = options.map((option) => ({
    option,
    distance: option.faults.length ? distanceOf(option, value, context) : -Infinity,
  }))
  const nearest = ranked.sort((a, b) => a.distance - b.distance || 0)[0]?.option
  if (!nearest) return { ...newBranch(), isOtherKind: true }
  const novelty = nearest.faults.length ? noveltyOf(nearest, options, subject, context) : undefined
  return novelty ? newBranch(novelty === 'shape' ? undefined : novelty) : nearest
}

/** Chooses a branch of each union that is among the `added` parts, and finds the faults by all. */
export function resolveUnions(
  parts: JsonObject[],
  added: JsonObject[],
  subject: Subject,
  blame: Blame,
): Resolution {
  const { context } = blame.judge
  let resolution: Resolution | undefined
  for (const holder of added) {
    for (const key of ['anyOf', 'oneOf']) {
      const known = resolution?.parts ?? parts
      const branches = asArray(holder[key]).map(asObject)
      // A child that its parent lists has been reached already.
      const isResolved = branches.some(
        (raw) => raw.$ref && known.includes(Object(context.reader.target(raw))),
      )
      if (branches.length === 0 || isResolved) continue
      resolution = resolveUnion(holder, key, known, subject, blame)
      if (resolution.faults.some((fault) => fault.kind === 'branch' && fault.holder === holder))
        return resolution
    }
  }
  return resolution ?? { parts, faults: blame.ownFaults(parts, subject) }
}
