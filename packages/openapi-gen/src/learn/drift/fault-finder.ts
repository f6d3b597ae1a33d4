// The judge says whether a value passes. This finds the keywords that are at fault if it does not,
// in the schema objects as they are written, since those are what an overlay changes.

import { getOrInsert } from '../../ir/graph.ts'
import type { Schema } from '../../ir/schema.ts'
import { isUnsafeInteger } from '../../normalize/schema/scalars.ts'
import { asArray, asObject, fingerprint, isObject, type JsonObject } from '../../shared/json.ts'
import type { Direction, Judge } from '../judge.ts'
import { type Instance, publicEnumMember } from '../privacy.ts'
import { taggingOf, withChild } from './discriminators.ts'
import type { Fault, Verdict } from './fault.ts'
import type { FaultSearch } from './fault-search.ts'
import { keywordFaults, probeOf } from './keywords.ts'
import { itemFaults, propertyFaults, unseenFaults } from './members.ts'
import { enumValuesOf, isScalar, mistypedParts, partsOf } from './parts.ts'
import { resolveUnions } from './unions.ts'

/** A model must require this many properties for an object with none of its keys to be another type. */
const MIN_UNRELATED_REQUIRED = 3

/** The most specific part that says `type: integer`, unless the format already says `int64`. */
function integerWithoutInt64(parts: readonly JsonObject[]): JsonObject | undefined {
  const format = parts.findLast((part) => part.format)?.format
  if (String(format).endsWith('int64')) return undefined
  return parts.findLast(({ type }) => [type].flat().includes('integer'))
}

/** Finds the faults of the values of one side of one call. */
export class FaultFinder implements FaultSearch {
  readonly judge: Judge
  readonly direction: Direction
  /** By value and schema, since each branch of a union asks about the same members again. */
  readonly #cache = new Map<unknown, Map<JsonObject, Fault[]>>()

  constructor(judge: Judge, direction: Direction) {
    this.judge = judge
    this.direction = direction
  }

  /** Judges a value by the client's schema, and finds faults in the schema object that it was read from. */
  verdictOf(schema: Schema, raw: unknown, instance: Instance): Verdict {
    const isRefused = !this.judge.accepts(schema, instance.value)
    const found = isRefused && isObject(raw) ? this.faultsOf([raw], instance) : []
    const faults = [...found, ...unseenFaults(raw, instance.value)]
    return { isMismatch: isRefused || faults.length > 0, faults }
  }

  acceptsRaw(raw: unknown, value: unknown): boolean {
    return this.judge.acceptsRaw(raw, value, this.direction)
  }

