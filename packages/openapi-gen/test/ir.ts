// Short spellings of IR nodes, for tables of inputs and results.
import type {
  ArraySchema,
  EnumSchema,
  Literal,
  NumberSchema,
  ObjectSchema,
  Pattern,
  Property,
  Schema,
  StringSchema,
  UnionSchema,
} from '../src/ir/schema.ts'

export const BOOLEAN: Schema = { kind: 'boolean' }

export function string(keywords: Partial<StringSchema> = {}): StringSchema {
  return { kind: 'string', ...keywords }
}

export function number(keywords: Partial<NumberSchema> = {}): NumberSchema {
  return { kind: 'number', integer: false, ...keywords }
}

export function integer(keywords: Partial<NumberSchema> = {}): NumberSchema {
  return number({ integer: true, ...keywords })
}

export function listed(values: Literal[], keywords: Partial<EnumSchema> = {}): EnumSchema {
  return { kind: 'enum', values, ...keywords }
}

export function array(items: Schema, keywords: Partial<ArraySchema> = {}): ArraySchema {
  return { kind: 'array', prefix: [], items, ...keywords }
}

export function object(properties: Property[], keywords: Partial<ObjectSchema> = {}): ObjectSchema {
  return { kind: 'object', properties, ...keywords }
}

export function optional(name: string, schema: Schema, marks: Partial<Property> = {}): Property {
  return { name, schema, required: false, ...marks }
}

export function required(name: string, schema: Schema, marks: Partial<Property> = {}): Property {
  return { name, schema, required: true, ...marks }
}

export function union(...members: Schema[]): UnionSchema {
  return { kind: 'union', members }
}

export function intersection(...members: Schema[]): Schema {
  return { kind: 'intersection', members }
}

export function ref(id: string): Schema {
  return { kind: 'ref', id }
}

export function patterns(...sources: string[]): Pattern[] {
  return sources.map((source) => ({ source, flags: 'u' }))
}
