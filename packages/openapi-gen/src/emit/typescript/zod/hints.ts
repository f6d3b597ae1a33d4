// `SchemaOf` in the output takes a `string` for a `z.string()`, an array for a `z.array()`, and so
// on. A union, a codec or a lazy schema can have the same type and none of those methods, so each
// such place gets a hint. This file must agree with `printer.ts` on what is printed as what.

import type { Model } from '../../../ir/api.ts'
import { splitNull } from '../../../ir/build.ts'
import { addTo, postOrder } from '../../../ir/graph.ts'
import type { ObjectSchema, Schema } from '../../../ir/schema.ts'
import { spendWork } from '../../../shared/budget.ts'
import { block, quote, typeKey, typeLiteral } from '../code.ts'
import { shadowsPrototype, visibleProperties } from '../objects.ts'
import type { Plan } from '../plan.ts'
import { isZodObject, needsJudgingFirst } from './composition.ts'
import { declarationOrder, isLazy } from './order.ts'

/** The hint for a schema that is typed as a plain `ZodType`, without the methods of any kind. */
export const OPAQUE = 'false'

type HintOfModel = (id: string) => string | undefined

function propertyHints(object: ObjectSchema, plan: Plan, ofModel: HintOfModel): string | undefined {
  const members: string[] = []
  for (const property of visibleProperties(object)) {
    const isInShape = !property.isConditional && !shadowsPrototype(property)
    const hint = isInShape ? hintOf(property.schema, plan, ofModel) : OPAQUE
    if (hint) members.push(`${typeKey(property.name)}: ${hint}`)
  }
  return members.length > 0 ? typeLiteral(members) : undefined
}

/** Whether an object inside another schema has a field in its shape for each property of its type. */
function hasWholeShape(schema: ObjectSchema, plan: Plan): boolean {
  return (
    isZodObject(schema, plan) &&
    visibleProperties(schema).length > 0 &&
    plan.withConditionalProperties(schema) === schema
  )
}

function hintOf(schema: Schema, plan: Plan, ofModel: HintOfModel): string | undefined {
  spendWork()
  if (schema.kind === 'object')
    return hasWholeShape(schema, plan) ? propertyHints(schema, plan, ofModel) : OPAQUE
  if (needsJudgingFirst(schema, plan) || plan.conversionOf(schema)) return OPAQUE
  switch (schema.kind) {
    case 'unknown':
    case 'never':
    case 'null':
    case 'boolean':
    case 'string':
      return undefined
    case 'number':
      return schema.checks ? OPAQUE : undefined
    case 'enum':
      // Both booleans have the type of a `z.boolean()`.
      return schema.open || (schema.values.includes(true) && schema.values.includes(false))
        ? OPAQUE
        : undefined
    case 'array': {
      if (schema.prefix.length > 0) return OPAQUE
      const item = hintOf(schema.items, plan, ofModel)
      return item && `[${item}]`
    }
    case 'union': {
      const [present, isNullable] = splitNull(schema)
      const isNullableOnce = isNullable && !plan.kindsOf(present).includes('null')
      return isNullableOnce ? hintOf(present, plan, ofModel) : OPAQUE
    }
    case 'ref':
      return schema.checks ? OPAQUE : ofModel(schema.id)
    default:
      return OPAQUE
  }
}

/** The hints of an API's models. Most need none. */
export class SchemaHints {
  readonly #plan: Plan
  readonly #positions: Map<string, number>
  /** The models that have an opaque schema in them, or in a model that they use. */
  readonly #hinted: Set<string>

  constructor(plan: Plan) {
    this.#plan = plan
    this.#positions = new Map(declarationOrder(plan).map(({ id }, position) => [id, position]))
    const users = new Map<string, string[]>()
    // First the models that need a hint by themselves, then all that use one of those.
    const withOwnHint = [...plan.api.models.keys()].filter((id) =>
      this.#ofModel(id, (used) => {
        addTo(users, used, id)
        return undefined
      }),
    )
    this.#hinted = new Set(postOrder(withOwnHint, (id) => users.get(id) ?? []))
  }

  has(id: string): boolean {
    return this.#hinted.has(id)
  }

  /** The hint for a schema outside `models.ts`, if it needs one. */
  of(schema: Schema): string | undefined {
    return hintOf(schema, this.#plan, this.#nameOf)
  }

  /** The table in `models.ts`, unless no model needs a hint. */
  print(): string | undefined {
    if (this.#hinted.size === 0) return undefined
    const rows = [...this.#positions.keys()]
      .filter((id) => this.has(id))
      .map((id) => `${typeKey(this.#plan.model(id).schema)}: ${this.#ofModel(id, this.#nameOf)}`)
    // The index signature lets any string be a hint. Checking one against a union of the names is slow.
    return `/** The hints for \`SchemaOf\`, by model. */\ntype SchemaHints = ${block('{', ['[model: string]: unknown', ...rows], '}')}`
  }

  #nameOf: HintOfModel = (id) => (this.has(id) ? quote(this.#plan.model(id).schema) : undefined)

  #ofModel(id: string, ofUsed: HintOfModel): string | undefined {
    const plan = this.#plan
    const { schema } = plan.api.models.get(id) as Model
    const positionOf = (model: string) => this.#positions.get(model) as number
    // A model that is built at once reaches itself, and those that come later, through `z.lazy`.
    const ofModel: HintOfModel = isLazy(schema, plan)
      ? ofUsed
      : (used) => (positionOf(used) < positionOf(id) ? ofUsed(used) : OPAQUE)
    // A model's own shape has the conditional properties too.
    const whole = isZodObject(schema, plan) ? plan.withConditionalProperties(schema) : undefined
    return whole?.kind === 'object' && visibleProperties(whole).length > 0
      ? propertyHints(whole, plan, ofModel)
      : hintOf(schema, plan, ofModel)
  }
}
