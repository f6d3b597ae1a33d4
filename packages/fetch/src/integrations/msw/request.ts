// A mock reads a request as a server does, but passes on values that do not fit their schemas.
import type { Endpoint } from '../../contracts/definition.ts'
import type { Validator } from '../../contracts/validator.ts'
import { isBlob } from '../../request/host.ts'
import { isRecord } from '../../request/values.ts'
import { hasConversion } from '../../schema/search.ts'
import { nodeOf } from '../../schema/validators.ts'
import {
  acceptedBodies,
  type BodyRules,
  chooseBody,
  formatOfType,
} from '../../server/body/accepted.ts'
import { readContent } from '../../server/body/body.ts'
import { createReaders, type InputReaders } from '../../server/readers.ts'
import { targetOf } from '../../server/routing/target.ts'
import type { PathValues } from '../../server/routing/template.ts'
import type { ParseResult } from '../../server/schema/validate.ts'
import { wrappedSchemaOf } from '../../zod/validators.ts'

const NO_LIMITS = { bodySize: Infinity, parts: Infinity, depth: Infinity }

/** The values that were sent, each with the type that the validator gives it. */
function sentValues({ wire, value }: ParseResult): unknown {
  if (!isRecord(wire) || !isRecord(value)) return wire
  return Object.fromEntries(Object.keys(wire).map((name) => [name, value[name] ?? wire[name]]))
}

function hasCodecs(validator: Validator): boolean {
  const node = nodeOf(validator)
  return node ? hasConversion(node) : wrappedSchemaOf(validator) !== undefined
}

async function readBody(
  request: Request,
  { definition }: Endpoint,
  { bodySettings }: InputReaders,
): Promise<unknown> {
  const type = request.headers.get('content-type') ?? ''
  const bodies = acceptedBodies(definition, true)
  const declared = chooseBody(bodies, type) ?? (bodies[0] as BodyRules)
  const { validator } = declared
  let format = declared.format === 'lines' ? declared.format : formatOfType(type)
  if (format === 'text' || format === 'binary')
    format = validator || /^text/i.test(type) ? 'text' : 'binary'
  const isForm = format === 'multipart' || format === 'urlencoded'
  // Only codecs are run on other bodies: a schema's own transforms have been, by the client.
  const needsValidator = isForm || (validator && hasCodecs(validator))
  const rules = { ...declared, format, validator: needsValidator ? validator : undefined }

  const parsed = await readContent(request, type, rules, bodySettings)
  const isEmpty =
    format === 'text' ? parsed?.wire === '' : isBlob(parsed?.wire) && !parsed.wire.size
  if (!parsed || isEmpty) return undefined
  if (isForm) return sentValues(parsed)
  return parsed.issues ? parsed.wire : parsed.value
}

/** A request's parameters and body, as its caller passed them. */
export async function readRequest(
  request: Request,
  path: PathValues,
  endpoint: Endpoint,
): Promise<{ params: unknown; query: unknown; body: unknown }> {
  const readers = createReaders(endpoint, { limits: NO_LIMITS, filter: (_, wire) => wire })
  return {
    params: sentValues(await readers.params(path)),
    query: sentValues(await readers.query(targetOf(request.url).search)),
    body: await readBody(request.clone(), endpoint, readers),
  }
}
