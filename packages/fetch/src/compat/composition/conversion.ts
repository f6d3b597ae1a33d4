import { distanceOf } from '../../contracts/issues.ts'
import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import { isDataObject } from '../../request/values.ts'
import type { Direction, Payload, ZodSchema } from '../../zod/internals.ts'
import { relax } from '../../zod/lenient/relax.ts'
import { run } from '../../zod/run.ts'
import { codecOf, expandLayers, type Fit, isBinding, type Judge, type Layer } from './layers.ts'
import { relaxWire } from './lenient.ts'
import { asModel, memberLayers, unknownKeyRule } from './members.ts'
import { wireOf } from './wire.ts'

/** A converted value, with its issues. */
interface Outcome extends Payload {
  /** How many of its dates lost precision, as a time does in `format: date`. */
  losses: number
}

const SCALAR_TYPES = ['string', 'number', 'bigint', 'boolean', 'enum', 'literal', 'null']

const unchanged = (value: unknown): Outcome => ({ value, issues: [], losses: 0 })

/** Whether a schema gives a type to a value of this kind, so that later layers do not convert it. */
function describes({ _zod }: ZodSchema, value: unknown): boolean {
  const { type } = _zod.def
  if (Array.isArray(value)) return type === 'array' || type === 'tuple'
  if (isDataObject(value)) return type === 'object' || type === 'record'
  return SCALAR_TYPES.includes(type) || (type === 'nullable' && value === null)
}

/** The one codec of a layer. A rounding codec is used only if no other schema describes the number. */
function chooseCodec({ schemas }: Layer, value: unknown): ZodSchema | undefined {
  const codecs = schemas.flatMap((schema) => codecOf(schema) ?? [])
  const exact = codecs.find(({ _zod }) => _zod.def['~role'] !== 'rounding')
  return exact ?? (schemas.some((schema) => describes(schema, value)) ? undefined : codecs[0])
}

/** The keys that zod would read: an instance of a class may have some as getters. */
function keysOf(value: Record<string, unknown>, layers: readonly Layer[]): string[] {
  const keys = Object.keys(value)
  if (Object.getPrototypeOf(value) === Object.prototype) return keys
  const declared = layers
    .flatMap(({ schemas }) => schemas)
    .flatMap(({ _zod }) => Object.keys(_zod.def.shape ?? {}))
  return [...new Set([...keys, ...declared.filter((key) => key in value)])]
}

/** Converts one value in one direction, each part of it once, by all the schemas that apply there. */
export class Conversion {
  readonly #direction: Direction
  readonly #anything: ZodSchema
  readonly #isLenient: boolean
  /** What codecs gave, by their input, where running one again would be wrong or wasteful. */
  readonly #results = new Map<ZodSchema, Map<unknown, Payload>>()
  /** Trial encodings by value and layers. Nested unions would repeat them exponentially. */
  readonly #trials = new Map<unknown, Map<string, Outcome>>()
  readonly #ids = new Map<ZodSchema, number>()
  #pending: Promise<unknown>[] = []

  /** `anything` is a `z.unknown()`. */
  constructor(direction: Direction, anything: ZodSchema, isLenient: boolean) {
    this.#isLenient = isLenient
    this.#direction = direction
    this.#anything = anything
  }

