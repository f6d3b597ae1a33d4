// `strictReplies`: a reply holds only what its schema declares, however tolerant that is for a client.
import { subschemasOf } from '../../compat/composition/layers.ts'
import type { Endpoint } from '../../contracts/definition.ts'
import { FetchValidationError } from '../../contracts/errors.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isPropertyBag, unwrap } from '../../request/plain-data.ts'
import { isDataObject, setOwn } from '../../request/values.ts'
import { convert } from '../../zod/convert.ts'
import type { ZodSchema } from '../../zod/internals.ts'
import { errorOf, run } from '../../zod/run.ts'
import { createSchemaSearch, zodSchemaOf } from '../schema/zod-graph.ts'
import { keepNamedKeys } from '../undeclared/named-keys.ts'
import { project } from '../undeclared/zod-projection.ts'
import { encoderOf, invalidReply, toData, toWire } from './wire.ts'

/** Whether a schema may let anything pass that it does not declare. A plain `z.object()` does not. */
const mayBeTolerant = /* @__PURE__ */ createSchemaSearch(
  (def) =>
    def.catchall !== undefined || def['~listed'] !== undefined || subschemasOf(def).length > 0,
)

/** A value as JSON would have it. Unlike `toData`, this leaves in place what JSON cannot hold. */
function toLooseData(given: unknown, copies = new Map<unknown, object>()): unknown {
  if (typeof given !== 'object' || given === null || ArrayBuffer.isView(given)) return given
  if (copies.has(given)) return copies.get(given)
  const value = unwrap(given)
  if (!Array.isArray(value) && !(isDataObject(value) && isPropertyBag(value))) return value
  const copy = Array.isArray(value) ? new Array(value.length) : {}
  copies.set(given, copy)
  for (const [key, member] of Object.entries(value)) setOwn(copy, key, toLooseData(member, copies))
  return copy
}

/** The wire form of a value that fails as it is, if only for keys that are not to be sent. */
async function toWireOfDeclared(
  endpoint: Endpoint,
  validator: Validator,
  schema: ZodSchema,
  value: unknown,
): Promise<unknown> {
  const hasCodecs = encoderOf(validator) !== undefined
  const encoded = hasCodecs ? await convert(schema, value, 'encode') : value
  const { value: declared } = await project(schema, toLooseData(encoded))
  return toWire(endpoint, validator, hasCodecs ? await decode(schema, declared) : declared)
}

async function decode(schema: ZodSchema, wire: unknown): Promise<unknown> {
  const result = await run(schema, wire, 'decode')
  if (result.issues.length > 0) throw errorOf(schema, result)
  return result.value
}

async function withZod(
  endpoint: Endpoint,
  validator: Validator,
  schema: ZodSchema,
  value: unknown,
): Promise<unknown> {
  let wire: unknown
  try {
    wire = await toWire(endpoint, validator, value)
  } catch {
    // The fault may lie in a key that is to go: a closed object refuses it, or JSON cannot hold it.
    wire = await toWireOfDeclared(endpoint, validator, schema, value)
  }
  const { value: stripped, unlisted } = await project(schema, wire)
  if (unlisted) throw { issues: [{ path: unlisted, message: 'not one of the listed values' }] }
  // A rule such as `minProperties` may have been met by the keys that went.
  if (stripped !== wire) await decode(schema, stripped)
  return stripped
}

/** `toWire`, less the keys that the validator does not declare. A value that no enum lists is refused. */
export async function toStrictWire(
  endpoint: Endpoint,
  validator: Validator | undefined,
  value: unknown,
): Promise<unknown> {
  const schema = zodSchemaOf(validator)
  if (!validator || (schema && !mayBeTolerant(schema))) return toWire(endpoint, validator, value)
  try {
    if (schema) return await withZod(endpoint, validator, schema, value)
    const declared = await keepNamedKeys(validator, toData(endpoint, value))
    return await toWire(endpoint, validator, declared)
  } catch (failure) {
    throw failure instanceof FetchValidationError ? failure : invalidReply(endpoint, value, failure)
  }
}
