import { isAnything, tupleOf } from '../../ir/build.ts'
import type {
  ArraySchema,
  EnumSchema,
  NumberSchema,
  ObjectSchema,
  Property,
  Schema,
} from '../../ir/schema.ts'
import { mapParts } from '../../ir/walk.ts'
import { assertOutputFits, spendWork } from '../../shared/budget.ts'
import { alternatives, block, enclose, literal, spaced, typeKey, typeLiteral } from './code.ts'
import { comment } from './comment.ts'
import { IntersectionTypes } from './intersections.ts'
import type { Module } from './module.ts'
import { indexSchemaOf, visibleProperties } from './objects.ts'
import { printCodecType } from './zod/scalars.ts'

/** Prints schemas as TypeScript types. */
export class TypePrinter {
  readonly #module: Module
  readonly #nameOf: (id: string) => string
  readonly #intersections: IntersectionTypes
  /** The schemas that are being printed in another form, which may lead back to them. */
  readonly #rewritten = new Set<Schema>()

  /** `nameOf` gives a model's type, as the file refers to it. */
  constructor(module: Module, nameOf: (id: string) => string) {
    this.#module = module
    this.#nameOf = nameOf
    this.#intersections = new IntersectionTypes(module.plan)
  }

  print(schema: Schema): string {
    return alternatives(this.alternativesOf(schema))
  }

  /** A type as the members of a union. */
  alternativesOf(schema: Schema): string[] {
    spendWork()
    const rewritten = this.#rewrite(schema)
    if (rewritten !== schema) {
      if (this.#rewritten.has(schema)) return ['unknown']
      this.#rewritten.add(schema)
      const types = this.alternativesOf(rewritten)
      this.#rewritten.delete(schema)
      return types
    }
    if (schema.kind === 'union')
      return schema.members.flatMap((member) => this.alternativesOf(member))
    if (schema.kind === 'enum') return enumTypes(schema)
    return schema.kind === 'number' ? this.#numberTypes(schema) : [this.#single(schema)]
  }

  /** A schema in the form that its type is printed from. */
  #rewrite(schema: Schema): Schema {
    const completed = this.#module.plan.withConditionalProperties(schema)
    const isIntersection = schema.kind === 'intersection' || schema.kind === 'tagged'
    return completed === schema && isIntersection ? this.#intersections.resolve(schema) : completed
  }

  #numberTypes(schema: NumberSchema): string[] {
    const conversion = this.#module.plan.conversionOf(schema)
    if (typeof conversion === 'object') return [printCodecType(conversion, this.#module)]
    const keepsDigits = conversion === 'bigint' || conversion === 'numberOrBigint'
    const listed = schema.checks?.find((check) => check.kind === 'equalsOneOf')?.values
    if (!listed) {
      if (!keepsDigits) return ['number']
      return conversion === 'bigint' ? ['bigint'] : ['number', 'bigint']
    }
    // An enum with a value past 2^53, or one that was merged with a converted number.
    return listed.flatMap((value) => {
      if (typeof value === 'bigint') return keepsDigits ? `${value}n` : String(Number(value))
      if (conversion !== 'bigint') return typeof value === 'number' ? String(value) : []
      return Number.isSafeInteger(value) ? `${value}n` : []
    })
  }

  /** A line of an object type, with its comment. */
  member(
    { name, required, docs }: Pick<Property, 'name' | 'required' | 'docs'>,
    types: string[],
  ): string {
    const needsUndefined =
      !required && this.#module.plan.options.exactOptionals && !types.includes('unknown')
    const type = alternatives(needsUndefined ? [...types, 'undefined'] : types)
    return `${comment(docs)}${typeKey(name)}${required ? '' : '?'}:${spaced(type)}`
  }

  /** The lines of an object type. `own` may leave out what an interface inherits. */
  members(schema: ObjectSchema, own: readonly Property[] = schema.properties): string[] {
    const lines = own
      .filter(({ hidden }) => !hidden)
      .map((property) => this.member(property, this.alternativesOf(property.schema)))
    const index = indexSchemaOf(schema)
    if (!index) return lines
    // TypeScript holds named properties to the index signature too.
    const named = visibleProperties(schema)
    const types = [index, ...named.map((property) => property.schema)]
    // Printing a nested map twice at every level would double the output at each.
    const isUnknown =
      types.some(isAnything) || named.some((property) => hasIndexedObject(property.schema))
    const all = isUnknown
      ? ['unknown']
      : [
          ...types.flatMap((type) => this.alternativesOf(type)),
          ...(named.some(({ required }) => !required) ? ['undefined'] : []),
        ]
    return [...lines, `[key: string]:${spaced(alternatives(all))}`]
  }

  /** A type that can take `[]` or stand beside `&`. */
  #operand(schema: Schema): string {
    const types = this.alternativesOf(schema)
    const { kind } = this.#rewrite(schema)
    const isComposed = new Set(types).size > 1 || ['intersection', 'tagged', 'union'].includes(kind)
    return isComposed ? enclose('(', alternatives(types), ')') : alternatives(types)
  }

  #array(schema: ArraySchema): string {
    if (schema.prefix.length === 0) return `${this.#operand(schema.items)}[]`
    const { positions, rest } = tupleOf(schema)
    const items = positions.map(
      (position) => this.#operand(position.schema) + (position.required ? '' : '?'),
    )
    if (rest) items.push(`...${this.#operand(rest)}[]`)
    return items.some((item) => item.includes('\n'))
      ? block('[', items, ']', ',')
      : `[${items.join(', ')}]`
  }

  #single(schema: Exclude<Schema, { kind: 'union' | 'enum' | 'number' }>): string {
    const module = this.#module
    const conversion = module.plan.conversionOf(schema)
    if (conversion)
      return typeof conversion === 'object' ? printCodecType(conversion, module) : 'Date'
    switch (schema.kind) {
      case 'file':
        return 'Blob'
      case 'array':
        return this.#array(schema)
      case 'object': {
        const members = this.members(schema)
        if (members.length) {
          const type = typeLiteral(members)
          assertOutputFits(type.length)
          return type
        }
        return schema.properties.length ? 'object' : 'Record<string, never>'
      }
      case 'intersection':
        return schema.members.map((member) => this.#operand(member)).join(' & ')
      case 'tagged': {
        const tag = this.member(
          { name: schema.property, required: schema.required },
          schema.values.map(literal),
        )
        return `${this.#operand(schema.schema)} & ${typeLiteral([tag])}`
      }
      case 'ref':
        return this.#nameOf(schema.id)
      default:
        return schema.kind
    }
  }
}

/** Whether a schema is or holds an inline object with both properties and an index signature. */
function hasIndexedObject(schema: Schema): boolean {
  spendWork()
  let found = schema.kind === 'object' && schema.properties.length > 0 && !!indexSchemaOf(schema)
  mapParts(schema, (part) => {
    found ||= hasIndexedObject(part)
    return part
  })
  return found
}

function enumTypes({ values, open }: EnumSchema): string[] {
  // `string & {}` takes any string, yet keeps the listed ones in completions.
  const others = open
    ? new Set(
        values.map((value) => (typeof value === 'boolean' ? 'boolean' : `(${typeof value} & {})`)),
      )
    : []
  return [...values.map(literal), ...others]
}
