// `strictReplies` for a zod schema. It walks a value with all the schemas that apply to each part,
// leaves out the keys that none of them declares, and finds the values that no enum lists.
import {
  codecOf,
  expandLayers,
  type Judge,
  type Layer,
  subschemasOf,
} from '../../compat/composition/layers.ts'
import { asModel, memberLayers } from '../../compat/composition/members.ts'
import { modelOf, runnableOf } from '../../compat/composition/wire.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import { isContainer, setOwn } from '../../request/values.ts'
import { isFlagCombination } from '../../schema/keywords/values.ts'
import type { Payload, ZodDefinition, ZodSchema } from '../../zod/internals.ts'
import { run } from '../../zod/run.ts'
import { distanceBarringUnknownKeys } from '../schema/distance.ts'
import { createSchemaSearch } from '../schema/zod-graph.ts'
import { isDeclared, isFreeForm, isUntyped } from './zod-keys.ts'

/** A value as its schema declares it. */
export interface Projected {
  /** The same object as was given, unless it has lost a key. */
  value: unknown
  /** The path of the first value that an open enum does not list. */
  unlisted?: PropertyKey[] | undefined
}

/** The schemas in some checks cannot be listed, so those count. */
const mayBeOpen = /* @__PURE__ */ createSchemaSearch(
  (def) =>
    def['~listed'] !== undefined ||
    subschemasOf(def).some(({ ofProperty, propertyNames }) => ofProperty ?? propertyNames),
)

const layerOf = (schema: ZodSchema): Layer => ({ role: 'model', schemas: [schema] })

function isUnlisted({ '~listed': listed }: ZodDefinition, value: unknown): boolean {
  if (!listed || value === undefined || listed.values.includes(value as string)) return false
  return !(listed.areFlags && isFlagCombination(listed.values, value))
}

/** The schemas in these layers that a value must fit. */
function bindingSchemas(layers: readonly Layer[]): ZodSchema[] {
  return layers.flatMap(({ role, schemas }) =>
    role === 'condition' || role === 'inactive' ? [] : schemas,
  )
}

/** One walk. It ends by naming the asynchronous schemas that it met, and is then to be made again. */
class Projection {
  readonly pending: Promise<unknown>[] = []
  readonly #results: Map<ZodSchema, Map<unknown, Payload>>
  readonly #distances = new Map<ZodSchema, Map<unknown, number>>()

  constructor(results: Map<ZodSchema, Map<unknown, Payload>>) {
    this.#results = results
  }

  visit(given: Layer[], value: unknown): Projected {
    const layers = expandLayers(given, value, this.#judgeOf(value))
    const schemas = bindingSchemas(layers)
    if (!isContainer(value)) {
      const isOpened = schemas.some(({ _zod }) => isUnlisted(_zod.def, value))
      return { value, unlisted: isOpened ? [] : undefined }
    }
    // A codec has its own schema for the wire.
    const inner = schemas.map(codecOf).find((each) => each !== undefined)?._zod.def.in
    if (inner) return this.visit([layerOf(inner)], value)
    return Array.isArray(value) ? this.#items(layers, value) : this.#properties(layers, value)
  }

  #items(layers: Layer[], items: unknown[]): Projected {
    const whole: Projected = { value: items }
    const kept = items.map((item, index) =>
      this.#member(whole, index, memberLayers(layers, index), item),
    )
    if (kept.some((item, index) => !Object.is(item, items[index]))) whole.value = kept
    return whole
  }

  #properties(layers: Layer[], object: Record<string, unknown>): Projected {
    const whole: Projected = { value: object }
    const applying = layers.filter(({ role }) => role !== 'inactive')
    const inactive = layers.filter(({ role }) => role === 'inactive').map(asModel('inactive'))
    const keepsAll = isFreeForm(layers)
    const ofNames = bindingSchemas(layers)
      .flatMap(({ _zod }) => subschemasOf(_zod.def))
      .flatMap(({ propertyNames }) => (propertyNames ? layerOf(modelOf(propertyNames)) : []))

    const kept: Record<string, unknown> = {}
    for (const [key, member] of Object.entries(object)) {
      const found = memberLayers(applying, key)
      // A `then` or an `else` that does not apply counts where nothing else does, if the value fits.
      const isTyped = found.some(({ schemas }) => !schemas.every(isUntyped))
      const fitting = isTyped ? [] : this.#fitting(memberLayers(inactive, key), member)
      if (!keepsAll && fitting.length === 0 && !isDeclared(applying, key)) {
        whole.value = kept
        continue
      }
      this.#member(whole, key, ofNames, key)
      const projected = this.#member(whole, key, [...found, ...fitting], member)
      if (!Object.is(projected, member)) whole.value = kept
      setOwn(kept, key, projected)
    }
    return whole
  }

  /** Projects an item or a property, and notes in `whole` what it has that is not listed. */
  #member(whole: Projected, key: PropertyKey, layers: Layer[], member: unknown): unknown {
    const isScalar = typeof member !== 'object' || member === null
    const needsVisit = ({ schemas }: Layer) => !isScalar || schemas.some(mayBeOpen)
    if (!layers.some(needsVisit)) return member
    const { value, unlisted } = this.visit(layers, member)
    if (unlisted) whole.unlisted ??= [key, ...unlisted]
    return value
  }

  #fitting(layers: Layer[], value: unknown): Layer[] {
    return layers.filter(
      ({ schemas }) =>
        schemas.length > 0 && schemas.every((schema) => this.#distance(schema, value) === 0),
    )
  }

  #judgeOf(value: unknown): Judge {
    return (schema) => ({ distance: this.#distance(schema, value), losses: 0 })
  }

  /** How far a value is from a schema whose enums are closed, and whose unknown keys will go. */
  #distance(schema: ZodSchema, value: unknown): number {
    const known = getOrCreate(this.#distances, schema, () => new Map())
    return getOrCreate(known, value, () => {
      const isOpened = mayBeOpen(schema) && this.visit([layerOf(schema)], value).unlisted
      return distanceBarringUnknownKeys(this.#run(schema, value).issues) + (isOpened ? 1 : 0)
    })
  }

  #run(schema: ZodSchema, value: unknown): Payload {
    const results = getOrCreate(this.#results, schema, () => new Map())
    const result = results.get(value) ?? run(runnableOf(schema), value, 'decode')
    if (!(result instanceof Promise)) return result
    this.pending.push(result.then((payload) => results.set(value, payload)))
    return { value, issues: [] }
  }
}

/** Finds what a schema declares of a wire value. The value need not be valid. */
export async function project(schema: ZodSchema, value: unknown): Promise<Projected> {
  const results = new Map<ZodSchema, Map<unknown, Payload>>()
  for (;;) {
    const projection = new Projection(results)
    const projected = projection.visit([layerOf(schema)], value)
    if (projection.pending.length === 0) return projected
    await Promise.all(projection.pending)
  }
}
