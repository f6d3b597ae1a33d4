// A schema as data. Generated code writes these nodes, and `evaluate.ts` judges values by them.
import type { MaybePromise } from '../contracts/maybe-promise.ts'
import type { Fault } from './fault.ts'

/** A value that an enum can list. */
export type Literal = string | number | boolean

/** What a keyword needs of a `RegExp`. */
export type Pattern = Pick<RegExp, 'source' | 'test'>

/** From the wire to the app, or back. */
export type Direction = 'decode' | 'encode'

/** What a wire value may be. Only a multipart body has files, and only lossless JSON has bigints. */
export type Kind =
  'string' | 'number' | 'bigint' | 'boolean' | 'date' | 'null' | 'file' | 'array' | 'object'

/**
 * One schema. It has fields for what nearly every description uses. All else is in `keywords`, each
 * of which is a separate import, so that only its users ship it.
 * @example { type: 'array', items: { type: 'string', keywords: [maxLength(8)] } }
 */
export interface SchemaNode {
  /** The value may be absent. */
  readonly optional?: boolean
  /** The value may be `null`, whatever else the node says. */
  readonly nullable?: boolean
  readonly type?:
    | 'string'
    | 'number'
    | 'integer'
    | 'boolean'
    | 'null'
    | 'array'
    | 'object'
    | 'never'
  readonly enum?: readonly Literal[]
  /** Another node for the same value, which takes the place of `type` and `enum`. */
  readonly ref?: SchemaNode
  readonly properties?: Readonly<Record<string, SchemaNode>>
  /** The schema of the keys that `properties` does not list. Absent if the description is silent. */
  readonly additional?: SchemaNode
  readonly items?: SchemaNode
  readonly keywords?: readonly Keyword[]
  /** What becomes of the keys that no schema for this object declares. By default they stay. */
  readonly unknownKeys?: 'strip' | 'reject'
  /** Set on a `readOnly` property of a request, and on a `writeOnly` one of a response. */
  readonly hidden?: boolean
  /** For a hidden property: the node that converts its value, though nothing judges it. */
  readonly convertedAs?: SchemaNode
  /** Set on a property that only `required` names. */
  readonly undeclared?: boolean
  /** Annotations such as `description`, which only JSON Schema shows. */
  readonly meta?: object
}

/** A named schema, whose values have the type `Value` in the app. */
export interface ModelNode<Value = unknown> extends SchemaNode {
  /** Carries the type only. */
  readonly '~value'?: Value
}

/** Declares a model. Its node is built on first use, so it loads fast and may refer to any model. */
export function model<Value>(build: () => SchemaNode): ModelNode<Value> {
  let node: SchemaNode | undefined
  return {
    get ref() {
      node ??= build()
      return node
    },
  }
}

/** One evaluation, as a keyword sees it. */
export interface Evaluation {
  /** It stops once it has found this many issues. */
  readonly limit: number
  /** Only the issues that make a value's TypeScript type false count toward the limit. */
  readonly isLenient?: boolean | undefined
  /** An enum that `--open-enums` has opened takes only its listed values. */
  readonly closesEnums?: boolean | undefined
  /** A closed object passes the keys that it does not list, since they are about to be dropped. */
  readonly ignoresUnknownKeys?: boolean | undefined
  /** What it found for the values that took long, by node. */
  memo: Map<SchemaNode, Map<unknown, Fault | undefined>> | undefined
  /** Its twin that only asks whether a value matches. */
  quick?: Evaluation | undefined
  /** Its twin that does mind unknown keys. */
  exact?: Evaluation
  /** Made by the first keyword that compares values. */
  fingerprint?: (value: unknown) => string
  /** Is told of each object that a node describes. */
  readonly onObject?: ((object: object, node: SchemaNode) => void) | undefined
}

/** A value after a conversion. */
export interface Converted {
  value: unknown
  /** Set if some part could not be converted. That part is left as it was. */
  fault?: Fault | undefined
  /** How many parts lost precision, as a time does in `format: date`. */
  losses?: number | undefined
}

/** What a conversion may ask about its place. */
export interface ConversionContext {
  isLenient: boolean | undefined
  /** Whether a wire value passes the node that has the conversion. */
  fits(wire: unknown): boolean
}

/** Converts one scalar, in either direction. */
export interface Conversion
  extends Record<
    Direction,
    (value: unknown, context: ConversionContext) => MaybePromise<Converted>
  > {
  /** It applies only where no other schema says what the value is. */
  readonly isFallback?: boolean
  /** It is the user's own, so that an app's value may look like a wire value. */
  readonly isCustom?: boolean
}

/** Keywords of JSON Schema, with a node in the place of each subschema. */
export interface JsonKeywords {
  readonly allOf?: readonly SchemaNode[]
  readonly anyOf?: readonly SchemaNode[]
  readonly prefixItems?: readonly SchemaNode[]
  readonly contains?: SchemaNode
  readonly unevaluatedProperties?: SchemaNode
  readonly unevaluatedItems?: SchemaNode
  readonly [keyword: string]: unknown
}

/** Subschemas that apply to a value if it matches a condition, or if it does not. */
export interface Conditional {
  readonly condition: SchemaNode
  readonly whenTrue?: SchemaNode | undefined
  readonly whenFalse?: SchemaNode | undefined
}

/** A rule that a node has no field for. Most have only `schema` and `check`. */
export interface Keyword {
  /** The rule as JSON Schema spells it. */
  readonly schema: JsonKeywords
  /** What is wrong with a value, if anything. A value of a type that the rule is not about passes. */
  check(value: unknown, evaluation: Evaluation, host: SchemaNode): Fault | undefined
  /** What the value may be, if the keyword takes the place of `type`. */
  readonly kinds?: readonly Kind[]
  /** It lists values, but holds to them only under `closesEnums`. */
  readonly isOpenEnum?: boolean
  readonly conversion?: Conversion
  readonly conditional?: Conditional
  /** For a union: the branch that a value's tag names. */
  branchOf?(value: unknown): SchemaNode | undefined
  /** The schemas that it gives to a property or an item, or nothing if it does not declare that one. */
  membersOf?(key: string | number, host: SchemaNode): readonly SchemaNode[] | undefined
}
