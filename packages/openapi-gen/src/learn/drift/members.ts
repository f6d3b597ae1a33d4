import { asArray, asObject, isObject, type JsonObject, memberOf } from '../../shared/json.ts'
import { UNSEEN } from '../mend/infer.ts'
import type { Instance } from '../privacy.ts'
import type { Fault, FaultOf } from './fault.ts'
import type { FaultSearch } from './fault-search.ts'
import { probeOf } from './keywords.ts'
import { declaredProperties, isBlank, schemasOfProperty } from './parts.ts'

/** Where a schema stands. It may be `false`, which has no identity of its own. */
type Slot = [holder: unknown, key: string]

function faultsAt(slots: readonly Slot[], instance: Instance, search: FaultSearch): Fault[] {
  const forbidden = slots
    .filter((slot) => memberOf(...slot) === false)
    .map(
      ([holder, key]): Fault => ({
        kind: 'forbidden',
        holder: Object(holder),
        key,
        values: [instance.value],
      }),
    )
  const schemas = slots.map((slot) => memberOf(...slot)).filter(isObject)
  return [...forbidden, ...search.faultsOf(schemas, instance)]
}

/** Where a part has the schema of an array's item, as `readArray` reads it. */
function itemSlot(part: JsonObject, index: number): Slot {
  const { items, prefixItems, additionalItems } = part
  if (!Array.isArray(items))
    return index < asArray(prefixItems).length ? [prefixItems, `${index}`] : [part, 'items']
  if (items.length === 1 && additionalItems === undefined) return [items, '0']
  return index < items.length ? [items, `${index}`] : [part, 'additionalItems']
}

export function itemFaults(
  parts: readonly JsonObject[],
  items: unknown[],
  name: string,
  search: FaultSearch,
): Fault[] {
  const unevaluated = parts.map((part): Slot => [part, 'unevaluatedItems'])
  return items.flatMap((value, index) => {
    const slots = parts
      .map((part) => itemSlot(part, index))
      .filter((slot) => memberOf(...slot) !== undefined)
    return faultsAt(slots.length ? slots : unevaluated, { value, name }, search)
  })
}

/** The properties that an object lacks, and that a part requires by its list or by `required: true`. */
function missingFaults(
  part: JsonObject,
  object: JsonObject,
  search: FaultSearch,
): FaultOf<'missing'>[] {
  const listed = typeof part.required === 'boolean' ? [] : [part.required ?? []].flat().map(String)
  const faults = listed.map((name): FaultOf<'missing'> => ({ kind: 'missing', holder: part, name }))
  for (const [name, holder] of Object.entries(declaredProperties(part, search.judge.context)))
    if (isObject(holder) && holder.required === true) faults.push({ kind: 'missing', holder, name })
  return faults.filter(({ name }) => !Object.hasOwn(object, name))
}

/** Where a part has the schemas of a property, by its name or by a pattern. */
function namedSlots(part: JsonObject, name: string, search: FaultSearch): Slot[] {
  const declared = declaredProperties(part, search.judge.context)
  const matches = (pattern: string): boolean =>
    search.acceptsRaw(
      probeOf(part, `name ${pattern}`, () => ({ type: 'string', pattern })),
      name,
    )
  const patterns = Object.keys(asObject(part.patternProperties)).filter(matches)
  const slots = patterns.map((pattern): Slot => [part.patternProperties, pattern])
  return Object.hasOwn(declared, name) ? [[declared, name], ...slots] : slots
}

/** The parts that refuse a key which none of them names. */
function closedParts(parts: readonly JsonObject[], search: FaultSearch): JsonObject[] {
  const hasAdditional = parts.some((part) => part.additionalProperties !== undefined)
  const restOf = (part: JsonObject) =>
    hasAdditional ? part.additionalProperties : part.unevaluatedProperties
  const isSilent = parts.every((part) => (restOf(part) ?? part.patternProperties) === undefined)
  if (!isSilent || search.judge.settings.unknownKeys !== 'reject')
    return parts.filter((part) => restOf(part) === false)
  // Under `--unknown-keys reject`, the new keys go to the most specific part that has properties.
  return parts.filter((part) => Object.keys(asObject(part.properties)).length).slice(-1)
}

/** Whether a property is meant only for the other direction, so that the client does not check it. */
function isHidden(
  parts: readonly JsonObject[],
  name: string,
  { judge, direction }: FaultSearch,
): boolean {
  const { context } = judge
  const all = schemasOfProperty(parts, name, context).map(context.schemas.oneWayMarksOf)
  const isReadOnly = all.some(({ readOnly }) => readOnly)
  const isWriteOnly = all.some(({ writeOnly }) => writeOnly)
  return direction === 'request' ? isReadOnly && !isWriteOnly : isWriteOnly && !isReadOnly
}

export function propertyFaults(
  parts: readonly JsonObject[],
  object: JsonObject,
  search: FaultSearch,
): Fault[] {
  const missing = parts
    .flatMap((part) => missingFaults(part, object, search))
    .filter(({ name }) => !isHidden(parts, name, search))

  const extra: [string, unknown][] = []
  const inner = Object.entries(object).flatMap(([name, value]) => {
    const named = parts.map((part) => namedSlots(part, name, search))
    const isNamed = named.some((slots) => slots.length)
    const slots = parts.flatMap((part, index): Slot[] => {
      if (named[index]?.length) return named[index]
      // To the client, a key that a part requires is not among its additional ones.
      if (isNamed && asArray(part.required).includes(name)) return []
      if (isObject(part.additionalProperties)) return [[part, 'additionalProperties']]
      return !isNamed && isObject(part.unevaluatedProperties)
        ? [[part, 'unevaluatedProperties']]
        : []
    })
    if (!isNamed) extra.push([name, value])
    const faults = faultsAt(slots, { value, name }, search)
    return faults.length && isHidden(parts, name, search) ? [] : faults
  })
  const closed = extra.length ? closedParts(parts, search) : []
  const values = [Object.fromEntries(extra)]
  return [
    ...missing,
    ...inner,
    ...closed.map((holder): Fault => ({ kind: 'extra', holder, values })),
  ]
}

/** Finds the lists that were empty when their schema was inferred, and have items now. */
export function unseenFaults(raw: unknown, value: unknown): Fault[] {
  if (!isObject(raw)) return []
  if (raw[UNSEEN] && isBlank(raw)) return [{ kind: 'blank', holder: raw, values: [value] }]
  if (Array.isArray(raw.anyOf)) return raw.anyOf.flatMap((branch) => unseenFaults(branch, value))
  if (Array.isArray(value)) return value.flatMap((item) => unseenFaults(raw.items, item))
  if (!isObject(value) || !(raw.properties ?? raw.additionalProperties)) return []
  return Object.entries(value).flatMap(([name, member]) =>
    unseenFaults(memberOf(raw.properties, name) ?? raw.additionalProperties, member),
  )
}
