// The keywords that leave their verdict to zod.
import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import { type EvaluationOptions, startEvaluation } from '../../schema/evaluate.ts'
import { addFault, brokenLimit, type Fault, wrongType } from '../../schema/fault.ts'
import type { Evaluation, Keyword } from '../../schema/node.ts'
import type { Payload, RawIssue, ZodCheck, ZodSchema } from '../internals.ts'
import { errorOf, run } from '../run.ts'

/** What asynchronous schemas have said of each value, and what they have yet to say. */
interface Answers {
  readonly given: Map<ZodSchema, Map<unknown, Payload>>
  readonly pending: Promise<unknown>[]
}

type WaitingEvaluation = Evaluation & { readonly answers?: Answers }

const REFUSED: Fault = /* @__PURE__ */ wrongType('not valid')
const FAILED_CHECK: Fault = /* @__PURE__ */ brokenLimit('not valid')

function isAboutUnknownKeys({ code, errors }: RawIssue): boolean {
  const branches = code === 'invalid_union' ? ((errors ?? []) as RawIssue[][]) : []
  return code === 'unrecognized_keys' || branches.some((issues) => issues.every(isAboutUnknownKeys))
}

/** zod's result for a wire value, or nothing while that is pending. */
function resultOf(schema: ZodSchema, value: unknown, answers?: Answers): Payload | undefined {
  const result = answers?.given.get(schema)?.get(value) ?? run(schema, value, 'decode')
  if (!(result instanceof Promise)) return result
  if (answers) {
    const given = getOrCreate(answers.given, schema, () => new Map())
    answers.pending.push(result.then((payload) => given.set(value, payload)))
  }
  // Where nobody waits, a failure shows when zod validates the value itself.
  else result.catch(() => {})
  return undefined
}

/**
 * A keyword that passes what a zod schema passes. A value whose verdict is pending passes too, so
 * that an evaluation that cannot wait hides all that the schema would.
 */
export function askZod(schema: ZodSchema): Keyword {
  return {
    schema: {},
    check(value, evaluation: WaitingEvaluation) {
      const found = resultOf(schema, value, evaluation.answers)?.issues ?? []
      const issue = found.find(
        (each) => !evaluation.ignoresUnknownKeys || !isAboutUnknownKeys(each),
      )
      if (!issue) return undefined
      // A message costs more than the verdict, and nobody reads that of a branch that is only tried.
      if (evaluation === evaluation.quick) return REFUSED
      const { path = [], message = '' } =
        errorOf(schema, { value, issues: [issue] }).issues[0] ?? {}
      return path.reduceRight<Fault | undefined>(
        (fault, key) => addFault(undefined, fault, key),
        wrongType(message),
      )
    },
  }
}

/** A keyword that runs one synchronous check, and not the schema that has it. */
export function askCheck(check: ZodCheck): Keyword {
  return {
    schema: {},
    check(value) {
      const payload: Payload = { value, issues: [] }
      check(payload)
      return payload.issues.length > 0 ? FAILED_CHECK : undefined
    },
  }
}

/** Does some work with an evaluation, and again each time that asynchronous schemas have answered. */
export function withAllAnswers<Result>(
  options: EvaluationOptions,
  work: (evaluation: Evaluation) => Result,
  given: Answers['given'] = new Map(),
): MaybePromise<Result> {
  const answers: Answers = { given, pending: [] }
  const evaluation: WaitingEvaluation = Object.assign(startEvaluation(options), { answers })
  const result = work(evaluation)
  if (answers.pending.length === 0) return result
  return Promise.all(answers.pending).then(() => withAllAnswers(options, work, given))
}
