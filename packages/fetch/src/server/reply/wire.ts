// Puts the values of a reply into wire form. One that does not fit is a `FetchValidationError`.

import type { Endpoint } from '../../contracts/definition.ts'
import type { FetchValidationError } from '../../contracts/errors.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { memoize } from '../../contracts/memoize.ts'
import {
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../../contracts/validator.ts'
import { hasConversion } from '../../schema/search.ts'
import { encodedRequest, nodeOf } from '../../schema/validators.ts'
import { awaited } from '../../zod/awaited.ts'
import { encoded } from '../../zod/codecs.ts'
import { hasCodec, hasTransform, mayPassNonJson } from '../../zod/search.ts'
import { wrappedSchemaOf, zodSchemaOf } from '../../zod/validators.ts'
import { dropHidden } from '../schema/one-way.ts'
import { runIdempotently, runStandard } from '../schema/validate.ts'
import { toData } from './json-data.ts'

/** The error for a reply that does not fit its route. */
export function invalidReply(
  { route }: Endpoint,
  value: unknown,
  cause: unknown,
): FetchValidationError {
  return toValidationError(route, 'response', value, cause)
}

/** What runs a validator's codecs from the app's values to the wire, if it has any. */
export const encoderOf: (validator: Validator) => StandardSchema | undefined =
  /* @__PURE__ */ memoize((validator) => {
    const node = nodeOf(validator)
    if (node) return hasConversion(node) ? encodedRequest(node) : undefined
    const schema = zodSchemaOf(validator)
    const canEncode =
      wrappedSchemaOf(validator) || (schema && hasCodec(schema) && !hasTransform(schema))
    return canEncode ? encoded(schema as unknown as StandardSchema) : undefined
  })

/**
 * Validates a value, and gives it as JSON data. Where a schema takes nothing but JSON data, a value
 * that passes as it is needs no `toData`.
 */
function check(endpoint: Endpoint, validator: Validator, value: unknown): MaybePromise<unknown> {
  const encoder = encoderOf(validator)
  if (encoder) return andThen(runStandard(encoder, value), (wire) => toData(endpoint, wire))
  const checkAsData = () => runIdempotently(validator, toData(endpoint, value))
  const schema = zodSchemaOf(validator)
  if (!schema || mayPassNonJson(schema)) return checkAsData()
  return andThen(awaited(validator as StandardSchema)['~standard'].validate(value), (result) =>
    result.issues ? checkAsData() : result.value,
  )
}

/** Checks a value of a reply, and gives its wire form, less what is `writeOnly`. */
export function toWire(
  endpoint: Endpoint,
  validator: Validator | undefined,
  value: unknown,
): MaybePromise<unknown> {
  const fail = (failure: unknown): never => {
    throw invalidReply(endpoint, value, failure)
  }
  try {
    if (!validator) return toData(endpoint, value)
    const wire = andThen(check(endpoint, validator, value), (data) => dropHidden(validator, data))
    return wire instanceof Promise ? wire.catch(fail) : wire
  } catch (failure) {
    return fail(failure)
  }
}
