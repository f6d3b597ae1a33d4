// Holds a reply to what its route declares. A breach is a `FetchValidationError`.
import { encoded } from '../../codegen/codecs.ts'
import type { Definition, Endpoint } from '../../contracts/definition.ts'
import type { FetchValidationError } from '../../contracts/errors.ts'
import {
  runValidator,
  type StandardSchema,
  toValidationError,
  type Validator,
} from '../../contracts/validator.ts'
import { fitsJson, toPlainData } from '../../request/plain-data.ts'
import { isGenerated } from '../input.ts'
import { dropHidden } from '../schema/one-way.ts'
import { runOnce } from '../schema/validate.ts'
import { finderOf, wrappedSchemaOf, zodSchemaOf } from '../schema/zod-graph.ts'
import { entryOf, successEntriesOf } from './content.ts'

/** The error for a reply that does not fit its route. */
export function breach({ route }: Endpoint, value: unknown, cause: unknown): FetchValidationError {
  return toValidationError(route, 'response', value, cause)
}

/** Most operations have only this, so generated code leaves it unsaid. */
const USUAL_REPLIES: NonNullable<Definition['replies']> = { 200: [] }

/** The headers that a status requires, or nothing if the route does not have that status. */
export function requiredHeadersOf(
  endpoint: Endpoint,
  status: number,
): readonly string[] | undefined {
  const { definition, config } = endpoint
  if (!Number.isInteger(status) || status < 200 || status > 599) return undefined
  if (!isGenerated(endpoint)) {
    const takesAny = status < 300 && !successEntriesOf(definition)
    return takesAny || entryOf(definition, status) !== undefined ? [] : undefined
  }
  // A client without schemas, or of an older generator, does not list its statuses.
  if (!config['~api'] || config['~api'].isUnchecked) return []

  const { replies = USUAL_REPLIES, errors = [] } = definition
  const keys = [status, `${Math.floor(status / 100)}XX`, ...(status >= 300 ? ['default'] : [])]
  // An error with a schema is among the replies only if it requires headers.
  const key = keys.find((each) => each in replies || errors.some((entries) => each in entries))
  return key === undefined ? undefined : (replies[key] ?? [])
}

const hasCodec = /* @__PURE__ */ finderOf((def) => def.reverseTransform !== undefined)
const hasTransform = /* @__PURE__ */ finderOf((def) => def.type === 'transform')

/** What runs a validator's codecs from the app's values to the wire, if it has any. */
export function encoderOf(validator: Validator): Validator | undefined {
  const schema = zodSchemaOf(validator)
  const canEncode =
    wrappedSchemaOf(validator) || (schema && hasCodec(schema) && !hasTransform(schema))
  return canEncode ? encoded(schema as unknown as StandardSchema) : undefined
}

const fitsLosslessJson = (scalar: unknown): boolean =>
  typeof scalar === 'bigint' || fitsJson(scalar)

/** Checks a value of a reply, and gives its wire form, less what is `writeOnly`. */
export async function toWire(
  endpoint: Endpoint,
  validator: Validator | undefined,
  value: unknown,
): Promise<unknown> {
  if (!validator) return value
  // A codec of the user's own may know more types than JSON does.
  const { json = JSON } = endpoint.definition
  const plain = (data: unknown): unknown =>
    json === JSON || isGenerated(endpoint) ? toPlainData(data, [], fitsLosslessJson) : data
  try {
    // What is judged and filtered must be what is sent, so `toJSON` has its say before that.
    const encoder = encoderOf(validator)
    const wire = encoder
      ? plain(await runValidator(encoder, value))
      : await runOnce(validator, plain(value))
    return dropHidden(validator, wire)
  } catch (failure) {
    throw breach(endpoint, value, failure)
  }
}
