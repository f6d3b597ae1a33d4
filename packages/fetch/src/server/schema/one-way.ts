// Drops `readOnly` properties from requests and `writeOnly` ones from replies. Generated schemas
// name them, and a property is dropped if any branch that the value matches names it.
import {
  expandLayers,
  type Judge,
  type Layer,
  subschemasOf,
} from '../../codegen/composition/layers.ts'
import { memberLayers } from '../../codegen/composition/members.ts'
import { isDataObject, run } from '../../codegen/zod-core.ts'
import { distanceOf } from '../../contracts/issues.ts'
import type { Validator } from '../../contracts/validator.ts'
import type { ZodSchema } from '../../contracts/zod.ts'
import { isStructured } from '../../request/values.ts'
import { finderOf, zodSchemaOf } from './zod-graph.ts'

/** Gives a wire value without the properties that are not meant for its direction. */
export type PropertyFilter = (validator: Validator | undefined, wire: unknown) => unknown

/** A check gives the schema of a property only by its name, so it may hold anything. */
const mayHide = /* @__PURE__ */ finderOf(
  (def) => def['~hidden'] !== undefined || subschemasOf(def).some(({ ofProperty }) => ofProperty),
)

/** A branch that cannot be judged at once counts as matched, so that nothing slips through. */
function judgeOf(wire: unknown): Judge {
  const distances = new Map<ZodSchema, number>()
  const measure = (schema: ZodSchema): number => {
    const result = run(schema, wire, 'decode')
    if (result instanceof Promise) return 0
    // Another schema for the same value may declare the keys that this one rejects.
    return distanceOf(result.issues.filter(({ code }) => code !== 'unrecognized_keys'))
  }
  return (schema) => {
    if (!distances.has(schema)) distances.set(schema, measure(schema))
    return { distance: distances.get(schema) as number, losses: 0 }
  }
}

function withoutHidden(given: Layer[], wire: unknown): unknown {
  if (!given.some(({ schemas }) => schemas.some(mayHide))) return wire
  const layers = expandLayers(given, wire, judgeOf(wire))
  const member = (value: unknown, key: string | number): unknown =>
    isStructured(value) ? withoutHidden(memberLayers(layers, key), value) : value
  if (Array.isArray(wire)) return wire.map(member)
  if (!isDataObject(wire)) return wire

  const hidden = layers
    .flatMap(({ role, schemas }) => (role === 'inactive' ? [] : schemas))
    .flatMap(({ _zod }) => _zod.def['~hidden'] ?? [])
  const kept = Object.keys(wire).filter((key) => !hidden.includes(key))
  return Object.fromEntries(kept.map((key) => [key, member(wire[key], key)]))
}

/** Drops the properties that a validator's schemas name as hidden. */
export const dropHidden: PropertyFilter = (validator, wire) => {
  const schema = zodSchemaOf(validator)
  return schema && mayHide(schema)
    ? withoutHidden([{ role: 'model', schemas: [schema] }], wire)
    : wire
}
