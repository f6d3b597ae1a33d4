// `strictReplies`: a reply holds only what its schema declares, however tolerant that is for a client.
import type { Endpoint } from '../../contracts/definition.ts'
import { FetchValidationError } from '../../contracts/errors.ts'
import type { Validator } from '../../contracts/validator.ts'
import { judge } from '../../schema/judge.ts'
import { withoutKeys } from '../../schema/reshape/reshape.ts'
import { hasOpenEnum } from '../../schema/search.ts'
import { convert } from '../../zod/convert.ts'
import type { ZodSchema } from '../../zod/internals.ts'
import { errorOf, run } from '../../zod/run.ts'
import { mayBeTolerant } from '../../zod/search.ts'
import { withAllAnswers } from '../../zod/to-node/ask.ts'
import { nodeOfZod } from '../../zod/to-node/to-node.ts'
import { zodSchemaOf } from '../../zod/validators.ts'
import { keepNamedKeys } from '../undeclared/named-keys.ts'
import { toData, toLooseData } from './json-data.ts'
import { STRICT_MATCHING } from './node-wire.ts'
import { encoderOf, invalidReply, toWire } from './wire.ts'

/** A wire value with only the keys that a zod schema declares. The value need not be valid. */
async function declaredPartOf(schema: ZodSchema, wire: unknown): Promise<unknown> {
  const { value } = await withAllAnswers(STRICT_MATCHING, (evaluation) =>
    withoutKeys(nodeOfZod(schema), wire, { keys: 'all' }, evaluation),
  )
  return value
}

/** Throws if a wire value, which zod has passed, has a part that an open enum does not list. */
async function assertListed(schema: ZodSchema, wire: unknown): Promise<void> {
  const node = nodeOfZod(schema)
  if (!hasOpenEnum(node)) return
  const verdict = await withAllAnswers(STRICT_MATCHING, (evaluation) =>
    judge(node, wire, evaluation),
  )
  if (verdict.issues) throw verdict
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
  const declared = await declaredPartOf(schema, toLooseData(encoded))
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
  const stripped = await declaredPartOf(schema, wire)
  await assertListed(schema, stripped)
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
