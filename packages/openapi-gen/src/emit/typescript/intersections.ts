// Where one member of an intersection converts a value, it is converted for all of them, which
// `&` cannot say. The type of such an intersection is multiplied out.
//   before: { version: bigint } & ({ version: 1 } | { version: 2 })
//   after:  { version: 1n } | { version: 2n }

import { unionOf } from '../../ir/build.ts'
import { addTo } from '../../ir/graph.ts'
import {
  type ArraySchema,
  NEVER,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { indexSchemaOf, visibleProperties } from './objects.ts'
import type { Plan } from './plan.ts'
import { itemOf, sharesKind, TypeClashes } from './type-clashes.ts'

// Recursive models never stop merging, and unions multiply. So each of these depths of nested
// objects is tried in turn, until one takes few enough steps. What lies deeper is `unknown`.
const DEPTHS = [4, 1, 0]
const MAX_STEPS = 1000

/** Finds the type of an intersection as the app sees it. Its results are only for printing types. */
export class IntersectionTypes {
  readonly #plan: Plan
  readonly #clashes: TypeClashes
  readonly #resolved = new Map<Schema, Schema>()
  #steps = 0

  constructor(plan: Plan) {
    this.#plan = plan
    this.#clashes = new TypeClashes(plan)
  }

  /** An intersection as it is, unless its members disagree on the type of some part. */
  resolve(schema: Schema): Schema {
    const resolved = this.#resolved.get(schema) ?? this.#multiplyOut(schema)
    this.#resolved.set(schema, resolved)
    return resolved
  }

  #multiplyOut(schema: Schema): Schema {
    const members = this.#clashes.operandsOf(schema)
    if (this.#clashingIn(members).length === 0) return schema
    for (const depth of DEPTHS) {
      this.#steps = 0
      const merged = this.#merge(members, depth)
      if (this.#steps <= MAX_STEPS) return merged
    }
    return UNKNOWN
  }

  #clashingIn(members: readonly Schema[]): Schema[] {
    return members.filter((a) => members.some((b) => this.#clashes.clash(a, b)))
  }

  /** An intersection of members that are known to agree. */
  #intersect(members: Schema[]): Schema {
    if (members.length < 2) return members[0] ?? UNKNOWN
    const intersection: Schema = { kind: 'intersection', members }
    this.#resolved.set(intersection, intersection)
    return intersection
  }

  #merge(given: readonly Schema[], depth: number): Schema {
    spendWork(given.length ** 2)
    if (++this.#steps > MAX_STEPS) return UNKNOWN
    const members = [...new Set(given)].filter(({ kind }) => kind !== 'unknown')
    const clashing = this.#clashingIn(members)
    const others = members.filter((member) => !clashing.includes(member))
    return this.#intersect(
      clashing.length ? [...others, this.#mergeClashing(clashing, depth)] : others,
    )
  }

  /** Merges schemas that all clash: flattens intersections, distributes over unions, then merges the leaves. */
  #mergeClashing(members: Schema[], depth: number): Schema {
    const isUnion = (schema: Schema) =>
      schema.kind === 'union' && this.#plan.withConditionalProperties(schema) === schema
    const conjunctsOf = (schema: Schema) =>
      isUnion(schema) ? [] : this.#clashes.operandsOf(schema)
    if (members.some((member) => conjunctsOf(member).length)) {
      const conjuncts = members.flatMap((member) =>
        conjunctsOf(member).length ? conjunctsOf(member) : member,
      )
      return this.#merge(conjuncts, depth)
    }
    const union = members.find((member) => member.kind === 'union')
    if (!union) return this.#mergeLeaves(members, depth)
    const rest = members.filter((member) => member !== union)
    const isNullable = rest.every((member) => this.#plan.kindsOf(member).includes('null'))
    return unionOf(
      union.members.map((branch) => {
        if (branch.kind === 'null') return isNullable ? branch : NEVER
        return this.#merge([...rest, branch], depth)
      }),
    )
  }

  #mergeLeaves(leaves: Schema[], depth: number): Schema {
    if (leaves.some((a) => leaves.some((b) => !sharesKind(a, b)))) return NEVER
    if (leaves[0]?.kind === 'array') return this.#mergeArrays(leaves as ArraySchema[], depth)
    if (leaves[0]?.kind === 'object')
      return depth < 0 ? UNKNOWN : this.#mergeObjects(leaves as ObjectSchema[], depth - 1)
    // Of scalars, the converted one gives the type, and an enum limits its values.
    const converted = leaves.filter((leaf) => this.#clashes.appTypeOf(leaf) !== undefined)
    const winner =
      converted.find((leaf) => this.#clashes.appTypeOf(leaf) !== 'numberOrBigint') ?? converted[0]
    const listed = leaves.find((leaf) => leaf.kind === 'enum')
    if (!listed || winner?.kind !== 'number') return winner ?? UNKNOWN
    return { ...winner, checks: [{ kind: 'equalsOneOf', values: listed.values }] }
  }

  #mergeArrays(arrays: ArraySchema[], depth: number): Schema {
    const length = Math.max(...arrays.map(({ prefix }) => prefix.length))
    const itemAt = (index: number) =>
      this.#merge(
        arrays.map((array) => itemOf(array, index)),
        depth,
      )
    return {
      kind: 'array',
      prefix: Array.from({ length }, (_, index) => itemAt(index)),
      items: itemAt(length),
      minItems: Math.max(...arrays.map(({ minItems = 0 }) => minItems)),
    }
  }

  #mergeObjects(objects: ObjectSchema[], depth: number): Schema {
    const byName = new Map<string, Property[]>()
    for (const property of objects.flatMap(visibleProperties))
      addTo(byName, property.name, property)
    const indexSchemasOf = (list: ObjectSchema[]) =>
      list.flatMap((object) => indexSchemaOf(object) ?? [])
    const properties = [...byName].map(([name, versions]): Property => {
      const unconditional = versions.filter(({ isConditional }) => !isConditional)
      const undeclaring = objects.filter(
        (object) => !object.properties.some((own) => own.name === name),
      )
      const schemas = [...unconditional.map(({ schema }) => schema), ...indexSchemasOf(undeclaring)]
      // An index signature applies to a name that its object does not declare, whatever the condition.
      const alwaysApplies =
        unconditional.length > 0 || schemas.some(({ kind }) => kind !== 'unknown')
      return {
        name,
        schema: alwaysApplies
          ? this.#merge(schemas, depth)
          : unionOf(versions.map(({ schema }) => schema)),
        required: versions.some(({ required }) => required),
        docs: versions.find(({ docs }) => docs)?.docs,
        isConditional: !alwaysApplies,
      }
    })
    const indexSchemas = indexSchemasOf(objects)
    const additional = indexSchemas.length ? this.#merge(indexSchemas, depth) : undefined
    return { kind: 'object', properties, additional }
  }
}
