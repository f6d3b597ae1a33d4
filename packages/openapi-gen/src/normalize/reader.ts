import type { Docs } from '../ir/schema.ts'
import { asObject, asText, isObject, type JsonObject } from '../json.ts'
import type { Description } from '../load/description.ts'
import { DescriptionError } from '../problems.ts'
import { Warnings } from './warnings.ts'

/** A description as the rest of this folder reads it: its root, its references and its flaws. */
export class Reader {
  readonly warnings = new Warnings()
  readonly description: Description
  readonly root: JsonObject
  readonly isSwagger: boolean
  /** Where each trail ended, so that a long one is walked only once. */
  readonly #typed = new Map<JsonObject, JsonObject>()

  constructor(description: Description) {
    this.description = description
    this.root = asObject(description.root.value)
    const { openapi, swagger } = this.root
    const key = openapi === undefined ? 'swagger' : 'openapi'
    const version = asText(openapi ?? swagger)?.trim()
    if (version === undefined) {
      throw new DescriptionError(
        'this is not an OpenAPI description: it has no "openapi" or "swagger" field',
        this.root,
      )
    }
    if (!/^(2(\.0)?|3(\.[012])?)(\.\d+)?(-.*)?$/.test(version)) {
      throw new DescriptionError(
        `version ${version} is not supported, only 2.0, 3.0, 3.1 and 3.2`,
        this.root,
        key,
      )
    }
    this.isSwagger = version.startsWith('2')
  }

  /** The target of an object's `$ref`, one step on. */
  target(holder: JsonObject): unknown {
    return this.description.resolve(String(holder.$ref), holder, '$ref')
  }

  /** The first schema object on a trail of references that has a type, or is not a reference. */
  typed(value: unknown): JsonObject {
    const trail = new Set<JsonObject>()
    let link = value
    while (isObject(link) && typeof link.$ref === 'string' && !link.type && !link.properties) {
      // A cycle is reported where the schema itself is read.
      if (trail.has(link)) return {}
      trail.add(link)
      link = this.#typed.get(link) ?? this.target(link)
    }
    for (const step of trail) this.#typed.set(step, asObject(link))
    return asObject(link)
  }

  /** An object and all that its `$ref` leads through, in order. */
  #chain(value: unknown): JsonObject[] {
    const links = new Set<JsonObject>()
    for (let link = value; isObject(link); ) {
      if (links.has(link))
        throw new DescriptionError('this $ref leads back to itself', link, '$ref')
      links.add(link)
      if (typeof link.$ref !== 'string') break
      link = this.target(link)
    }
    return [...links]
  }

  /** Follows references to an object. What stands beside a `$ref` overrides what it leads to. */
  follow(value: unknown): JsonObject | undefined {
    if (!isObject(value)) return undefined
    if (typeof value.$ref !== 'string') return value
    const links = this.#chain(value)
    const last = links.at(-1) as JsonObject
    if (typeof last.$ref === 'string')
      throw new DescriptionError('this $ref does not lead to an object', last, '$ref')
    if (links.every((link) => link === last || Object.keys(link).length === 1)) return last
    const { $ref: _, ...merged } = Object.fromEntries(links.toReversed().flatMap(Object.entries))
    return this.warnings.derive(merged, last)
  }

  /** The named parts of one kind, wherever this version keeps them. */
  components(kind: 'schemas' | 'securitySchemes'): JsonObject {
    const legacy = kind === 'schemas' ? 'definitions' : 'securityDefinitions'
    const holder = this.isSwagger ? this.root[legacy] : this.follow(this.root.components)?.[kind]
    const isReference = typeof asObject(holder).$ref === 'string'
    return (isReference ? this.follow(holder) : undefined) ?? asObject(holder)
  }
}

/** The words that stand on any object of a description. */
export function docsOf(holder: JsonObject): Docs {
  return {
    summary: asText(holder.summary) ?? asText(holder.title),
    description: asText(holder.description),
    deprecated: holder.deprecated === true || undefined,
    default: holder.default,
    link: asText(asObject(holder.externalDocs).url),
  }
}

/** An object's members, less its `x-` extensions. */
export function entriesOf(holder: unknown): [string, unknown][] {
  return Object.entries(asObject(holder)).filter(([key]) => !key.startsWith('x-'))
}
