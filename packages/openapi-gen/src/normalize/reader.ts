import type { Docs } from '../ir/schema.ts'
import { type Description, NESTED_POINTER } from '../load/description.ts'
import { spendWork } from '../shared/budget.ts'
import { asObject, asText, isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError, GenerateError } from '../shared/problems.ts'
import { Findings } from './findings.ts'
import { Warnings } from './warnings.ts'

type OnFailure = (error: Error, holder: object) => void

const ANNOTATIONS = new Set(['$ref', 'summary', 'title', 'description', 'deprecated'])

/** Whether a value is a reference with nothing beside it but documentation. */
export function isAlias(value: unknown): value is JsonObject & { $ref: string } {
  return (
    isObject(value) &&
    typeof value.$ref === 'string' &&
    Object.keys(value).every((key) => ANNOTATIONS.has(key))
  )
}

/** Postman exports a collection bare, and its API wraps one in `collection`. */
function isPostmanCollection(root: JsonObject): boolean {
  const { info, item, requests, order } = asObject(root.collection ?? root)
  const { schema, _postman_id: id } = asObject(info)
  const isVersion1 = Array.isArray(requests) && Array.isArray(order)
  const isVersion2 = isObject(info) && Array.isArray(item)
  return isVersion1 || isVersion2 || id !== undefined || /postman\.com\//.test(asText(schema) ?? '')
}

/** A description as the rest of this folder reads it: its root, its references and its flaws. */
export class Reader {
  readonly warnings = new Warnings()
  readonly description: Description
  readonly root: JsonObject
  readonly isSwagger: boolean
  readonly findings: Findings
  /** Aliases that are known to end, so that a long chain is walked only once. */
  readonly #checkedAliases = new Set<JsonObject>()

  constructor(description: Description) {
    this.description = description
    this.findings = new Findings(description, this.warnings)
    this.root = asObject(description.root.value)
    const { openapi, swagger } = this.root
    const key = openapi === undefined ? 'swagger' : 'openapi'
    const version = asText(openapi ?? swagger)?.trim()
    if (version === undefined) {
      throw new DescriptionError(
        isPostmanCollection(this.root)
          ? 'this is a Postman collection, not an OpenAPI description. Convert it to OpenAPI first, with Postman or a tool such as postman-to-openapi'
          : 'this is not an OpenAPI description: it has no "openapi" or "swagger" field',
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

  /**
   * The schema that an object's `$ref` leads to, one step on. If there is none, it is `true`, and the
   * run fails later unless the object turns out to be unused.
   */
  target(holder: JsonObject): JsonObject | boolean {
    const target = this.#step(holder, this.findings.defer) ?? true
    if (typeof target === 'boolean') return target
    if (isObject(target) && !this.#isCircularAlias(holder)) return target
    const reason = isObject(target) ? 'leads back to itself' : 'does not lead to a schema'
    this.findings.defer(new DescriptionError(`this $ref ${reason}`, holder, '$ref'), holder)
    return true
  }

  /**
   * Follows references to an object. What stands beside a `$ref` overrides what it leads to. A broken
   * one leads to nothing, and is handed to `onFailure`.
   */
  follow(value: unknown, onFailure: OnFailure = this.findings.defer): JsonObject | undefined {
    if (!isObject(value)) return undefined
    const links = new Set<JsonObject>()
    let last = value
    while (typeof last.$ref === 'string') {
      spendWork(5)
      links.add(last)
      const target = this.#step(last, onFailure)
      if (target === undefined) return undefined
      if (!isObject(target) || links.has(target)) {
        const reason = isObject(target) ? 'leads back to itself' : 'does not lead to an object'
        onFailure(new DescriptionError(`this $ref ${reason}`, last, '$ref'), last)
        return undefined
      }
      last = target
    }
    const hasSiblingKeys = [...links].some((link) => Object.keys(link).length > 1)
    if (!hasSiblingKeys) return last
    const entries = [last, ...[...links].reverse()].flatMap(Object.entries)
    spendWork(entries.length)
    const { $ref: _, ...merged } = Object.fromEntries(entries)
    return this.warnings.derive(merged, last)
  }

  /** What a value's `$ref` leads to, one step on. A broken one is not reported: it leads to nothing. */
  peek(value: unknown): unknown {
    const isReference = isObject(value) && typeof value.$ref === 'string'
    return isReference ? this.description.find(String(value.$ref), value) : undefined
  }

  #step(holder: JsonObject, onFailure: OnFailure): unknown {
    const reference = String(holder.$ref)
    try {
      const target = this.description.resolve(reference, holder, '$ref')
      if (reference.startsWith(NESTED_POINTER)) this.warnings.add('nested-pointer', holder, '$ref')
      return target
    } catch (error) {
      if (!(error instanceof DescriptionError || error instanceof GenerateError)) throw error
      onFailure(error, holder)
      return undefined
    }
  }

  /** Whether an alias leads only to further aliases, in a circle. */
  #isCircularAlias(holder: JsonObject): boolean {
    const chain = new Set<JsonObject>()
    let link: unknown = holder
    while (isAlias(link) && !this.#checkedAliases.has(link)) {
      spendWork()
      if (chain.has(link)) return true
      chain.add(link)
      link = this.description.find(link.$ref, link)
    }
    for (const alias of chain) this.#checkedAliases.add(alias)
    return false
  }

  /** The named parts of one kind, wherever this version keeps them. */
  components(kind: 'schemas' | 'securitySchemes'): JsonObject {
    const legacy = kind === 'schemas' ? 'definitions' : 'securityDefinitions'
    const holder = this.isSwagger ? this.root[legacy] : this.follow(this.root.components)?.[kind]
    return this.follow(holder) ?? {}
  }
}

/** A schema lists its examples, and a parameter names them. */
function examplesOf({ example, examples }: JsonObject): unknown[] | undefined {
  if (example !== undefined) return [example]
  if (!isObject(examples)) return Array.isArray(examples) ? examples : undefined
  const values = Object.values(examples).map((named) => asObject(named).value)
  return values.filter((value) => value !== undefined)
}

/** The documentation fields of any object of a description. */
export function docsOf(holder: JsonObject): Docs {
  return {
    summary: asText(holder.summary) ?? asText(holder.title),
    description: asText(holder.description),
    deprecated: holder.deprecated === true || undefined,
    default: holder.default,
    link: asText(asObject(holder.externalDocs).url),
    examples: examplesOf(holder),
  }
}

/** An object's members, less its `x-` extensions. */
export function entriesWithoutExtensions(holder: unknown): [string, unknown][] {
  const entries = Object.entries(asObject(holder))
  spendWork(entries.length)
  return entries.filter(([key]) => !key.startsWith('x-'))
}
