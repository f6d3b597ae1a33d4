import {
  type ConversionKind,
  type KeywordName,
  keywordsOf,
  type NodeFactory,
  type NodeFields,
  nodeOf,
} from '../../../ir/nodes.ts'
import type { Check, Docs, Pattern, Schema } from '../../../ir/schema.ts'
import { assertOutputFits, spendWork } from '../../../shared/budget.ts'
import { annotationsOf } from '../annotations.ts'
import { arrayLiteral, call, literal, objectLiteral, quote, regExp, valueKey } from '../code.ts'
import type { Module } from '../module.ts'
import type { FormatImport } from '../plan.ts'

/** Text that is code already, among the values of a node's fields. */
class Code {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

const NO_FIELDS: NodeFields = {}

/** Prints a node's fields, or any value among them. */
export function printFields(value: unknown): string {
  if (value instanceof Code) return value.text
  if (Array.isArray(value)) return arrayLiteral(value.map(printFields))
  if (typeof value !== 'object' || value === null) return literal(value)
  const fields = value as Record<string, unknown>
  const keys = Object.keys(fields).filter((key) => fields[key] !== undefined)
  const { ref, keywords } = keys.length === 1 ? fields : NO_FIELDS
  // A node that only refers to a model can be that model.
  if (ref instanceof Code) return ref.text
  // A union is such a node. Its branches would otherwise be indented three times.
  if (Array.isArray(keywords) && keywords.length === 1 && keywords[0] instanceof Code)
    return `{ keywords: [${keywords[0].text}] }`

  const members: string[] = []
  for (const key of keys) {
    const text = printFields(fields[key])
    // Under a name such as `toString`, the compiler would widen a `type` to `string`.
    const isWidened = text[0] === '{' && key in Object.prototype
    members.push(`${valueKey(key)}: ${text}${isWidened ? ' as const' : ''}`)
  }
  const text = objectLiteral(members)
  assertOutputFits(text.length)
  return text
}

/** What a file calls the nodes that are declared apart from the one at hand. */
export interface NodeNames {
  ofModel(id: string): string
  /** The name of an object that the description repeats, if it is declared once for all. */
  ofRepeat?(schema: Schema): string | undefined
}

/** Prints schemas as the runtime's nodes. */
export class NodePrinter implements NodeFactory {
  readonly checksFormats: boolean
  readonly unknownKeys: NodeFactory['unknownKeys']
  readonly #module: Module
  readonly #names: NodeNames

  constructor(module: Module, names: NodeNames) {
    this.checksFormats = module.plan.options.checksFormats
    this.unknownKeys = module.plan.options.unknownKeys
    this.#module = module
    this.#names = names
  }

  /** `docs` are those of the property or the model that has the schema. */
  print(schema: Schema, docs?: Docs): string {
    return printFields(this.child(schema, docs))
  }

  /** The keywords of some checks, as a list. */
  printChecks(checks: readonly Check[]): string {
    return printFields(checks.flatMap((check) => keywordsOf(check, this)))
  }

  child(schema: Schema, docs?: Docs): NodeFields {
    spendWork()
    const shared = this.#names.ofRepeat?.(schema)
    if (shared) return { ref: new Code(shared) }
    const node = nodeOf(schema, this)
    if (!this.#module.plan.options.describe) return node
    const meta = { ...(node.meta as object | undefined), ...annotationsOf(schema, docs) }
    return Object.keys(meta).length > 0 ? { ...node, meta } : node
  }

  conversionOf(schema: Schema): ConversionKind | undefined {
    const conversion = this.#module.plan.conversionOf(schema)
    return typeof conversion === 'object' ? 'custom' : conversion
  }

  keyword(name: KeywordName, ...args: unknown[]): Code {
    const texts = args.map((argument) =>
      argument === undefined ? undefined : printFields(argument),
    )
    const text = call(this.#module.codegen(name), ...texts)
    assertOutputFits(text.length)
    return new Code(text)
  }

  codec(schema: Schema, type: string): Code {
    const module = this.#module
    const codec = module.codec(module.plan.conversionOf(schema) as FormatImport)
    return new Code(call(module.codegen('withCodec'), quote(type), codec))
  }

  pattern(pattern: Pattern): Code {
    return new Code(regExp(pattern, this.#module.plan.global('RegExp')))
  }

  model(id: string): Code {
    return new Code(this.#names.ofModel(id))
  }
}
