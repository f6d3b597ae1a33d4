import { isDataObject } from '../../request/values.ts'
import {
  type Subschemas,
  subschemasOf,
  taggedOption,
  type ZodDefinition,
  type ZodSchema,
} from '../../zod/internals.ts'

/**
 * Schemas that all apply to one value, and together have one TypeScript type. A value's first
 * layer holds the first branch of each union that it matches, and so its type. The other branches
 * follow in layers of their own, and decide only what the earlier ones leave open.
 */
export interface Layer {
  schemas: ZodSchema[]
  /**
   * - `model`: the usual schemas, which `--unknown-keys` holds for
   * - `active`: those of the `then` or `else` that applies, which add keys but never limit them
   * - `inactive`: those of the other one, which declare a key only if its value fits
   * - `condition`: those of an `if`, which declare keys and do nothing else
   * - `optional`: those that convert what fits them, as for a property of the other direction
   * - `stripped`: the same, but they are no reason to keep a key
   */
  role: 'model' | 'active' | 'inactive' | 'condition' | 'optional' | 'stripped'
  /** For a further branch of a union: the layer counts only if the value matches this. */
  branch?: ZodSchema
}

/** Whether a value must fit the schemas in a layer with this role. */
export function isBinding(role: Layer['role']): boolean {
  return role === 'model' || role === 'active'
}

/** How well a value fits a schema. */
export interface Fit {
  /** 0 if it matches, and below 1 if it does so only under `validate: 'lenient'`. */
  distance: number
  /** How many of its parts would lose precision on the wire. */
  losses: number
}

/**
 * Judges the value at hand by a schema. A request's value must first be encoded, by the layers that
 * `encodeBy` gives. `layersBefore` counts those of them that come before the schema's own.
 */
export type Judge = (schema: ZodSchema, encodeBy: () => Layer[], layersBefore: number) => Fit

/** The codec of a scalar that is converted. */
export function codecOf(schema: ZodSchema): ZodSchema | undefined {
  const { def } = schema._zod
  if (def['~role'] === 'conversion') return def.out
  return def.reverseTransform && !def['~composed'] ? schema : undefined
}

/** The schemas that a wrapper, an intersection or a pipe applies to the same value. */
function operandsOf(schema: ZodSchema, value: unknown): (ZodSchema | undefined)[] {
  const { def, innerType } = schema._zod
  if (def['~composed']) return def['~composed'].isOptional ? [] : [def['~composed'].schema]
  if (codecOf(schema) || (def.type === 'nullable' && value === null)) return []
  return [innerType ?? def.innerType ?? def.left ?? def.in, def.right ?? def.out]
}

/** The first option that a value matches without loss, else with the least, else the nearest. */
function bestOption(
  options: ZodSchema[],
  fitOf: (option: ZodSchema) => Fit,
): ZodSchema | undefined {
  const fits = options.map((option) => ({ option, ...fitOf(option) }))
  return fits.sort((a, b) => a.distance - b.distance || a.losses - b.losses)[0]?.option
}

/**
 * Finds every schema that applies to a value, through references, unions, intersections and
 * conditions. Each is listed once, however many ways lead to it. `settled` holds layers that are
 * complete, and `partial` the schemas that are already known to be in the first of `layers`.
 */
export function expandLayers(
  layers: readonly Layer[],
  value: unknown,
  judge: Judge,
  settled: readonly Layer[] = [],
  partial: readonly ZodSchema[] = [],
): Layer[] {
  const waiting = [...layers]
  const expanded = [...settled]
  const seen = new Set(partial)

  for (let layer = waiting.shift(); layer; layer = waiting.shift()) {
    const { role, branch } = layer
    const isFirst = expanded.length === settled.length
    const schemas = isFirst ? [...partial] : []
    // These go ahead of the layers that are waiting already.
    const following: Layer[] = []
    // Branches wait until all that applies for sure is known, since that may encode the value.
    const choices: (() => void)[] = []

    const follow = (next: Layer['role'], schema: ZodSchema | undefined): void => {
      if (!schema) return
      // A schema that need not hold cannot make its own subschemas hold.
      const nextRole = isBinding(role) || next === 'condition' ? next : role
      const queue = isBinding(nextRole) ? following : waiting
      queue.push({ role: nextRole, schemas: [schema] })
    }
    const fitOf = (schema: ZodSchema, encoders: ZodSchema[]): Fit => {
      const encodeBy = () =>
        expandLayers([{ role, schemas: encoders }], value, judge, expanded, schemas)
      return judge(schema, encodeBy, expanded.length)
    }
    if (branch && fitOf(branch, [branch]).distance >= 1) continue

    const chooseOptions = (union: ZodDefinition): void => {
      const tagged = taggedOption(union, value)
      const options = tagged ? [] : (union.options ?? [])
      const first = tagged ?? bestOption(options, (option) => fitOf(option, [option]))
      add(first)
      for (const other of options)
        if (other !== first) following.push({ role, schemas: [other], branch: other })
    }
    const chooseBranch = ({ condition, whenTrue, whenFalse }: Subschemas): void => {
      if (condition === undefined) {
        add(whenTrue)
        return
      }
      const isTrue =
        typeof condition === 'string'
          ? isDataObject(value) && Object.hasOwn(value, condition) && value[condition] !== undefined
          : fitOf(condition, whenTrue ? [whenTrue] : []).distance === 0
      follow('active', isTrue ? whenTrue : whenFalse)
      follow('inactive', isTrue ? whenFalse : whenTrue)
      if (typeof condition !== 'string') follow('condition', condition)
    }
    const add = (schema: ZodSchema | undefined): void => {
      if (!schema || seen.has(schema)) return
      seen.add(schema)
      schemas.push(schema)
      const { def } = schema._zod
      for (const operand of operandsOf(schema, value)) add(operand)
      if (def['~composed']?.isOptional) follow('optional', def['~composed'].schema)
      if (def.options) choices.push(() => chooseOptions(def))
      for (const subschemas of subschemasOf(def)) choices.push(() => chooseBranch(subschemas))
    }

    for (const schema of layer.schemas) add(schema)
    for (const choose of choices) choose()
    expanded.push({ role, schemas })
    waiting.unshift(...following)
  }
  return expanded
}
