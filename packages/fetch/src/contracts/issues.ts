// Says in a few words why a validator refused a value.
import type { Issue } from './errors.ts'

/** An issue as a [Standard Schema](https://standardschema.dev) reports it. */
export interface StandardIssue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: unknown }> | undefined
}

/** zod lists the issues of each branch of a union. The evaluator gives those of the nearest, and its number. */
type UnionIssue = StandardIssue & {
  readonly errors?: readonly StandardIssue[][]
  readonly branch?: number | undefined
}

/** An issue with plain keys for a path. */
export function toIssue({ path = [], message }: StandardIssue): Issue {
  // Array.from, since ArkType's lists are subclasses that `map` would copy.
  const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step))
  return { path: keys as PropertyKey[], message }
}

/** The part of a value that an issue's path leads to. */
export function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((holder, key) => (holder as Record<PropertyKey, unknown>)?.[key], value)
}

/** A validator's message, less the value that Valibot, ArkType and others quote at its end. */
export function withoutQuotedValue(message: string): string {
  return message.replace(/\b(received|was|actual|value):? [`"'[{\d-].*/is, '$1 …')
}

/** The start of text that may be as long as a whole body, as a key or a list of unknown keys may. */
export function shorten(text: string): string {
  return text.length > 500 ? `${text.slice(0, 500)}…` : text
}

/**
 * How far a value is from a branch of a union: the count of its issues, and of its unknown keys. An
 * issue with the value itself suggests that another branch was meant, so it counts 1000 times.
 */
export function distanceOf(
  issues: readonly (Pick<StandardIssue, 'path'> & { readonly keys?: readonly string[] })[],
): number {
  return issues.reduce(
    (sum, { path, keys }) => sum + (path?.length ? 1 : 1000) * (keys?.length ?? 1),
    0,
  )
}

function inBranch({ path, message }: Issue, branch: number): Issue {
  return { path, message: `${message} in branch ${branch}, the nearest` }
}

/** An issue as a message tells it. For a union, that is the first issue of the nearest branch. */
export function explainIssue(
  issue: UnionIssue,
  value: unknown,
  parents: PropertyKey[] = [],
): Issue {
  if (issue.branch) return inBranch(explainIssue(toIssue(issue), value, parents), issue.branch)
  const { path: keys, message } = toIssue(issue)
  const path = [...parents, ...keys]
  if (valueAt(value, path) === undefined && path.length > 0) return { path, message: 'missing' }

  const distances = issue.errors?.map(distanceOf) ?? []
  const nearest = distances.indexOf(Math.min(...distances))
  const first = issue.errors?.[nearest]?.[0]
  // Where no branch has even the value's type, none is nearer than another.
  if (!first?.path?.length) return { path, message: withoutQuotedValue(`${message}`) }
  return inBranch(explainIssue(first, value, path), nearest + 1)
}
