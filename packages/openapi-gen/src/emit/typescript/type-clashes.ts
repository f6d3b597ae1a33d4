import { tagObjectOf } from '../../ir/build.ts'
import { conditionalBranchesOf, operandsBy, resolverOf } from '../../ir/composition.ts'
import { finderOf } from '../../ir/reach.ts'
import type { ArraySchema, ObjectSchema, Property, Schema } from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { indexSchemaOf, visibleProperties } from './objects.ts'
import type { Conversion, Plan } from './plan.ts'

/** How far down a chain of `allOf` is compared. Without a limit, a long chain takes quadratic time. */
const MAX_DEPTH = 30

export const itemOf = ({ prefix, items }: ArraySchema, index: number): Schema =>
  prefix[index] ?? items

/** Whether a value on the wire could be of both kinds. */
export function sharesKind(a: Schema, b: Schema): boolean {
  const hasKindOf = (listed: Schema, other: Schema) =>
    listed.kind === 'enum' && listed.values.some((value) => typeof value === other.kind)
  return a.kind === b.kind || hasKindOf(a, b) || hasKindOf(b, a)
}

/** A conditional property has its type only where no other schema declares the name. */
function isOverruled(property: Property, other: Property): boolean {
  const isTypedByCondition = property.isConditional && property.schema.kind !== 'unknown'
  return Boolean(isTypedByCondition) && other.schema !== property.schema
}

/** Finds where two schemas for one value disagree on its type in the app, as `string` and `Date` do. */
export class TypeClashes {
  readonly #plan: Plan
  /** Only a conversion, or a conditional property with a type, can disagree with another schema. */
  readonly #mayClash: (schema: Schema) => boolean
  readonly #clashes = new Map<Schema, Map<Schema, boolean>>()
  readonly #tagObjects = new Map<Schema, Schema>()

  constructor(plan: Plan) {
    this.#plan = plan
    const isConditional = (schema: Schema) =>
      conditionalBranchesOf(schema).length > 0 ||
      (schema.kind === 'object' && schema.properties.some((property) => property.isConditional))
    const holdsCondition =
      plan.options.unknownKeys === 'keep' ? () => false : finderOf(isConditional, plan.api.models)
    this.#mayClash = (schema) => plan.converts(schema) || holdsCondition(schema)
  }

  /** What a schema is composed of, its tag and its conditional properties included. */
  operandsOf(schema: Schema): readonly Schema[] {
    const completed = this.#plan.withConditionalProperties(schema)
    if (completed !== schema) return [completed]
    if (schema.kind !== 'tagged') return operandsBy(resolverOf(this.#plan.api.models))(schema)
    const tag = this.#tagObjects.get(schema) ?? tagObjectOf(schema)
    this.#tagObjects.set(schema, tag)
    return [schema.schema, tag]
  }

  /** The objects, arrays and scalars that a schema is composed of. */
  #leavesOf(schema: Schema): Schema[] {
    const depths = new Map([[schema, 0]])
    const leaves: Schema[] = []
    for (const [node, depth] of depths) {
      const operands = this.operandsOf(node)
      if (operands.length === 0) leaves.push(node)
      if (depth >= MAX_DEPTH) continue
      for (const operand of operands) if (!depths.has(operand)) depths.set(operand, depth + 1)
    }
    spendWork(depths.size)
    return leaves
  }

  /** Whether two schemas give different types to the same wire value, at any depth. */
  clash(a: Schema, b: Schema): boolean {
    if (a === b || (a.kind === 'ref' && b.kind === 'ref' && a.id === b.id)) return false
    if (!this.#mayClash(a) && !this.#mayClash(b)) return false
    const known = this.#clashes.get(a) ?? new Map<Schema, boolean>()
    this.#clashes.set(a, known)
    const cached = known.get(b)
    if (cached !== undefined) return cached
    // A recursive model comes back to this pair, and must find an answer there.
    known.set(b, false)
    const others = this.#leavesOf(b)
    const clashes = this.#leavesOf(a).some((leaf) =>
      others.some((other) => leaf !== other && this.#leavesClash(leaf, other)),
    )
    known.set(b, clashes)
    return clashes
  }

  #partsClash(a: Schema | undefined, b: Schema | undefined): boolean {
    return a !== undefined && b !== undefined && this.clash(a, b)
  }

  #leavesClash(a: Schema, b: Schema): boolean {
    spendWork()
    if (a.kind === 'array' && b.kind === 'array') return this.#arraysClash(a, b)
    if (a.kind === 'object' && b.kind === 'object') return this.#objectsClash(a, b)
    return sharesKind(a, b) && this.appTypeOf(a) !== this.appTypeOf(b)
  }

  #arraysClash(a: ArraySchema, b: ArraySchema): boolean {
    // The index after both prefixes stands for all further items.
    const lastIndex = Math.max(a.prefix.length, b.prefix.length)
    for (let index = 0; index <= lastIndex; index++)
      if (this.clash(itemOf(a, index), itemOf(b, index))) return true
    return false
  }

  #objectsClash(a: ObjectSchema, b: ObjectSchema): boolean {
    const [indexOfA, indexOfB] = [indexSchemaOf(a), indexSchemaOf(b)]
    const onlyInB = new Map(visibleProperties(b).map((property) => [property.name, property]))
    for (const property of visibleProperties(a)) {
      const other = onlyInB.get(property.name)
      onlyInB.delete(property.name)
      if (other && (isOverruled(property, other) || isOverruled(other, property))) return true
      if (this.#partsClash(property.schema, other?.schema ?? indexOfB)) return true
    }
    const remaining = [...onlyInB.values()].map(({ schema }) => schema)
    return [...remaining, indexOfB].some((schema) => this.#partsClash(indexOfA, schema))
  }

  /** What a scalar becomes in the app, if that is another type than on the wire. */
  appTypeOf(schema: Schema): Conversion | undefined {
    const conversion = this.#plan.conversionOf(schema)
    if (conversion === 'double') return undefined
    return conversion === 'dateTime' ? 'date' : conversion
  }
}
