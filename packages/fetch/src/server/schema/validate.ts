// A client runs a validator on what it sends. A server runs the same one on what has arrived.
import { isDataObject } from '../../codegen/zod-core.ts'
import { type Issue, rethrowControlFlow, type Thrown } from '../../contracts/errors.ts'
import { explainIssue, type StandardIssue } from '../../contracts/issues.ts'
import { runValidator, type Validator } from '../../contracts/validator.ts'
import { own } from '../../request/values.ts'
import { wrappedSchemaOf } from './zod-graph.ts'

/** A part of a request, read and judged. */
export interface Reading {
  /** As it came, with text given its types. */
  wire: unknown
  /** What a handler gets, if there are no issues. */
  value?: unknown
  issues?: Issue[]
}

/** Whether a value is another, less some of its properties. */
function isPartOf(part: unknown, whole: unknown): boolean {
  if (part === whole) return true
  if (part instanceof Date) return whole instanceof Date && +part === +whole
  if (Array.isArray(part) && Array.isArray(whole))
    return part.length === whole.length && part.every((item, at) => isPartOf(item, whole[at]))
  if (!isDataObject(part) || !isDataObject(whole)) return false
  for (const key in part) if (!isPartOf(part[key], whole[key])) return false
  return true
}

/** Takes each part of a validator's output that a second run leaves alone, and else the input. */
function stablePartOf(input: unknown, output: unknown, again: unknown): unknown {
  if (isPartOf(output, again) && isPartOf(again, output)) return output
  if (Array.isArray(input) && Array.isArray(output) && input.length === output.length)
    return input.map((item, at) => stablePartOf(item, output[at], (again as unknown[])?.[at]))
  if (!isDataObject(input) || !isDataObject(output)) return input
  const keys = Object.keys(output)
  const isRenamed =
    keys.some((key) => !Object.hasOwn(input, key)) &&
    Object.keys(input).some((key) => !Object.hasOwn(output, key))
  if (isRenamed && again === undefined) return input
  const next = isDataObject(again) ? again : undefined
  return Object.fromEntries(
    keys.map((key) => [key, stablePartOf(own(input, key), output[key], own(next, key))]),
  )
}

/**
 * Validates a wire value. The other end runs the validator too, so its output is taken only where
 * running twice does no harm: for stripping, defaults and trimming, but not for `page - 1`.
 */
export async function runOnce(validator: Validator, wire: unknown): Promise<unknown> {
  const output = await runValidator(validator, wire)
  if (isPartOf(output, wire)) return output
  const again = await runValidator(validator, output).catch(() => undefined)
  return stablePartOf(wire, output, again)
}

/** The issues in what a validator threw. */
export function issuesOf(failure: unknown, value: unknown): Issue[] {
  rethrowControlFlow(failure)
  const { issues, message = String(failure) } = (failure as Thrown) ?? {}
  const found = (Array.isArray(issues) && issues.length ? issues : [{ message }]) as StandardIssue[]
  return Array.from(found, (issue) => explainIssue(issue, value))
}

/** Judges a wire value, and converts it as the validator's codecs say. */
export async function judge(validator: Validator | undefined, wire: unknown): Promise<Reading> {
  if (!validator) return { wire, value: wire }
  const codecs = wrappedSchemaOf(validator)
  try {
    return { wire, value: await (codecs ? runValidator(codecs, wire) : runOnce(validator, wire)) }
  } catch (failure) {
    return { wire, issues: issuesOf(failure, wire) }
  }
}
