// Which bodies a route takes, and how each is to be read.
import type { Definition } from '../../contracts/definition.ts'
import { findByMediaType, isJsonType, isTextType } from '../../contracts/media-type.ts'
import type { ParameterStyles } from '../../contracts/style.ts'
import type { Validator } from '../../contracts/validator.ts'
import type { MultipartOptions } from '../../request/multipart.ts'
import type { BodyFormat } from '../../request/writers.ts'
import type { Limits } from '../limits.ts'
import type { Source } from '../parameters/text.ts'
import type { PropertyFilter } from '../schema/one-way.ts'

/** What the writers of `request/` tell of themselves. One of the user's own has no format. */
export interface BodyRules extends Pick<MultipartOptions<string>, 'encoding' | 'urlFields'> {
  mediaType: string
  format?: BodyFormat | undefined
  validator?: Validator | undefined
  styles?: ParameterStyles | undefined
  optional?: boolean | undefined
  /** Set where there is no writer, so that a call sends text, bytes and web forms as they are. */
  hasNoWriter?: boolean
}

/** What is the same for all the bodies of a route. */
export interface BodySettings {
  limits: Limits
  source: Source
  filter: PropertyFilter
}

/** The bodies that a route takes, the default first. */
export function acceptedBodies({ body }: Definition, isGenerated: boolean): readonly BodyRules[] {
  if (body && '~write' in body) return body.alternatives ?? [body]
  const json: BodyRules = { mediaType: 'application/json', format: 'json', validator: body }
  return isGenerated ? [json] : [json, { mediaType: '*/*', validator: body, hasNoWriter: true }]
}

/** The body that a content type stands for. */
export function chooseBody(bodies: readonly BodyRules[], type: string): BodyRules | undefined {
  if (bodies[0]?.mediaType === type) return bodies[0]
  return findByMediaType(bodies, type || 'application/octet-stream')
}

/** How to read a body where only its content type tells. */
export function formatOfType(type: string): BodyFormat {
  if (/^\s*multipart\//i.test(type)) return 'multipart'
  if (/urlencoded/i.test(type)) return 'urlencoded'
  if (isJsonType(type)) return 'json'
  return isTextType(type) ? 'text' : 'binary'
}
