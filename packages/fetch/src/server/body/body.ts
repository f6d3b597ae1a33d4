import { isJsonType } from '../../contracts/media-type.ts'
import { isEncoded } from '../../request/host.ts'
import { RequestError } from '../errors.ts'
import { type ParseResult, validateWire } from '../schema/validate.ts'
import { type BodyRules, type BodySettings, chooseBody, formatOfType } from './accepted.ts'
import { decodeText, readBytes, readJsonText } from './bytes.ts'
import { readMultipart, readUrlencoded, readWebForm } from './forms.ts'
import { parseJson, parseLines, validateJson } from './json.ts'

/** Reads and validates a body by the rules for its media type. It gives nothing if there is no body. */
export async function readContent(
  request: Request,
  type: string,
  rules: BodyRules,
  settings: BodySettings,
): Promise<ParseResult | undefined> {
  const { format = formatOfType(type), validator } = rules
  if (rules.hasNoWriter && validator && (format === 'urlencoded' || format === 'multipart'))
    return validateWire(validator, await readWebForm(request, type, settings))
  if (format === 'urlencoded') return readUrlencoded(request, rules, settings)
  if (format === 'multipart') return readMultipart(request, rules, settings)

  const { limits, source, filter } = settings
  // Under its own content type, an empty file, empty text or an empty list is a body all the same.
  if (format === 'binary' || format === 'text') {
    const bytes = await readBytes(request, limits.bodySize)
    if (bytes.length === 0 && !type) return undefined
    return validateWire(
      validator,
      format === 'text' ? decodeText(bytes, type) : new Blob([bytes], { type }),
    )
  }
  const text = await readJsonText(request, limits)
  if (!text && (format === 'json' || !type)) return undefined
  const wire = format === 'json' ? parseJson(text, source.json) : parseLines(text, source.json)
  return validateJson(validator, filter(validator, wire))
}

function unsupported(bodies: readonly BodyRules[]): RequestError {
  const accept = bodies.filter(({ hasNoWriter }) => !hasNoWriter).map(({ mediaType }) => mediaType)
  return new RequestError(415, `The content-type must be ${accept.join(' or ')}`, {
    headers: { accept: accept.join(', ') },
  })
}

/** Whether a request has a body, found by reading no more than its first piece. */
function hasContent(request: Request): Promise<boolean> {
  return readBytes(request, 0).then(
    () => false,
    // With a limit of 0, the first byte is refused.
    (error) => (error instanceof RequestError ? true : Promise.reject(error)),
  )
}

/** Whether a validator has refused or emptied text, bytes or a form, and so is meant for JSON. */
function isWrongKind({ wire, value, issues }: ParseResult): boolean {
  // An object's schema with no required key makes `{}` of a form or a file.
  return issues !== undefined || (isEncoded(wire) && !isEncoded(value))
}

/** A body as a handler gets it, with the declared media type that it came as. */
export interface BodyResult extends ParseResult {
  mediaType?: string
}

/** Reads and validates a request's body, and refuses one that the route does not take. */
export async function readBody(
  request: Request,
  bodies: readonly BodyRules[],
  settings: BodySettings,
): Promise<BodyResult> {
  const { headers } = request
  const encoding = headers.get('content-encoding')
  if (encoding && encoding.toLowerCase() !== 'identity') {
    throw new RequestError(415, 'The body must not be compressed', {
      headers: { 'accept-encoding': 'identity' },
    })
  }
  const type = headers.get('content-type') ?? ''
  const rules = chooseBody(bodies, type)
  if (!rules && (await hasContent(request))) throw unsupported(bodies)

  const parsed: BodyResult | undefined =
    rules && (await readContent(request, type, rules, settings))
  if (!rules || !parsed) {
    const { format, optional, validator } = bodies[0] as BodyRules
    if (format !== 'binary' || optional) return validateWire(validator, undefined)
    return { wire: undefined, issues: [{ path: [], message: 'missing' }] }
  }
  if (rules.hasNoWriter && !isJsonType(type) && isWrongKind(parsed)) throw unsupported(bodies)
  parsed.mediaType = rules.mediaType
  return parsed
}
