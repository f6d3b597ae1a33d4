import { isAnything } from '../../../ir/build.ts'
import type { ObjectSchema, Schema } from '../../../ir/schema.ts'
import { call } from '../code.ts'
import type { Module } from '../module.ts'
import type { ValidatorPrinter } from '../validators.ts'
import { type NodePrinter, printFields } from './printer.ts'

/** Prints the validators of routes under `--validator builtin`. */
export class NodeValidators implements ValidatorPrinter {
  readonly #module: Module
  readonly #printer: NodePrinter

  constructor(module: Module, printer: NodePrinter) {
    this.#module = module
    this.#printer = printer
  }

  request(schema: Schema, isRequired = true): string | undefined {
    if (isAnything(schema)) return undefined
    const node = { optional: !isRequired || undefined, ...this.#printer.child(schema) }
    return this.#request(schema, printFields(node))
  }

  headers(schema: ObjectSchema): string {
    // A request has many headers that no description lists.
    const node = { ...this.#printer.child(schema), unknownKeys: undefined }
    return this.#request(schema, printFields(node))
  }

  response(schema: Schema): string | undefined {
    if (isAnything(schema)) return undefined
    const name = this.#module.plan.reshapes(schema) ? 'decodedResponse' : 'response'
    return call(this.#module.codegen(name), this.#printer.print(schema))
  }

  anyBody(): string {
    return call(this.#module.codegen('request'), printFields({ optional: true }))
  }

  #request(schema: Schema, node: string): string {
    const name = this.#module.plan.reshapes(schema) ? 'encodedRequest' : 'request'
    return call(this.#module.codegen(name), node)
  }
}
