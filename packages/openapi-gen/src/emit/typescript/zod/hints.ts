// `SchemaOf` in the output takes a `string` for a `z.string()`, an array for a `z.array()`, and so
// on. A union, a codec or a lazy schema can have the same type and none of those methods, so each
// such place gets a hint. This file must agree with `printer.ts` on what is printed as what.
import { spendWork } from '../../../budget.ts'
import { splitNull } from '../../../ir/build.ts'
import { addTo, postOrder } from '../../../ir/graph.ts'
import type { ObjectSchema, Property, Schema } from '../../../ir/schema.ts'
import { block, quote, typeKey, typeLiteral } from '../code.ts'
import { isInherited } from '../objects.ts'
import type { Plan } from '../plan.ts'
import { isZodObject, needsJudgingFirst } from './composition.ts'
import { declarationOrder, isLazy } from './order.ts'

/** The hint for a schema that has only the methods of every schema. */
export const UNUSUAL = 'false'

type HintOfModel = (id: string) => string | undefined

function propertyHints(
  properties: readonly Property[],
  plan: Plan,
  ofModel: HintOfModel,
): string | undefined {
  const members: string[] = []
  for (const property of properties) {
    if (property.hidden) continue
    const isInShape = !property.isConditional && !isInherited(property)
    const hint = isInShape ? hintOf(property.schema, plan, ofModel) : UNUSUAL
    if (hint) members.push(`${typeKey(property.name)}: ${hint}`)
  }
  return members.length > 0 ? typeLiteral(members) : undefined
}

/** Whether an object inside another schema has a field in its shape for each property of its type. */
function hasWholeShape(schema: ObjectSchema, plan: Plan): boolean {
  return (
    isZodObject(schema, plan) &&
    schema.properties.some(({ hidden }) => !hidden) &&
    plan.withConditionalProperties(schema) === schema
  )
}

function hintOf(schema: Schema, plan: Plan, ofModel: HintOfModel): string | undefined {
  spendWork()
  if (schema.kind === 'object')
    return hasWholeShape(schema, plan) ? propertyHints(schema.properties, plan, ofModel) : UNUSUAL
  if (needsJudgingFirst(schema, plan) || plan.conversionOf(schema)) return UNUSUAL
  switch (schema.kind) {
    case 'unknown':
    case 'never':
    case 'null':
    case 'boolean':
    case 'string':
      return undefined
    case 'number':
      return schema.checks ? UNUSUAL : undefined
    case 'enum':
      // Both booleans have the type of a `z.boolean()`.
      return schema.open || (schema.values.includes(true) && schema.values.includes(false))
        ? UNUSUAL
        : undefined
    case 'array': {
      if (schema.prefix.length > 0) return UNUSUAL
      const item = hintOf(schema.items, plan, ofModel)
      return item && `[${item}]`
    }
    case 'union': {
      const [present, isNullable] = splitNull(schema)
      const isNullableOnce = isNullable && !plan.kindsOf(present).includes('null')
      return isNullableOnce ? hintOf(present, plan, ofModel) : UNUSUAL
    }
    case 'ref':
      return schema.checks ? UNUSUAL : ofModel(schema.id)
    default:
      return UNUSUAL
  }
}

/** The hints of an API's models. Most need none. */
export class SchemaHints {
  readonly #plan: Plan
  readonly #positions: Map<string, number>
  /** The models that have an unusual schema in them, or in a model that they use. */
  readonly #hinted: Set<string>

  constructor(plan: Plan) {
    this.#plan = plan
    this.#positions = new Map(declarationOrder(plan).map(({ id }, position) => [id, position]))
    const users = new Map<string, string[]>()
    const unusual = [...plan.api.models.keys()].filter((id) =>
      this.#ofModel(id, (used) => void addTo(users, used, id)),
    )
    this.#hinted = new Set(postOrder(unusual, (id) => users.get(id) ?? []))
  }

  has(id: string): boolean {
    return this.#hinted.has(id)
  }

  /** The hint for a schema outside `models.ts`, if it needs one. */
  of(schema: Schema): string | undefined {
    return hintOf(schema, this.#plan, this.#nameOf)
  }

  /** The table in `models.ts`. */
  print(): string {
    const rows = [...this.#positions.keys()]
      .filter((id) => this.has(id))
      .map((id) => `${typeKey(this.#plan.model(id).schema)}: ${this.#ofModel(id, this.#nameOf)}`)
    // Were a hint held to the union of these keys, the compiler would try every pair of them.
    return `type SchemaHints = ${block('{', ['[model: string]: unknown', ...rows], '}')}`
  }

  #nameOf: HintOfModel = (id) => (this.has(id) ? quote(this.#plan.model(id).schema) : undefined)

  #ofModel(id: string, ofUsed: HintOfModel): string | undefined {
    const plan = this.#plan
    const schema = plan.api.models.get(id)?.schema as Schema
    const position = this.#positions.get(id) as number
    // A model that is built at once reaches itself, and those that come later, through `z.lazy`.
    const ofModel: HintOfModel = isLazy(schema, plan)
      ? ofUsed
      : (used) => ((this.#positions.get(used) as number) < position ? ofUsed(used) : UNUSUAL)
    // A model's own shape has the conditional properties too.
    const whole = isZodObject(schema, plan) && plan.withConditionalProperties(schema)
    return whole && whole.kind === 'object' && whole.properties.some(({ hidden }) => !hidden)
      ? propertyHints(whole.properties, plan, ofModel)
      : hintOf(schema, plan, ofModel)
  }
}
