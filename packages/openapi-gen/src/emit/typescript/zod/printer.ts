import { tupleOf, withoutBigints } from '../../../ir/build.ts'
import type { ArraySchema, ObjectSchema, Property, Schema } from '../../../ir/schema.ts'
import { assertOutputFits, spendWork } from '../../../shared/budget.ts'
import { arrayLiteral, call, objectLiteral, quote, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import { type NodePrinter, printFields } from '../nodes/printer.ts'
import { hasProtoProperty } from '../objects.ts'
import { isZodObject, needsJudgingFirst, needsWholeNode } from './composition.ts'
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
  readonly #nodes: NodePrinter

  /** `nameOf` gives the expression for a model's schema, and `sharedName` that for a repeated object. */
  constructor(
    module: Module,
    nodes: NodePrinter,
    nameOf: (id: string) => string,
    sharedName?: SharedName,
  ) {
    this.module = module
    this.#nodes = nodes
    this.#nameOf = nameOf
    this.#sharedName = sharedName
  }

  /** `metadata` is that of the property or the model that has the schema. */
  print = (schema: Schema, metadata?: Metadata): string =>
    this.printWithNode(schema, () => this.#nodes.print(schema), metadata)

  /** `printNode` is asked for the schema's node if zod needs that. A model's has a name. */
  printWithNode(schema: Schema, printNode: () => string, metadata?: Metadata): string {
    spendWork()
    const { module } = this
    if (!needsJudgingFirst(schema, module.plan) || isZodObject(schema, module.plan)) {
      const text = this.#withChecks(schema, printNode)
      return printDescribed(text, { ...metadata, source: schema }, module)
    }
    const text = call(module.helper('judgeFirst'), printNode())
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
    if (module.plan.limitsKeys(schema))
      return call(
        module.helper('judgeFirst'),
        printFields({ convertedAs: this.#nodes.child(schema) }),
      )
    return `${module.zod('union')}(${arrayLiteral([this.print(schema), `${module.zod('unknown')}()`])})`
  }

  /** A schema with what zod has no method for, which the evaluator checks. */
  #withChecks(written: Schema, printNode: () => string): string {
    const { module } = this
    const { plan } = module
    const schema = withoutBigints(written, plan.options.bigint)
    // A zod object would lose `__proto__`.
    const keepsValue = schema.kind === 'object' && hasProtoProperty(schema)
    const base = keepsValue ? `${module.zod('unknown')}()` : this.#base(schema)
    assertOutputFits(base.length)
    const isWhole = needsWholeNode(schema, plan)
    if (!isWhole && !schema.checks) return base
    const text = isWhole
      ? call(module.codegen('refinedBy'), printNode(), base)
      : call(
          `${base}.check`,
          call(module.codegen('zodCheck'), this.#nodes.printChecks(schema.checks ?? [])),
        )
    // Mini's `.check()` reads an object's shape, which may refer to models that are not there yet.
    return schema.kind === 'ref' && isMini(module) ? `${module.zod('lazy')}(() => ${text})` : text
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
