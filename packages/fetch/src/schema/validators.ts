// A node as the validator of a route. Generated code chooses the least that its node needs, so that
// only those who convert or strip ship the second pass.
import type { MaybePromise } from '../contracts/maybe-promise.ts'
import type { StandardSchema } from '../contracts/validator.ts'
import { type EvaluationOptions, startEvaluation } from './evaluate.ts'
import { judge, judgeRequest, type Verdict } from './judge.ts'
import type { SchemaNode } from './node.ts'
import { convert, decode, encode } from './parse.ts'

/** A validator that is made of a node, which a server and `schemasOf` read. */
export interface NodeValidator extends StandardSchema {
  readonly '~node': SchemaNode
}

function validatorOf(
  node: SchemaNode,
  run: (node: SchemaNode, value: unknown, options: EvaluationOptions) => MaybePromise<Verdict>,
  isLenient = false,
): NodeValidator {
  return {
    '~node': node,
    '~standard': { validate: (value) => run(node, value, { isLenient }) },
    '~relax': () => validatorOf(node, run, true),
  }
}

/** Validates a response that needs no conversion. */
export function response(node: SchemaNode): NodeValidator {
  return validatorOf(node, (_, value, options) => judge(node, value, startEvaluation(options)))
}

/** Validates a part of a request that needs no conversion. */
export function request(node: SchemaNode): NodeValidator {
  return validatorOf(node, judgeRequest)
}

/** Validates a response, and then converts it and deals with its unknown keys. */
export function decodedResponse(node: SchemaNode): NodeValidator {
  return { ...validatorOf(node, decode), '~convert': (value) => convert(node, value, 'decode') }
}

/** Converts a part of a request, validates it, and deals with its unknown keys. */
export function encodedRequest(node: SchemaNode): NodeValidator {
  return { ...validatorOf(node, encode), '~convert': (value) => convert(node, value, 'encode') }
}

/** The node of a validator, if it is made of one. */
export function nodeOf(validator: object | null | undefined): SchemaNode | undefined {
  return (validator as Partial<NodeValidator> | null | undefined)?.['~node']
}

/** Whether a validator is made of a node. */
export function isNodeValidator(validator: object | undefined): validator is NodeValidator {
  return nodeOf(validator) !== undefined
}
