// Python and Go have no intersections, so each one is multiplied out.
//   before: { id } & (Cat | Dog)
//   after:  { id, lives } | { id, tricks }, which remember Cat and Dog as their bases

import type { Api } from '../../ir/api.ts'
import { objectOf, splitNull, unionOf } from '../../ir/build.ts'
import {
  kindsReader,
  type Operands,
  operandsBy,
  resolverOf,
  summarizer,
  type ValueKind,
} from '../../ir/composition.ts'
import { postOrder } from '../../ir/graph.ts'
import { type Schema, UNKNOWN } from '../../ir/schema.ts'
import { mapList } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'
import { Deferred } from './deferred.ts'
import { mergeTypes } from './merge.ts'
import { variantsReader, withOptionalKeys } from './optional-keys.ts'
import { collapse, toPlain } from './plain.ts'

/** With more combinations than this, the larger union only lends its keys to the other side. */
const MAX_COMBINATIONS = 200

/** Each link of a chain of `allOf` copies all before it, so a longer one starts over as a map. */
const MAX_MERGE_CHAIN = 20

/** An object with any keys. Merged into another, it keeps that open. */
const OPEN_OBJECT: Schema = { kind: 'object', properties: [], additional: UNKNOWN }

const KINDS_WITH_KEYS: readonly ValueKind[] = ['object', 'array', 'intersection', 'tagged']

/** A schema's own level as a type. */
interface Flat {
  type: Schema
  /** How many merges in a row it took. */
  chain: number
}

/** Turns the top level of any schema into a plain type, a reference, or a union of those. */
export class Flattener {
  readonly deferred = new Deferred()
  readonly #variantsOf = variantsReader()
  readonly #operandsOf: Operands
  readonly #summarize: (schema: Schema) => Flat
  readonly #kindsOf: (schema: Schema) => readonly ValueKind[]
  /** Each model's type, behind any aliases. */
  readonly #targets = new Map<string, Schema>()

  constructor(models: Api['models']) {
    const resolve = resolverOf(models)
    const operandsOf = operandsBy(resolve)
    const fallbackOf = (schema: Schema) => (schema.kind === 'union' ? (schema.fallback ?? []) : [])
    this.#operandsOf = operandsOf
    this.#kindsOf = kindsReader(resolve)
    // All that a schema is flattened from comes first, so `flatten` finds it done.
    this.#summarize = summarizer<Flat>(
      (schema) => [operandsOf(schema), fallbackOf(schema), this.#variantsOf(schema)].flat(),
      (schema, parts) => this.#flatOf(schema, parts),
    )
  }

  flatten(schema: Schema): Schema {
    return this.#summarize(schema).type
  }

  /** A flattened type, or for a reference, what it leads to. */
  target(type: Schema): Schema {
    return type.kind === 'ref' ? (this.#targets.get(type.id) ?? UNKNOWN) : type
  }

  #flatOf(schema: Schema, parts: Flat[]): Flat {
    const variants = this.#variantsOf(schema).map((variant) => this.flatten(variant))
    const isMerge = schema.kind === 'intersection' || variants.length > 0
    const chain = parts.reduce((longest, part) => Math.max(longest, part.chain), 0)
    if (isMerge && chain >= MAX_MERGE_CHAIN) {
      const isObject = parts.every(({ type }) => this.target(type).kind === 'object')
      return { type: isObject ? OPEN_OBJECT : UNKNOWN, chain: 0 }
    }
    const type = this.#withKeysOf(this.#typeOf(schema), variants)
    return { type: this.#withUnevaluated(type, schema), chain: chain + Number(isMerge) }
  }

  /** A schema's type without regard to its checks. */
  #typeOf(schema: Schema): Schema {
    const operands = this.#operandsOf(schema).map((operand) => this.flatten(operand))
    const [first = UNKNOWN] = operands
    switch (schema.kind) {
      case 'ref':
        this.#targets.set(schema.id, this.target(first))
        return { kind: 'ref', id: schema.id }
      case 'intersection':
        return operands.reduce((merged, operand) => this.#intersect(merged, operand), UNKNOWN)
      case 'tagged': {
        const { property: name, values, required } = schema
        const tag = objectOf([{ name, schema: { kind: 'enum', values }, required }])
        return this.#intersect(first, tag)
      }
      case 'union': {
        const listed = this.#unite(operands)
        // Go's unions keep a value that fits no member, so only a lone member needs the fallback.
        if (!schema.fallback || splitNull(listed)[0].kind === 'union') return listed
        return this.#unite([listed, this.flatten(schema.fallback)])
      }
      default:
        return toPlain(schema)
    }
  }

  #unite(types: Schema[]): Schema {
    const members = types.map((type) => {
      const target = this.target(type)
      return ['unknown', 'never', 'null'].includes(target.kind) ? target : type
    })
    return collapse(unionOf(members))
  }

