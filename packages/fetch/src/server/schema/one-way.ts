// Drops `readOnly` properties from requests and `writeOnly` ones from replies. Generated schemas
// name them, and a property is dropped if any branch that the value matches names it.
import {
  expandLayers,
  type Judge,
  type Layer,
  subschemasOf,
} from '../../compat/composition/layers.ts'
import { memberLayers } from '../../compat/composition/members.ts'
import { runnableOf } from '../../compat/composition/wire.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isDataObject, isStructured, own, setOwn } from '../../request/values.ts'
import type { ZodSchema } from '../../zod/internals.ts'
import { run } from '../../zod/run.ts'
import { distanceBarringUnknownKeys } from './distance.ts'
import { createSchemaSearch, zodSchemaOf } from './zod-graph.ts'

/** Gives a wire value without the properties that are not meant for its direction. */
export type PropertyFilter = (validator: Validator | undefined, wire: unknown) => unknown

/** Whether a schema may hide a property. The schemas behind `ofProperty` cannot be listed, so they count. */
const mayHide = /* @__PURE__ */ createSchemaSearch(
  (def) => def['~hidden'] !== undefined || subschemasOf(def).some(({ ofProperty }) => ofProperty),
)

/** A branch that cannot be judged at once counts as matched, so that nothing slips through. */
function judgeOf(wire: unknown): Judge {
  const distances = new Map<ZodSchema, number>()
  const measure = (schema: ZodSchema): number => {
    const result = run(runnableOf(schema), wire, 'decode')
    return result instanceof Promise ? 0 : distanceBarringUnknownKeys(result.issues)
  }
  return (schema) => ({ distance: getOrCreate(distances, schema, measure), losses: 0 })
}

/** A copy of an array or an object, less the hidden keys, with each structured member replaced. */
function rebuild(
  wire: object,
  hidden: readonly string[],
  replace: (member: object, key: string | number) => unknown,
): unknown {
  const visit = (member: unknown, key: string | number): unknown =>
    isStructured(member) ? replace(member, key) : member
  if (Array.isArray(wire)) return wire.map(visit)
  if (!isDataObject(wire)) return wire
  const kept: Record<string, unknown> = {}
  for (const key of Object.keys(wire))
    if (!hidden.includes(key)) setOwn(kept, key, visit(wire[key], key))
  return kept
}

function filterByLayers(given: Layer[], wire: object): unknown {
  if (!given.some(({ schemas }) => schemas.some(mayHide))) return wire
  const layers = expandLayers(given, wire, judgeOf(wire))
  const hidden = layers
    .flatMap(({ role, schemas }) => (role === 'inactive' ? [] : schemas))
    .flatMap(({ _zod }) => _zod.def['~hidden'] ?? [])
  return rebuild(wire, hidden, (member, key) => filterByLayers(memberLayers(layers, key), member))
}

/** Most values have only one schema, and going by that alone is five times faster. */
function filter(schema: ZodSchema | undefined, wire: object): unknown {
  if (!schema || !mayHide(schema)) return wire
  const { def } = schema._zod
  const isAlone = (def.element || def.shape) && subschemasOf(def).length === 0
  if (!isAlone) return filterByLayers([{ role: 'model', schemas: [schema] }], wire)
  return rebuild(wire, def['~hidden'] ?? [], (member, key) =>
    filter(def.element ?? own(def.shape, String(key)) ?? def.catchall, member),
  )
}

/** Drops the properties that a validator's schemas name as hidden. */
export const dropHidden: PropertyFilter = (validator, wire) =>
  isStructured(wire) ? filter(zodSchemaOf(validator), wire) : wire
