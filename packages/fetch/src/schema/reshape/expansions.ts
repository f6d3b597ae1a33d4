// The objects and arrays of a long value mostly match the same branches. So the questions that
// expanding some groups asks are remembered, and a value that answers alike gets the same result.
import { getOrCreate } from '../../contracts/memoize.ts'
import type { SchemaNode } from '../node.ts'
import { expandGroups, type Matcher, type SchemaGroup } from './groups.ts'
import { Members } from './members.ts'

/** A question with what follows each answer to it, or else the result. */
interface Step {
  question?: (matcher: Matcher) => unknown
  readonly next: Map<unknown, Step>
  members?: Members
}

const createStep = (): Step => ({ next: new Map() })

/** The expansions that one pass has made. */
export class Expansions {
  readonly #stripsAll: boolean
  readonly #ids = new Map<SchemaNode, number>()
  readonly #keys = new WeakMap<readonly SchemaGroup[], string>()
  readonly #firstSteps = new Map<string, Step>()

  /** `stripsAll` is `strictReplies`. */
  constructor(stripsAll: boolean) {
    this.#stripsAll = stripsAll
  }

  /** A text that is the same for groups that hold the same nodes. */
  keyOf(groups: readonly SchemaGroup[]): string {
    const idOf = (node: SchemaNode) => getOrCreate(this.#ids, node, () => this.#ids.size)
    return getOrCreate(this.#keys, groups, () =>
      groups.map(({ role, nodes }) => role + nodes.map(idOf)).join(),
    )
  }

  /** What applies to the members of a wire value, which is an object or an array. */
  membersOf(groups: readonly SchemaGroup[], value: object, matcher: Matcher): Members {
    const first = getOrCreate(this.#firstSteps, this.keyOf(groups), createStep)
    let step: Step | undefined = first
    while (step?.question) step = step.next.get(step.question(matcher))
    return step?.members ?? this.#record(first, groups, value, matcher)
  }

  #record(first: Step, groups: readonly SchemaGroup[], value: object, matcher: Matcher): Members {
    let step = first
    const ask = <Answer>(question: (matcher: Matcher) => Answer): Answer => {
      const answer = question(matcher)
      step.question = question
      step = getOrCreate(step.next, answer, createStep)
      return answer
    }
    const expanded = expandGroups(groups, value, {
      matches: (candidate) => ask((asked) => asked.matches(candidate)),
      admits: (candidate) => ask((asked) => asked.admits(candidate)),
      best: (candidates) => ask((asked) => asked.best(candidates)),
      tagged: (union) => ask((asked) => asked.tagged(union)),
    })
    step.members = new Members(expanded, this.#stripsAll)
    return step.members
  }
}
