import type { Schema } from '../ir/schema.ts'
import { spendWork } from '../shared/budget.ts'
import { asObject, fingerprint, isObject, type JsonObject } from '../shared/json.ts'
import { type Context, WORK_PER_PART, workForText } from './context.ts'
import type { BroadKind } from './inspector.ts'
import { type Family, familyOf } from './media-types.ts'

/** One entry of a `content` map. */
export interface Media {
  mediaType: string
  family: Family
  broadKind: BroadKind
  raw: JsonObject
}

const MEDIA_TYPE = /^[\w*.+-]+\/[\w*.+!#$&^-]+\s*(;[ -~]*)?$/

/** Plain JSON, other JSON, a range of JSON types, all the rest, and last any other range. */
function rankOf({ mediaType, family }: Media): number {
  if (family === 'range') return 4
  if (family !== 'json') return 3
  if (/^application\/json\s*(;|$)/i.test(mediaType)) return 0
  return mediaType.includes('*') ? 2 : 1
}

/** The entries of a `content` map: plain JSON first, then other JSON, then the rest as written. */
export function mediaOf(content: unknown, { reader, inspector }: Context): Media[] {
  const holder = asObject(content)
  const hasProperEntry = Object.keys(holder).some((written) => MEDIA_TYPE.test(written))
  const entries = Object.entries(holder).flatMap(([written, value]): Media[] => {
    spendWork(WORK_PER_PART)
    // Some generators put a whole list into one key.
    const first = written.replace(/,.*/s, '').trim()
    const isProper = MEDIA_TYPE.test(first)
    if (!isProper) reader.warnings.add('malformed-entry', holder, written)
    // A body under no usable name is still a body, unless a proper entry describes it.
    if (!isProper && hasProperEntry) return []
    const mediaType = isProper ? first : '*/*'
    const raw = reader.follow(value) ?? {}
    const family = familyOf(mediaType)
    return [{ mediaType, family, broadKind: inspector.kindOf(raw.schema, family), raw }]
  })
  // Of the entries for one media type, the first is kept, at the position of the last.
  const unique = new Map(entries.reverse().map((media) => [media.mediaType, media]))
  return [...unique.values()].reverse().sort((a, b) => rankOf(a) - rankOf(b))
}

/** Makes a test for whether an entry has the same schema as this one, word for word. */
export function sameSchemaAs({ raw }: Media): (other: Media) => boolean {
  const textOf = (schema: unknown): string => {
    const text = fingerprint(schema)
    spendWork(workForText(text))
    return text
  }
  const text = textOf(raw.schema)
  return (other) => other.raw.schema === raw.schema || textOf(other.raw.schema) === text
}

/** Whether a schema is written in place and is big enough to deserve a name. */
export function deservesName(raw: unknown): raw is JsonObject {
  if (!isObject(raw)) return false
  return Boolean(raw.properties ?? raw.oneOf ?? raw.anyOf ?? deservesName(raw.items))
}

/** Reads a media type's schema. With a `title`, one that deserves a name becomes a model. */
export function schemaOf(
  raw: unknown,
  holder: object,
  { schemas }: Context,
  title?: string,
): Schema {
  if (title !== undefined && deservesName(raw))
    return schemas.registry.entryFor(raw, title).reference
  return schemas.read(raw, holder, 'schema')
}

/** For a reference to a shared response or body, its name with a suffix: `NotFound Response`. */
export function componentName(value: unknown, suffix: string): string | undefined {
  const name = /#\/(?:components\/)?(?:responses|requestBodies)\/([^/]+)$/.exec(
    String(asObject(value).$ref),
  )?.[1]
  return name && (name.toLowerCase().endsWith(suffix.toLowerCase()) ? name : `${name} ${suffix}`)
}
