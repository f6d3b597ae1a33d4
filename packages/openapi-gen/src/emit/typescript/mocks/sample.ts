import type { Api } from '../../../ir/api.ts'
import { type Resolve, resolverOf } from '../../../ir/composition.ts'
import { getOrInsert } from '../../../ir/graph.ts'
import { type ArraySchema, type ObjectSchema, type Schema, UNKNOWN } from '../../../ir/schema.ts'
import { type Accepts, createValidator } from '../../../ir/validator.ts'
import { assertOutputFits, spendWork } from '../../../shared/budget.ts'
import { fingerprint, isObject } from '../../../shared/json.ts'
import type { EmitOptions } from '../plan.ts'
import { numberCandidates, stringCandidates } from './sample-scalars.ts'

/** Optional parts stop at this depth and after this many steps. Required ones go on to the limit. */
const OPTIONAL_DEPTH = 3
const OPTIONAL_STEPS = 150
const MAX_STEPS = 20_000
const MAX_DEPTH = 100
const ATTEMPTS = 6

/** What a step costs of the run's budget: it makes a value, judges it and prints it. */
const WORK_PER_STEP = 3
const CHARACTERS_COPIED_PER_STEP = 64
const CHARACTERS_JUDGED_PER_STEP = 4

const lengthOf = (value: unknown): number => JSON.stringify(value)?.length ?? 0

/** Builds one value for a schema, the same on every run. `undefined` stands for failure. */
class Sampler {
  readonly #resolve: Resolve
  readonly #accepts: Accepts
  readonly #open = new Set<string>()
  #steps = 0
  /** The characters of all values that were taken whole, which steps alone do not bound. */
  #size = 0

  constructor(resolve: Resolve, accepts: Accepts) {
    this.#resolve = resolve
    this.#accepts = accepts
  }

  /** Different variants give different values where the schema allows. */
  sample(schema: Schema, depth: number, variant: number): unknown {
    if (++this.#steps > MAX_STEPS || depth > MAX_DEPTH) return undefined
    spendWork(WORK_PER_STEP)
    const example = variant === 0 ? this.#firstValid(schema, schema.examples ?? []) : undefined
    if (example !== undefined) return example
    const mayNotFit =
      schema.checks ||
      schema.kind === 'intersection' ||
      schema.kind === 'tagged' ||
      (schema.kind === 'object' && schema.patterns)
    if (!mayNotFit) return this.#build(schema, depth, variant)

    const listed = schema.checks?.find((check) => check.kind === 'equalsOneOf')?.values
    if (listed) return this.#firstValid(schema, listed)
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Every other attempt leaves all that is optional out.
      const value = this.#build(
        schema,
        attempt % 2 ? depth + OPTIONAL_DEPTH : depth,
        variant + Math.floor(attempt / 2),
      )
      if (value !== undefined && this.#accepts(schema, value)) return value
    }
    return this.#firstValid(schema, [{}, 'string', 1, true, [], null])
  }

  #firstValid(schema: Schema, candidates: Iterable<unknown>): unknown {
    for (const candidate of candidates)
      if (this.#accepts(schema, candidate)) return this.#counted(candidate)
    return undefined
  }

  #counted<Value>(value: Value): Value {
    const length = lengthOf(value)
    this.#size += length
    spendWork(Math.floor(length / CHARACTERS_COPIED_PER_STEP))
    assertOutputFits(this.#size)
    return value
  }

