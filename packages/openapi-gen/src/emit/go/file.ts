import { splitNull } from '../../ir/build.ts'
import { kindsReader, resolverOf, summarizer, type ValueKind } from '../../ir/composition.ts'
import { hasInt64Format } from '../../ir/formats.ts'
import { isMap, modelOf, type NamedTypes } from '../../ir/named-types.ts'
import { type NumberSchema, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { indent } from './code.ts'
import { HELPERS, type HelperName } from './helpers.ts'
import { assignNames, type Names } from './names.ts'

/** A type behind its aliases and its null. */
interface Resolved {
  /** The model that declares it, if one does. */
  id: string | undefined
  schema: Schema
}

/** Whether the bounds and examples of a number all lie within a range. */
function staysWithin(schema: NumberSchema, least: number, most: number): boolean {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, examples = [] } = schema
  const shown = [minimum, maximum, exclusiveMinimum, exclusiveMaximum, ...examples]
  return shown.every((value) => typeof value !== 'number' || (value >= least && value <= most))
}

/** `models.go` as far as it is printed: its names, and the packages and helpers that it uses. */
export class GoFile {
  readonly types: NamedTypes
  readonly names: Names
  readonly resolve: (schema: Schema) => Resolved
  readonly #kindsOf: (schema: Schema) => readonly ValueKind[]
  readonly #imports = new Set<string>()
  readonly #helpers = new Set<string>()

  constructor(types: NamedTypes) {
    this.types = types
    this.names = assignNames(types)
    this.#kindsOf = kindsReader(resolverOf(types.models))
    this.resolve = summarizer<Resolved>(
      (schema) => {
        const [present] = splitNull(schema)
        return present.kind === 'ref' ? [modelOf(types, present.id).schema] : []
      },
      (schema, [target]) => {
        const [present] = splitNull(schema)
        if (present.kind !== 'ref' || !target) return { id: undefined, schema: present }
        return { id: target.id ?? present.id, schema: target.schema }
      },
    )
  }

  nameOf(id: string): string {
    return this.names.types.get(id) as string
  }

  useHelper(name: HelperName): void {
    const { imports, calls = [] } = HELPERS[name]
    this.#helpers.add(name)
    for (const path of imports) this.#imports.add(path)
    for (const called of calls) this.useHelper(called)
  }

  /** The import block, if there is any import. */
  imports(): string[] {
    const paths = [...this.#imports].sort().map((path) => `"${path}"`)
    return paths.length ? [['import (', ...indent(paths), ')'].join('\n')] : []
  }

  helpers(): string[] {
    return Object.entries(HELPERS).flatMap(([name, { code }]) =>
      this.#helpers.has(name) ? code : [],
    )
  }

  /** The type of any JSON value. `any` would round a large integer. */
  rawType(): string {
    return this.#imported('encoding/json', 'json.RawMessage')
  }

  /** Whether null is a value of a type, and needs a `nil` to stand for it. */
  needsNil(schema: Schema): boolean {
    return this.#kindsOf(schema).includes('null') && !this.isRaw(schema)
  }

  isRaw(schema: Schema): boolean {
    return ['unknown', 'never', 'null'].includes(this.resolve(schema).schema.kind)
  }

  /** The type of a value that is always there. A slice or a map has a `nil` of its own for null. */
  valueType(schema: Schema): string {
    const { schema: type } = this.resolve(schema)
    const hasNil =
      type.kind === 'array' ||
      (type.kind === 'object' && isMap(type)) ||
      (type.kind === 'string' && type.isBase64)
    return (this.needsNil(schema) && !hasNil ? '*' : '') + this.bareType(schema)
  }

  /** The type of a value that may be absent. Even a slice needs a pointer: `omitempty` drops an empty one. */
  optionalType(schema: Schema): string {
    return (this.isRaw(schema) ? '' : '*') + this.bareType(schema)
  }

  /** A type without regard to null. It skips aliases, which Go before 1.22 refuses in some cycles. */
  bareType(schema: Schema): string {
    const { id, schema: type } = this.resolve(schema)
    return id === undefined ? this.spell(type) : this.nameOf(id)
  }

  /** A scalar or a collection, written out. */
  spell(type: Schema): string {
    spendWork()
    switch (type.kind) {
      case 'array':
        return `[]${this.valueType(type.items)}`
      case 'object':
        return `map[string]${this.valueType(type.additional ?? UNKNOWN)}`
      case 'string':
        if (type.isBase64) return '[]byte'
        return type.format === 'date-time' ? this.#imported('time', 'time.Time') : 'string'
      case 'number':
        return this.#numberType(type)
      // Only an enum of booleans is not a model.
      case 'enum':
      case 'boolean':
        return 'bool'
      default:
        return this.rawType()
    }
  }

  #numberType(schema: NumberSchema): string {
    const { integer, format, isLarge } = schema
    const exact = (): string => this.#imported('encoding/json', 'json.Number')
    if (format === 'decimal') return exact()
    if (!integer) {
      if (isLarge || hasInt64Format(schema)) return exact()
      return format === 'float' ? 'float32' : 'float64'
    }
    if (format === 'uint64') return 'uint64'
    if (format === 'int32' && staysWithin(schema, -(2 ** 31), 2 ** 31 - 1)) return 'int32'
    // The largest int64 is read as 2^63.
    return staysWithin(schema, -(2 ** 63), 2 ** 63) ? 'int64' : exact()
  }

  #imported(path: string, name: string): string {
    this.#imports.add(path)
    return name
  }
}
