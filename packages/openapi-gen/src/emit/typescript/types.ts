import { isAnything } from '../../ir/build.ts'
import type { ArraySchema, EnumSchema, ObjectSchema, Property, Schema } from '../../ir/schema.ts'
import { alternatives, block, enclose, literal, spaced, typeKey, typeLiteral } from './code.ts'
import { comment } from './comment.ts'
import type { Module } from './module.ts'
import { indexSchemaOf, tupleOf } from './objects.ts'

/** Prints schemas as TypeScript types. */
export class TypePrinter {
  readonly #module: Module
  readonly #nameOf: (id: string) => string

  /** `nameOf` spells a model's type as this file reaches it. */
  constructor(module: Module, nameOf: (id: string) => string) {
    this.#module = module
    this.#nameOf = nameOf
  }

  print(schema: Schema): string {
    return alternatives(this.alternativesOf(schema))
  }

  /** A type as the members of a union. */
  alternativesOf(schema: Schema): string[] {
    if (schema.kind === 'union')
      return schema.members.flatMap((member) => this.alternativesOf(member))
    return schema.kind === 'enum' ? enumTypes(schema) : [this.#single(schema)]
  }

  /** A line of an object type, with its comment. */
  member(
    { name, required, docs }: Pick<Property, 'name' | 'required' | 'docs'>,
    types: string[],
  ): string {
    const isExplicit =
      !required && this.#module.plan.options.exactOptionals && !types.includes('unknown')
    const type = alternatives(isExplicit ? [...types, 'undefined'] : types)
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
    const named = schema.properties.filter(({ hidden }) => !hidden)
    const types = [index, ...named.map((property) => property.schema)]
    // Printing a nested object twice at every level would double the output at each.
    const isWide = types.some(isAnything) || named.some((property) => hasObject(property.schema))
    const all = isWide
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
    const isComposed =
      new Set(types).size > 1 ||
      schema.kind === 'intersection' ||
      schema.kind === 'tagged' ||
      schema.kind === 'union'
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

  #single(schema: Exclude<Schema, { kind: 'union' | 'enum' }>): string {
    const module = this.#module
    const conversion = module.plan.conversionOf(schema)
    if (typeof conversion === 'object')
      return `${module.zod('output')}<typeof ${module.codec(conversion)}>`
    if (conversion && conversion !== 'double') return conversion === 'bigint' ? 'bigint' : 'Date'
    switch (schema.kind) {
      case 'file':
        return 'Blob'
      case 'array':
        return this.#array(schema)
      case 'object': {
        const members = this.members(schema)
        if (members.length) return typeLiteral(members)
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

function hasObject(schema: Schema): boolean {
  if (schema.kind === 'array') return [schema.items, ...schema.prefix].some(hasObject)
  if (schema.kind === 'union' || schema.kind === 'intersection')
    return schema.members.some(hasObject)
  return (
    schema.kind === 'object' &&
    schema.properties.length > 0 &&
    schema.additional !== undefined &&
    schema.additional.kind !== 'never'
  )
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
