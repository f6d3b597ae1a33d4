import type { BodyWriter } from '../contracts/call.ts'
import { FetchError } from '../contracts/errors.ts'
import { essenceOf, findByMediaType } from '../contracts/media-type.ts'
import { holdsFile, isFile } from './files.ts'
import { isInstance } from './host.ts'
import { requestedType } from './writers.ts'

type BodyOf<Writer> = Writer extends BodyWriter<infer Body> ? Body : never

/** The writer for a form, a file or a body that holds files. Plain data has none of its own. */
function writerFor(body: unknown, writers: readonly BodyWriter[]): BodyWriter | undefined {
  const ofType = (pattern: RegExp) => writers.find(({ mediaType }) => pattern.test(mediaType))
  if (isInstance(body, 'URLSearchParams')) return ofType(/urlencoded/i)
  if (isFile(body)) {
    // A file is sent as it is, so a writer that validates or encodes will not do.
    const raw = writers.filter(
      ({ mediaType, validator }) => !validator && !/json|form/.test(mediaType),
    )
    return findByMediaType(raw, essenceOf((body as Blob).type ?? '')) ?? raw[0]
  }
  return isInstance(body, 'FormData') || holdsFile(body) ? ofType(/^multipart\//i) : undefined
}

/**
 * Lets a call choose among media types with `contentType`. Without that, a body that holds a file
 * goes as multipart, a `FormData` or `URLSearchParams` as itself, and any other by the first writer.
 * @example def_body(oneOfBodies(jsonBody(Pet), urlencodedBody(Pet)))
 */
export function oneOfBodies<Writers extends [BodyWriter, ...BodyWriter[]]>(
  ...alternatives: Writers
): BodyWriter<BodyOf<Writers[0]>> & {
  readonly '~bodies': { [Writer in Writers[number] as Writer['mediaType']]: BodyOf<Writer> }
} {
  const [first] = alternatives
  const mediaTypes = alternatives.map(({ mediaType }) => mediaType)
  const writer: BodyWriter = {
    ...first,
    alternatives,
    '~write'(value, call) {
      const wanted = requestedType(call)
      const chosen = wanted ? findByMediaType(alternatives, wanted) : writerFor(value, alternatives)
      if (!chosen && call.input.contentType) {
        throw new FetchError(call.route, `contentType must be one of ${mediaTypes.join(', ')}`)
      }
      return (chosen ?? first)['~write'](value, call)
    },
  }
  return writer as ReturnType<typeof oneOfBodies<Writers>>
}
