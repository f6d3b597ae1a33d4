// The wire form of a reply whose validator is a node. It is judged last, as it will be sent.
import type { Endpoint } from '../../contracts/definition.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { unwrap } from '../../request/plain-data.ts'
import { type EvaluationOptions, startEvaluation } from '../../schema/evaluate.ts'
import { issuesOf } from '../../schema/fault.ts'
import { judge } from '../../schema/judge.ts'
import type { Converted, SchemaNode } from '../../schema/node.ts'
import { reshape, withoutKeys } from '../../schema/reshape/reshape.ts'
import { hasConversion } from '../../schema/search.ts'
import type { NodeValidator } from '../../schema/validators.ts'
import { dropHidden } from '../schema/one-way.ts'
import { isJsonData, toData, toLooseData } from './json-data.ts'
import { invalidReply } from './wire.ts'

/** Under `strictReplies`, a branch matches by its listed values, whatever keys are about to go. */
export const STRICT_MATCHING: EvaluationOptions = { closesEnums: true, ignoresUnknownKeys: true }

function valueOrThrow({ value, fault }: Converted): unknown {
  if (fault) throw { issues: issuesOf(fault) }
  return value
}

function encode(node: SchemaNode, value: unknown, isStrict: boolean): MaybePromise<unknown> {
  if (!hasConversion(node)) return value
  const evaluation = startEvaluation(isStrict ? STRICT_MATCHING : undefined)
  return andThen(reshape(node, value, { direction: 'encode', unwrap }, evaluation), valueOrThrow)
}

function filterAndJudge(
  endpoint: Endpoint,
  validator: NodeValidator,
  encoded: unknown,
  isStrict: boolean,
): unknown {
  const node = validator['~node']
  const isData = isJsonData(encoded)
  // What JSON cannot hold is no fault if its key is dropped.
  const visible = dropHidden(validator, isData ? encoded : toLooseData(encoded))
  const declared = isStrict
    ? withoutKeys(node, visible, { keys: 'all' }, startEvaluation(STRICT_MATCHING))
    : withoutKeys(node, visible, { keys: 'asDeclared' }, startEvaluation())
  const wire = isData ? valueOrThrow(declared) : toData(endpoint, valueOrThrow(declared))
  const verdict = judge(node, wire, startEvaluation({ closesEnums: isStrict }))
  if (verdict.issues) throw verdict
  return wire
}

/** Checks a value of a reply, and gives its wire form, less what is `writeOnly` or, if strict, undeclared. */
export function toWireByNode(
  endpoint: Endpoint,
  validator: NodeValidator,
  value: unknown,
  isStrict: boolean,
): MaybePromise<unknown> {
  const fail = (failure: unknown): never => {
    throw invalidReply(endpoint, value, failure)
  }
  try {
    const wire = andThen(encode(validator['~node'], value, isStrict), (encoded) =>
      filterAndJudge(endpoint, validator, encoded, isStrict),
    )
    return wire instanceof Promise ? wire.catch(fail) : wire
  } catch (failure) {
    return fail(failure)
  }
}
