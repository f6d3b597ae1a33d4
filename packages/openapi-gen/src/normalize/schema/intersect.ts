// Finds one schema for the values that fit two. An intersection is the last resort.
//   before: { id: string } & { name: string }      after: { id: string, name: string }
//   before: (string | number) & { minLength: 1 }   after: string (minLength 1) | number
//   before: { id: string } & (Cat | Dog)           after: the same, which keeps the names
import { spendWork } from '../../budget.ts'
import { isAnything, isBare, splitNull, unionOf, withChecks } from '../../ir/build.ts'
import { OBJECT_KINDS, type ValueKind } from '../../ir/composition.ts'
import { NULL, type RefSchema, type Schema, type UnionSchema } from '../../ir/schema.ts'
import { type Defer, mergePlain } from './merge.ts'

/** What intersecting needs to know of the models. */
export interface Scope {
  /** A model's schema with its top level merged, behind any aliases. */
  head(reference: RefSchema): Schema
  descendsFrom(id: string, ancestor: string): boolean
  kindsOf(schema: Schema): readonly ValueKind[]
  /** Whether a schema has a say on unknown keys, which only a merged object can keep. */
  limitsKeys(schema: Schema): boolean
  defer: Defer
  /** Whether a model's properties may be copied into another schema. */
  mayExpand: boolean
}

/** Merging into each branch copies the other schema once a branch. */
const MAX_DISTRIBUTED = 64

const membersOf = (schema: Schema): Schema[] =>
  schema.kind === 'intersection' && !schema.checks ? schema.members : [schema]

const both = (a: Schema, b: Schema): Schema => ({
  kind: 'intersection',
  members: [...membersOf(a), ...membersOf(b)],
})

/** A schema, or for a reference, what it leads to. */
export const resolved = (schema: Schema, scope: Scope): Schema =>
  schema.kind === 'ref' ? scope.head(schema) : schema

function mayBeObject(schema: Schema, scope: Scope): boolean {
  return scope.kindsOf(schema).some((kind) => OBJECT_KINDS.includes(kind))
}

function withUnion(
  union: UnionSchema,
  other: Schema,
  join: (member: Schema, other: Schema) => Schema | undefined,
  scope: Scope,
): Schema | undefined {
  const objects = union.members.filter((member) => mayBeObject(member, scope))
  const isMergeWorthwhile =
    objects.length <= 1 ||
    isBare(other) ||
    !mayBeObject(other, scope) ||
    (objects.length <= MAX_DISTRIBUTED &&
      other.kind === 'object' &&
      (scope.limitsKeys(other) || scope.limitsKeys(union)))

  if (isMergeWorthwhile) {
    const members = union.members.map((member) => join(member, other))
    if (members.every((member, index) => member === union.members[index])) return union
    const kept = members.filter((member) => member !== undefined)
    if (kept.length === 0) return undefined
    const fallback = union.fallback && join(union.fallback, other)
    return withChecks(
      fallback ? { kind: 'union', members: kept, fallback } : unionOf(kept),
      union.checks,
    )
  }
  // Shared properties stay beside the branches, which keeps both their names and the output small.
  const rest = union.members.filter((member) => !objects.includes(member))
  const branches = rest.length ? { ...union, members: objects } : union
  const scalars = rest.map((member) => join(member, other)).filter((member) => member !== undefined)
  return unionOf([both(splitNull(other)[0], branches), ...scalars])
}

function withReference(
  reference: RefSchema,
  other: Schema,
  join: (own: Schema, other: Schema) => Schema | undefined,
  scope: Scope,
): Schema | undefined {
  const head = scope.head(reference)
  if (isAnything(head)) return other
  // A type beside a reference only repeats it, even where the target is nullable.
  const [present] = splitNull(head)
  if (
    isBare(other) &&
    (join(present, other) === present || (present.kind === 'object' && other.kind === 'object'))
  )
    return reference
  if (!scope.mayExpand && mayBeObject(head, scope) && mayBeObject(other, scope))
    return both(reference, other)

  const own = head.kind === 'object' ? { ...head, bases: [reference.id] } : head
  const merged = join(own, other)
  if (merged === own) return reference
  if (merged?.kind !== 'intersection') return merged
  const inner = membersOf(own)
  if (!inner.every((member) => merged.members.includes(member))) return merged
  return {
    ...merged,
    members: [reference, ...merged.members.filter((member) => !inner.includes(member))],
  }
}

/** The schema of the values that fit two schemas, or nothing if they contradict each other. */
export function intersect(a: Schema, b: Schema, scope: Scope): Schema | undefined {
  spendWork(3)
  if (a === b) return a
  if (a.kind === 'unknown') return withChecks(b, a.checks)
  if (b.kind === 'unknown') return withChecks(a, b.checks)
  const forwards = (first: Schema, second: Schema) => intersect(first, second, scope)
  const backwards = (first: Schema, second: Schema) => intersect(second, first, scope)

  if (a.kind === 'ref' && b.kind === 'ref') {
    if (a.id === b.id || scope.descendsFrom(a.id, b.id)) return withChecks(a, b.checks)
    if (scope.descendsFrom(b.id, a.id)) return withChecks(b, a.checks)
  }
  if (a.kind === 'ref' || b.kind === 'ref') {
    const { checks, ...reference } = (a.kind === 'ref' ? a : b) as RefSchema
    const result =
      a.kind === 'ref'
        ? withReference(checks ? reference : a, b, forwards, scope)
        : withReference(checks ? reference : (b as RefSchema), a, backwards, scope)
    return result && withChecks(result, checks)
  }

  const [[left, isLeftNullable], [right, isRightNullable]] = [splitNull(a), splitNull(b)]
  if (isLeftNullable && isRightNullable) {
    const present = intersect(left, right, scope)
    return present ? unionOf([present, NULL]) : NULL
  }
  if (a.kind === 'union') return withUnion(a, b, forwards, scope)
  if (b.kind === 'union') return withUnion(b, a, backwards, scope)

  if (a.kind === 'tagged' || b.kind === 'tagged') {
    const [tagged, other, join] =
      a.kind === 'tagged' ? [a, b, forwards] : [b as typeof a & { kind: 'tagged' }, a, backwards]
    const schema = join(tagged.schema, other)
    return schema && (schema === tagged.schema ? tagged : { ...tagged, schema })
  }
  if (a.kind === 'intersection' || b.kind === 'intersection') {
    const [composed, other] = a.kind === 'intersection' ? [a, b] : [b, a]
    if (!mayBeObject(other, scope)) return other.inferred ? composed : undefined
    return isBare(other) ? composed : both(a, b)
  }

  const merged = mergePlain(a, b, scope.defer)
  if (merged || !(a.inferred || b.inferred)) return merged
  // Keywords for another type say nothing of this one.
  if (a.inferred && b.inferred) return unionOf([a, b])
  return a.inferred ? b : a
}
