import { assertOutputFits, spendWork } from '../../../budget.ts'
import { objectOf, splitNull } from '../../../ir/build.ts'
import {
  type ArraySchema,
  type Literal,
  NEVER,
  type ObjectSchema,
  type Property,
  type Schema,
  type Tag,
  type UnionSchema,
} from '../../../ir/schema.ts'
import { arrayLiteral, call, literal, objectLiteral, quote, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import { isInherited, tupleOf } from '../objects.ts'
import { printCheck, printKeyChecks } from './checks.ts'
import { isZodObject, needsJudgingFirst, showsTag } from './composition.ts'
import {
  isMini,
  type Limit,
  printCatchall,
  printLimits,
  printNullable,
  printOptional,
} from './flavour.ts'
import { isInShape, type Rest, restOf, withHidden } from './keys.ts'
import { printEnum, printNumber, printString, withoutBigints } from './scalars.ts'

type SharedName = (schema: Schema) => string | undefined

/** Prints schemas as zod expressions. */
export class ZodPrinter {
  readonly #module: Module
  readonly #nameOf: (id: string) => string
  readonly #sharedName: SharedName | undefined
  /** Set inside a schema that the runtime judges and converts as a whole. */
  #isInsideComposed = false

  /** `nameOf` spells a model's schema as this file reaches it, and `sharedName` a repeated one. */
  constructor(module: Module, nameOf: (id: string) => string, sharedName?: SharedName) {
    this.#sharedName = sharedName
    this.#module = module
    this.#nameOf = nameOf
  }

  print = (schema: Schema): string => {
    spendWork()
    const { plan } = this.#module
    if (this.#isInsideComposed || !needsJudgingFirst(schema, plan)) return this.#checked(schema)
    // The members of such an object's `.shape` are used by themselves too.
    if (isZodObject(schema, plan))
      return call(this.#module.helper('judgedObject'), this.#checked(schema))
    return this.#composed('judgeFirst', schema)
  }

  /** The members of a zod object's shape. `own` may leave out what the object inherits. */
  shape(object: ObjectSchema, own: readonly Property[] = object.properties): string[] {
    const { plan } = this.#module
    return own
      .filter((property) => isInShape(property, object, plan))
      .map(
        (property) =>
          `${valueKey(property.name)}: ${this.#property(property, restOf(object, plan))}`,
      )
  }

  #property({ schema, required, convertedAs, isConditional }: Property, rest: Rest): string {
    const module = this.#module
    if (convertedAs && module.plan.converts(convertedAs)) {
      if (rest === 'strip') return call(module.helper('strippedKey'), this.print(convertedAs))
      return printOptional(this.#unjudged(convertedAs), module)
    }
    const text = this.optional(schema, required)
    const isUnlisted = isConditional && module.plan.options.unknownKeys === 'reject'
    return isUnlisted ? call(module.helper('withRole'), text, quote('unlisted')) : text
  }

  optional(schema: Schema, required: boolean): string {
    return required ? this.print(schema) : printOptional(this.print(schema), this.#module)
  }

  /** The schema for the keys that an object does not list. Stripping needs none. */
  catchall(rest: Rest): string {
    const module = this.#module
    if (typeof rest === 'object') return this.print(rest)
    if (rest === 'reject') return `${module.helper('unlistedKey')}()`
    return `${module.zod(rest === 'allow' ? 'any' : 'unknown')}()`
  }

  /** A schema that passes every value, and converts those that fit. */
  #unjudged(schema: Schema): string {
    const module = this.#module
    // In a union, the schema would also strip or reject keys.
    if (module.plan.limitsKeys(schema)) return this.#composed('convertOnly', schema)
    return `${module.zod('union')}(${arrayLiteral([this.print(schema), `${module.zod('unknown')}()`])})`
  }

  #composed(helper: 'judgeFirst' | 'convertOnly' | 'asWritten', schema: Schema): string {
    const wasInside = this.#isInsideComposed
    this.#isInsideComposed = true
    const text = this.#checked(schema)
    this.#isInsideComposed = wasInside
    return call(this.#module.helper(helper), text)
  }

  /** A schema inside a check, which must neither convert nor limit keys as it judges. */
  #printJudge = (schema: Schema): string =>
    this.#module.plan.reshapes(schema) ? this.#composed('asWritten', schema) : this.print(schema)

  /** A schema with its checks. */
  #checked(written: Schema): string {
    const module = this.#module
    const schema = withoutBigints(written, module.plan)
    const base = this.#base(schema)
    assertOutputFits(base.length)
    if (!schema.checks && schema.kind !== 'object') return base
    const checks = [
      ...(schema.kind === 'object' ? printKeyChecks(schema, module, this.#printJudge) : []),
      ...(schema.checks ?? []).flatMap(
        (check) => printCheck(check, schema, module, this.#printJudge) ?? [],
      ),
    ]
    if (checks.length === 0) return base
    // Mini's `.check()` reads an object's shape, which may refer to models that are not there yet.
    if (schema.kind === 'ref' && isMini(module))
      return `${module.zod('lazy')}(() => ${call(`${base}.check`, ...checks)})`
    if (schema.kind !== 'object' || !schema.properties.some(({ name }) => name === '__proto__'))
      return call(`${base}.check`, ...checks)
    const judge = module.plan.reshapes(schema) ? call(module.helper('asWritten'), base) : base
    const matches = call(`${module.runtime('keywords')}.matches`, judge)
    return call(`${module.zod('unknown')}().check`, matches, ...checks)
  }

  #object(schema: ObjectSchema): string {
    const module = this.#module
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
    const module = this.#module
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
    const tuple = call(
      module.zod('tuple'),
      positions.length || !rest ? items : '[]',
      rest && this.print(rest),
    )
    const isMinimumImplied = !rest && (minItems ?? 0) <= positions.length
    const lengths = [
      ...(minItems && !isMinimumImplied ? [`${module.zod('minLength')}(${minItems})`] : []),
      ...(rest && maxItems !== undefined ? [`${module.zod('maxLength')}(${maxItems})`] : []),
    ]
    return lengths.length ? call(`${tuple}.check`, ...lengths) : tuple
  }

  #tagged(property: string, values: Literal[], required: boolean, schema: Schema): string {
    const tag = objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
    if (tag.properties.some(isInherited)) return this.#intersection([tag, schema])
    return call(this.#module.helper('tagged'), objectLiteral(this.shape(tag)), this.print(schema))
  }

  /** zod reads the tag off a plain object. Any other member is given one to stand in front of it. */
  #taggedMember(member: Schema, { property, isOpen, ...tag }: Tag, index: number): string {
    const module = this.#module
    const isTagged = member.kind === 'tagged' && member.property === property && !member.checks
    if (isTagged || showsTag(member, property, module.plan)) return this.print(member)
    const [values = [], required = false] = [tag.values[index], tag.required[index]]
    if (!isOpen) return this.#tagged(property, values, required, member)
    const openTag = call(module.helper('openTag'), literal(values))
    const shape = objectLiteral([
      `${valueKey(property)}: ${required ? openTag : printOptional(openTag, module)}`,
    ])
    return call(module.helper('tagged'), shape, this.print(member))
  }

  #union(schema: UnionSchema): string {
    const module = this.#module
    const { checks, ...unchecked } = schema
    const [present, isNullable] = splitNull(unchecked)
    if (isNullable) return printNullable(this.print(present), module)
    const { tag, members, fallback } = schema
    const plain = (options: string[]) => {
      const distinct = [...new Set(options)]
      return distinct.length > 1
        ? `${module.zod('union')}(${arrayLiteral(distinct)})`
        : (distinct[0] ?? this.print(NEVER))
    }
    const others = fallback ? [this.print(fallback)] : []
    if (!tag) return plain([...members.map(this.print), ...others])

    const options = arrayLiteral(
      members.map((member, index) => this.#taggedMember(member, tag, index)),
    )
    // A value that leaves its tag out, or has one that is not listed, may belong to any branch.
    const settings = tag.required.every(Boolean) && !tag.isOpen ? '' : ', { unionFallback: true }'
    return plain([
      `${module.zod('discriminatedUnion')}(${quote(tag.property)}, ${options}${settings})`,
      ...others,
    ])
  }

  #intersection(members: Schema[]): string {
    const intersection = this.#module.zod('intersection')
    return members.map(this.print).reduce((left, right) => call(intersection, left, right))
  }

  #base(schema: Schema): string {
    const module = this.#module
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
        return this.#union(schema)
      case 'intersection':
        return this.#intersection(schema.members)
      case 'tagged':
        return this.#tagged(schema.property, schema.values, schema.required, schema.schema)
      case 'ref':
        return this.#nameOf(schema.id)
      default:
        return `${module.zod(schema.kind)}()`
    }
  }
}
