// A client runs a validator on what it sends. A server runs the same one on what has arrived.
import { type Issue, rethrowControlFlow, type Thrown } from '../../contracts/errors.ts'
import { explainIssue, type StandardIssue, toIssue } from '../../contracts/issues.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { runValidator, type StandardSchema, type Validator } from '../../contracts/validator.ts'
import { isContainer, isDataObject, own, setOwn } from '../../request/values.ts'
import type { SchemaNode } from '../../schema/node.ts'
import { decode } from '../../schema/parse.ts'
import { nodeOf } from '../../schema/validators.ts'
import { mayTransform, transformsOnlyScalars } from '../../zod/search.ts'
import { wrappedSchemaOf, zodSchemaOf } from '../../zod/validators.ts'
import { withoutEmbeddedKeys } from '../undeclared/embedded-json.ts'
import { UnstrippableError } from '../undeclared/probe.ts'
import { withoutStrippedKeys } from '../undeclared/stripped-keys.ts'
import { bounded } from './bounded.ts'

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

const isSame = (first: unknown, second: unknown): boolean =>
  isSubsetOf(first, second) && isSubsetOf(second, first)

/** The scalars in a value, however deep. */
function scalarsIn(value: unknown): unknown[] {
  return isContainer(value) ? Object.values(value).flatMap(scalarsIn) : [value]
}

/** Whether an object has lost keys and gained others, so that a second run cannot make the same of it. */
function isRenamed(
  input: Record<string, unknown>,
  output: Record<string, unknown>,
  again: unknown,
): boolean {
  const lost = Object.keys(input).filter((key) => !Object.hasOwn(output, key))
  const gained = Object.keys(output).filter((key) => !Object.hasOwn(input, key))
  if (lost.length === 0 || gained.length === 0) return false
  if (!isDataObject(again)) return true
  // The output passes, so a lost key may have been meant to go. It was not if its value has only moved.
  const unstable = gained.filter((key) => !isSubsetOf(output[key], own(again, key)))
  const moved = new Set(unstable.flatMap((key) => scalarsIn(output[key])))
  return lost.every((key) => scalarsIn(input[key]).every((scalar) => moved.has(scalar)))
}

/**
 * Takes each part from a validator's `output` if a second run gave the same `again`, else from its
 * `input`. Unless the input `isStripped` of undeclared keys, only scalars are taken from it.
 */
function idempotentPartOf(
  input: unknown,
  output: unknown,
  again: unknown,
  isStripped: boolean,
): unknown {
  if (isSame(output, again)) return output
  if (Array.isArray(input) && Array.isArray(output) && input.length === output.length) {
    return input.map((item, at) =>
      idempotentPartOf(item, output[at], (again as unknown[])?.[at], isStripped),
    )
  }
  if (!isDataObject(input) || !isDataObject(output))
    return isStripped || !isContainer(input) ? input : output
  if (isStripped && isRenamed(input, output, again)) return input
  const next = isDataObject(again) ? again : undefined
  const merged: Record<string, unknown> = {}
  for (const key of Object.keys(output))
    setOwn(merged, key, idempotentPartOf(own(input, key), output[key], own(next, key), isStripped))
  return merged
}

/** A Standard Schema's output, with no promise unless the schema needs one. It throws its failure. */
export function runStandard(schema: StandardSchema, value: unknown): MaybePromise<unknown> {
  return andThen(bounded(schema, value)['~standard'].validate(value), (result) => {
    if (result.issues) throw result
    return result.value
  })
}

async function runTwice(given: Validator, wire: unknown, view: unknown): Promise<unknown> {
  const validator = bounded(given, wire)
  const output = await runValidator(validator, view)
  if (output === view) return wire
  if (isSubsetOf(output, wire)) return output
  const again = await runValidator(validator, output).catch(() => undefined)
  if (isSame(output, again)) return output
  const input = await withoutEmbeddedKeys(validator, wire, output)
  const schema = zodSchemaOf(given)
  if (schema && transformsOnlyScalars(schema)) return idempotentPartOf(input, output, again, false)
  return idempotentPartOf(await withoutStrippedKeys(given, input, output), output, again, true)
}

/**
 * Validates a wire value. The other end runs the validator too, so its output is taken only where
 * running twice does no harm: for stripping, defaults and trimming, but not for `page - 1`.
 * `view` stands for the value in the first run, for a caller that watches what is read.
 */
export function runIdempotently(
  validator: Validator,
  wire: unknown,
  view = wire,
): MaybePromise<unknown> {
  const schema = zodSchemaOf(validator)
  const isStable = schema && !mayTransform(schema)
  return isStable ? runStandard(validator as StandardSchema, wire) : runTwice(validator, wire, view)
}

/** The issues in what a validator threw. */
export function issuesOf(failure: unknown, value: unknown): Issue[] {
  rethrowControlFlow(failure)
  const { issues, message = String(failure) } = (failure as Thrown) ?? {}
  const found = (Array.isArray(issues) && issues.length ? issues : [{ message }]) as StandardIssue[]
  return Array.from(found, (issue) => explainIssue(issue, value))
}

function refusalOf(validator: Validator, wire: unknown, failure: unknown): ParseResult {
  if (failure instanceof UnstrippableError) return { wire, issues: [], crash: { error: failure } }
  const isVerdict = Array.isArray((failure as Thrown)?.issues) || !('~standard' in validator)
  if (isVerdict) return { wire, issues: issuesOf(failure, wire) }
  rethrowControlFlow(failure)
  // A codec may throw on text that it cannot read, but its words are not meant for the client.
  const issues = [{ path: [], message: 'a value cannot be read' }]
  return wrappedSchemaOf(validator) ? { wire, issues } : { wire, issues, crash: { error: failure } }
}

function validateByNode(node: SchemaNode, wire: unknown): MaybePromise<ParseResult> {
  return andThen(decode(node, wire), (verdict) =>
    verdict.issues ? { wire, issues: verdict.issues.map(toIssue) } : { wire, value: verdict.value },
  )
}

/** Validates a wire value, and converts it as the validator's codecs say. */
export function validateWire(
  validator: Validator | undefined,
  wire: unknown,
  view = wire,
): MaybePromise<ParseResult> {
  if (!validator) return { wire, value: wire }
  const node = nodeOf(validator)
  if (node) return validateByNode(node, wire)
  const refuse = (failure: unknown): ParseResult => refusalOf(validator, wire, failure)
  try {
    const codecs = wrappedSchemaOf(validator)
    const output = codecs ? runStandard(codecs, wire) : runIdempotently(validator, wire, view)
    if (!(output instanceof Promise)) return { wire, value: output }
    return output.then((value) => ({ wire, value }), refuse)
  } catch (failure) {
    return refuse(failure)
  }
}
