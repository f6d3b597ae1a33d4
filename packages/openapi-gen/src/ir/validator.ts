// Gives a client's verdict on a value without generating one: it makes the nodes that would be
// printed, and runs the runtime's evaluator on them.
import { spendWork } from '../shared/budget.ts'
import { operandsBy, type Resolve, summarizer } from './composition.ts'
import { getOrInsert } from './graph.ts'
import { type KeywordName, type NodeFactory, nodeOf } from './nodes.ts'
import { testPattern } from './pattern.ts'
import {
  decode,
  evaluate,
  type Keyword,
  keywords,
  matches,
  type SchemaNode,
  startEvaluation,
  wrongType,
} from './runtime.ts'
import { type Pattern, type Schema, UNKNOWN } from './schema.ts'

/** What a verdict depends on. Each has the generator's default. */
export interface ValidatorOptions
  extends Partial<Pick<NodeFactory, 'checksFormats' | 'unknownKeys' | 'conversionOf'>> {
  resolve?: Resolve
  /** The schema to judge one value by, in place of the one that is written there. */
  schemaFor?: (schema: Schema, value: unknown) => Schema
}

/** Whether a wire value fits a schema. */
export type Accepts = (schema: Schema, value: unknown) => boolean

/** Past this many schemas within each other, a value does not fit, before the call stack runs out. */
const MAX_DEPTH = 400

const TOO_DEEP = wrongType('nested too deeply')
const NOTHING: SchemaNode = { type: 'never' }

/**
 * Makes nodes that can be run. A description is not trusted, so each schema's node stands behind a
 * guard, which builds it on first use, charges each visit to the budget and limits the depth.
 */
class LiveNodes implements NodeFactory {
  readonly checksFormats: boolean
  readonly unknownKeys: NodeFactory['unknownKeys']
  readonly conversionOf: NodeFactory['conversionOf']
  readonly #resolve: Resolve
  readonly #schemaFor: ValidatorOptions['schemaFor']
  /** How long the chain of references, unions and intersections is that starts at a schema. */
  readonly #heightOf: (schema: Schema) => number
  readonly #nodes = new WeakMap<Schema, SchemaNode>()
  readonly #guarded = new WeakMap<Schema, SchemaNode>()
  #depth = 0

  constructor(options: ValidatorOptions) {
    this.checksFormats = options.checksFormats ?? true
    this.unknownKeys = options.unknownKeys ?? 'keep'
    this.conversionOf = options.conversionOf ?? (() => undefined)
    this.#resolve = options.resolve ?? (() => UNKNOWN)
    this.#schemaFor = options.schemaFor
    this.#heightOf = summarizer<number>(
      operandsBy(this.#resolve),
      (_, heights) => 1 + heights.reduce((highest, height) => Math.max(highest, height), 0),
    )
  }

  /** A conversion is left out: no verdict needs it, and it would refuse what `schemaFor` has passed. */
  keyword(name: KeywordName, ...args: unknown[]): Keyword {
    const { conversion, ...keyword } = (keywords[name] as (...args: unknown[]) => Keyword)(...args)
    return keyword
  }

  /** A user's codec is not run, so only the type on the wire is checked. */
  codec(_: Schema, type: 'string' | 'number' | 'integer'): Keyword {
    return keywords.allOf([{ type }])
  }

  pattern(pattern: Pattern): Pick<RegExp, 'source' | 'test'> {
    return { source: pattern.source, test: (text) => testPattern(pattern, text) === true }
  }

  model(id: string): SchemaNode {
    return this.child(this.#resolve({ kind: 'ref', id }))
  }

  child(schema: Schema): SchemaNode {
    // A closed object and a tuple tell that they are so by this node's type.
    if (schema.kind === 'never') return NOTHING
    return getOrInsert(this.#guarded, schema, () => ({ keywords: [this.#guardOf(schema)] }))
  }

  #nodeOf(schema: Schema): SchemaNode {
    spendWork()
    return getOrInsert(this.#nodes, schema, () => {
      // The second pass follows a chain without judging, and so without asking the guards.
      const isTooLong = this.unknownKeys === 'reject' && this.#heightOf(schema) > MAX_DEPTH
      return isTooLong ? NOTHING : (nodeOf(schema, this) as SchemaNode)
    })
  }

  /** To all that walks nodes, a guard is an `allOf` with one member. */
  #guardOf(schema: Schema): Keyword {
    const written = () => this.#nodeOf(schema)
    return {
      get schema() {
        return { allOf: [written()] }
      },
      check: (value, evaluation) => {
        if (this.#depth >= MAX_DEPTH) return TOO_DEEP
        const node = this.#nodeOf(this.#schemaFor?.(schema, value) ?? schema)
        this.#depth++
        try {
          return evaluate(node, value, evaluation)
        } finally {
          this.#depth--
        }
      },
    }
  }
}

/** Makes a function that gives a client's verdict. It keeps the nodes that it has built. */
export function createValidator(options: ValidatorOptions = {}): Accepts {
  const nodes = new LiveNodes(options)
  return (schema, value) => {
    const node = nodes.child(schema)
    // Only a rule that rejects keys makes the second pass refuse what the first has passed.
    if (nodes.unknownKeys !== 'reject') return matches(node, value, startEvaluation())
    // The verdict is never a promise, since nothing is converted.
    return 'value' in decode(node, value, { limit: 1 })
  }
}
