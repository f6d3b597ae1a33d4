// A node as a schema that an app can use by itself: in a form, for a tool, or on a webhook's payload.
import type { Issue } from '../contracts/errors.ts'
import { toIssue } from '../contracts/issues.ts'
import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import { type Json, toJsonSchema } from './json-schema.ts'
import type { Verdict } from './judge.ts'
import type { ModelNode, SchemaNode } from './node.ts'
import { normalize } from './normalize.ts'
import { decode, encode } from './parse.ts'

/** A value that has passed, or the issues for which it has not. */
export type SchemaResult<Value> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** Writes JSON Schema for `draft-2020-12`, `draft-07` or `openapi-3.0`. */
type JsonSchemaFunction = (options: { readonly target: string }) => Record<string, unknown>

/**
 * A [Standard Schema](https://standardschema.dev) for the values that an app handles, which also
 * offers Standard JSON Schema. A result is a promise only if one of your codecs is asynchronous.
 */
export interface ValueSchema<Value = unknown> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'fetchtree'
    readonly types?: { readonly input: Value; readonly output: Value } | undefined
    readonly validate: (value: unknown) => SchemaResult<Value> | Promise<SchemaResult<Value>>
    /** Both describe the value as JSON holds it, so a `Date` is a string. */
    readonly jsonSchema: { readonly input: JsonSchemaFunction; readonly output: JsonSchemaFunction }
  }
  /** Validates a value as JSON holds it, and gives the app's value. It rejects with a `SchemaError`. */
  decode(wire: unknown): Promise<Value>
  /** Validates an app's value, and gives it as JSON holds it. It rejects with a `SchemaError`. */
  encode(value: Value): Promise<unknown>
}

/** A value did not fit the schema that was to decode or encode it. Its `cause` is what a codec threw. */
export class SchemaError extends Error {
  override readonly name = 'SchemaError'
  readonly issues: readonly Issue[]

  constructor(issues: readonly Issue[], options?: { cause?: unknown }) {
    const [first] = issues
    const place = ['value', ...(first?.path ?? [])].map(String).join('.')
    const count = issues.length > 1 ? ` (${issues.length} issues)` : ''
    super(`Invalid ${place}: ${first?.message}${count}`, options)
    this.issues = issues
  }
}

function toResult(verdict: Verdict): SchemaResult<unknown> {
  if (!verdict.issues) return verdict
  return { issues: verdict.issues.map(toIssue) }
}

async function valueIn(pending: MaybePromise<Verdict>): Promise<unknown> {
  const verdict = await pending
  if (!verdict.issues) return verdict.value
  const cause = verdict.issues.find((issue) => issue.cause)?.cause
  throw new SchemaError(verdict.issues.map(toIssue), cause ? { cause } : undefined)
}

/**
 * The schema of a model in the `schemas.ts` that `--validator builtin` writes.
 * @example const order = await toSchema(schemas.Order).decode(await request.json())
 */
export function toSchema<Value>(model: ModelNode<Value>): ValueSchema<Value> {
  const node: SchemaNode = model
  const writeJson = ({ target }: { target: string }): Json => toJsonSchema(node, target)
  const schema: ValueSchema = {
    '~standard': {
      version: 1,
      vendor: 'fetchtree',
      validate: (value) => andThen(normalize(node, value), toResult),
      jsonSchema: { input: writeJson, output: writeJson },
    },
    decode: (wire) => valueIn(decode(node, wire)),
    encode: (value) => valueIn(encode(node, value)),
  }
  return schema as ValueSchema<Value>
}
