import type { Model } from '../../../ir/api.ts'
import { isAnything } from '../../../ir/build.ts'
import { type ObjectSchema, type Schema, UNKNOWN } from '../../../ir/schema.ts'
import { block, call, quote } from '../code.ts'
import { extensionOf } from '../extension.ts'
import type { Module } from '../module.ts'
import type { FileNodes } from '../nodes/declarations.ts'
import type { Repeat } from '../repeats.ts'
import { isZodObject, needsWholeNode } from './composition.ts'
import { inFlavour } from './flavour.ts'
import type { SchemaHints } from './hints.ts'
import { restOf, withHidden } from './keys.ts'
import { type Metadata, printDescribed } from './metadata.ts'
import { isLazy } from './order.ts'
import { ZodPrinter } from './printer.ts'
import { findOverlappingRecursion } from './recursion.ts'

const PURE = '/* @__PURE__ */'

/** A call that a bundler may drop. */
const pure = (call: string): string => (call.startsWith(PURE) ? call : `${PURE} ${call}`)

/** Prints the zod schemas of `models.ts`. */
export class ZodDeclarations {
  readonly #module: Module
  readonly #hints: SchemaHints
  readonly #nodes: FileNodes
  readonly #overlapping: ReadonlySet<string>
  readonly #declared = new Set<string>()
  readonly #shared = new Set<Repeat>()
  /** For what runs on first use, when every model is there. */
  readonly #deferred: ZodPrinter
  /** For what runs at once. */
  readonly #eager: ZodPrinter

  constructor(module: Module, hints: SchemaHints, nodes: FileNodes) {
    const { plan } = module
    this.#module = module
    this.#hints = hints
    this.#nodes = nodes
    // Models that need only zod stay so.
    const { modelsOnly, validator } = plan.options
    this.#overlapping =
      modelsOnly && validator === 'zod' ? new Set() : findOverlappingRecursion(plan)
    // Shared objects are declared before any model, so only their shapes may refer to one.
    const canShare = (schema: Schema): schema is ObjectSchema =>
      isLazy(schema, plan) &&
      (!schema.additional || schema.additional.kind === 'never' || isAnything(schema.additional))
    const sharedName = (schema: Schema): string | undefined => {
      const repeat = canShare(schema) ? plan.repeats().get(schema) : undefined
      if (repeat) this.#shared.add(repeat)
      return repeat?.name
    }
    const nameOf = (id: string) => plan.model(id).schema
    const nameOrLazy = (id: string): string =>
      this.#declared.has(id) ? nameOf(id) : `${module.zod('lazy')}(() => ${nameOf(id)})`
    this.#deferred = new ZodPrinter(module, nodes.printer, nameOf, sharedName)
    this.#eager = new ZodPrinter(module, nodes.printer, nameOrLazy, sharedName)
  }

  /** A model's export. Models must come in `declarationOrder`. */
  model({ id, schema, docs }: Model): string {
    const module = this.#module
    const names = module.plan.model(id)
    const hint = this.#hints.has(id) ? `, SchemaHints[${quote(names.schema)}]` : ''
    const annotation = `${isZodObject(schema, module.plan) ? 'ObjectSchema' : 'SchemaOf'}<${names.type}${hint}>`
    // Under `--describe`, a wrapped schema is copied before a property adds its own metadata to it.
    const metadata = { docs, isAlwaysWrapped: true }
    const printNode = () => this.#nodes.ofModel(id)
    let value = isLazy(schema, module.plan)
      ? this.#lazyObject(schema, metadata)
      : this.#eagerValue(this.#withWholeShape(schema), printNode, metadata)
    // `judgedBy` would not convert or strip. In a model that does, the evaluator has the overlap already.
    const isLeftToZod = !needsWholeNode(schema, module.plan) && !module.plan.reshapes(schema)
    if (this.#overlapping.has(id) && isLeftToZod)
      value = pure(call(module.codegen('judgedBy'), printNode(), value))
    this.#declared.add(id)
    return `export const ${names.schema}: ${annotation} = ${value}`
  }

  /** The repeated objects that the models have used. */
  shared(): string[] {
    const declarations: string[] = []
    const type = inFlavour('z.ZodObject', this.#module)
    // Printing one may add another to the set.
    for (const { name, schema } of this.#shared)
      declarations.push(`const ${name}: ${type} = ${this.#lazyObject(schema)}`)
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

  #eagerValue(schema: Schema, printNode: () => string, metadata: Metadata): string {
    const module = this.#module
    const value = this.#eager.printWithNode(schema, printNode, metadata)
    const isAlias = schema.kind === 'ref' && value === module.plan.model(schema.id).schema
    return isAlias ? `${value} as never` : pure(`${module.helper('define')}(() => ${value})`)
  }

  #lazyObject(schema: ObjectSchema, metadata?: Metadata): string {
    const module = this.#module
    const { plan } = module
    const { base, own } = extensionOf(schema, plan)
    const inherited = base === undefined ? [] : [`...${plan.model(base).schema}.shape`]
    const shape = block('{', [...inherited, ...this.#deferred.shape(schema, own)], '}', ',')
    const rest = restOf(schema, plan)
    const isDefault = rest === plan.options.unknownKeys
    const catchall = isDefault ? '' : `, () => ${this.#eager.catchall(rest)}`
    const object = pure(`${module.helper('object')}(() => (${shape})${catchall})`)
    const marked = pure(withHidden(object, schema, module))
    return pure(printDescribed(marked, { ...metadata, source: schema }, module))
  }
}
