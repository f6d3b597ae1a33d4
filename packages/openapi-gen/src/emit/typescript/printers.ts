import { Module } from './module.ts'
import type { Plan } from './plan.ts'
import { TypePrinter } from './types.ts'
import { ZodValidators } from './zod/validators.ts'

/** The printers of `api.ts`, which reaches the models through a namespace. */
export class Printers {
  readonly module: Module
  readonly types: TypePrinter
  readonly validators: ZodValidators
  #modelUse: 'none' | 'types' | 'values' = 'none'

  constructor(plan: Plan) {
    this.module = new Module(plan)
    this.types = new TypePrinter(this.module, (id) => {
      if (this.#modelUse === 'none') this.#modelUse = 'types'
      return `models.${plan.model(id).type}`
    })
    this.validators = new ZodValidators(this.module, (id) => {
      this.#modelUse = 'values'
      return `models.${plan.model(id).schema}`
    })
  }

  /** The import of the models, if any was printed. */
  modelsImport(): string[] {
    if (this.#modelUse === 'none') return []
    return [
      `import ${this.#modelUse === 'types' ? 'type ' : ''}* as models from ${this.module.sibling('models')}`,
    ]
  }
}
