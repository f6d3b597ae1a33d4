// Finds one schema for the values that fit two. An intersection is the last resort.
//   before: { id: string } & { name: string }      after: { id: string, name: string }
//   before: (string | number) & { minLength: 1 }   after: string (minLength 1) | number
//   before: { id: string } & (Cat | Dog)           after: the same, which keeps the names

import { isAnything, isBare, splitNull, unionOf, withChecks } from '../../ir/build.ts'
import { OBJECT_KINDS, type ValueKind } from '../../ir/composition.ts'
import {
  NULL,
  type RefSchema,
  type Schema,
  type TaggedSchema,
  type UnionSchema,
} from '../../ir/schema.ts'
import { patch } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'
import { extend } from '../../shared/extend.ts'
import { keepApart } from './keep-apart.ts'
import { type IntersectLater, mergePlain } from './merge.ts'

/** What intersecting needs to know of the models. */
export interface Scope {
  /** A model's schema with its top level merged, behind any aliases. */
  head(reference: RefSchema): Schema
  descendsFrom(id: string, ancestor: string): boolean
  kindsOf(schema: Schema): readonly ValueKind[]
  /** How many alternatives a schema has, by `alternativesCounter`. */
  countAlternatives(schema: Schema): number
  /** Whether a schema restricts unknown keys. That holds only if it is merged with its neighbours. */
  limitsKeys(schema: Schema): boolean
  intersectLater: IntersectLater
  /** Whether a model's properties may be copied into another schema. */
  mayInline: boolean
}

/** The most branches that a schema is merged into, since each gets a copy of it. */
const MAX_DISTRIBUTED = 64

/** The most alternatives that two unions are multiplied out to, unless they have more themselves. */
const MAX_MULTIPLIED = 64

/** With more pairs of members that are not objects, multiplying is not even tried. */
const MAX_PAIRS = 10_000

/** `intersect` with the operands in the order written, which decides the order of properties. */
type Join = (own: Schema, other: Schema) => Schema | undefined

const membersOf = (schema: Schema): Schema[] =>
  schema.kind === 'intersection' && !schema.checks ? schema.members : [schema]

const intersectionOf = (a: Schema, b: Schema): Schema => ({
  kind: 'intersection',
  members: [...membersOf(a), ...membersOf(b)],
})

/** A schema, or for a reference, what it leads to. */
export const resolved = (schema: Schema, scope: Scope): Schema =>
  schema.kind === 'ref' ? scope.head(schema) : schema

function mayBeObject(schema: Schema, scope: Scope): boolean {
  return scope.kindsOf(schema).some((kind) => OBJECT_KINDS.includes(kind))
}

/**
 * Distributes a schema over a union's members where that helps: `(A | B) & C` is `(A & C) | (B &
 * C)`.
 */
function intersectUnion(
  union: UnionSchema,
  other: Schema,
  join: Join,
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
  const scalars = rest
    .flatMap((member) => join(member, other) ?? [])
    .map((member) => withChecks(member, union.checks))
  return unionOf([intersectionOf(splitNull(other)[0], branches), ...scalars])
}

/** Multiplies two unions out, unless that makes them much larger. */
function intersectUnions(
  first: UnionSchema,
  second: UnionSchema,
  join: Join,
  scope: Scope,
): Schema | undefined {
  const countNonObjects = ({ members }: UnionSchema): number =>
    members.filter((member) => !mayBeObject(member, scope)).length
  if (countNonObjects(first) * countNonObjects(second) > MAX_PAIRS) return keepApart(first, second)
  const product = intersectUnion(first, second, join, scope)
  const given = scope.countAlternatives(first) + scope.countAlternatives(second)
  const isTooLarge = product && scope.countAlternatives(product) > Math.max(given, MAX_MULTIPLIED)
  return isTooLarge ? keepApart(first, second) : product
}

/** Merges a schema into a copy of a model. The reference stays wherever that adds nothing to it. */
function intersectReference(
  reference: RefSchema,
  other: Schema,
  join: Join,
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
  if (!scope.mayInline && mayBeObject(head, scope) && mayBeObject(other, scope))
    return intersectionOf(reference, other)

  const own = head.kind === 'object' ? extend(head, { bases: [reference.id] }) : head
  const merged = join(own, other)
  if (merged === own) return reference
  if (merged?.kind !== 'intersection') return merged
  // Where the model's members all survive unchanged, its name can stand for them again.
  const inner = membersOf(own)
  if (!inner.every((member) => merged.members.includes(member))) return merged
  return {
    ...merged,
    members: [reference, ...merged.members.filter((member) => !inner.includes(member))],
  }
}

/** Merges a schema into a reference that may have checks. Those go on the result. */
function intersectCheckedReference(
  reference: RefSchema,
  other: Schema,
  join: Join,
  scope: Scope,
): Schema | undefined {
  const { checks, ...unchecked } = reference
  const result = intersectReference(checks ? unchecked : reference, other, join, scope)
  return result && withChecks(result, checks)
}

function intersectTagged(tagged: TaggedSchema, other: Schema, join: Join): Schema | undefined {
  const schema = join(tagged.schema, other)
  return schema && patch(tagged, { schema })
}

/** The schema of the values that fit two schemas, or nothing if they contradict each other. */
export function intersect(a: Schema, b: Schema, scope: Scope): Schema | undefined {
  spendWork(3)
  if (a === b) return a
  if (a.kind === 'unknown') return withChecks(b, a.checks)
  if (b.kind === 'unknown') return withChecks(a, b.checks)
  const forwards: Join = (first, second) => intersect(first, second, scope)
  const backwards: Join = (first, second) => intersect(second, first, scope)

  if (a.kind === 'ref' && b.kind === 'ref') {
    if (a.id === b.id || scope.descendsFrom(a.id, b.id)) return withChecks(a, b.checks)
    if (scope.descendsFrom(b.id, a.id)) return withChecks(b, a.checks)
  }
  if (a.kind === 'ref') return intersectCheckedReference(a, b, forwards, scope)
  if (b.kind === 'ref') return intersectCheckedReference(b, a, backwards, scope)

  const [[left, isLeftNullable], [right, isRightNullable]] = [splitNull(a), splitNull(b)]
  if (isLeftNullable && isRightNullable) {
    const present = intersect(left, right, scope)
    return present ? unionOf([present, NULL]) : NULL
  }
  if (a.kind === 'union' && b.kind === 'union') return intersectUnions(a, b, forwards, scope)
  if (a.kind === 'union') return intersectUnion(a, b, forwards, scope)
  if (b.kind === 'union') return intersectUnion(b, a, backwards, scope)

  if (a.kind === 'tagged') return intersectTagged(a, b, forwards)
  if (b.kind === 'tagged') return intersectTagged(b, a, backwards)
  if (a.kind === 'intersection' || b.kind === 'intersection') {
    const [composed, other] = a.kind === 'intersection' ? [a, b] : [b, a]
    if (other.kind === 'never') return other
    if (!mayBeObject(other, scope)) return other.inferred ? composed : undefined
    return isBare(other) ? composed : intersectionOf(a, b)
  }

  const merged = mergePlain(a, b, scope.intersectLater)
  if (merged || !(a.inferred || b.inferred)) return merged
  // Keywords for another type say nothing of this one.
  if (a.inferred && b.inferred) return unionOf([a, b])
  return a.inferred ? b : a
}
