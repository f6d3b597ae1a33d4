// Where zod alone cannot do the job, a generated model calls the evaluator.
import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import { type EvaluationOptions, startEvaluation } from '../schema/evaluate.ts'
import type { NodeIssue } from '../schema/fault.ts'
import { judge, judgeRequest, type Verdict } from '../schema/judge.ts'
import { allOf } from '../schema/keywords/composition.ts'
import type { Keyword, SchemaNode } from '../schema/node.ts'
import { normalize } from '../schema/normalize.ts'
import { convert, decode, encode } from '../schema/parse.ts'
import { hasKeyRule } from '../schema/search.ts'
import type { ZodJsonFunctions } from './describe/context.ts'
import { showingNode } from './describe/nodes.ts'
import type { Payload, Run, Transform, ZodSchema } from './internals.ts'
import { toRawIssue } from './raw-issues.ts'
import { withRun } from './run.ts'

/** Judges a value by a node, and gives what the model makes of it. */
type Parse = (node: SchemaNode, value: unknown, options: EvaluationOptions) => MaybePromise<Verdict>

/** Puts a verdict's issues into a payload, and gives the value to go on with. */
function report(verdict: Verdict, value: unknown, payload: Payload): unknown {
  if (!verdict.issues) return verdict.value
  for (const issue of verdict.issues) payload.issues.push(toRawIssue(issue, value))
  return value
}

/**
 * The verdict of keywords that zod has no method for. zod's intersection forgives an unrecognized
 * key that its other side knows, so a key that a keyword refuses must not get that code.
 */
function asCheck(verdict: Verdict): Verdict {
  if (!verdict.issues) return verdict
  const isOwnKey = ({ path, schema }: NodeIssue) =>
    path.length === 1 && schema && 'additionalProperties' in schema
  return {
    issues: verdict.issues.map((issue) =>
      isOwnKey(issue) ? { ...issue, schema: undefined } : issue,
    ),
  }
}

/** A function for `.check()` that applies keywords which zod has no method for. */
export function zodCheck(
  keywords: readonly Keyword[],
  isLenient = false,
): (payload: { value: unknown; issues: unknown[] }) => void {
  const node: SchemaNode = { optional: true, keywords }
  const check = (payload: { value: unknown; issues: unknown[] }): void => {
    const { value } = payload
    report(asCheck(judge(node, value, startEvaluation({ isLenient }))), value, payload as Payload)
  }
  return Object.assign(check, { '~keywords': keywords, '~relax': () => zodCheck(keywords, true) })
}

function runOf(node: SchemaNode, parse: Parse, isLenient: boolean): Run {
  return (payload) => {
    const { value } = payload
    return andThen(parse(node, value, { isLenient }), (verdict) =>
      Object.assign(payload, { value: report(verdict, value, payload) }),
    )
  }
}

function takeOver<Schema>(node: SchemaNode, outline: Schema, parse: Parse): Schema {
  const schema = outline as ZodSchema
  const { def } = schema._zod
  const relaxed = () => withRun(schema, runOf(node, parse, true))
  schema._zod.run = Object.assign(runOf(node, parse, false), { '~relax': relaxed })
  // Methods such as `.extend()` copy the definition, and the node is not true of their result.
  Object.defineProperty(def, '~node', {
    configurable: true,
    get() {
      return this === def ? node : undefined
    },
  })
  return outline
}

/**
 * Has the evaluator judge in a zod schema's place. The schema says the same, and is what `.shape`,
 * `z.toJSONSchema` and a derived schema go by. It must convert nothing.
 */
export function judgedBy<Schema>(node: SchemaNode, outline: Schema): Schema {
  return takeOver(node, outline, judgeRequest)
}

/** `judgedBy` for a zod schema that says less than the node, so that a derived one needs a check. */
export function refinedBy<Schema>(node: SchemaNode, outline: Schema): Schema {
  const checked = (outline as ZodSchema).check(zodCheck([allOf([node])]))
  // With nothing to convert, `encode` only adds what `--unknown-keys` does.
  const parse: Parse = (_, value, options) =>
    hasKeyRule(node) ? encode(node, value, options) : asCheck(judgeRequest(node, value, options))
  return takeOver(node, checked as Schema, parse)
}

/** The parts of `zod`, or of `zod/mini`, to build with. Parameters are `never` so that both fit. */
export interface ZodFunctions<Schema> extends Pick<ZodJsonFunctions, 'processSchema'> {
  codec(wire: never, app: never, transforms: never): unknown
  unknown(): Schema
}

function codecOf<Schema>(
  zod: ZodFunctions<Schema>,
  node: SchemaNode,
  forward: Parse,
  isLenient = false,
): Schema {
  const transform =
    (parse: Parse): Transform =>
    (value, payload) =>
      andThen(parse(node, value, { isLenient }), (verdict) => report(verdict, value, payload))
  // The codec's two sides pass every value, and are there to be shown as JSON Schema.
  const side = showingNode(zod, node) as never
  const transforms = { decode: transform(forward), encode: transform(encode) }
  const codec = zod.codec(side, side, transforms as never) as ZodSchema
  Object.assign(codec._zod.def, {
    '~node': node,
    '~convert': (value, direction) => convert(node, value, direction),
    '~relax': () => codecOf(zod, node, forward, true) as ZodSchema,
  } satisfies Partial<ZodSchema['_zod']['def']>)
  return codec as Schema
}

/** A zod codec that judges a wire value by a node, and only then converts and strips it. */
export function zodOfWireValues<Schema>(zod: ZodFunctions<Schema>, node: SchemaNode): Schema {
  return codecOf(zod, node, decode)
}

/** A zod schema that judges an app's value by the form that it would have on the wire. */
export function zodOfAppValues<Schema>(zod: ZodFunctions<Schema>, node: SchemaNode): Schema {
  return codecOf(zod, node, normalize)
}
