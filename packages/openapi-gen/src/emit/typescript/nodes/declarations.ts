// Where a file gets the nodes of models from: `schemas.ts`, or else declarations of its own.
import type { Model } from '../../../ir/api.ts'
import { nodeOf } from '../../../ir/nodes.ts'
import type { Schema } from '../../../ir/schema.ts'
import { spendOutput, workingOn } from '../../../shared/budget.ts'
import { comment } from '../comment.ts'
import { type FileText, Module } from '../module.ts'
import type { Plan } from '../plan.ts'
import type { Repeat } from '../repeats.ts'
import { NodePrinter, printFields } from './printer.ts'

/** The nodes that one file uses. */
export interface FileNodes {
  readonly printer: NodePrinter
  /** The expression for a model's node. */
  ofModel(id: string): string
  /** What the file needs for the nodes that have been printed. */
  imports(): string[]
  declarations(): string[]
}

function printDeclaration(name: string, type: string, node: string, module: Module): string {
  const body = node.startsWith('{') ? `(${node})` : node
  const value = `/* @__PURE__ */ ${module.codegen('model')}(() => ${body})`
  const declaration = `const ${name}: ${module.codegen('ModelNode')}${type} = ${value}`
  spendOutput(declaration.length)
  return declaration
}

/** Declares each model and each repeated object that is asked for. All are built on first use. */
class NodeDeclarations {
  readonly printer: NodePrinter
  readonly #module: Module
  readonly #repeats = new Set<Repeat>()

  constructor(module: Module, ofModel: (id: string) => string) {
    const ofRepeat = (schema: Schema): string | undefined => {
      const repeat = module.plan.repeats().get(schema)
      if (repeat) this.#repeats.add(repeat)
      return repeat && this.#nameOf(repeat)
    }
    this.#module = module
    this.printer = new NodePrinter(module, { ofModel, ofRepeat })
  }

  /** `type` is the type argument of its annotation, if it has one. */
  model({ schema, docs, title }: Model, name: string, type = ''): string {
    return workingOn(`the model "${title}"`, () =>
      printDeclaration(name, type, this.printer.print(schema, docs), this.#module),
    )
  }

  /** The repeated objects that have been used since the last call. */
  repeats(done: Set<Repeat>): string[] {
    const declarations: string[] = []
    // Printing one may add another to the set.
    for (const repeat of this.#repeats) {
      if (done.has(repeat)) continue
      done.add(repeat)
      const node = printFields(nodeOf(repeat.schema, this.printer))
      declarations.push(printDeclaration(this.#nameOf(repeat), '', node, this.#module))
    }
    return declarations
  }

  #nameOf({ name }: Repeat): string {
    return this.#module.plan.localName(`${name}Node`)
  }
}

/** Prints `schemas.ts`, which has a node for each model. */
export function printSchemas(plan: Plan): FileText {
  const module = new Module(plan)
  const nodes = new NodeDeclarations(module, (id) => plan.model(id).schema)
  const models = [...plan.api.models.values()].map((model) => {
    const names = plan.model(model.id)
    const declaration = nodes.model(model, names.schema, `<models.${names.type}>`)
    return `${comment({ deprecated: model.docs?.deprecated })}export ${declaration}`
  })
  const imports =
    models.length > 0 ? [`import type * as models from ${module.sibling('models')}`] : []
  return module.print([...models, ...nodes.repeats(new Set())], imports)
}

function importedNodes(module: Module): FileNodes {
  const { plan } = module
  const namespace = plan.localName('schemas')
  let isUsed = false
  const ofModel = (id: string): string => {
    isUsed = true
    return `${namespace}.${plan.model(id).schema}`
  }
  return {
    printer: new NodePrinter(module, { ofModel }),
    ofModel,
    imports: () => (isUsed ? [`import * as ${namespace} from ${module.sibling('schemas')}`] : []),
    declarations: () => [],
  }
}

/** The default output has no `schemas.ts`, and `models.ts` may export nothing more. */
function localNodes(module: Module): FileNodes {
  const { plan } = module
  const waiting: string[] = []
  const used = new Set<string>()
  const nameOf = (id: string) => plan.localName(`${plan.model(id).schema}Node`)
  const ofModel = (id: string): string => {
    if (!used.has(id)) waiting.push(id)
    used.add(id)
    return nameOf(id)
  }
  const nodes = new NodeDeclarations(module, ofModel)
  const declarations = (): string[] => {
    const printed: string[] = []
    const repeats = new Set<Repeat>()
    // Each model and each repeated object may use more of both.
    do {
      for (const id of waiting.splice(0))
        printed.push(nodes.model(plan.api.models.get(id) as Model, nameOf(id)))
      printed.push(...nodes.repeats(repeats))
    } while (waiting.length > 0)
    return printed
  }
  return { printer: nodes.printer, ofModel, imports: () => [], declarations }
}

/** The nodes for `models.ts` or for `api.ts`. */
export function nodesFor(module: Module): FileNodes {
  return module.plan.options.validator === 'builtin' ? importedNodes(module) : localNodes(module)
}
