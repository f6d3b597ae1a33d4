import { isAnything } from '../../ir/build.ts'
import type { Schema } from '../../ir/schema.ts'
import { call } from './code.ts'
import { Module } from './module.ts'
import type { Plan } from './plan.ts'
import { TypePrinter } from './types.ts'
import { ZodPrinter } from './zod/printer.ts'

/** The printers of `api.ts`, which reaches the models through a namespace. */
export class Printers {
  readonly module: Module
  readonly types: TypePrinter
  readonly zod: ZodPrinter
  #modelUse: 'none' | 'types' | 'values' = 'none'

  constructor(plan: Plan) {
    this.module = new Module(plan)
    this.types = new TypePrinter(this.module, (id) => {
      if (this.#modelUse === 'none') this.#modelUse = 'types'
      return `models.${plan.model(id).type}`
    })
    this.zod = new ZodPrinter(this.module, (id) => {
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

  /** A route's validator for a schema, or nothing if there is nothing to check. */
  validator(
    schema: Schema,
    direction: 'encoded' | 'decoded',
    print = (): string => this.zod.print(schema),
  ): string | undefined {
    const { module } = this
    const { options } = module.plan
    if (!options.validation || isAnything(schema)) return undefined
    const text = options.compile ? call(module.zod('compile'), print()) : print()
    return module.plan.converts(schema) ? call(module.runtime(direction), text) : text
  }
}
