import type { Api, Operation } from '../../ir/api.ts'
import { listsItsKeys } from '../../ir/build.ts'
import { kindsReader, resolverOf, type ValueKind } from '../../ir/composition.ts'
import { hasInt64Format, mayExceedSafeRange } from '../../ir/formats.ts'
import { getOrInsert } from '../../ir/graph.ts'
import { finderOf } from '../../ir/reach.ts'
import type { NumberSchema, Schema } from '../../ir/schema.ts'
import { NamePool } from '../names.ts'
import { access } from './code.ts'
import { conditionalPropertyAdder } from './conditional-properties.ts'
import { type ModelNames, type Names, operationKey } from './names.ts'
import { findRepeats, type Repeat } from './repeats.ts'

/** A codec of the user's for one format, as the output imports it. */
export interface FormatImport {
  from: string
  name: string
  /** Its name in the output. */
  local: string
}

/** The options that shape the output, with their defaults filled in. */
export interface EmitOptions {
  unknownKeys: 'keep' | 'strip' | 'reject'
  checksFormats: boolean
  dates: boolean
  bigint: boolean
  codecs: ReadonlyMap<string, FormatImport>
  validation: boolean
  responseValidation: 'throw' | 'lenient' | 'warn'
  validator: 'zod' | 'builtin'
  zod: 'classic' | 'mini' | 'none'
  describe: boolean
  compile: boolean
  modelsOnly: boolean
  /** Where the runtime's types come from. */
  runtimeImport: string
  /** Where the runtime's values come from: its `/codegen`, or `runtimeImport` if that has no such entry. */
  codegenImport: string
  /** The runtime's entry with the types of zod schemas. Without one, `models.ts` declares them. */
  zodTypesImport: string | undefined
  importExtension: string
  /** Under `exactOptionalPropertyTypes`, an optional property must say that it may be undefined. */
  exactOptionals: boolean
}

/**
 * How a scalar differs between the wire and the app, if it does. Under `--int64 bigint`, JSON
 * gives a bigint for any long whole number: `double` rounds it, and `numberOrBigint` keeps it.
 */
export type Conversion = 'date' | 'dateTime' | 'bigint' | 'numberOrBigint' | 'double' | FormatImport

/** Whether the options convert any values at all. */
export function convertsValues({ dates, bigint, codecs }: EmitOptions): boolean {
  return dates || bigint || codecs.size > 0
}

function numberConversion(schema: NumberSchema): Conversion | undefined {
  if (schema.integer && hasInt64Format(schema)) return 'bigint'
  if (mayExceedSafeRange(schema)) return 'numberOrBigint'
  return schema.integer ? undefined : 'double'
}

/** All that the printers share. */
export class Plan {
  readonly api: Api
  readonly options: EmitOptions
  /** Each operation's tree keys, its method last. */
  readonly keys: ReadonlyMap<Operation, readonly string[]>
  /** Whether anything in a schema, however deep, is converted. */
  readonly converts: (schema: Schema) => boolean
  /** Whether unknown keys are stripped or rejected anywhere in a schema. */
  readonly limitsKeys: (schema: Schema) => boolean
  readonly kindsOf: (schema: Schema) => readonly ValueKind[]
  /** A schema for printing the type, with the properties that only its conditions declare. */
  readonly withConditionalProperties: (schema: Schema) => Schema
  readonly #names: Names
  readonly #schemaNames: Set<string>
  readonly #freeNames: NamePool
  readonly #localNames = new Map<string, string>()
  #repeats: Map<Schema, Repeat> | undefined

  constructor(api: Api, names: Names, keys: Plan['keys'], options: EmitOptions) {
    this.api = api
    this.options = options
    this.keys = keys
    this.#names = names
    this.#schemaNames = new Set([...names.models.values()].map(({ schema }) => schema))
    this.#freeNames = new NamePool([
      ...[...names.models.values()].flatMap(({ schema, type, constants = '' }) => [
        schema,
        type,
        constants,
      ]),
      ...names.operations.values(),
    ])
    this.kindsOf = kindsReader(resolverOf(api.models))
    this.withConditionalProperties = conditionalPropertyAdder(
      resolverOf(api.models),
      (schema) => options.unknownKeys !== 'keep' && listsItsKeys(schema),
    )

    const isConverted = (node: Schema) => this.conversionOf(node) !== undefined
    this.converts = convertsValues(options) ? finderOf(isConverted, api.models) : () => false
    this.limitsKeys =
      options.unknownKeys === 'keep' ? () => false : finderOf(listsItsKeys, api.models)
  }

  /** Whether an option converts any part of a schema's values, or strips or rejects keys in it. */
  reshapes(schema: Schema): boolean {
    return this.converts(schema) || this.limitsKeys(schema)
  }

  model(id: string): ModelNames {
    return this.#names.models.get(id) as ModelNames
  }

  operationName(operation: Operation): string {
    return this.#names.operations.get(operationKey(operation)) as string
  }

  /** The property accesses that lead from a client to an operation, such as `.pets.$id.GET`. */
  accessOf(operation: Operation): string {
    return (this.keys.get(operation) ?? []).map(access).join('')
  }

  /** A name for something of the output's own, which gives way to any model or operation. */
  localName(wanted: string): string {
    return getOrInsert(this.#localNames, wanted, () => this.#freeNames.claim(wanted))
  }

  /** The big objects that the models repeat. Under `--describe` they may differ in their metadata. */
  repeats(): ReadonlyMap<Schema, Repeat> {
    this.#repeats ??= findRepeats(this.options.describe ? [] : this.api.models.values())
    return this.#repeats
  }

  /** A global value's name, which a model of the same name would otherwise hide. */
  global(name: string): string {
    return this.#schemaNames.has(name) ? `globalThis.${name}` : name
  }

  conversionOf(schema: Schema): Conversion | undefined {
    if (schema.kind !== 'string' && schema.kind !== 'number') return undefined
    const { codecs, dates, bigint } = this.options
    const codec = codecs.get(schema.format ?? '')
    if (codec) return codec
    if (schema.kind === 'number') return bigint ? numberConversion(schema) : undefined
    if (dates && schema.format === 'date') return 'date'
    return dates && schema.format === 'date-time' ? 'dateTime' : undefined
  }
}
