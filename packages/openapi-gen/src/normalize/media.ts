import { spendWork } from '../budget.ts'
import type { Schema } from '../ir/schema.ts'
import { asObject, fingerprint, isObject, type JsonObject } from '../json.ts'
import { type Context, WORK_PER_PART } from './context.ts'
import { type Family, familyOf } from './media-types.ts'
import type { Shape } from './shape.ts'

/** One entry of a `content` map. */
export interface Media {
  mediaType: string
  family: Family
  shape: Shape
  raw: JsonObject
}

const MEDIA_TYPE = /^[\w*.+-]+\/[\w*.+!#$&^-]+\s*(;[ -~]*)?$/

/** The entries of a `content` map: plain JSON first, then other JSON, then the rest as written. */
export function mediaOf(content: unknown, { reader, shapes }: Context): Media[] {
  const holder = asObject(content)
  const hasProperEntry = Object.keys(holder).some((written) => MEDIA_TYPE.test(written))
  const entries = Object.entries(holder).flatMap(([written, value]): Media[] => {
    spendWork(WORK_PER_PART)
    // Some generators put a whole list into one key.
    const first = written.replace(/,.*/s, '').trim()
    if (!MEDIA_TYPE.test(first)) reader.warnings.add('malformed-entry', holder, written)
    // A body under no usable name is still a body, unless a proper entry describes it.
    if (!MEDIA_TYPE.test(first) && hasProperEntry) return []
    const mediaType = MEDIA_TYPE.test(first) ? first : '*/*'
    const raw = reader.follow(value) ?? {}
    const family = familyOf(mediaType)
    return [{ mediaType, family, shape: shapes.of(raw.schema, family), raw }]
  })
  const rank = ({ mediaType, family }: Media): number => {
    if (family !== 'json') return family === 'range' ? 4 : 3
    return /^application\/json\s*(;|$)/i.test(mediaType) ? 0 : mediaType.includes('*') ? 2 : 1
  }
  const unique = new Map(entries.reverse().map((media) => [media.mediaType, media]))
  return [...unique.values()].reverse().sort((a, b) => rank(a) - rank(b))
}

/** Makes a test for whether an entry has the same schema as this one, word for word. */
export function sameSchemaAs({ raw }: Media): (other: Media) => boolean {
  const textOf = (schema: unknown): string => {
    const text = fingerprint(schema)
    spendWork(text.length >> 3)
    return text
  }
  const text = textOf(raw.schema)
  return (other) => other.raw.schema === raw.schema || textOf(other.raw.schema) === text
}

/** Whether a schema is written in place and is big enough to deserve a name. */
export function isSubstantial(raw: unknown): raw is JsonObject {
  return (
    isObject(raw) &&
    Boolean(raw.properties ?? raw.oneOf ?? raw.anyOf ?? (isSubstantial(raw.items) || undefined))
  )
}

/** Reads a media type's schema. With a `title` a substantial one becomes a model, to be printed once. */
export function schemaOf(
  raw: unknown,
  holder: object,
  { schemas }: Context,
  title?: string,
): Schema {
  if (title !== undefined && isSubstantial(raw))
    return schemas.registry.entryFor(raw, title).reference
  return schemas.read(raw, holder, 'schema')
}

/** The name of the shared component that an object refers to, if it is a reference to one. */
export function componentName(value: unknown, suffix: string): string | undefined {
  const name = /#\/(?:components\/)?(?:responses|requestBodies)\/([^/]+)$/.exec(
    String(asObject(value).$ref),
  )?.[1]
  return name && (name.toLowerCase().endsWith(suffix.toLowerCase()) ? name : `${name} ${suffix}`)
}
