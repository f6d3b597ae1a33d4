import { isAnything, unionOf, withChecks } from '../../ir/build.ts'
import {
  BARE,
  type Check,
  type Discriminator,
  NEVER,
  NULL,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { asArray, isObject, type JsonObject } from '../../json.ts'
import { DescriptionError } from '../../problems.ts'
import type { Reader } from '../reader.ts'
import type { Warnings } from '../warnings.ts'
import { type Annotations, annotationsOf } from './annotations.ts'
import { readDiscriminator } from './discriminator.ts'
import { constantsOf, enumOf, hasConstants, isLiteral, listedValues } from './enums.ts'
import { Registry } from './registry.ts'
import { readNumber, readString } from './scalars.ts'
import { readArray, readObject } from './structures.ts'
import { hasType, type TypeName, typesOf } from './types.ts'

const saysNullable = (raw: unknown): boolean =>
  isObject(raw) && (raw.nullable === true || raw['x-nullable'] === true)

/**
 * Turns schema objects into IR, keyword by keyword. It looks behind no reference, so each
 * `allOf` is still an intersection: `Composer` merges those once all models are read.
 */
export class SchemaReader {
  readonly registry: Registry
  readonly warnings: Warnings
  readonly #reader: Reader
  readonly #read = new Map<object, Schema>()

  constructor(reader: Reader) {
    this.#reader = reader
    this.warnings = reader.warnings
    this.registry = new Registry(reader)
  }

  follow(raw: unknown): JsonObject {
    return this.#reader.follow(raw) ?? {}
  }

  /** Reads a schema that stands under `key` in `holder`. See `test` for `isExact`. */
  part(raw: unknown, holder: object, isExact = false, key?: string): Schema {
    if (raw === undefined || raw === true) return UNKNOWN
    if (raw === false) return NEVER
    if (!isObject(raw)) {
      this.warnings.add('malformed-keyword', holder, key)
      return UNKNOWN
    }
    if (isExact) return this.test(raw, holder)
    if (hasConstants(raw)) return this.registry.entryFor(raw).reference
    const schema = this.#read.get(raw) ?? this.#convert(raw, false)
    this.#read.set(raw, schema)
    return schema
  }

  /**
   * Reads a schema that only tests values, as under `not` or `if`. There an inferred type would
   * change the verdict, so its keywords apply only to values of that type. `known` is the type
   * that the value is sure to have.
   */
  test(raw: unknown, holder: object, known?: Schema['kind']): Schema {
    if (!isObject(raw)) return this.part(raw, holder)
    return this.#convert(raw, true, known)
  }

  /** Reads every model, those that are found on the way included. */
  readModels(): void {
    for (const { model, raw } of this.registry.entries.values()) {
      model.schema = isObject(raw) ? this.#convert(raw, false) : this.part(raw, this.#reader.root)
      // Asked now, because a mapping may lead to schemas that nothing else refers to.
      this.discriminatorOf(raw)
      model.docs = this.annotations(raw).docs
      model.constants = isObject(raw) ? constantsOf(raw) : undefined
    }
    this.registry.completeTitles()
  }

  annotations(raw: unknown): Annotations {
    return annotationsOf(raw, this.#reader)
  }

  discriminatorOf(raw: unknown): Discriminator | undefined {
    return readDiscriminator(raw, this.registry, this.#reader)
  }

  #reference(raw: JsonObject): Schema {
    const target = this.#reader.target(raw)
    if (isObject(target)) return this.registry.entryFor(target).reference
    if (typeof target === 'boolean') return this.part(target, raw)
    throw new DescriptionError('this $ref does not lead to a schema', raw, '$ref')
  }

  #typed(type: TypeName, raw: JsonObject, isExact: boolean): Schema {
    switch (type) {
      case 'string':
        return readString(raw, this.warnings)
      case 'file':
        return { kind: 'string', binary: 'format' }
      case 'number':
      case 'integer':
        return readNumber(raw, type === 'integer', this.warnings)
      case 'array':
        return readArray(raw, this, isExact)
      case 'object':
        return readObject(raw, this, isExact)
      default:
        return { kind: type }
    }
  }

  /** What a schema's own keywords say, leaving composition aside. */
  #own(raw: JsonObject, isExact: boolean, known?: Schema['kind']): Schema {
    const { types, inferred } = typesOf(raw, this.warnings)
    const stated = inferred ? [] : types
    const typed = types.map((type) => this.#typed(type, raw, isExact))
    if (
      stated.length &&
      raw.default != null &&
      !stated.some((type) => hasType(raw.default, type))
    ) {
      this.warnings.add('mistyped-default', raw, 'default')
    }

    const values = listedValues(raw, stated, this.warnings)
    const [first] = typed
    if (
      values &&
      !inferred &&
      typed.length === 1 &&
      first?.kind === 'array' &&
      values.every(isLiteral)
    ) {
      // Scalars cannot be arrays: the enum was meant for the items.
      return first.items.kind === 'ref' || first.items.kind === 'enum'
        ? first
        : { ...first, items: enumOf(values, []) }
    }
    if (values) return enumOf(values, typed)
    if (typed.length === 0) return UNKNOWN
    if (!inferred) return unionOf(typed)
    if (!isExact) return unionOf(typed.map((schema) => ({ ...schema, inferred })))
    const guard = (schema: Schema): Check => ({
      kind: 'conditional',
      condition: BARE[schema.kind] ?? UNKNOWN,
      whenTrue: schema,
      whenFalse: UNKNOWN,
    })
    return typed.find(({ kind }) => kind === known) ?? withChecks(UNKNOWN, typed.map(guard))
  }

  #union(raw: JsonObject, keyword: string, read: (member: unknown) => Schema): Schema {
    const listed = raw[keyword]
    if (!Array.isArray(listed) || listed.length === 0) {
      this.warnings.add(Array.isArray(listed) ? 'empty-enum' : 'malformed-keyword', raw, keyword)
      return UNKNOWN
    }
    // Before 3.1 there was no null type, so a member that says only `nullable` stands for it.
    const isNull = (member: unknown) =>
      saysNullable(member) && Object.keys(member as object).length === 1
    const members = listed.map((member) => (isNull(member) ? NULL : read(member)))
    const discriminator = this.discriminatorOf(raw)
    return discriminator ? { kind: 'union', members, discriminator } : unionOf(members)
  }

  #checks(raw: JsonObject, known: Schema['kind'] | undefined): Check[] {
    const checks: Check[] = []
    const test = (keyword: string) => this.test(raw[keyword], raw, known)
    if (raw.not !== undefined) checks.push({ kind: 'not', schema: test('not') })
    if (raw.if !== undefined && (raw.then !== undefined || raw.else !== undefined)) {
      checks.push({
        kind: 'conditional',
        condition: test('if'),
        whenTrue: test('then'),
        whenFalse: test('else'),
      })
    }
    return checks
  }

  #convert(raw: JsonObject, isExact: boolean, known?: Schema['kind']): Schema {
    const own = this.#own(raw, isExact, known)
    const kind = BARE[own.kind] ? own.kind : known
    const read = (member: unknown) =>
      isExact ? this.test(member, raw, kind) : this.part(member, raw)
    if (raw.allOf !== undefined && !Array.isArray(raw.allOf))
      this.warnings.add('malformed-keyword', raw, 'allOf')

    // A parent comes before what is added to it, so its properties come first too.
    const members = [
      typeof raw.$ref === 'string' ? this.#reference(raw) : UNKNOWN,
      ...asArray(raw.allOf).map(read),
      own,
      raw.anyOf === undefined ? UNKNOWN : this.#union(raw, 'anyOf', read),
      raw.oneOf === undefined ? UNKNOWN : this.#union(raw, 'oneOf', read),
    ].filter((member) => !isAnything(member))
    const checks = this.#checks(raw, kind)
    if (checks.length) members.push(withChecks(UNKNOWN, checks))

    let schema: Schema =
      members.length > 1
        ? this.warnings.derive({ kind: 'intersection', members }, raw)
        : (members[0] ?? UNKNOWN)
    if (saysNullable(raw) || asArray(raw.allOf).some(saysNullable)) schema = unionOf([schema, NULL])
    const examples = raw.example === undefined ? raw.examples : [raw.example]
    const canHoldExamples = schema.kind !== 'intersection' && schema.kind !== 'ref'
    return Array.isArray(examples) && canHoldExamples ? { ...schema, examples } : schema
  }
}
