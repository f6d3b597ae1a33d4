// A client runs a validator on what it sends. A server runs the same one on what has arrived.
import { type Issue, rethrowControlFlow, type Thrown } from '../../contracts/errors.ts'
import { explainIssue, type StandardIssue } from '../../contracts/issues.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { runValidator, type StandardSchema, type Validator } from '../../contracts/validator.ts'
import { isDataObject, own } from '../../request/values.ts'
import { createSchemaSearch, wrappedSchemaOf, zodSchemaOf } from './zod-graph.ts'

/** A part of a request, parsed and validated. */
export interface ParseResult {
  /** As it came, with text given its types. */
  wire: unknown
  /** What a handler gets, if there are no issues. */
  value?: unknown
  issues?: Issue[]
  /** Set if a schema has thrown in place of giving a verdict, which is no fault of the request. */
  crash?: { error: unknown }
}

/** Whether `part` is deeply equal to `whole`, but for properties that it lacks. */
export function isSubsetOf(part: unknown, whole: unknown): boolean {
  if (part === whole) return true
  if (part instanceof Date) return whole instanceof Date && +part === +whole
  if (Array.isArray(part) && Array.isArray(whole))
    return part.length === whole.length && part.every((item, at) => isSubsetOf(item, whole[at]))
  if (!isDataObject(part) || !isDataObject(whole)) return false
  for (const key in part) if (!isSubsetOf(part[key], whole[key])) return false
  return true
}

/** Takes each part from a validator's `output` if a second run gave the same `again`, else from its `input`. */
function idempotentPartOf(input: unknown, output: unknown, again: unknown): unknown {
  if (isSubsetOf(output, again) && isSubsetOf(again, output)) return output
  if (Array.isArray(input) && Array.isArray(output) && input.length === output.length)
    return input.map((item, at) => idempotentPartOf(item, output[at], (again as unknown[])?.[at]))
  if (!isDataObject(input) || !isDataObject(output)) return input
  const keys = Object.keys(output)
  const isRenamed =
    keys.some((key) => !Object.hasOwn(input, key)) &&
    Object.keys(input).some((key) => !Object.hasOwn(output, key))
  if (isRenamed && again === undefined) return input
  const next = isDataObject(again) ? again : undefined
  return Object.fromEntries(
    keys.map((key) => [key, idempotentPartOf(own(input, key), output[key], own(next, key))]),
  )
}

/** A Standard Schema's output, with no promise unless the schema needs one. It throws its failure. */
export function runStandard(schema: StandardSchema, value: unknown): MaybePromise<unknown> {
  return andThen(schema['~standard'].validate(value), (result) => {
    if (result.issues) throw result
    return result.value
  })
}

async function runTwice(validator: Validator, wire: unknown): Promise<unknown> {
  const output = await runValidator(validator, wire)
  if (isSubsetOf(output, wire)) return output
  const again = await runValidator(validator, output).catch(() => undefined)
  return idempotentPartOf(wire, output, again)
}

/** A composed schema is a codec too, but only strips unless it is wrapped. */
const mayTransform = /* @__PURE__ */ createSchemaSearch(
  (def) => def.type === 'transform' || (def.transform !== undefined && !def['~composed']),
)

/**
 * Validates a wire value. The other end runs the validator too, so its output is taken only where
 * running twice does no harm: for stripping, defaults and trimming, but not for `page - 1`.
 */
export function runIdempotently(validator: Validator, wire: unknown): MaybePromise<unknown> {
  const schema = zodSchemaOf(validator)
  const isStable = schema && !mayTransform(schema)
  return isStable ? runStandard(validator as StandardSchema, wire) : runTwice(validator, wire)
}

/** The issues in what a validator threw. */
export function issuesOf(failure: unknown, value: unknown): Issue[] {
  rethrowControlFlow(failure)
  const { issues, message = String(failure) } = (failure as Thrown) ?? {}
  const found = (Array.isArray(issues) && issues.length ? issues : [{ message }]) as StandardIssue[]
  return Array.from(found, (issue) => explainIssue(issue, value))
}

function refusalOf(validator: Validator, wire: unknown, failure: unknown): ParseResult {
  const isVerdict = Array.isArray((failure as Thrown)?.issues) || !('~standard' in validator)
  if (isVerdict) return { wire, issues: issuesOf(failure, wire) }
  rethrowControlFlow(failure)
  // A codec may throw on text that it cannot read, but its words are not meant for the client.
  const issues = [{ path: [], message: 'a value cannot be read' }]
  return wrappedSchemaOf(validator) ? { wire, issues } : { wire, issues, crash: { error: failure } }
}

/** Validates a wire value, and converts it as the validator's codecs say. */
export function validateWire(
  validator: Validator | undefined,
  wire: unknown,
): MaybePromise<ParseResult> {
  if (!validator) return { wire, value: wire }
  const refuse = (failure: unknown): ParseResult => refusalOf(validator, wire, failure)
  try {
    const codecs = wrappedSchemaOf(validator)
    const output = codecs ? runStandard(codecs, wire) : runIdempotently(validator, wire)
    if (!(output instanceof Promise)) return { wire, value: output }
    return output.then((value) => ({ wire, value }), refuse)
  } catch (failure) {
    return refuse(failure)
  }
}
