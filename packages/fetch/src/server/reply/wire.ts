// Puts the values of a reply into wire form. One that does not fit is a `FetchValidationError`.

import { fitsLosslessJson, losslessJson } from '../../codegen/lossless-json.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import type { FetchValidationError } from '../../contracts/errors.ts'
import { andThen, type MaybePromise } from '../../contracts/maybe-promise.ts'
import { memoize } from '../../contracts/memoize.ts'
import {
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../../contracts/validator.ts'
import { fitsJson, toPlainData } from '../../request/plain-data.ts'
import { encoded } from '../../zod/codecs.ts'
import { dropHidden } from '../schema/one-way.ts'
import { runIdempotently, runStandard } from '../schema/validate.ts'
import { createSchemaSearch, wrappedSchemaOf, zodSchemaOf } from '../schema/zod-graph.ts'

/** The error for a reply that does not fit its route. */
export function invalidReply(
  { route }: Endpoint,
  value: unknown,
  cause: unknown,
): FetchValidationError {
  return toValidationError(route, 'response', value, cause)
}

const hasCodec = /* @__PURE__ */ createSchemaSearch((def) => def.reverseTransform !== undefined)
const hasTransform = /* @__PURE__ */ createSchemaSearch((def) => def.type === 'transform')

/** What runs a validator's codecs from the app's values to the wire, if it has any. */
export const encoderOf: (validator: Validator) => StandardSchema | undefined =
  /* @__PURE__ */ memoize((validator) => {
    const schema = zodSchemaOf(validator)
    const canEncode =
      wrappedSchemaOf(validator) || (schema && hasCodec(schema) && !hasTransform(schema))
    return canEncode ? encoded(schema as unknown as StandardSchema) : undefined
  })

/** Deeper data may hold itself, which `toPlainData` finds out. */
const MAX_QUICK_DEPTH = 64

/** Whether a value is JSON data already. That is usual, and this takes a tenth of the time of `toPlainData`. */
function isJsonData(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return value == null || fitsJson(value)
  if (depth > MAX_QUICK_DEPTH) return false
  if (Array.isArray(value)) {
    for (const item of value) if (!isJsonData(item, depth + 1)) return false
    return value.constructor === Array
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) return false
  for (const key in value) if (!isJsonData(value[key as keyof object], depth + 1)) return false
  return true
}

/** Applies `toJSON` first, so that what is validated and filtered is what is sent. */
export function toData({ definition: { json = JSON } }: Endpoint, value: unknown): unknown {
  // A codec of the user's own may know more types than JSON does.
  const isOwnCodec = json !== JSON && json !== losslessJson
  return isOwnCodec || isJsonData(value) ? value : toPlainData(value, [], fitsLosslessJson)
}

const JSON_TYPES = /^(string|number|boolean|null|enum|optional|nullable|array|object|union)$/

/** Whether a schema's output may be more than the JSON data that it declares. */
const mayPassNonJson = /* @__PURE__ */ createSchemaSearch(({ type }) => !JSON_TYPES.test(type))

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
  return andThen((validator as StandardSchema)['~standard'].validate(value), (result) =>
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