  /**
   * Converts a value. If async codecs were met, it waits for them and starts again with their
   * results. With `limitsKeys`, unknown keys are stripped or rejected as the schemas say.
   */
  convert(layer: Layer, value: unknown, limitsKeys: boolean): MaybePromise<Payload> {
    const outcome = this.#visit([layer], value, limitsKeys)
    if (this.#pending.length === 0) return outcome
    const pending = Promise.all(this.#pending)
    this.#pending = []
    this.#trials.clear()
    return pending.then(() => this.convert(layer, value, limitsKeys))
  }

  /** Runs a schema. While an async one is pending, the value stands in for its result. */
  #run(schema: ZodSchema, value: unknown, direction: Direction, key = value): Payload {
    const known = this.#results.get(schema)?.get(key)
    if (known) return known
    const keep = (payload: Payload): Payload => {
      getOrCreate(this.#results, schema, () => new Map()).set(key, payload)
      return payload
    }
    const result = run(schema, value, direction)
    if (!(result instanceof Promise)) return direction === 'encode' ? keep(result) : result
    this.#pending.push(result.then(keep))
    return keep(unchanged(value))
  }

  /** A fit is kept, and is valid for up to `holdsUpTo` layers before the schema's own. */
  #judgeOf(value: unknown): Judge {
    let known: Map<ZodSchema, Fit & { holdsUpTo: number }> | undefined
    return (schema, encodeBy, layersBefore) => {
      known ??= new Map()
      const earlier = known.get(schema)
      if (earlier && layersBefore <= earlier.holdsUpTo) return earlier
      const wire =
        this.#direction === 'encode' ? this.#apply(encodeBy(), value, false) : unchanged(value)
      const issuesBy = (judge: ZodSchema) => this.#run(judge, wire.value, 'decode', value).issues
      const strict = wireOf(schema, this.#anything)
      const distance = distanceOf(wire.issues) + distanceOf(issuesBy(strict))
      const isTolerated =
        this.#isLenient &&
        distance > 0 &&
        wire.issues.length + issuesBy(relaxWire(strict)).length === 0
      const fit = {
        // This is below 1, so it counts as a match, and keeps the order among tolerated schemas.
        distance: isTolerated ? distance / (distance + 1) : distance,
        losses: wire.losses,
        // A codec that has refused a part may be overruled once more layers come before it.
        holdsUpTo: wire.issues.length ? layersBefore : Infinity,
      }
      known.set(schema, fit)
      return fit
    }
  }

  #visit(layers: Layer[], value: unknown, limitsKeys: boolean): Outcome {
    if (layers.length === 0 || value === undefined) return unchanged(value)
    const convert = () =>
      this.#apply(expandLayers(layers, value, this.#judgeOf(value)), value, limitsKeys)
    const isTrial = this.#direction === 'encode' && !limitsKeys
    if (!isTrial || typeof value !== 'object') return convert()
    const idOf = (schema: ZodSchema) => getOrCreate(this.#ids, schema, () => this.#ids.size)
    const key = layers.map(({ role, schemas }) => role + schemas.map(idOf)).join()
    const trials = getOrCreate(this.#trials, value, () => new Map())
    return getOrCreate(trials, key, convert)
  }

  #apply(layers: Layer[], value: unknown, limitsKeys: boolean): Outcome {
    for (const layer of layers) {
      if (layer.role === 'condition' || layer.role === 'inactive') continue
      const codec = chooseCodec(layer, value)
      const outcome = codec && this.#convertScalar(codec, value)
      if (outcome && (isBinding(layer.role) || outcome.issues.length === 0)) return outcome
      if (!layer.schemas.some((schema) => describes(schema, value))) continue
      if (Array.isArray(value)) return this.#convertItems(layers, value, limitsKeys)
      return isDataObject(value)
        ? this.#convertProperties(layers, value, limitsKeys)
        : unchanged(value)
    }
    return unchanged(value)
  }

  #convertScalar(codec: ZodSchema, given: unknown): Outcome {
    const { value, issues, aborted } = this.#run(
      this.#isLenient ? relax(codec) : codec,
      given,
      this.#direction,
    )
    if (issues.length) return { value: aborted ? given : value, issues, losses: 0 }
    if (this.#direction === 'decode') return unchanged(value)
    // The wire has one kind of number, so `1n` must meet a `const` of 1.
    if (typeof value === 'bigint' && Number.isSafeInteger(Number(value)))
      return unchanged(Number(value))
    const isLossy =
      given instanceof Date && typeof value === 'string' && Date.parse(value) !== +given
    return { value, issues, losses: isLossy ? 1 : 0 }
  }

  /** The layers of an item or a property. An inactive one counts only if the member fits it. */
  #layersOf(layers: Layer[], key: string | number, member: unknown): Layer[] {
    const found = memberLayers(layers, key)
    if (!found.some(({ role }) => role === 'inactive')) return found
    const judge = this.#judgeOf(member)
    const fits = (schema: ZodSchema): boolean =>
      judge(schema, () => expandLayers([{ role: 'model', schemas: [schema] }], member, judge), 0)
        .distance === 0
    return found
      .filter(({ role, schemas }) => role !== 'inactive' || schemas.every(fits))
      .map(asModel('inactive'))
  }

  #convertItems(layers: Layer[], items: unknown[], limitsKeys: boolean): Outcome {
    const whole = unchanged(items)
    whole.value = items.map((item, index) =>
      addMember(whole, index, this.#visit(this.#layersOf(layers, index, item), item, limitsKeys)),
    )
    return whole
  }

  #convertProperties(
    layers: Layer[],
    input: Record<string, unknown>,
    limitsKeys: boolean,
  ): Outcome {
    const whole = unchanged(input)
    const entries: [string, unknown][] = []
    const rejected: string[] = []
    let rule = limitsKeys ? undefined : 'keep'
    for (const key of keysOf(input, layers)) {
      const declared = this.#layersOf(layers, key, input[key])
      if (declared.every(({ role }) => role === 'stripped')) {
        rule ??= unknownKeyRule(layers)
        if (rule === 'reject' && this.#isLenient) rule = 'keep'
        if (rule === 'reject') rejected.push(key)
        if (rule !== 'keep') continue
      }
      entries.push([key, addMember(whole, key, this.#visit(declared, input[key], limitsKeys))])
    }
    if (rejected.length)
      whole.issues.push({ code: 'unrecognized_keys', keys: rejected, input, continue: true })
    whole.value = Object.fromEntries(entries)
    return whole
  }
}

/** Adds a member's issues and losses to those of the whole, and returns its value. */
function addMember(whole: Outcome, key: PropertyKey, member: Outcome): unknown {
  for (const issue of member.issues)
    whole.issues.push({ ...issue, path: [key, ...(issue.path ?? [])] })
  whole.losses += member.losses
  return member.value
}
