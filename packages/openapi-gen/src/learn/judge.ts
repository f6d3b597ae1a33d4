import { accepts, type ValidationContext } from '../ir/accepts.ts'
import type { Api, Operation } from '../ir/api.ts'
import { kindsReader, resolverOf, type ValueKind } from '../ir/composition.ts'
import { tagReader } from '../ir/declared-tags.ts'
import type { DescribedOperation } from '../ir/described.ts'
import { hasInt64Format } from '../ir/formats.ts'
import { getOrInsert } from '../ir/graph.ts'
import type { EnumSchema, NumberSchema, Schema } from '../ir/schema.ts'
import type { Description } from '../load/description.ts'
import type { Context } from '../normalize/context.ts'
import { type Normalized, normalize } from '../normalize/normalize.ts'
import { isUnsafeInteger } from '../normalize/schema/scalars.ts'
import type { Settings } from '../options/settings.ts'
import { toClientView } from '../passes/client-view.ts'
import { prepareSchemas } from '../passes/schemas.ts'
import type { JsonObject } from '../shared/json.ts'
import { isRedacted, UNKNOWN_VALUE } from './privacy.ts'

export type Direction = 'request' | 'response'

/** An operation as it is written, and as the client has it. */
export interface Route {
  raw: JsonObject
  described: DescribedOperation
  client: Operation
}

export const routeNameOf = ({
  method,
  writtenPath,
}: Pick<Operation, 'method' | 'writtenPath'>): string => `${method} ${writtenPath}`

/** An open enum takes any value of its types, and one of flags any combination. */
function fitsOpenEnum({ values, checks }: EnumSchema, value: unknown): boolean {
  if (!values.some((listed) => typeof listed === typeof value)) return false
  if (!checks?.some(({ kind }) => kind === 'flags')) return true
  if (typeof value === 'string')
    return value.split(',').every((name) => values.includes(name.trim()))
  if (typeof value !== 'number' || !Number.isInteger(value)) return false
  // `|` on numbers keeps only 32 bits.
  const bits = BigInt(value)
  const flags = values.filter(Number.isInteger).map(BigInt)
  const held = flags.filter((flag) => (flag & bits) === flag)
  return held.reduce((all, flag) => all | flag, 0n) === bits
}

/**
 * Relaxes an integer's schema for a value that `JSON.parse` has rounded, though the client would
 * not.
 */
function forRoundedValue(schema: NumberSchema): Schema {
  const checks = schema.checks?.map((check) =>
    check.kind === 'equalsOneOf' ? { ...check, values: check.values.map(Number) } : check,
  )
  return { ...schema, integer: false, format: undefined, isLarge: undefined, checks }
}

/** Gives the verdicts that a client would, if it were generated from a description as it now is. */
export class Judge {
  readonly api: Api
  /** For reading the description's objects. */
  readonly context: Context
  readonly settings: Settings
  readonly kindsOf: (schema: Schema) => readonly ValueKind[]
  readonly #normalized: Normalized
  readonly #propertyNames = new Map<unknown, Set<string>>()
  readonly #declaredTag: ReturnType<typeof tagReader>
  readonly #routes = new Map<string, Route>()

  constructor(description: Description, settings: Settings) {
    this.#normalized = normalize(description)
    this.context = this.#normalized.context
    this.settings = settings
    const { openEnums } = settings
    this.api = prepareSchemas(toClientView(this.#normalized.api).api, {
      openEnums,
      converts: false,
    })
    this.kindsOf = kindsReader(resolverOf(this.api.models))
    this.#declaredTag = tagReader(resolverOf(this.#normalized.api.models))
    for (const [index, described] of this.#normalized.api.operations.entries()) {
      const raw = this.context.reader.follow(described.origins[0]) ?? {}
      const client = this.api.operations[index] as Operation
      this.#routes.set(routeNameOf(described), { raw, described, client })
    }
  }

  route(name: string): Route {
    return this.#routes.get(name) as Route
  }

  /** The names of the properties that a schema object declares, in any member or branch. */
  propertyNamesOf(raw: unknown): Set<string> {
    return getOrInsert(
      this.#propertyNames,
      raw,
      () => new Set(this.context.inspector.propertiesOf(raw).map(({ name }) => name)),
    )
  }

  /** Whether a schema object allows a tag. A discriminator may have narrowed it, with no keyword. */
  allowsTag(raw: unknown, property: string, tag: unknown): boolean {
    const { values } = this.#declaredTag(this.#normalized.schemaOf(raw), property)
    return values?.some((value) => value === tag) ?? true
  }

  /** Throws if one of these routes needs a part that cannot be read, which would pass any value. */
  assertReadable(names: ReadonlySet<string>): void {
    const { findings, modelOrigins, webhooksOrigin } = this.#normalized
    const originsOf = (isUsed: boolean) =>
      [...this.#routes].flatMap(([name, { described }]) =>
        names.has(name) === isUsed ? described.origins : [],
      )
    const unused = [...originsOf(false), ...modelOrigins.values(), webhooksOrigin]
    findings.judge({ used: originsOf(true), unused })
  }

  /** Whether a value passes a schema of the client's. */
  accepts(schema: Schema, value: unknown): boolean {
    return accepts(schema, value, this.#validationContext(this.api.models, false))
  }

  /**
   * Whether a value passes a schema object by itself. This knows nothing of `readOnly` or of the
   * schemas beside it, so a refusal is only a reason to look closer.
   */
  acceptsRaw(raw: unknown, value: unknown, direction: Direction): boolean {
    const opensEnums = this.settings.openEnums && direction === 'response'
    const context = this.#validationContext(this.#normalized.api.models, opensEnums)
    return accepts(this.#normalized.schemaOf(raw), value, context)
  }

  #validationContext(models: Api['models'], opensEnums: boolean): ValidationContext {
    const { unknownKeys, int64 } = this.settings
    const overrule = (schema: Schema, value: unknown): boolean | undefined => {
      if (value === UNKNOWN_VALUE) return schema.kind !== 'never'
      if (isRedacted(value) && (schema.kind === 'string' || schema.kind === 'enum')) return true
      // Items that differ only in what was left out look alike.
      const checks = schema.checks?.filter(({ kind }) => kind !== 'uniqueItems')
      if (checks?.length !== schema.checks?.length && isRedacted(JSON.stringify(value)))
        return accepts({ ...schema, checks }, value, context)
      if (schema.kind === 'enum' && (schema.open || (opensEnums && schema.values.length > 1)))
        return fitsOpenEnum(opensEnums ? { ...schema, checks: undefined } : schema, value)
      if (schema.kind === 'string' && schema.format && !this.#checksFormat(schema.format))
        return accepts({ ...schema, format: undefined }, value, context)
      const isLossless =
        int64 === 'bigint' && schema.kind === 'number' && (hasInt64Format(schema) || schema.isLarge)
      return isLossless && isUnsafeInteger(value)
        ? accepts(forRoundedValue(schema), value, context)
        : undefined
    }
    const context = { models, rejectsUnknownKeys: unknownKeys === 'reject', overrule }
    return context
  }

  /**
   * A format with a codec is left to the codec. With `--dates`, dates are checked even if formats
   * are off.
   */
  #checksFormat(format: string): boolean {
    const { codecs, formats, dates } = this.settings
    return (
      !Object.hasOwn(codecs, format) && (formats === 'on' || (dates && format.startsWith('date')))
    )
  }
}
