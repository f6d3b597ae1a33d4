import { tupleOf, withoutBigints } from '../../../ir/build.ts'
import type { ArraySchema, ObjectSchema, Property, Schema } from '../../../ir/schema.ts'
import { assertOutputFits, spendWork } from '../../../shared/budget.ts'
import { arrayLiteral, call, objectLiteral, quote, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import { hasProtoProperty } from '../objects.ts'
import { printCheck, printKeyChecks, printKeyword } from './checks.ts'
import { isZodObject, needsJudgingFirst } from './composition.ts'
import { isMini, type Limit, printCatchall, printLimits, printOptional } from './flavour.ts'
import { isInShape, type Rest, restOf, withHidden } from './keys.ts'
import { type Metadata, printDescribed, printHidden } from './metadata.ts'
import { printEnum, printNumber, printString } from './scalars.ts'
import { printIntersection, printTagged, printUnion } from './unions.ts'

type SharedName = (schema: Schema) => string | undefined

/** Prints schemas as zod expressions. */
export class ZodPrinter {
  readonly module: Module
  readonly #nameOf: (id: string) => string
  readonly #sharedName: SharedName | undefined
  /** Set inside a schema that the runtime judges and converts as a whole. */
  #isInsideComposed = false

  /** `nameOf` gives the expression for a model's schema, and `sharedName` that for a repeated object. */
  constructor(module: Module, nameOf: (id: string) => string, sharedName?: SharedName) {
    this.module = module
    this.#nameOf = nameOf
    this.#sharedName = sharedName
  }

  /** `metadata` is that of the property or the model that has the schema. */
  print = (schema: Schema, metadata?: Metadata): string => {
    spendWork()
    const { module } = this
    if (this.#isInsideComposed || !needsJudgingFirst(schema, module.plan))
      return printDescribed(this.#withChecks(schema), { ...metadata, source: schema }, module)
    // A user may take a field out of `.shape`, so each is printed to work by itself too.
    if (isZodObject(schema, module.plan)) {
      const text = call(module.helper('judgedObject'), this.#withChecks(schema))
      return printDescribed(text, { ...metadata, source: schema }, module)
    }
    const text = this.#composed('judgeFirst', schema)
    return printDescribed(text, { ...metadata, isAlwaysWrapped: true }, module)
  }

  /** The members of a zod object's shape. `own` may leave out what the object inherits. */
  shape(object: ObjectSchema, own: readonly Property[] = object.properties): string[] {
    const { plan } = this.module
    return own
      .filter((property) => isInShape(property, object, plan))
      .map((property) => {
        const text = this.#property(property, restOf(object, plan))
        return `${valueKey(property.name)}: ${property.hidden ? printHidden(text, this.module) : text}`
      })
  }

  #property({ schema, required, convertedAs, isConditional, docs }: Property, rest: Rest): string {
    const { module } = this
    if (convertedAs && module.plan.converts(convertedAs)) {
      if (rest === 'strip') return call(module.helper('strippedKey'), this.print(convertedAs))
      return printOptional(this.#convertOnly(convertedAs), module)
    }
    const text = this.optional(schema, required, { docs })
    const isUnlisted = isConditional && module.plan.options.unknownKeys === 'reject'
    return isUnlisted ? call(module.helper('withRole'), text, quote('unlisted')) : text
  }

  optional(schema: Schema, required: boolean, metadata: Metadata = {}): string {
    if (required) return this.print(schema, metadata)
    return printDescribed(printOptional(this.print(schema), this.module), metadata, this.module)
  }

  /** The schema for the keys that an object does not list. Stripping needs none. */
  catchall(rest: Rest): string {
    const { module } = this
    if (typeof rest === 'object') return this.print(rest)
    if (rest === 'reject') return `${module.helper('unlistedKey')}()`
    if (rest !== 'allow') return `${module.zod('unknown')}()`
    // Where no schema limits keys, only a server cares that the description allows these.
    if (module.plan.options.unknownKeys !== 'keep') return `${module.zod('any')}()`
    return call(module.helper('withRole'), `${module.zod('unknown')}()`, quote('allowed'))
  }

  /** A schema that passes every value, and converts those that fit. */
  #convertOnly(schema: Schema): string {
    const { module } = this
    // In a union, the schema would also strip or reject keys.
    if (module.plan.limitsKeys(schema)) return this.#composed('convertOnly', schema)
    return `${module.zod('union')}(${arrayLiteral([this.print(schema), `${module.zod('unknown')}()`])})`
  }

  #composed(helper: 'judgeFirst' | 'convertOnly' | 'asWritten', schema: Schema): string {
    const wasInside = this.#isInsideComposed
    this.#isInsideComposed = true
    const text = this.print(schema)
    this.#isInsideComposed = wasInside
    return call(this.module.helper(helper), text)
  }

  /** A schema inside a check, which must neither convert nor limit keys as it judges. */
  #printInCheck = (schema: Schema): string =>
    this.module.plan.reshapes(schema) ? this.#composed('asWritten', schema) : this.print(schema)

  /** A schema with its checks. */
  #withChecks(written: Schema): string {
    const { module } = this
    const schema = withoutBigints(written, module.plan.options.bigint)
    const base = this.#base(schema)
    assertOutputFits(base.length)
    if (!schema.checks && schema.kind !== 'object') return base
    const checks = [
      ...(schema.kind === 'object' ? printKeyChecks(schema, module, this.#printInCheck) : []),
      ...(schema.checks ?? []).flatMap(
        (check) => printCheck(check, schema, module, this.#printInCheck) ?? [],
      ),
    ]
    if (checks.length === 0) return base
    // Mini's `.check()` reads an object's shape, which may refer to models that are not there yet.
    if (schema.kind === 'ref' && isMini(module))
      return `${module.zod('lazy')}(() => ${call(`${base}.check`, ...checks)})`
    if (schema.kind !== 'object' || !hasProtoProperty(schema))
      return call(`${base}.check`, ...checks)
    // A zod object would lose `__proto__`, so it only judges, and the value passes as it came.
    const judge = module.plan.reshapes(schema) ? call(module.helper('asWritten'), base) : base
    const matches = printKeyword(module, 'matches', judge)
    return call(`${module.zod('unknown')}().check`, matches, ...checks)
  }

  #object(schema: ObjectSchema): string {
    const { module } = this
    const rest = restOf(schema, module.plan)
    const isTyped = typeof rest === 'object' && rest.kind !== 'never'
    if (isTyped && schema.properties.length === 0)
      return call(module.zod('record'), `${module.zod('string')}()`, this.print(rest))
    const shape = objectLiteral(this.shape(schema))
    if (rest === 'keep') return `${module.zod('looseObject')}(${shape})`
    if (rest === 'strip') return `${module.zod('object')}(${shape})`
    if (typeof rest === 'object' && !isTyped) return `${module.zod('strictObject')}(${shape})`
    return printCatchall(`${module.zod('object')}(${shape})`, this.catchall(rest), module)
  }

  #array(schema: ArraySchema): string {
    const { module } = this
    const { minItems, maxItems } = schema
    if (schema.prefix.length === 0) {
      const limits: Limit[] = [
        ['minLength', minItems],
        ['maxLength', maxItems],
      ]
      return `${module.zod('array')}(${this.print(schema.items)})${printLimits(limits, module)}`
    }
    const { positions, rest } = tupleOf(schema)
    const items = arrayLiteral(
      positions.map((position) => this.optional(position.schema, position.required)),
    )
    const tuple = call(module.zod('tuple'), items, rest && this.print(rest))
    const isMinimumImplied = !rest && (minItems ?? 0) <= positions.length
    const lengths = [
      ...(minItems && !isMinimumImplied ? [`${module.zod('minLength')}(${minItems})`] : []),
      ...(rest && maxItems !== undefined ? [`${module.zod('maxLength')}(${maxItems})`] : []),
    ]
    return lengths.length ? call(`${tuple}.check`, ...lengths) : tuple
  }

  #base(schema: Schema): string {
    const { module } = this
    switch (schema.kind) {
      case 'file':
        return `${module.zod('instanceof')}(${module.plan.global('Blob')})`
      case 'string':
        return printString(schema, module)
      case 'number':
        return printNumber(schema, module)
      case 'enum':
        return printEnum(schema, module)
      case 'array':
        return this.#array(schema)
      case 'object':
        return this.#sharedName?.(schema) ?? withHidden(this.#object(schema), schema, module)
      case 'union':
        return printUnion(schema, this)
      case 'intersection':
        return printIntersection(schema.members, this)
      case 'tagged':
        return printTagged(schema, this)
      case 'ref':
        return this.#nameOf(schema.id)
      default:
        return `${module.zod(schema.kind)}()`
    }
  }
}