  #includesOptional(depth: number): boolean {
    return depth < OPTIONAL_DEPTH && this.#steps < OPTIONAL_STEPS
  }

  #array(schema: ArraySchema, depth: number, variant: number): unknown {
    const { prefix, minItems = 0, maxItems = Infinity } = schema
    const contains = schema.checks?.find((check) => check.kind === 'contains')
    const least = Math.max(minItems, contains?.min ?? 0)
    const length = Math.min(
      Math.max(least, this.#includesOptional(depth) ? prefix.length || 1 : 0),
      maxItems,
    )
    const isUnique = schema.checks?.some(({ kind }) => kind === 'uniqueItems')
    const items: unknown[] = []
    for (let index = 0; index < length; index++) {
      const wanted =
        contains && index < contains.min ? contains.schema : (prefix[index] ?? schema.items)
      const item = this.sample(wanted, depth + 1, isUnique ? variant + index : variant)
      if (item === undefined) break
      items.push(item)
    }
    return items.length >= least ? items : undefined
  }

  #object(schema: ObjectSchema, depth: number, variant: number): unknown {
    const least = schema.checks?.find((check) => check.kind === 'propertyCount')?.min ?? 0
    const entries: [string, unknown][] = []
    for (const { name, schema: member, required, hidden } of schema.properties) {
      if (hidden || !(required || this.#includesOptional(depth) || entries.length < least)) continue
      const value = this.sample(member, depth + 1, variant)
      if (value !== undefined) entries.push([this.#counted(name), value])
      else if (required) return undefined
    }
    const names = schema.checks?.find((check) => check.kind === 'propertyNames')?.schema
    for (let index = entries.length; index < least; index++) {
      const [patterned] = schema.patterns ?? []
      const keySchema = patterned
        ? ({ kind: 'string', patterns: [patterned.pattern] } satisfies Schema)
        : names
      const value = this.sample(
        patterned?.schema ?? schema.additional ?? UNKNOWN,
        depth + 1,
        variant,
      )
      if (value === undefined) return undefined
      entries.push([
        keySchema ? String(this.sample(keySchema, depth, index)) : `key${index}`,
        value,
      ])
    }
    return Object.fromEntries(entries)
  }

  #build(schema: Schema, depth: number, variant: number): unknown {
    switch (schema.kind) {
      case 'unknown':
        return variant === 0 ? {} : variant
      case 'never':
      case 'file':
        return undefined
      case 'null':
        return null
      case 'boolean':
        return variant % 2 === 0
      case 'string':
        return this.#firstValid(schema, stringCandidates(schema, variant))
      case 'number':
        return this.#firstValid(schema, numberCandidates(schema, variant))
      case 'enum':
        return this.#counted(schema.values[variant % schema.values.length])
      case 'array':
        return this.#array(schema, depth, variant)
      case 'object':
        return this.#object(schema, depth, variant)
      case 'union':
        for (const index of schema.members.keys()) {
          const value = this.sample(
            schema.members[(index + variant) % schema.members.length] as Schema,
            depth,
            variant,
          )
          if (value !== undefined) return value
        }
        return undefined
      case 'intersection':
        return schema.members
          .map((member) => this.sample(member, depth, variant))
          .reduce(mergeSamples)
      case 'tagged':
        return mergeSamples(this.sample(schema.schema, depth, variant), {
          [schema.property]: schema.values[0],
        })
      case 'ref': {
        if (this.#open.has(schema.id) || this.#open.size > MAX_DEPTH) return undefined
        this.#open.add(schema.id)
        const value = this.sample(this.#resolve(schema), depth, variant)
        this.#open.delete(schema.id)
        return value
      }
    }
  }
}

/** Two samples as one. An empty object, the sample of "anything", gives way to a real value. */
function mergeSamples(first: unknown, second: unknown): unknown {
  if (first === undefined || second === undefined) return undefined
  if (!isObject(first) || !isObject(second)) return fingerprint(second) === '{}' ? first : second
  const merged = new Map(Object.entries(first))
  for (const [key, value] of Object.entries(second))
    merged.set(key, merged.has(key) ? mergeSamples(merged.get(key), value) : value)
  return Object.fromEntries(merged)
}

/** The first valid example, else a made-up value, else `undefined` if none could be made. */
export type Sample = (schema: Schema, examples?: readonly unknown[]) => unknown

/** Makes samples that a client takes. They fit their formats and list their enums, whatever it checks. */
export function createSampler(
  models: Api['models'],
  options: Pick<EmitOptions, 'unknownKeys' | 'bigint'>,
): Sample {
  const resolve = resolverOf(models)
  const closedEnums = new Map<Schema, Schema>()
  const accepts = createValidator({
    resolve,
    unknownKeys: options.unknownKeys,
    // A sample is a wire value. Only a float's conversion changes which of those pass.
    conversionOf: (schema) =>
      options.bigint && schema.kind === 'number' && !schema.integer ? 'double' : undefined,
    schemaFor: (schema) =>
      schema.kind === 'enum' && schema.open
        ? getOrInsert(closedEnums, schema, () => ({ ...schema, open: false }))
        : schema,
  })
  return (schema, examples = []) => {
    const example = examples.find((candidate) => {
      spendWork(Math.floor(lengthOf(candidate) / CHARACTERS_JUDGED_PER_STEP))
      return accepts(schema, candidate)
    })
    return example === undefined ? new Sampler(resolve, accepts).sample(schema, 0, 0) : example
  }
}
