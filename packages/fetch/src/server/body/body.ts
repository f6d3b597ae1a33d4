import { isJsonType } from '../../contracts/media-type.ts'
import { isEncoded } from '../../request/host.ts'
import { RequestError } from '../errors.ts'
import { judge, type Reading } from '../schema/validate.ts'
import { type BodyRules, type BodySettings, chooseBody, formatOfType } from './accepted.ts'
import { decodeText, readBytes, readJsonText } from './bytes.ts'
import { readMultipart, readReadyForm, readUrlencoded } from './forms.ts'
import { judgeJson, parseJson, parseLines } from './json.ts'

/** Reads and judges a body by the rules for its media type. It gives nothing if there is no body. */
export async function readContent(
  request: Request,
  type: string,
  rules: BodyRules,
  settings: BodySettings,
): Promise<Reading | undefined> {
  const { format = formatOfType(type), validator } = rules
  if (rules.isAsIs && validator && (format === 'urlencoded' || format === 'multipart'))
    return judge(validator, await readReadyForm(request, type, settings))
  if (format === 'urlencoded') return readUrlencoded(request, rules, settings)
  if (format === 'multipart') return readMultipart(request, rules, settings)

  const { limits, source, filter } = settings
  // Under its own content type, an empty file, empty text or an empty list is a body all the same.
  if (format === 'binary' || format === 'text') {
    const bytes = await readBytes(request, limits.bodySize)
    if (bytes.length === 0 && !type) return undefined
    return judge(
      validator,
      format === 'text' ? decodeText(bytes, type) : new Blob([bytes], { type }),
    )
  }
  const text = await readJsonText(request, limits)
  if (!text && (format === 'json' || !type)) return undefined
  const wire = format === 'json' ? parseJson(text, source.json) : parseLines(text, source.json)
  return judgeJson(validator, filter(validator, wire))
}

function unsupported(bodies: readonly BodyRules[]): RequestError {
  const accept = bodies.filter(({ isAsIs }) => !isAsIs).map(({ mediaType }) => mediaType)
  return new RequestError(415, `The content-type must be ${accept.join(' or ')}`, {
    headers: { accept: accept.join(', ') },
  })
}

/** Whether a request has a body, found by reading no more than its first piece. */
function hasContent(request: Request): Promise<boolean> {
  return readBytes(request, 0).then(
    () => false,
    (error) => error instanceof RequestError || Promise.reject(error),
  )
}

/** Whether a validator is one of JSON data, judging by what it made of text, bytes or a form. */
function isOtherKind({ wire, value, issues }: Reading): boolean {
  // An object's schema with no required key makes `{}` of a form or a file.
  return issues !== undefined || (isEncoded(wire) && !isEncoded(value))
}

/** A body as a handler gets it, with the declared media type that it came as. */
export interface BodyReading extends Reading {
  mediaType?: string
}

/** Reads and judges a request's body, and refuses one that the route does not take. */
export async function readBody(
  request: Request,
  bodies: readonly BodyRules[],
  settings: BodySettings,
): Promise<BodyReading> {
  const { headers } = request
  if (/^(?!identity$)./i.test(headers.get('content-encoding') ?? '')) {
    throw new RequestError(415, 'The body must not be compressed', {
      headers: { 'accept-encoding': 'identity' },
    })
  }
  const type = headers.get('content-type') ?? ''
  const rules = chooseBody(bodies, type)
  if (!rules && (await hasContent(request))) throw unsupported(bodies)

  const reading: BodyReading | undefined =
    rules && (await readContent(request, type, rules, settings))
  if (!rules || !reading) {
    const { format, optional, validator } = bodies[0] as BodyRules
    if (format !== 'binary' || optional) return judge(validator, undefined)
    return { wire: undefined, issues: [{ path: [], message: 'missing' }] }
  }
  if (rules.isAsIs && !isJsonType(type) && isOtherKind(reading)) throw unsupported(bodies)
  reading.mediaType = rules.mediaType
  return reading
}
