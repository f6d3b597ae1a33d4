import { isAnything } from '../../../ir/build.ts'
import type { ObjectSchema, Schema } from '../../../ir/schema.ts'
import { call, objectLiteral } from '../code.ts'
import type { Module } from '../module.ts'
import type { NodePrinter } from '../nodes/printer.ts'
import type { ValidatorPrinter } from '../validators.ts'
import { ZodPrinter } from './printer.ts'

/** Prints the validators of routes in zod. */
export class ZodValidators implements ValidatorPrinter {
  readonly #module: Module
  readonly #printer: ZodPrinter

  /** `nameOf` gives the expression for a model's schema. */
  constructor(module: Module, nodes: NodePrinter, nameOf: (id: string) => string) {
    this.#module = module
    this.#printer = new ZodPrinter(module, nodes, nameOf)
  }

  request(schema: Schema, isRequired = true): string | undefined {
    return this.#validator(schema, 'encoded', () => this.#printer.optional(schema, isRequired))
  }

  headers(schema: ObjectSchema): string | undefined {
    return this.#validator(schema, 'encoded', () =>
      call(this.#module.zod('object'), objectLiteral(this.#printer.shape(schema))),
    )
  }

  response(schema: Schema): string | undefined {
    return this.#validator(schema, 'decoded', () => this.#printer.print(schema))
  }

  anyBody(): string {
    return `${this.#module.zod('unknown')}()`
  }

  #validator(
    schema: Schema,
    wrapper: 'encoded' | 'decoded',
    print: () => string,
  ): string | undefined {
    const module = this.#module
    const { options } = module.plan
    if (isAnything(schema)) return undefined
    const text = options.compile ? call(module.zod('compile'), print()) : print()
    return module.plan.converts(schema) ? call(module.runtime(wrapper), text) : text
  }
}
