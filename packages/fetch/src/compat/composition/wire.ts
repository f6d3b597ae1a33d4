// A model converts and strips as it parses. Its wire schema is a copy that only judges:
//   model: z.object({ at: z.codec(text, z.date(), …) })
//   wire:  z.looseObject({ at: text })
import {
  CHILD_KEYS,
  CHILD_LIST_KEYS,
  type ZodDefinition,
  type ZodSchema,
} from '../../zod/internals.ts'

const wires = /* @__PURE__ */ new WeakMap<object, ZodSchema>()
const models = /* @__PURE__ */ new WeakMap<object, ZodSchema>()

/** Whether `--unknown-keys` strips or rejects what an object does not list. */
export function limitsUnknownKeys({ type, catchall }: ZodDefinition): boolean {
  return type === 'object' && (!catchall || catchall._zod.def['~role'] === 'unlisted')
}

function objectDefinition(def: ZodDefinition, anything: ZodSchema): ZodDefinition {
  const { type, checks, catchall = anything } = def
  const base = {
    type,
    checks,
    catchall: limitsUnknownKeys(def) ? anything : wireOf(catchall, anything),
  }
  const buildShape = () =>
    Object.fromEntries(
      Object.entries(def.shape ?? {}).map(([name, member]) => [name, wireOf(member, anything)]),
    )
  // zod marks a shape that it was given whole, and `z.compile` takes no other.
  const getter = Object.getOwnPropertyDescriptor(def, 'shape')?.get
  if (getter && 'raw' in getter) return { ...base, shape: buildShape() }
  return {
    ...base,
    get shape(): Record<string, ZodSchema> {
      const value = buildShape()
      Object.defineProperty(this, 'shape', { value })
      return value
    },
  }
}

function buildWire(schema: ZodSchema, anything: ZodSchema): ZodSchema {
  const { def, constr } = schema._zod
  const { type, checks, getter } = def
  const wire = (child: ZodSchema) => wireOf(child, anything)
  if (def.in && (def.reverseTransform || def['~role'] === 'conversion'))
    return checks?.length ? def.in.check(...checks) : def.in
  if (type === 'object') return new constr(objectDefinition(def, anything))
  if (getter) return new constr({ type, checks, getter: () => wire(getter()) })

  const changes: Partial<ZodDefinition> = {}
  for (const key of CHILD_KEYS) {
    const child = def[key]
    if (child && wire(child) !== child) changes[key] = wire(child)
  }
  for (const key of CHILD_LIST_KEYS) {
    const list = def[key]
    if (list?.some((child) => wire(child) !== child)) changes[key] = list.map(wire)
  }
  return Object.keys(changes).length ? new constr({ ...def, ...changes }) : schema
}

/** The schema that judges a model's wire values, and changes none. `anything` is a `z.unknown()`. */
export function wireOf(schema: ZodSchema, anything: ZodSchema): ZodSchema {
  let wire = wires.get(schema)
  if (!wire) {
    wire = buildWire(schema, anything)
    wires.set(schema, wire)
    if (!models.has(wire)) models.set(wire, schema)
  }
  return wire
}

/**
 * The schema to judge a wire value by. A part of a composed schema cannot be run by itself, and has
 * had its wire schema made by the time that the whole has been run. Any other is its own judge.
 */
export function runnableOf(schema: ZodSchema): ZodSchema {
  return wires.get(schema) ?? schema
}

/** The model that a wire schema was made from. A check holds only the wire schema. */
export function modelOf(wire: object): ZodSchema {
  return models.get(wire) ?? (wire as ZodSchema)
}
