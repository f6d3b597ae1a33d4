import type { ParameterGroup } from '../../contracts/definition.ts'
import type { ExpectedShape } from '../schema/shape.ts'
import type { Source } from './text.ts'

/** What a route says of one location. */
export interface LocationRules extends ParameterGroup {
  source: Source
  /** Names that are no parameter unless they are declared, such as that of an API key. */
  reserved: readonly string[]
  /** Drops the properties that a handler is not to get. */
  filter(values: Record<string, unknown>): Record<string, unknown>
}

/** A location's pairs, less those that are no parameter. */
export function withoutReserved(
  pairs: Map<string, string[]>,
  reserved: readonly string[],
  { names }: ExpectedShape,
): Map<string, string[]> {
  if (reserved.length === 0) return pairs
  const unwanted = reserved.filter((name) => pairs.has(name) && !names.includes(name))
  return unwanted.length ? new Map([...pairs].filter(([name]) => !unwanted.includes(name))) : pairs
}
