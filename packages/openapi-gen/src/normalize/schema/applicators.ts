import type { JsonObject } from '../../shared/json.ts'

const APPLICATORS = [
  '$ref',
  '$dynamicRef',
  '$recursiveRef',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'dependentSchemas',
  'contains',
]

/** Whether other schemas may evaluate a part of the value. */
export function hasSubschemas(raw: JsonObject): boolean {
  return APPLICATORS.some((keyword) => raw[keyword] !== undefined)
}
