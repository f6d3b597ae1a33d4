// The runtime does not import zod. It reaches schemas through the internals that `zod` and
// `zod/mini` share: https://zod.dev/packages/core#internals
import type { MaybePromise } from '../contracts/maybe-promise.ts'
import type { Direction, Keyword, SchemaNode } from '../schema/node.ts'

export type { Direction }

/** An issue before zod has given it a message. */
export interface RawIssue {
  path?: PropertyKey[]
  /** The keys that a closed object does not list. */
  keys?: string[]
  /** The issues of each branch of a union. */
  errors?: RawIssue[][]
  /** Set by a relaxed schema: the value is a `null` where there need be no value. */
  mayBeAbsent?: boolean
  /** Set on the issue that ends a list which has reached its limit. */
  isCutOff?: boolean
  [detail: string]: unknown
}

/** What a zod schema is given, and gives back. */
export interface Payload {
  value: unknown
  issues: RawIssue[]
  /** Set by a codec that has stopped before it had a result. */
  aborted?: boolean
}

export type Transform = (value: unknown, payload: Payload) => unknown

export interface RunContext {
  async?: boolean | undefined
  direction?: 'forward' | 'backward'
  /** Set by a bounded copy: the array or object whose members are running. */
  container?: Payload | undefined
  /** Set by a bounded copy: how many issues the run has found. */
  issueCount?: number
  /** Tells a bounded copy which issues to list all, since the caller will mend them and try again. */
  isMendable?: (issue: RawIssue) => boolean
}

/** Validates and converts a payload. */
export interface Run {
  (payload: Payload, context: RunContext): MaybePromise<Payload>
  /** What `z.compile` has wrapped. */
  __originalRun?: Run
  /** As on a definition, for a schema that has taken over another's `run`. */
  '~relax'?: ZodDefinition['~relax']
}

/** Gives the copy of a schema that `validate: 'lenient'` runs. */
export type Relax = (schema: ZodSchema) => ZodSchema

/** The schemas inside a stored client's check, which declare and convert properties just as a shape does. */
export interface Subschemas<Schema = ZodSchema> {
  /** A schema to match, or a property to have. Without one, `whenTrue` always applies. */
  condition?: Schema | string | undefined
  whenTrue?: Schema | undefined
  whenFalse?: Schema | undefined
  /** The schemas of a property, or nothing if the check does not declare it. */
  ofProperty?: ((name: string) => Schema[] | undefined) | undefined
  /** Every schema that `ofProperty` may give. */
  ofAnyProperty?: readonly Schema[] | undefined
  /** Set if `ofProperty` covers additional properties too, whatever the object's own schema lets pass. */
  judgesAllKeys?: boolean | undefined
  /** The schema of every key. */
  propertyNames?: Schema | undefined
  /** The schema of the properties that no other schema declares. */
  otherProperties?: Schema | undefined
  /** The same for the items of an array. */
  otherItems?: Schema | undefined
}

/** The function of a check. */
export interface ZodCheck {
  (payload: Payload): unknown
  /** Gives what stands for it in a relaxed schema. */
  '~relax'?: (relax: Relax) => ZodCheck
  /** Set if the evaluator runs these keywords for it. */
  '~keywords'?: readonly Keyword[]
  /** Every check that a stored client has from the runtime has this key. */
  subschemas?: Subschemas | undefined
}

/** The members of a definition that hold one schema for a value or its parts. */
export const CHILD_KEYS = [
  'innerType',
  'valueType',
  'element',
  'rest',
  'left',
  'right',
  'in',
  'out',
] as const

/** Those that hold several. */
export const CHILD_LIST_KEYS = ['items', 'options'] as const

