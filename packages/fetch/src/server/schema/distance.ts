import { distanceOf } from '../../contracts/issues.ts'
import type { RawIssue } from '../../zod/internals.ts'

function isAboutUnknownKeys({ code, errors }: RawIssue): boolean {
  const branches = code === 'invalid_union' ? ((errors ?? []) as RawIssue[][]) : []
  return code === 'unrecognized_keys' || branches.some((issues) => issues.every(isAboutUnknownKeys))
}

/** How far a value is from a schema, if the keys that it rejects are stripped or declared by another. */
export function distanceBarringUnknownKeys(issues: readonly RawIssue[]): number {
  return distanceOf(issues.filter((issue) => !isAboutUnknownKeys(issue)))
}
