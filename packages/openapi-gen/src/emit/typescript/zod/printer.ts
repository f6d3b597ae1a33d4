import { dereference, isAnything, objectOf, splitNull } from '../../../ir/build.ts'
import {
  type ArraySchema,
  type IntersectionSchema,
  type Literal,
  NEVER,
  type ObjectSchema,
  type Property,
  type Schema,
  type Tag,
  UNKNOWN,
  type UnionSchema,
} from '../../../ir/schema.ts'
import { arrayLiteral, call, objectLiteral, quote, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import { checksWireValue, indexSchemaOf, isInherited, isZodObject, tupleOf } from '../objects.ts'
import { checksOwnKeys, printCheck, printKeyChecks } from './checks.ts'
import { limits, printEnum, printNumber, printString } from './scalars.ts'

type SharedName = (schema: Schema) => string | undefined

/** Prints schemas as zod expressions. */
export class ZodPrinter {
  readonly #module: Module
  readonly #nameOf: (id: string) => string
  readonly #sharedName: SharedName | undefined
  /** Inside a check, unknown keys say nothing, whatever `--unknown-keys` is. */
  #checkDepth = 0

  /** `nameOf` spells a model's schema as this file reaches it, and `sharedName` a repeated one. */
  constructor(module: Module, nameOf: (id: string) => string, sharedName?: SharedName) {
    this.#sharedName = sharedName
    this.#module = module
    this.#nameOf = nameOf
  }

  print = (schema: Schema): string => {
    const base = this.#base(schema)
    const checks = this.#checks(schema)
    if (checks.length === 0) return base
    const module = this.#module
    const anything = `${module.zod('unknown')}()`
    if (schema.kind === 'object' && schema.properties.some(({ name }) => name === '__proto__')) {
      return call(
        `${anything}.check`,
        call(`${module.runtime('keywords')}.matches`, base),
        ...checks,
      )
    }
    if (!checksWireValue(schema, module.plan)) return call(`${base}.check`, ...checks)
    return call(`${call(`${anything}.check`, ...checks)}.pipe`, base)
  }

  /** The members of a zod object's shape. */
  shape(properties: readonly Property[]): string[] {
    return properties
      .filter((property) => !isInherited(property))
      .map(({ name, schema, required }) => `${valueKey(name)}: ${this.optional(schema, required)}`)
  }

  optional(schema: Schema, required: boolean): string {
    if (required) return this.print(schema)
    return this.print(schema).replace(/(\.nullable\(\))?$/, (nullable) =>
      nullable ? '.nullish()' : '.optional()',
    )
  }

  /** What an object's unknown keys are held to. Nothing if they are stripped. */
  restOf(schema: ObjectSchema): Schema | undefined {
    const { plan } = this.#module
    const index = indexSchemaOf(schema)
    if (checksOwnKeys(schema) || schema.properties.some(isInherited)) {
      // The checks judge these keys. The zod object only has to keep them, and to convert them.
      return index && plan.converts(index) && !schema.properties.some(isInherited) ? index : UNKNOWN
    }
    const isFreeForm =
      this.#checkDepth > 0 || schema.properties.every(({ undeclared }) => undeclared)
    return (
      schema.additional ??
      { keep: UNKNOWN, reject: NEVER, strip: undefined }[
        isFreeForm ? 'keep' : plan.options.unknownKeys
      ]
    )
  }

  #checks(schema: Schema): string[] {
    if (!schema.checks && schema.kind !== 'object') return []
    this.#checkDepth++
    const own = (schema.checks ?? []).map((check) => printCheck(check, this.#module, this.print))
    this.#checkDepth--
    return schema.kind === 'object'
      ? [...printKeyChecks(schema, this.#module, this.print), ...own]
      : own
  }

  #object(schema: ObjectSchema): string {
    const module = this.#module
    const rest = this.restOf(schema)
    const isTyped = rest !== undefined && rest.kind !== 'never' && !isAnything(rest)
    if (isTyped && schema.properties.length === 0)
      return call(module.zod('record'), `${module.zod('string')}()`, this.print(rest))
    const shape = objectLiteral(this.shape(schema.properties))
    if (isTyped) return `${module.zod('object')}(${shape}).catchall(${this.print(rest)})`
    return `${module.zod(!rest ? 'object' : rest.kind === 'never' ? 'strictObject' : 'looseObject')}(${shape})`
  }

  #array(schema: ArraySchema): string {
    const module = this.#module
    const { minItems, maxItems } = schema
    if (schema.prefix.length === 0)
      return `${module.zod('array')}(${this.print(schema.items)})${limits({ min: minItems, max: maxItems })}`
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
    const tag: Property = { name: property, schema: { kind: 'enum', values }, required }
    if (isInherited(tag))
      return this.#intersection({ kind: 'intersection', members: [objectOf([tag]), schema] })
    return call(this.#module.helper('tagged'), objectLiteral(this.shape([tag])), this.print(schema))
  }

  /** zod reads the tag off a plain object. Any other member is given one to stand in front of it. */
  #taggedMember(member: Schema, { property, values, required }: Tag, index: number): string {
    const { plan } = this.#module
    const target = dereference(member, plan.api.models)
    const own = isZodObject(target, plan)
      ? target.properties.find(({ name }) => name === property)
      : undefined
    const isReadable = own ? dereference(own.schema, plan.api.models).kind === 'enum' : false
    // Behind an alias, a plain object has lost the type that `discriminatedUnion` asks for.
    const isDirect =
      member === target ||
      (member.kind === 'ref' && plan.api.models.get(member.id)?.schema === target)
    const isTagged = member.kind === 'tagged' && member.property === property && !member.checks
    if ((isReadable && isDirect) || isTagged) return this.print(member)
    return this.#tagged(property, values[index] ?? [], required[index] ?? false, member)
  }

  #union(schema: UnionSchema): string {
    const module = this.#module
    const { checks, ...unchecked } = schema
    const [present, isNullable] = splitNull(unchecked)
    if (isNullable) return `${this.print(present)}.nullable()`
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
    // A value that leaves its tag out may belong to any branch.
    const settings = tag.required.every(Boolean) ? '' : ', { unionFallback: true }'
    return plain([
      `${module.zod('discriminatedUnion')}(${quote(tag.property)}, ${options}${settings})`,
      ...others,
    ])
  }

  #intersection(schema: IntersectionSchema): string {
    const { plan } = this.#module
    const zod = (member: string) => this.#module.zod(member)
    // An intersection cannot merge a converted value with the raw copy that its other side has kept.
    const isPiped = plan.options.unknownKeys === 'keep' && plan.converts(schema)
    const join = isPiped
      ? `${zod('pipe')}<${zod('ZodType')}, ${zod('ZodType')}>`
      : zod('intersection')
    return schema.members.map(this.print).reduce((left, right) => call(join, left, right))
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
        return (this.#checkDepth === 0 && this.#sharedName?.(schema)) || this.#object(schema)
      case 'union':
        return this.#union(schema)
      case 'intersection':
        return this.#intersection(schema)
      case 'tagged':
        return this.#tagged(schema.property, schema.values, schema.required, schema.schema)
      case 'ref':
        return this.#nameOf(schema.id)
      default:
        return `${module.zod(schema.kind)}()`
    }
  }
}
