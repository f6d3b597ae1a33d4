import { spendWork } from '../../budget.ts'
import { objectOf } from '../../ir/build.ts'
import { conditionalBranchesOf, operandsBy, resolverOf } from '../../ir/composition.ts'
import { finderOf } from '../../ir/reach.ts'
import type { ArraySchema, ObjectSchema, Property, Schema, TaggedSchema } from '../../ir/schema.ts'
import { indexSchemaOf } from './objects.ts'
import type { Plan } from './plan.ts'

/** Each link of a chain of `allOf` is compared with those below it, which must not be all of them. */
const MAX_DEPTH = 30

/** The object that has only the tag of a tagged schema. */
function tagObjectOf({ property, values, required }: TaggedSchema): ObjectSchema {
  return objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
}

export const visibleIn = (object: ObjectSchema): Property[] =>
  object.properties.filter(({ hidden }) => !hidden)

export const itemOf = ({ prefix, items }: ArraySchema, index: number): Schema =>
  prefix[index] ?? items

/** Whether a value on the wire could be of both kinds. */
export function sharesKind(a: Schema, b: Schema): boolean {
  const hasKindOf = (listed: Schema, other: Schema) =>
    listed.kind === 'enum' && listed.values.some((value) => typeof value === other.kind)
  return a.kind === b.kind || hasKindOf(a, b) || hasKindOf(b, a)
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
    if (!this.#tagObjects.has(schema)) this.#tagObjects.set(schema, tagObjectOf(schema))
    return [schema.schema, this.#tagObjects.get(schema) as Schema]
  }

  /** The objects, arrays and scalars that a schema is composed of. */
  #leavesOf(schema: Schema): Schema[] {
    const depths = new Map([[schema, 0]])
    const leaves: Schema[] = []
    for (const [node, depth] of depths) {
      const operands = this.operandsOf(node)
      if (operands.length === 0) leaves.push(node)
      for (const operand of depth < MAX_DEPTH ? operands : [])
        if (!depths.has(operand)) depths.set(operand, depth + 1)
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
    if (known.has(b)) return known.get(b) as boolean
    // Until it is found otherwise, for a model that leads back here.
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
    if (a.kind === 'array' && b.kind === 'array') {
      const length = Math.max(a.prefix.length, b.prefix.length) + 1
      return Array.from({ length }).some((_, at) => this.#partsClash(itemOf(a, at), itemOf(b, at)))
    }
    if (a.kind !== 'object' || b.kind !== 'object')
      return sharesKind(a, b) && this.appTypeOf(a) !== this.appTypeOf(b)
    const [restOfA, restOfB] = [indexSchemaOf(a), indexSchemaOf(b)]
    const others = new Map(visibleIn(b).map((property) => [property.name, property]))
    const clashes = visibleIn(a).some((property) => {
      const { name, schema } = property
      const other = others.get(name)
      others.delete(name)
      // A conditional property has its type only where nothing else declares the name.
      const isOverruled = (own: Property, rival: Property | undefined) =>
        own.isConditional && own.schema.kind !== 'unknown' && rival && rival.schema !== own.schema
      if (isOverruled(property, other) || (other && isOverruled(other, property))) return true
      return this.#partsClash(schema, other?.schema ?? restOfB)
    })
    const unshared = [...others.values()].map(({ schema }) => schema)
    return clashes || [...unshared, restOfB].some((schema) => this.#partsClash(restOfA, schema))
  }

  /** What a scalar becomes in the app, if that is another type than on the wire. */
  appTypeOf(schema: Schema): unknown {
    const conversion = this.#plan.conversionOf(schema)
    if (conversion === 'double') return undefined
    return conversion === 'dateTime' ? 'date' : conversion
  }
}