/** The members of a schema's definition that are read here. Each kind of schema has a few. */
export interface ZodDefinition {
  type: string
  checks?: Pick<ZodSchema, '_zod'>[] | undefined
  /** The kind of a check, or of a schema that is its own check. */
  check?: string
  /** Which check of its kind it is, such as `email` or `int32`. */
  format?: string
  getter?: () => ZodSchema
  innerType?: ZodSchema
  shape?: Record<string, ZodSchema>
  catchall?: ZodSchema | undefined
  keyType?: ZodSchema
  valueType?: ZodSchema
  /** `loose` for a record that keeps the keys which `keyType` refuses. */
  mode?: string
  element?: ZodSchema
  items?: ZodSchema[]
  rest?: ZodSchema | null
  options?: ZodSchema[]
  discriminator?: string
  unionFallback?: boolean
  /** `false` if a value must match only one option. */
  inclusive?: boolean
  coerce?: boolean
  left?: ZodSchema
  right?: ZodSchema
  in?: ZodSchema
  out?: ZodSchema
  transform?: Transform
  reverseTransform?: Transform
  /**
   * What generated code has made a schema for, where its kind does not tell:
   * - `conversion`: a pipe from a scalar's schema as written into its codec
   * - `rounding`: a codec from a long whole number to the float that was meant
   * - `unlisted`: what stands for keys that an object does not list, under `--unknown-keys reject`
   * - `allowed`: what stands for such keys where the description allows them, and not just the client
   */
  '~role'?: 'conversion' | 'rounding' | 'unlisted' | 'allowed'
  /** Set on an enum that `--open-enums` has opened: what its description lists. */
  '~listed'?: { values: readonly (string | number | boolean)[]; areFlags?: boolean }
  /** Set on a property that is stripped: the schema that converts it wherever it is kept after all. */
  '~stripped'?: ZodSchema
  /** Set on an object: its `readOnly` properties in a request, or `writeOnly` ones in a response. */
  '~hidden'?: readonly string[]
  /** Gives the relaxed copy of a schema whose kind does not tell how to make one. */
  '~relax'?: (() => ZodSchema) | undefined
  /** Set on a schema that the evaluator judges in zod's place. */
  '~node'?: SchemaNode
  /** Converts a value without judging it, for such a schema. */
  '~convert'?: (value: unknown, direction: Direction) => unknown
  /** Set on the codec that stands for a composed schema. */
  '~composed'?: {
    schema: ZodSchema
    /** Whether a value need not fit the schema at all. */
    isOptional: boolean
    convert(value: unknown, direction: Direction): unknown
  }
}

export interface ZodSchema {
  check(...checks: unknown[]): ZodSchema
  safeParse(value: unknown): {
    success: boolean
    error?: { issues: readonly { path: PropertyKey[]; message: string }[] }
  }
  _zod: {
    def: ZodDefinition
    constr: new (definition: ZodDefinition) => ZodSchema
    run: Run
    /** The same, without the schema's checks. */
    parse: Run
    check?: ZodCheck | undefined
    /** Set if the value may be absent. */
    optin?: string
    /** For each property that has listed values, those values. */
    propValues?: Record<string, Set<unknown>>
    /** The values of an enum or a literal. */
    values?: Set<unknown>
    bag: {
      /** The class of a `z.instanceof()`. */
      Class?: { name: string }
      /** What `z.compile` has made. It gives a symbol for a value that may not pass. */
      validator?: (value: unknown) => unknown
    }
    /** What a lazy schema stands for. */
    innerType?: ZodSchema
  }
}

/** The option of a discriminated union that a value's tag names. */
export function taggedOption(union: ZodDefinition, value: unknown): ZodSchema | undefined {
  const { options = [], discriminator } = union
  if (discriminator === undefined || typeof value !== 'object' || value === null) return undefined
  const tag = (value as Record<string, unknown>)[discriminator]
  if (tag === undefined) return undefined
  return options.find((option) => option._zod.propValues?.[discriminator]?.has(tag))
}

/** The models that the checks of a stored client's schema hold. */
export function subschemasOf({ checks = [] }: ZodDefinition): Subschemas[] {
  return checks.flatMap(({ _zod }) => _zod.check?.subschemas ?? [])
}
