import { addTo, getOrInsert, postOrder } from '../ir/graph.ts'
import { spendWork } from '../shared/budget.ts'
import { asArray, asObject, isObject, type JsonObject } from '../shared/json.ts'
import type { Family } from './media-types.ts'
import { isAlias, type Reader } from './reader.ts'

/** The broad kind of a schema, which decides how a media type is sent and read. */
export type BroadKind = 'any' | 'binary' | 'string' | 'scalar' | 'array' | 'object'

/** A property that a schema or one of its members declares. */
export interface RawProperty {
  name: string
  schema: unknown
  required: boolean
}

/** A value that may have several kinds needs the handling of the first of these. */
const PRECEDENCE: BroadKind[] = ['object', 'array', 'binary', 'string', 'scalar']

function kindOfType(type: unknown): BroadKind {
  if (type === 'object' || type === 'array' || type === 'string') return type
  return type === 'file' ? 'binary' : 'scalar'
}

/** The kinds that a schema's own keywords allow. None if they do not say. */
function ownKinds(raw: JsonObject): BroadKind[] {
  const types = [raw.type].flat().filter((type) => type && type !== 'null')
  const isBinary = raw.format === 'binary' || raw.contentEncoding === 'binary'
  if (types.length)
    return types.map((type) => (isBinary && type === 'string' ? 'binary' : kindOfType(type)))
  if (isBinary || (raw.contentMediaType && !raw.contentEncoding)) return ['binary']
  if (typeof (raw.const ?? asArray(raw.enum)[0]) === 'string') return ['string']
  if (raw.items || raw.prefixItems) return ['array']
  return raw.properties || raw.additionalProperties ? ['object'] : []
}

const isNull = (raw: unknown): boolean => isObject(raw) && raw.type === 'null'

const branchesOf = ({ oneOf, anyOf }: JsonObject): unknown[] =>
  [...asArray(oneOf), ...asArray(anyOf)].filter((branch) => !isNull(branch))

/** One schema for several that apply together (`allOf`), or of which one does (`anyOf`). */
function combined(keyword: 'allOf' | 'anyOf', schemas: readonly unknown[]): unknown {
  const distinct = [...new Set(schemas)].filter((schema) => schema !== undefined)
  return distinct.length > 1 ? { [keyword]: distinct } : distinct[0]
}

/**
 * Answers questions about a schema object as a whole, through references and compositions. They
 * decide whether and how it is read, so they cannot wait for the IR.
 */
export class SchemaInspector {
  readonly #reader: Reader
  readonly #behindAliases = new Map<JsonObject, unknown>()
  readonly #keywords = new Map<string, Map<JsonObject, unknown>>()
  readonly #kinds = new Map<unknown, Set<BroadKind>>()

  constructor(reader: Reader) {
    this.#reader = reader
  }

  /**
   * A schema's kind under a media type. Where only some branches are binary, those count as strings
   * in JSON, while under a range of media types they win, since bytes can hold anything.
   */
  kindOf(raw: unknown, family?: Family): BroadKind {
    const kinds = this.#kindsOf(this.#target(raw))
    if (family === 'range' && kinds.has('binary')) return 'binary'
    const kind = PRECEDENCE.find((candidate) => kinds.has(candidate)) ?? 'any'
    return kind === 'binary' && family === 'json' && kinds.size > 1 ? 'string' : kind
  }

