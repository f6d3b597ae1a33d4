import type { Api, Operation } from '../../ir/api.ts'
import { modelsHolding } from '../../ir/reach.ts'
import type { Schema } from '../../ir/schema.ts'
import { visit } from '../../ir/walk.ts'
import { type ModelNames, type Names, operationKey } from './names.ts'

/** A codec of the user's for one format, as the output imports it. */
export interface FormatImport {
  from: string
  name: string
  /** Its name in the output. */
  local: string
}

/** The options that shape the output, all settled. */
export interface EmitOptions {
  unknownKeys: 'keep' | 'strip' | 'reject'
  checksFormats: boolean
  dates: boolean
  bigint: boolean
  codecs: ReadonlyMap<string, FormatImport>
  validation: boolean
  compile: boolean
  modelsOnly: boolean
  runtimeImport: string
  importExtension: string
  /** Under `exactOptionalPropertyTypes`, an optional property must say that it may be undefined. */
  exactOptionals: boolean
}

/** How a scalar differs between the wire and the app, if it does. */
export type Conversion = 'date' | 'dateTime' | 'bigint' | 'double' | FormatImport

/** All that the printers share. */
export class Plan {
  readonly api: Api
  readonly options: EmitOptions
  /** Each operation's tree keys, its method last. */
  readonly keys: ReadonlyMap<Operation, readonly string[]>
  readonly #names: Names
  readonly #schemaNames: Set<string>
  readonly #converting: Set<string>
  readonly #hasConversions: boolean

  constructor(api: Api, names: Names, keys: Plan['keys'], options: EmitOptions) {
    this.api = api
    this.options = options
    this.keys = keys
    this.#names = names
    this.#schemaNames = new Set([...names.models.values()].map(({ schema }) => schema))
    this.#hasConversions = options.dates || options.bigint || options.codecs.size > 0

    const isConverted = (node: Schema) => this.conversionOf(node) !== undefined
    this.#converting = this.#hasConversions ? modelsHolding(isConverted, api.models) : new Set()
  }

  model(id: string): ModelNames {
    return this.#names.models.get(id) as ModelNames
  }

  operationName(operation: Operation): string {
    return this.#names.operations.get(operationKey(operation)) as string
  }

  /** A global value's name, which a model of the same name would otherwise hide. */
  global(name: string): string {
    return this.#schemaNames.has(name) ? `globalThis.${name}` : name
  }

  conversionOf(schema: Schema): Conversion | undefined {
    if (!this.#hasConversions || (schema.kind !== 'string' && schema.kind !== 'number'))
      return undefined
    const { codecs, dates, bigint } = this.options
    const codec = codecs.get(schema.format ?? '')
    if (codec) return codec
    if (schema.kind === 'number')
      return bigint
        ? isInt64(schema)
          ? 'bigint'
          : schema.integer
            ? undefined
            : 'double'
        : undefined
    if (!dates) return undefined
    return schema.format === 'date'
      ? 'date'
      : schema.format === 'date-time'
        ? 'dateTime'
        : undefined
  }

  /** Whether anything in a schema, however deep, is converted. */
  converts(schema: Schema): boolean {
    if (!this.#hasConversions) return false
    let found = false
    visit(schema, (node) => {
      found ||=
        node.kind === 'ref' ? this.#converting.has(node.id) : this.conversionOf(node) !== undefined
    })
    return found
  }
}

export function isInt64(schema: Schema): boolean {
  return (
    schema.kind === 'number' &&
    schema.integer &&
    (schema.format === 'int64' || schema.format === 'uint64')
  )
}
