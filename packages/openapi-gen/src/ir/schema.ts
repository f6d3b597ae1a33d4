/** What a description says of a thing, for its doc comment. */
export interface Docs {
  summary?: string | undefined
  description?: string | undefined
  deprecated?: boolean | undefined
  /** A JSON value. It is documented, never filled in. */
  default?: unknown
  link?: string | undefined
  /** Values that the description shows. They are not known to be valid. */
  examples?: unknown[] | undefined
}

export type Literal = string | number | boolean

/** A regular expression that JavaScript can compile. */
export interface Pattern {
  source: string
  flags: string
}

/** A keyword that narrows values without changing their type. */
export type Check =
  | { kind: 'not'; schema: Schema }
  | { kind: 'conditional'; condition: Schema; whenTrue: Schema; whenFalse: Schema }
  | { kind: 'equalsOneOf'; values: unknown[] }
  | { kind: 'uniqueItems' }
  | { kind: 'contains'; schema: Schema; min: number; max?: number | undefined }
  | { kind: 'propertyCount'; min: number; max?: number | undefined }
  | { kind: 'propertyNames'; schema: Schema }
  | { kind: 'dependentRequired'; trigger: string; required: string[] }
  | { kind: 'dependentSchema'; trigger: string; schema: Schema }
  /** These hold for what the schema that has the check leaves unevaluated. */
  | { kind: 'unevaluatedProperties' | 'unevaluatedItems'; schema: Schema }
  /** Any combination of these values, by `x-enumFlags`. */
  | { kind: 'flags'; values: Literal[] }

interface Node<Kind extends string> {
  kind: Kind
  checks?: Check[] | undefined
  /** The type was inferred from other keywords, so it yields to a stated one. */
  inferred?: boolean | undefined
  /** Values that the description shows. They are not known to be valid. */
  examples?: unknown[] | undefined
  /** Set on an array's item, a map's value or a branch. A property or a model holds its own. */
  docs?: Docs | undefined
}

export interface StringSchema extends Node<'string'> {
  format?: string | undefined
  minLength?: number | undefined
  maxLength?: number | undefined
  patterns?: Pattern[] | undefined
  /** Set if the string may stand for a file: always (`format`), or in a multipart body (`media`). */
  binary?: 'format' | 'media' | undefined
  /** It spells bytes in base64. */
  isBase64?: boolean | undefined
}

export type Bound = 'minimum' | 'maximum' | 'exclusiveMinimum' | 'exclusiveMaximum'

export interface NumberSchema extends Node<'number'> {
  integer: boolean
  format?: string | undefined
  minimum?: number | undefined
  maximum?: number | undefined
  exclusiveMinimum?: number | undefined
  exclusiveMaximum?: number | undefined
  multiples?: number[] | undefined
  /** The digits of each bound that a `number` holds only rounded. */
  digits?: Partial<Record<Bound, string | undefined>> | undefined
  /** Its default, an example, a bound or a listed value lies beyond 2^53. */
  isLarge?: boolean | undefined
}

export interface EnumSchema extends Node<'enum'> {
  /** At least one, and no two alike. */
  values: Literal[]
  /** Other values of the same types pass too. */
  open?: boolean | undefined
  /** Set if only `--open-enums` made it so: whether its description takes these values, or their combinations. */
  closedTo?: 'values' | 'flags' | undefined
}

export interface ArraySchema extends Node<'array'> {
  /** The schemas of the first items, for a tuple. */
  prefix: Schema[]
  items: Schema
  minItems?: number | undefined
  maxItems?: number | undefined
}

export interface Property {
  name: string
  schema: Schema
  required: boolean
  docs?: Docs | undefined
  readOnly?: boolean | undefined
  writeOnly?: boolean | undefined
  /** Named by `required` alone. */
  undeclared?: boolean | undefined
  /** Meant for the other direction: absent from the type, but not refused as an unknown key. */
  hidden?: boolean | undefined
  /** For a hidden property: the schema that still converts its value, though nothing judges it. */
  convertedAs?: Schema | undefined
  /** Declared only by a schema that applies to some values, such as `then`. */
  isConditional?: boolean | undefined
}

export interface ObjectSchema extends Node<'object'> {
  properties: Property[]
  /** Absent if the description does not say. `never` closes the object. */
  additional?: Schema | undefined
  patterns?: { pattern: Pattern; schema: Schema }[] | undefined
  /** The ids of the models that this one was merged from, in their order. */
  bases?: string[] | undefined
}

/** The property that tells a union's members apart, with the values of each member in turn. */
export interface Tag {
  property: string
  values: Literal[][]
  /** Whether each member requires it. */
  required: boolean[]
  /** A value that no member lists may still fit one, as under `--open-enums`. */
  isOpen?: boolean | undefined
}

/** A discriminator as written. Normalising turns it into tags on the members. */
export interface Discriminator {
  property: string
  /** Each mapped value, with the id of its model. */
  mapping: [value: string, id: string][]
  /** The id of the model for a value whose tag is absent or not mapped. */
  defaultId?: string | undefined
  /**
   * For the union that stands for a parent's children: the model of the parent's own properties, the
   * tag value that means the parent, and whether there may be children that the description lacks.
   */
  parent?: { id: string; name: string; isOpen: boolean } | undefined
}

export interface UnionSchema extends Node<'union'> {
  members: Schema[]
  discriminator?: Discriminator | undefined
  tag?: Tag | undefined
  /** Also accepted, but absent from the type: a parent's shape, for a child that nobody listed. */
  fallback?: Schema | undefined
}

export interface IntersectionSchema extends Node<'intersection'> {
  members: Schema[]
}

/** A schema whose tag is narrowed to the values that a discriminator gives it. */
export interface TaggedSchema extends Node<'tagged'> {
  property: string
  values: Literal[]
  required: boolean
  schema: Schema
}

export interface RefSchema extends Node<'ref'> {
  id: string
}

/** The one source of both a TypeScript type and its zod schema. */
export type Schema =
  | Node<'unknown'>
  | Node<'never'>
  | Node<'null'>
  | Node<'boolean'>
  | Node<'file'>
  | StringSchema
  | NumberSchema
  | EnumSchema
  | ArraySchema
  | ObjectSchema
  | UnionSchema
  | IntersectionSchema
  | TaggedSchema
  | RefSchema

export const UNKNOWN: Schema = { kind: 'unknown' }
export const NEVER: Schema = { kind: 'never' }
export const NULL: Schema = { kind: 'null' }
export const STRING: Schema = { kind: 'string' }

/** For each type that has keywords of its own, the schema of all its values. */
export const BARE: Partial<Record<Schema['kind'], Schema>> = {
  string: STRING,
  number: { kind: 'number', integer: false },
  array: { kind: 'array', prefix: [], items: UNKNOWN },
  object: { kind: 'object', properties: [] },
}
