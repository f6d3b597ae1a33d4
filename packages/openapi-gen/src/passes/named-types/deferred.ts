import { isAnything } from '../../ir/build.ts'
import { type Check, type Schema, UNKNOWN } from '../../ir/schema.ts'

/**
 * Makes the schemas that a merge leaves for later. The same parts give the same node, so merging
 * two recursive models comes back to a node that it has seen, and ends.
 */
export class Deferred {
  readonly #numbers = new Map<Schema, number>()
  readonly #byKey = new Map<string, Schema>()
  readonly #made = new Set<Schema>()

  /** A schema for the values that fit both. */
  both = (first: Schema, second: Schema): Schema => {
    const parts = [first, second]
      .flatMap((part) => (this.#isConjunction(part) ? part.members : [part]))
      .filter((part) => !isAnything(part))
    const members = [...new Map(parts.map((part) => [this.#keyOf(part), part])).values()]
    if (members.length < 2) return members[0] ?? UNKNOWN
    const key = members.map((member) => this.#keyOf(member)).sort()
    return this.#intern(`all of ${key}`, { kind: 'intersection', members })
  }

  /**
   * A schema for the values of `schema`, some of which also fit one of `variants`. "If it fits, then it
   * fits" asks nothing of a value, but declares the variant's keys as any `then` does.
   */
  sometimes(schema: Schema, variants: readonly Schema[]): Schema {
    const others = variants.filter((variant) => this.#keyOf(variant) !== this.#keyOf(schema))
    if (others.length === 0) return schema
    const checks = others.map(
      (variant): Check => ({
        kind: 'conditional',
        condition: variant,
        whenTrue: variant,
        whenFalse: UNKNOWN,
      }),
    )
    const key = [schema, ...others].map((part) => this.#keyOf(part))
    return this.#intern(`sometimes ${key}`, { kind: 'intersection', members: [schema], checks })
  }

  has(schema: Schema): boolean {
    return this.#made.has(schema)
  }

  #isConjunction(schema: Schema): schema is Schema & { kind: 'intersection' } {
    return this.#made.has(schema) && !schema.checks
  }

  #keyOf(schema: Schema): string {
    if (schema.kind === 'ref' && !schema.checks) return `model ${schema.id}`
    if (!this.#numbers.has(schema)) this.#numbers.set(schema, this.#numbers.size)
    return `node ${this.#numbers.get(schema)}`
  }

  #intern(key: string, schema: Schema): Schema {
    const interned = this.#byKey.get(key) ?? schema
    this.#byKey.set(key, interned)
    this.#made.add(interned)
    return interned
  }
}
