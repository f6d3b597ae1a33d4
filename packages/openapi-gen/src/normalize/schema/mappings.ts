import type { Discriminator } from '../../ir/schema.ts'
import { asArray, asObject, asText, isObject, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'
import type { Registry } from './registry.ts'

/** The schema object that holds a schema's discriminator: itself, or an inline member of its `allOf`. */
function discriminatorHolder(raw: unknown): JsonObject | undefined {
  if (!isObject(raw)) return undefined
  if (raw.discriminator !== undefined) return raw
  // A member with a union of its own keeps its discriminator for that.
  return asArray(raw.allOf)
    .filter(isObject)
    .find(({ discriminator, oneOf, anyOf }) => discriminator !== undefined && !oneOf && !anyOf)
}

/** The discriminator of a schema object, in the form of either Swagger 2.0 or OpenAPI 3. */
export function readDiscriminator(
  raw: unknown,
  registry: Registry,
  reader: Reader,
): Discriminator | undefined {
  const { discriminator } = discriminatorHolder(raw) ?? {}
  const property = asText(isObject(discriminator) ? discriminator.propertyName : discriminator)
  if (property === undefined) return undefined
  const written = asObject(asObject(discriminator).mapping)
  const idAt = (holder: JsonObject, key: string): string | undefined => {
    const named = registry.named(String(holder[key]))
    const target = named ? undefined : reader.description.find(String(holder[key]), holder)
    const entry = named ?? (isObject(target) ? registry.entryFor(target) : undefined)
    if (!entry) reader.warnings.add('broken-mapping', holder, key)
    return entry?.model.id
  }
  const mapping = Object.keys(written).flatMap((value): Discriminator['mapping'] => {
    const id = idAt(written, value)
    return id === undefined ? [] : [[value, id]]
  })
  const hasDefault = isObject(discriminator) && discriminator.defaultMapping !== undefined
  return {
    property,
    mapping,
    defaultId: hasDefault ? idAt(discriminator, 'defaultMapping') : undefined,
  }
}
