// A client can pass over security that is malformed, misspelt or misplaced. To a server, passing
// over it would open the route.
import { asObject, asText, isObject, type JsonObject } from '../shared/json.ts'
import { misspeltValuesOf } from './misspellings.ts'
import type { Reader } from './reader.ts'

/** Whether a value holds nothing, as `null`, `[]` and `{}` do. */
function isEmpty(value: unknown): boolean {
  return value == null || (typeof value === 'object' && Object.keys(value).length === 0)
}

/** Whether all of an alternative's scopes are read, which those in a map are not. */
export function hasReadableScopes(alternative: JsonObject): boolean {
  return Object.values(alternative).every(
    (scopes) => Array.isArray(scopes) || typeof scopes === 'string' || isEmpty(scopes),
  )
}

function isReadableEntry(entry: unknown): boolean {
  return isObject(entry) ? hasReadableScopes(entry) : asText(entry) !== undefined
}

/** Whether a `security` has no alternative that can be read. Losing only some makes a route no easier to reach. */
function isMalformed(written: unknown, reader: Reader): boolean {
  const target = reader.peek(written)
  const value = Array.isArray(target) ? target : written
  if (Array.isArray(value)) return value.length > 0 && !value.some(isReadableEntry)
  // One entry may stand for a list of it. But `{}` could as well be what is left of a lost one.
  return isEmpty(value) || !isReadableEntry(value)
}

/** Whether an object has a `security` with something in it, however that is spelled. */
function statesSecurity(holder: unknown): boolean {
  const object = asObject(holder)
  return ![object.security, object.securities, ...misspeltValuesOf(object, 'security')].every(
    isEmpty,
  )
}

/** Whether an operation without a `security` has one that a mistake in spelling or indentation has displaced. */
function hasStraySecurity(operation: JsonObject, pathItem: JsonObject, reader: Reader): boolean {
  const { responses, requestBody, securitySchemes, security } = operation
  const neighbours = [
    operation,
    pathItem,
    requestBody,
    responses,
    ...Object.values(asObject(responses)),
  ]
  if (neighbours.some(statesSecurity) || !isEmpty(securitySchemes)) return true
  // What should stand under `security:` stands beside it.
  const schemes = security === null ? reader.components('securitySchemes') : {}
  return Object.keys(operation).some((key) => Object.hasOwn(schemes, key))
}

/**
 * Makes a function that tells whether the security that is meant for an operation cannot be read.
 * The nearest statement counts.
 */
export function unreadSecurityTest(
  reader: Reader,
): (operation: JsonObject, pathItem: JsonObject) => boolean {
  const { root } = reader
  const isRootUnread =
    root.security != null
      ? isMalformed(root.security, reader)
      : [root, root.components, root.info].some(statesSecurity)
  return (operation, pathItem) =>
    operation.security != null
      ? isMalformed(operation.security, reader)
      : isRootUnread || hasStraySecurity(operation, pathItem, reader)
}