  /** The members of a union and of the unions in it. Any other type is its own one alternative. */
  #alternativesOf(type: Schema): Schema[] {
    const membersOf = (member: Schema): Schema[] => {
      const target = this.target(member)
      return target.kind === 'union' ? target.members : []
    }
    const reached = postOrder([type], membersOf)
    spendWork(reached.length)
    return reached.filter((member) => this.target(member).kind !== 'union')
  }

  /** What a type leads to. If that is a named object, a copy of it has the model as its base. */
  #inline(type: Schema): Schema {
    const target = this.target(type)
    return type.kind === 'ref' && target.kind === 'object'
      ? { ...target, bases: [type.id], docs: undefined }
      : target
  }

  #intersect(a: Schema, b: Schema): Schema {
    if (this.target(a).kind === 'unknown') return b
    if (this.target(b).kind === 'unknown') return a
    const [left, right] = [this.#alternativesOf(a), this.#alternativesOf(b)]
    if (left.length * right.length > MAX_COMBINATIONS)
      return left.length < right.length ? this.#withKeysOf(a, [b]) : this.#withKeysOf(b, [a])
    if (this.#onlyRequires(right)) return this.#withKeysOf(a, [b])
    if (this.#onlyRequires(left)) return this.#withKeysOf(b, [a])

    const types = left.flatMap((first) => right.map((second) => this.#merge(first, second)))
    const isSame = (side: Schema[]) =>
      side.length === types.length && side.every((type, index) => type === types[index])
    if (isSame(left)) return a
    if (isSame(right)) return b
    const merged = this.#unite(types)
    // Where two schemas contradict each other, the later one is the more specific.
    return merged.kind === 'never' && this.target(a).kind !== 'never' ? b : merged
  }

  #merge(a: Schema, b: Schema): Schema {
    const [first, second] = [this.#inline(a), this.#inline(b)]
    const merged = mergeTypes(first, second, this.deferred.both)
    if (merged === first) return a
    return merged === second ? b : merged
  }

  /** Whether a union says no more than "one of these keys must be there". */
  #onlyRequires(alternatives: Schema[]): boolean {
    const declaresNothing = (type: Schema): boolean =>
      type.kind === 'object' &&
      !type.additional &&
      type.properties.every(({ undeclared }) => undeclared)
    return alternatives.length > 1 && alternatives.map((a) => this.target(a)).every(declaresNothing)
  }

  /** Gives a type the keys of the schemas that apply to some of its values. */
  #withKeysOf(type: Schema, branches: Schema[]): Schema {
    if (branches.length === 0) return type
    const variants = branches
      .flatMap((branch) => this.#alternativesOf(branch))
      .map((variant) => this.target(variant))
    const mayHaveKeys = (schema: Schema): boolean =>
      this.#kindsOf(schema).some((kind) => KINDS_WITH_KEYS.includes(kind))
    const widen = (schema: Schema, versions: Schema[]): Schema =>
      this.deferred.sometimes(schema, versions.filter(mayHaveKeys))
    return this.#mapAlternatives(type, (target) => withOptionalKeys(target, variants, widen))
  }

  /** `unevaluatedProperties` allows further keys, as `additionalProperties` does. */
  #withUnevaluated(type: Schema, { checks = [] }: Schema): Schema {
    const allowsMore = checks.some(
      (check) => check.kind === 'unevaluatedProperties' && check.schema.kind !== 'never',
    )
    if (!allowsMore) return type
    return this.#mapAlternatives(type, (target) =>
      target.kind === 'object' && !target.additional ? { ...target, additional: UNKNOWN } : target,
    )
  }

  /** Applies a function to what each alternative leads to. A reference stays if that changes nothing. */
  #mapAlternatives(type: Schema, map: (target: Schema) => Schema): Schema {
    const alternatives = this.#alternativesOf(type)
    const mapped = mapList(alternatives, (alternative) => {
      const target = this.#inline(alternative)
      const result = map(target)
      return result === target ? alternative : result
    })
    return mapped === alternatives ? type : this.#unite(mapped)
  }
}
