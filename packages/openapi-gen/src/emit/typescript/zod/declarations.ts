import type { Model } from '../../../ir/api.ts'
import { isAnything } from '../../../ir/build.ts'
import { postOrder } from '../../../ir/graph.ts'
import { type ObjectSchema, type Schema, UNKNOWN } from '../../../ir/schema.ts'
import { referencesOf } from '../../../ir/walk.ts'
import { block } from '../code.ts'
import { extensionOf } from '../extension.ts'
import type { Module } from '../module.ts'
import { indexSchemaOf } from '../objects.ts'
import type { Plan } from '../plan.ts'
import { findRepeats, type Repeat } from '../repeats.ts'
import { hasChecks, isZodObject } from './composition.ts'
import { inFlavour } from './flavour.ts'
import type { Helper } from './helpers.ts'
import { restOf, withHidden } from './keys.ts'
import { ZodPrinter } from './printer.ts'
import { isZodEnum } from './scalars.ts'

const PURE = '/* @__PURE__ */'

/** Whether a model's shape is built on first use, and so may refer to models that come later. */
function isLazy(schema: Schema, plan: Plan): schema is ObjectSchema {
  // `z.compile` takes a shape that is not built yet for a cycle, and gives up.
  return isZodObject(schema, plan) && !hasChecks(schema) && !plan.options.compile
}

function annotationOf(schema: Schema, plan: Plan): Helper {
  if (isZodObject(schema, plan)) return indexSchemaOf(schema) ? 'MapSchema' : 'ObjectSchema'
  return schema.kind === 'enum' && isZodEnum(schema) ? 'EnumSchema' : 'AnySchema'
}

/** The models, each after those that its zod schema needs as soon as it is declared. */
export function declarationOrder(plan: Plan): Model[] {
  const modelOf = (id: string) => plan.api.models.get(id) as Model
  const needsFirst = (id: string): string[] => {
    const { schema } = modelOf(id)
    return referencesOf(isLazy(schema, plan) ? (schema.additional ?? UNKNOWN) : schema)
  }
  return postOrder(plan.api.models.keys(), needsFirst).map(modelOf)
}

/** Prints the zod schemas of `models.ts`. */
export class ZodDeclarations {
  readonly #module: Module
  readonly #declared = new Set<string>()
  readonly #shared = new Set<Repeat>()
  /** For what runs on first use, when every model is there. */
  readonly #deferred: ZodPrinter
  /** For what runs at once. */
  readonly #eager: ZodPrinter

  constructor(module: Module) {
    const { plan } = module
    this.#module = module
    // Shared objects are declared before any model, so only their shapes may refer to one.
    const canShare = (schema: Schema): schema is ObjectSchema =>
      isLazy(schema, plan) &&
      (!schema.additional || schema.additional.kind === 'never' || isAnything(schema.additional))
    const repeats = findRepeats(plan.api.models.values(), canShare)
    const sharedName = (schema: Schema): string | undefined => {
      const repeat = repeats.get(schema)
      if (repeat) this.#shared.add(repeat)
      return repeat?.name
    }
    const nameOf = (id: string) => plan.model(id).schema
    const nameOrLazy = (id: string): string =>
      this.#declared.has(id) ? nameOf(id) : `${module.zod('lazy')}(() => ${nameOf(id)})`
    this.#deferred = new ZodPrinter(module, nameOf, sharedName)
    this.#eager = new ZodPrinter(module, nameOrLazy, sharedName)
  }

  /** A model's export. Models must come in `declarationOrder`. */
  model({ id, schema }: Model): string {
    const module = this.#module
    const names = module.plan.model(id)
    const annotation = `${module.helper(annotationOf(schema, module.plan))}<${names.type}>`
    const value = this.#value(this.#withWholeShape(schema))
    this.#declared.add(id)
    return `export const ${names.schema}: ${annotation} = ${value}`
  }

  /** The repeated objects that the models have used. */
  shared(): string[] {
    const declarations: string[] = []
    const type = inFlavour('z.ZodObject', this.#module)
    // Printing one may add another to the set.
    for (const { name, schema } of this.#shared)
      declarations.push(`const ${name}: ${type} = ${this.#value(schema)}`)
    return declarations
  }

  /** `.shape` is typed by the model's type, so it needs the conditional properties too. */
  #withWholeShape(schema: Schema): Schema {
    const { plan } = this.#module
    const completed = plan.withConditionalProperties(schema)
    if (completed === schema || completed.kind !== 'object' || !isZodObject(schema, plan))
      return schema
    const properties = completed.properties.map((property) =>
      property.isConditional ? { ...property, schema: UNKNOWN, undeclared: true } : property,
    )
    return { ...schema, properties }
  }

  #value(schema: Schema): string {
    const module = this.#module
    const { plan } = module
    if (!isLazy(schema, plan)) {
      const isAlias = schema.kind === 'ref' && !schema.checks && this.#declared.has(schema.id)
      const value = this.#eager.print(schema)
      return isAlias ? value : `${PURE} ${module.helper('define')}(() => ${value})`
    }
    const { base, own } = extensionOf(schema, plan)
    const inherited = base === undefined ? [] : [`...${plan.model(base).schema}.shape`]
    const shape = block('{', [...inherited, ...this.#deferred.shape(schema, own)], '}', ',')
    const rest = restOf(schema, plan)
    const isUsual = rest === plan.options.unknownKeys
    const catchall = isUsual ? '' : `, () => ${this.#eager.catchall(rest)}`
    const object = `${PURE} ${module.helper('object')}(() => (${shape})${catchall})`
    const marked = withHidden(object, schema, module)
    return marked === object ? object : `${PURE} ${marked}`
  }
}
