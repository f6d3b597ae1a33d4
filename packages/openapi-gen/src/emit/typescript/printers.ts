import { Module } from './module.ts'
import { type FileNodes, nodesFor } from './nodes/declarations.ts'
import { NodeValidators } from './nodes/validators.ts'
import type { Plan } from './plan.ts'
import { TypePrinter } from './types.ts'
import type { ValidatorPrinter } from './validators.ts'
import type { SchemaHints } from './zod/hints.ts'
import { ZodValidators } from './zod/validators.ts'

/** The printers of `api.ts`, which reaches the models through a namespace. */
export class Printers {
  readonly module: Module
  readonly types: TypePrinter
  /** Absent if nothing is validated. */
  readonly validators: ValidatorPrinter | undefined
  readonly nodes: FileNodes
  /** Absent unless zod validates. */
  readonly hints: SchemaHints | undefined
  #modelUse: 'none' | 'types' | 'values' = 'none'

  constructor(plan: Plan, hints?: SchemaHints) {
    this.module = new Module(plan)
    this.types = new TypePrinter(this.module, (id) => this.modelsType(plan.model(id).type))
    this.nodes = nodesFor(this.module)
    if (plan.options.validator === 'builtin') {
      this.validators = new NodeValidators(this.module, this.nodes.printer)
    } else if (hints) {
      this.hints = hints
      this.validators = new ZodValidators(this.module, this.nodes.printer, (id) => {
        this.#modelUse = 'values'
        return `models.${plan.model(id).schema}`
      })
    }
  }

  /** A type that `models.ts` exports. */
  modelsType(name: string): string {
    if (this.#modelUse === 'none') this.#modelUse = 'types'
    return `models.${name}`
  }

  /** The import of the models, if any was printed. */
  modelsImport(): string[] {
    if (this.#modelUse === 'none') return []
    return [
      `import ${this.#modelUse === 'types' ? 'type ' : ''}* as models from ${this.module.sibling('models')}`,
    ]
  }
}
