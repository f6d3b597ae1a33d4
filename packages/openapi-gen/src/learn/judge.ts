import type { Api, Operation } from '../ir/api.ts'
import { kindsReader, type Resolve, resolverOf, type ValueKind } from '../ir/composition.ts'
import { tagReader } from '../ir/declared-tags.ts'
import type { DescribedOperation } from '../ir/described.ts'
import { getOrInsert } from '../ir/graph.ts'
import type { ConversionKind } from '../ir/nodes.ts'
import type { Schema } from '../ir/schema.ts'
import { type Accepts, createValidator } from '../ir/validator.ts'
import { rewriter } from '../ir/walk.ts'
import type { Description } from '../load/description.ts'
import type { Context } from '../normalize/context.ts'
import { type Normalized, normalize } from '../normalize/normalize.ts'
import type { Settings } from '../options/settings.ts'
import { toClientView } from '../passes/client-view.ts'
import { opened } from '../passes/request-models.ts'
import { prepareSchemas } from '../passes/schemas.ts'
import type { JsonObject } from '../shared/json.ts'
import { schemaForRecorded } from './recorded-values.ts'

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

/** A format with a codec is left to the codec, and `--dates` checks dates even if formats are off. */
function conversionOf(schema: Schema, { codecs, dates }: Settings): ConversionKind | undefined {
  if (schema.kind !== 'string') return undefined
  if (Object.hasOwn(codecs, schema.format ?? '')) return 'custom'
  if (dates && schema.format === 'date') return 'date'
  return dates && schema.format === 'date-time' ? 'dateTime' : undefined
}

function validatorOf(resolve: Resolve, settings: Settings): Accepts {
  return createValidator({
    resolve,
    checksFormats: settings.formats === 'on',
    unknownKeys: settings.unknownKeys,
    conversionOf: (schema) => conversionOf(schema, settings),
    schemaFor: (schema, value) => schemaForRecorded(schema, value, settings.int64 === 'bigint'),
  })
}

/** Gives the verdicts that a client would, if it were generated from a description as it now is. */
export class Judge {
  readonly api: Api
  /** For reading the description's objects. */
  readonly context: Context
  readonly settings: Settings
  readonly kindsOf: (schema: Schema) => readonly ValueKind[]
  /** Whether a value passes a schema of the client's. */
  readonly accepts: Accepts
  readonly #acceptsWritten: Record<Direction, Accepts>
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
    this.accepts = validatorOf(resolverOf(this.api.models), settings)

    const resolveWritten = resolverOf(this.#normalized.api.models)
    const asWritten = validatorOf(resolveWritten, settings)
    const open = rewriter(opened)
    const asOpened = validatorOf((reference) => open(resolveWritten(reference)), settings)
    this.#acceptsWritten = {
      request: asWritten,
      response: openEnums ? (schema, value) => asOpened(open(schema), value) : asWritten,
    }
    this.#declaredTag = tagReader(resolveWritten)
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

  /**
   * Whether a value passes a schema object by itself. This knows nothing of `readOnly` or of the
   * schemas beside it, so a refusal is only a reason to look closer.
   */
  acceptsRaw(raw: unknown, value: unknown, direction: Direction): boolean {
    return this.#acceptsWritten[direction](this.#normalized.schemaOf(raw), value)
  }
}
