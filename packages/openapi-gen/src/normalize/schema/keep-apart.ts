// Merging two unions pairs each member of one with each of the other, so 24 unions of two members
// would give 16 million. Where that grows too large, one union becomes a check on the other.
//   before: (A | B) & (C | D)      after: A | B, which must also pass C | D
// An intersection would not do, since the later stages take one for an object.

import { withChecks } from '../../ir/build.ts'
import {
  conditionalBranchesOf,
  operandsBy,
  type Resolve,
  summarizer,
} from '../../ir/composition.ts'
import { BARE, type Schema, UNKNOWN, type UnionSchema } from '../../ir/schema.ts'

/**
 * Makes a function that counts a union's members, with those of the unions in it. A union that is
 * kept apart counts too, since each copy of its holder repeats it.
 */
export function alternativesCounter(resolve: Resolve): (schema: Schema) => number {
  const operandsOf = operandsBy(resolve)
  const isChoice = ({ kind }: Schema): boolean => kind === 'union' || kind === 'ref'
  return summarizer<number>(
    (schema) => [
      ...(isChoice(schema) ? operandsOf(schema) : []),
      ...conditionalBranchesOf(schema).filter(({ kind }) => kind === 'union'),
    ],
    (schema, counts) => counts.reduce((sum, count) => sum + count, isChoice(schema) ? 0 : 1),
  )
}

const inferredMemberOf = ({ members }: UnionSchema): Schema | undefined =>
  members.find(({ inferred }) => inferred)

/** The schema of the values that fit two unions. It is no larger than they are, and has the type of one. */
export function keepApart(first: UnionSchema, second: UnionSchema): Schema {
  // Stated types are the better ones to give the result.
  const isSwapped = inferredMemberOf(first) && !inferredMemberOf(second)
  const [kept, checked] = isSwapped ? [second, first] : [first, second]
  // A member such as `{ minLength: 1 }` passes every value that is not a string.
  const inferred = inferredMemberOf(checked)
  const condition = (inferred && BARE[inferred.kind]) ?? UNKNOWN
  return withChecks(kept, [
    { kind: 'conditional', condition, whenTrue: checked, whenFalse: UNKNOWN },
  ])
}
