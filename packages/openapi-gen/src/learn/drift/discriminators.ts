// https://spec.openapis.org/oas/v3.1.1#discriminator-object

import type { Context } from '../../normalize/context.ts'
import { asObject, asText, isObject, type JsonObject, memberOf } from '../../shared/json.ts'
import { publicEnumMember } from '../privacy.ts'
import type { Fault } from './fault.ts'
import { hasUnion, partsOf } from './parts.ts'

/** A value's tag, and where a discriminator leads with it. */
export interface Tagging {
  /** The part that has the discriminator. */
  holder: JsonObject
  property: string
  tag: unknown
  /** The schema that the tag stands for, if any does. */
  target: JsonObject | undefined
}

const tagPropertyOf = ({ discriminator }: JsonObject): string | undefined =>
  asText(asObject(discriminator).propertyName ?? discriminator)

/** The schema that a tag stands for, by the mapping, by its name or by `x-discriminator-value`. */
function targetOf({ discriminator }: JsonObject, tag: unknown, { reader }: Context): unknown {
  const schemas = reader.components('schemas')
  const { mapping } = asObject(discriminator)
  const written = memberOf(mapping, String(tag))
  if (typeof written === 'string')
    return memberOf(schemas, written) ?? reader.description.find(written, asObject(mapping))
  const claimsTag = (raw: unknown): boolean =>
    (memberOf(raw, 'x-ms-discriminator-value') ?? memberOf(raw, 'x-discriminator-value')) === tag
  return memberOf(schemas, String(tag)) ?? Object.values(schemas).find(claimsTag)
}

/** Nothing, if no part has a discriminator, or the value has no tag. */
export function taggingOf(
  parts: readonly JsonObject[],
  value: unknown,
  context: Context,
): Tagging | undefined {
  const holder = parts.findLast(tagPropertyOf)
  const property = holder && tagPropertyOf(holder)
  const tag = property && memberOf(value, property)
  if (!holder || !property || tag === undefined) return undefined
  const target = targetOf(holder, tag, context)
  return { holder, property, tag, target: isObject(target) ? target : undefined }
}

/**
 * A parent with a discriminator and no union means any of its children. Adds the one that the tag
 * names.
 */
export function withChild(
  parts: JsonObject[],
  value: unknown,
  context: Context,
): { parts: JsonObject[]; faults: Fault[] } {
  const tagging = parts.some(hasUnion) ? undefined : taggingOf(parts, value, context)
  if (!tagging) return { parts, faults: [] }
  const { holder, property, tag, target } = tagging
  const lineage = partsOf(target ?? holder, context)
  // If the schema is itself a child, a sibling's tag does not turn it into that sibling.
  if (parts.some((part) => part.properties && !lineage.includes(part))) return { parts, faults: [] }
  if (target) return { parts: [...new Set([...parts, ...lineage])], faults: [] }
  // Without a mapping, a tag that no child has passes anyway.
  const isClosed = isObject(asObject(holder.discriminator).mapping)
  const member = isClosed ? publicEnumMember({ value: tag, name: property }) : undefined
  return {
    parts,
    faults: member === undefined ? [] : [{ kind: 'unmapped', holder, member: String(member) }],
  }
}
