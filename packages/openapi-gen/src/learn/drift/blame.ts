// The judge says whether a value passes. This finds the keywords that are to blame if it does not,
// in the schema objects as they are written, since those are what an overlay changes.
import type { Schema } from '../../ir/schema.ts'
import { asArray, asObject, fingerprint, isObject, type JsonObject } from '../../json.ts'
import { isUnsafeInteger } from '../../normalize/schema/scalars.ts'
import type { Direction, Judge } from '../judge.ts'
import { memberFor, type Subject } from '../privacy.ts'
import { taggingOf, withChild } from './discriminators.ts'
import type { Fault, Outcome } from './fault.ts'
import { keywordFaults, probeOf } from './keywords.ts'
import { itemFaults, propertyFaults, unseenFaults } from './members.ts'
import { isScalar, listedBy, mistypedParts, partsOf } from './parts.ts'
import { resolveUnions } from './unions.ts'

/** An object that lacks fewer required properties than this may still be meant as the model. */
const MIN_UNRELATED_REQUIRED = 3

/** Finds the faults of the values of one side of one call. */
export class Blame {
  readonly judge: Judge
  readonly direction: Direction
  /** Each branch of a union asks about the same members again. */
  readonly #known = new Map<unknown, Map<JsonObject, Fault[]>>()

  constructor(judge: Judge, direction: Direction) {
    this.judge = judge
    this.direction = direction
  }

  /** Judges a value by the client's schema, and blames the schema object that it was read from. */
  outcomeOf(schema: Schema, raw: unknown, subject: Subject): Outcome {
    const isRefused = !this.judge.accepts(schema, subject.value)
    const blamed = isRefused && isObject(raw) ? this.faultsOf([raw], subject) : []
    const faults = [...blamed, ...unseenFaults(raw, subject.value)]
    return { isMisfit: isRefused || faults.length > 0, faults }
  }

  fits(raw: unknown, value: unknown): boolean {
    return this.judge.fits(raw, value, this.direction)
  }

  /** The faults of a value to which all these schemas apply. */
  faultsOf(schemas: readonly JsonObject[], subject: Subject): Fault[] {
    const [only] = schemas
    if (!only || schemas.length > 1 || isScalar(subject.value))
      return this.#search(schemas, subject)
    const known = this.#known.get(subject.value) ?? new Map<JsonObject, Fault[]>()
    const faults = known.get(only) ?? this.#search(schemas, subject)
    this.#known.set(subject.value, known.set(only, faults))
    return faults
  }

  /** The faults of a value by these parts alone, once every union has been resolved. */
  ownFaults(written: readonly JsonObject[], subject: Subject): Fault[] {
    const { value, name } = subject
    const { context } = this.judge
    const parts = this.#withConditional(written, value)
    const mistyped = mistypedParts(written, value, context).map(({ part }) => part)
    const isListed = parts.some((part) => listedBy(part, context))
    const faults = parts.flatMap((part): Fault[] => [
      ...(mistyped.includes(part)
        ? [{ kind: 'type' as const, holder: part, values: [value] }]
        : []),
      ...this.#enumFaults(part, subject),
      // The values of an enum speak for themselves, whatever its format.
      ...keywordFaults(part, value, this.judge, this.direction).filter(
        (fault) => !(isListed && fault.kind === 'keyword' && fault.key === 'format'),
      ),
    ])
    const integer =
      isUnsafeInteger(value) && parts.findLast(({ type }) => [type].flat().includes('integer'))
    if (integer && !/int64$/.test(String(parts.findLast(({ format }) => format)?.format)))
      faults.push({ kind: 'large', holder: integer })
    if (Array.isArray(value)) return [...faults, ...itemFaults(parts, value, name, this)]
    return isObject(value) ? [...faults, ...propertyFaults(parts, value, this)] : faults
  }

  #search(schemas: readonly JsonObject[], subject: Subject): Fault[] {
    const { value } = subject
    const { context } = this.judge
    const refusing = schemas.filter((schema) => !this.fits(schema, value))
    if (refusing.length === 0) return []
    // It is the property that may be null, not the model that it refers to.
    if (value === null) return refusing.map((holder) => ({ kind: 'null', holder }))

    // Nor does a model become a string because some property holds its id instead.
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
    const { faults } = resolveUnions(child.parts, child.parts, subject, this)
    const tagging = taggingOf(parts, value, context)
    if (!tagging || child.faults.length + faults.length > 0) return [...child.faults, ...faults]
    // What is left is a child of a discriminator that has come with a tag which is not its own.
    return refusing
      .filter((schema) => !this.judge.allowsTag(schema, tagging.property, tagging.tag))
      .map(toWiden)
  }

  /** Whether an object has nothing of the model that stands for it, and so is not one with gaps. */
  #isUnrelated(schema: JsonObject, value: unknown): boolean {
    const keys = Object.keys(asObject(value))
    if (keys.length === 0 || !(schema.$ref ?? schema.allOf)) return false
    const names = this.judge.propertyNamesOf(schema)
    const parts = partsOf(schema, this.judge.context)
    const required = parts.flatMap((part) => asArray(part.required))
    return required.length >= MIN_UNRELATED_REQUIRED && !keys.some((key) => names.has(key))
  }

  #enumFaults(part: JsonObject, subject: Subject): Fault[] {
    const listed = listedBy(part, this.judge.context)
    if (!listed?.some((member) => member !== null)) return []
    // On a list, an enum of plain values is read as that of its items.
    const isOfItems = Array.isArray(subject.value) && listed.every(isScalar)
    const texts = new Set([...listed, ...asArray(part.enum)].map(fingerprint))
    const probe = probeOf(part, `enum ${listed.length}`, () => ({
      enum: listed,
      'x-enumFlags': part['x-enumFlags'],
    }))
    return (isOfItems ? (subject.value as unknown[]) : [subject.value])
      .filter((value) => !texts.has(fingerprint(value)) && !this.fits(probe, value))
      .map((value) => ({
        kind: 'unlisted',
        holder: part,
        member: memberFor({ ...subject, value }),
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
        const opposite = probeOf(part, 'if', () => ({ not: part.if }))
        added.push(this.judge.fits(opposite, value, 'request') ? part.else : part.then)
      }
      for (const raw of added) parts.push(...partsOf(raw, this.judge.context, parts))
    }
    return parts
  }
}