  faultsOf(schemas: readonly JsonObject[], instance: Instance): Fault[] {
    const [only] = schemas
    if (!only || schemas.length > 1 || isScalar(instance.value))
      return this.#search(schemas, instance)
    const bySchema = getOrInsert(this.#cache, instance.value, () => new Map())
    return getOrInsert(bySchema, only, () => this.#search(schemas, instance))
  }

  ownFaults(written: readonly JsonObject[], instance: Instance): Fault[] {
    const { value, name } = instance
    const { context } = this.judge
    const parts = this.#withConditional(written, value)
    const mistyped = mistypedParts(written, value, context).map(({ part }) => part)
    const isEnum = parts.some((part) => enumValuesOf(part, context))
    const faults: Fault[] = []
    for (const part of parts) {
      if (mistyped.includes(part)) faults.push({ kind: 'type', holder: part, values: [value] })
      for (const fault of this.#enumFaults(part, instance)) faults.push(fault)
      // The client ignores the format of an enum.
      for (const fault of keywordFaults(part, value, this.judge, this.direction))
        if (!(isEnum && fault.key === 'format')) faults.push(fault)
    }
    const integer = isUnsafeInteger(value) ? integerWithoutInt64(parts) : undefined
    if (integer) faults.push({ kind: 'large', holder: integer })
    if (Array.isArray(value)) return [...faults, ...itemFaults(parts, value, name, this)]
    return isObject(value) ? [...faults, ...propertyFaults(parts, value, this)] : faults
  }

  #search(schemas: readonly JsonObject[], instance: Instance): Fault[] {
    const { value } = instance
    const { context } = this.judge
    const refusing = schemas.filter((schema) => !this.acceptsRaw(schema, value))
    if (refusing.length === 0) return []
    // Null is allowed where it was seen, not in a model behind a `$ref`, which others use too.
    if (value === null) return refusing.map((holder) => ({ kind: 'null', holder }))

    // So is another type: if a property holds an id in place of a model, the model stays an object.
    const isOtherKind = (schema: JsonObject): boolean =>
      mistypedParts(partsOf(schema, context), value, context).some(
        ({ types }) => !isScalar(value) || types.includes('object') || types.includes('array'),
      )
    const toWiden = (holder: JsonObject): Fault => ({ kind: 'type', holder, values: [value] })
    const widened = refusing.filter(
      (schema) => isOtherKind(schema) || this.#isUnrelated(schema, value),
    )
    if (widened.length) return widened.map(toWiden)

    const parts = [...new Set(schemas.flatMap((schema) => partsOf(schema, context)))]
    const child = withChild(parts, value, context)
    const { faults } = resolveUnions(child.parts, child.parts, instance, this)
    const tagging = taggingOf(parts, value, context)
    if (!tagging || child.faults.length + faults.length > 0) return [...child.faults, ...faults]
    // What is left is a child of a discriminator that has come with a tag which is not its own.
    return refusing
      .filter((schema) => !this.judge.allowsTag(schema, tagging.property, tagging.tag))
      .map(toWiden)
  }

  /**
   * Whether an object has none of a model's properties, and so is another type, not an incomplete
   * one.
   */
  #isUnrelated(schema: JsonObject, value: unknown): boolean {
    const keys = Object.keys(asObject(value))
    if (keys.length === 0 || !(schema.$ref ?? schema.allOf)) return false
    const names = this.judge.propertyNamesOf(schema)
    const parts = partsOf(schema, this.judge.context)
    const required = parts.flatMap((part) => asArray(part.required))
    return required.length >= MIN_UNRELATED_REQUIRED && !keys.some((key) => names.has(key))
  }

  #enumFaults(part: JsonObject, instance: Instance): Fault[] {
    const listed = enumValuesOf(part, this.judge.context)
    if (!listed?.some((member) => member !== null)) return []
    // On a list, an enum of plain values is read as that of its items.
    const values =
      Array.isArray(instance.value) && listed.every(isScalar) ? instance.value : [instance.value]
    const texts = new Set([...listed, ...asArray(part.enum)].map(fingerprint))
    const probe = probeOf(part, `enum ${listed.length}`, () => ({
      enum: listed,
      'x-enumFlags': part['x-enumFlags'],
    }))
    return values
      .filter((value) => !texts.has(fingerprint(value)) && !this.acceptsRaw(probe, value))
      .map((value) => ({
        kind: 'unlisted',
        holder: part,
        member: publicEnumMember({ ...instance, value }),
        values: [value],
      }))
  }

  /** Some parts, with those that `if` and `dependentSchemas` add for this value. */
  #withConditional(written: readonly JsonObject[], value: unknown): JsonObject[] {
    const parts = [...written]
    for (const part of parts) {
      const dependents = Object.entries({
        ...asObject(part.dependencies),
        ...asObject(part.dependentSchemas),
      })
      const added = dependents.flatMap(([key, raw]) =>
        Object.hasOwn(Object(value), key) ? [raw] : [],
      )
      if (part.if !== undefined) {
        // `not` has the schema read as a condition, and the direction `request` keeps its enums closed.
        const opposite = probeOf(part, 'if', () => ({ not: part.if }))
        added.push(this.judge.acceptsRaw(opposite, value, 'request') ? part.else : part.then)
      }
      for (const raw of added) parts.push(...partsOf(raw, this.judge.context, parts))
    }
    return parts
  }
}