  /** The value of a keyword in the most specific part that has it. */
  keywordOf(raw: unknown, keyword: string): unknown {
    const root = this.#target(raw)
    if (!isObject(root)) return undefined
    // Remembered for each part, or a chain of `allOf` would be walked again from each of its links.
    const found = getOrInsert(this.#keywords, keyword, () => new Map())
    const membersOf = (part: JsonObject): JsonObject[] =>
      this.#membersOf(part)
        .map((member) => this.#target(member))
        .filter(isObject)
    const unknownMembers = (part: JsonObject) => membersOf(part).filter((one) => !found.has(one))
    for (const part of found.has(root) ? [] : postOrder([root], unknownMembers)) {
      const values = [...membersOf(part).map((member) => found.get(member)), part[keyword]]
      const mostSpecific = values.findLast((value) => value !== undefined)
      found.set(part, mostSpecific)
    }
    return found.get(root)
  }

  /** The schema objects that all apply to a value: behind `$ref` and `allOf`, parents first. */
  partsOf(raw: unknown): JsonObject[] {
    const parts: JsonObject[] = []
    const seen = new Set<unknown>()
    const stack = [raw]
    while (stack.length) {
      const part = this.#target(stack.pop())
      if (!isObject(part) || seen.has(part)) continue
      seen.add(part)
      parts.push(part)
      for (const member of this.#membersOf(part)) stack.push(member)
    }
    return parts.reverse()
  }

  /** The schema of an array's items. */
  itemsOf(raw: unknown): unknown {
    const itemsOfEach = this.alternativesOf(raw).map((parts) => {
      const schemas = parts.map(({ items }) => items)
      return combined('allOf', schemas)
    })
    return combined('anyOf', itemsOfEach)
  }

  /** An object's properties. One that only some alternatives require is optional. */
  propertiesOf(raw: unknown): RawProperty[] {
    const found = new Map<string, { schemas: unknown[]; requiredBy: number }>()
    const alternatives = this.alternativesOf(raw)
    for (const parts of alternatives) {
      const required = new Set(parts.flatMap((part) => asArray(part.required)))
      const declared = new Map<string, unknown[]>()
      for (const { properties } of parts) {
        for (const [name, schema] of Object.entries(asObject(properties)))
          addTo(declared, name, schema)
      }
      spendWork(required.size + declared.size)
      for (const [name, schemas] of declared) {
        const property = getOrInsert(found, name, () => ({ schemas: [], requiredBy: 0 }))
        property.schemas.push(combined('allOf', schemas))
        if (required.has(name)) property.requiredBy++
      }
    }
    return [...found].map(([name, { schemas, requiredBy }]) => ({
      name,
      schema: combined('anyOf', schemas),
      required: requiredBy === alternatives.length,
    }))
  }

  /**
   * For each branch of a schema's unions, all the parts that apply with it. Each branch is taken once.
   *   before: Base & (Cat | Dog)   after: [Base, Cat], [Base, Dog]
   */
  alternativesOf(raw: unknown): JsonObject[][] {
    const alternatives: JsonObject[][] = []
    const seen = new Set([this.#target(raw)])
    const queue: [branch: unknown, shared: JsonObject[]][] = [[raw, []]]
    for (const [branch, shared] of queue) {
      const own = this.partsOf(branch)
      const parts = [...shared, ...own]
      spendWork(parts.length)
      const branches = own.flatMap(branchesOf).map((next) => this.#target(next))
      const unseen = [...new Set(branches)].filter((next) => !seen.has(next))
      if (unseen.length === 0) alternatives.push(parts)
      for (const next of unseen) {
        seen.add(next)
        queue.push([next, parts])
      }
    }
    return alternatives
  }

  #kindsOf(root: unknown): Set<BroadKind> {
    const pending = new Map<unknown, { stated: BroadKind[]; branches: unknown[] }>()
    const branchesToJudge = (raw: unknown): unknown[] => {
      if (this.#kinds.has(raw)) return []
      const found = this.#stated(raw)
      pending.set(raw, found)
      return found.branches
    }
    for (const raw of postOrder([root], branchesToJudge)) {
      const found = pending.get(raw)
      if (!found) continue
      const ofBranches = found.branches.flatMap((branch) => [...(this.#kinds.get(branch) ?? [])])
      this.#kinds.set(raw, new Set([...found.stated, ...ofBranches]))
    }
    return this.#kinds.get(root) ?? new Set()
  }

  /** The kinds of the nearest part that states any. If none does, the branches to ask instead. */
  #stated(raw: unknown): { stated: BroadKind[]; branches: unknown[] } {
    let stated: BroadKind[] = []
    const branches: unknown[][] = []
    const parts = new Set([raw])
    for (const part of parts) {
      if (!isObject(part)) continue
      const own = ownKinds(part)
      if (own.length && (stated.length === 0 || own[0] === 'binary')) stated = own
      // Only a string can still turn out to be something else: a file.
      if (stated.length && !stated.includes('string')) break
      branches.push(branchesOf(part))
      for (const member of this.#membersOf(part)) parts.add(this.#target(member))
    }
    return {
      stated,
      branches: stated.length ? [] : branches.flat().map((next) => this.#target(next)),
    }
  }

  #membersOf(raw: JsonObject): unknown[] {
    const members = asArray(raw.allOf)
    spendWork(5 + members.length + branchesOf(raw).length)
    return typeof raw.$ref === 'string' ? [this.#reader.target(raw), ...members] : members
  }

  /** The schema at the end of a chain of aliases. */
  #target(raw: unknown): unknown {
    const chain: JsonObject[] = []
    let link = raw
    while (isAlias(link)) {
      chain.push(link)
      link = this.#behindAliases.get(link) ?? this.#reader.target(link)
    }
    for (const alias of chain) this.#behindAliases.set(alias, link)
    return link
  }
}
