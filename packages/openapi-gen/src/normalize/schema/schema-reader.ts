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
import { spendWork, workingOn } from '../../shared/budget.ts'
import { extend } from '../../shared/extend.ts'
import { asArray, asObject, isObject, type JsonObject } from '../../shared/json.ts'
import type { Findings } from '../findings.ts'
import type { Reader } from '../reader.ts'
import type { Warnings } from '../warnings.ts'
import { schemaDocsOf, withDocs } from './annotations.ts'
import { constantsOf, namesItsValues } from './constants.ts'
import { type DynamicKeyword, DynamicScope } from './dynamic-scope.ts'
import { enumOf, isLiteral, largeEnumOf, listedValues, withFlags } from './enums.ts'
import { readDiscriminator } from './mappings.ts'
import { type OneWayMarks, oneWayMarksReader } from './one-way-marks.ts'
import { type Entry, Registry } from './registry.ts'
import { readNumber, readString } from './scalars.ts'
import { type Read, readArray, readObject } from './structures.ts'
import { hasType, type TypeName, typesOf } from './types.ts'
import { readUnevaluated } from './unevaluated.ts'

const saysNullable = (raw: unknown): boolean =>
  isObject(raw) && (raw.nullable === true || raw['x-nullable'] === true)

/**
 * Turns schema objects into IR, keyword by keyword. It looks behind no reference, so each
 * `allOf` is still an intersection: `Composer` merges those once all models are read.
 */
export class SchemaReader {
  readonly registry: Registry
  readonly warnings: Warnings
  readonly findings: Findings
  /** The marks of the property that has a schema. */
  readonly oneWayMarksOf: (raw: unknown) => OneWayMarks
  readonly #reader: Reader
  readonly #scope: DynamicScope
  readonly #cache = new Map<object, Schema>()
  /** The model that is being read, if it is one. */
  #current: Entry | undefined

  constructor(reader: Reader) {
    this.#reader = reader
    this.warnings = reader.warnings
    this.findings = reader.findings
    this.oneWayMarksOf = oneWayMarksReader(reader)
    this.registry = new Registry(reader)
    this.#scope = new DynamicScope(reader.description)
  }

  follow(raw: unknown): JsonObject {
    return this.#reader.follow(raw) ?? {}
  }

  /** Reads a schema that stands under `key` in `holder`. */
  read: Read = (raw, holder, key) => {
    if (raw === undefined || raw === true) return UNKNOWN
    if (raw === false) return NEVER
    if (!isObject(raw)) {
      this.warnings.add('malformed-keyword', holder, key)
      return UNKNOWN
    }
    if (namesItsValues(raw)) return this.registry.entryFor(raw).reference
    // With anchors in scope, the same object may mean something else each time.
    if (this.#scope.bindings.size) return this.#readSchemaObject(raw, false)
    const schema = this.#cache.get(raw) ?? this.#readSchemaObject(raw, false)
    this.#cache.set(raw, schema)
    return schema
  }

  /**
   * Reads a schema that only tests values, as under `not` or `if`. There an inferred type would
   * change the verdict, so its keywords apply only to values of that type. `knownKind` is the type
   * that the value is sure to have.
   */
  readCondition(raw: unknown, holder: object, knownKind?: Schema['kind']): Schema {
    return isObject(raw) ? this.#readSchemaObject(raw, true, knownKind) : this.read(raw, holder)
  }

  /** Reads every model, those that are found on the way included. */
  readModels(): void {
    for (const entry of this.registry.entries.values()) {
      const { model, raw } = entry
      this.#current = entry
      this.#scope.bindings = entry.bindings ?? new Map()
      model.schema = isObject(raw)
        ? workingOn({ holder: raw }, () => this.#readSchemaObject(raw, false))
        : this.read(raw, this.#reader.root)
      // Asked now, because a mapping may lead to schemas that nothing else refers to.
      this.discriminatorOf(raw)
      model.docs = schemaDocsOf(raw)
      model.constants = constantsOf(asObject(raw))
    }
    this.#scope.bindings = new Map()
    this.registry.completeTitles()
  }

  discriminatorOf(raw: unknown): Discriminator | undefined {
    return readDiscriminator(raw, this.registry, this.#reader)
  }

  #modelFor(target: JsonObject, bindings = this.#scope.bindingsFor(target)): Schema {
    const { registry } = this
    return (bindings.size ? registry.copyFor(target, bindings) : registry.entryFor(target))
      .reference
  }

  #reference(raw: JsonObject): Schema {
    const target = this.#reader.target(raw)
    return isObject(target) ? this.#modelFor(target) : this.read(target, raw)
  }

  #dynamicReference(raw: JsonObject, keyword: DynamicKeyword): Schema {
    if (raw[keyword] === undefined) return UNKNOWN
    const current = this.#current
    const { target, bindings } = this.#scope.resolve(raw, keyword, current?.raw)
    if (isObject(target)) return this.#modelFor(target, bindings)
    if (typeof target === 'boolean') return this.read(target, raw)
    const owner = () => current && `in the model "${current.model.title}"`
    this.warnings.add('unresolved-dynamic-ref', raw, keyword, owner)
    return UNKNOWN
  }

  #typed(type: TypeName, raw: JsonObject, isCondition: boolean): Schema {
    const read: Read = isCondition
      ? (inner, holder) => this.readCondition(inner, holder)
      : this.read
    switch (type) {
      case 'string':
        return readString(raw, this.warnings)
      case 'file':
        return { kind: 'string', binary: 'format' }
      case 'number':
      case 'integer':
        return readNumber(raw, type === 'integer', this.#reader)
      case 'array':
        return readArray(raw, this, read)
      case 'object':
        return readObject(raw, this, read)
      default:
        return { kind: type }
    }
  }

  /** What a schema's own keywords say, leaving composition aside. */
  #own(raw: JsonObject, isCondition: boolean, knownKind?: Schema['kind']): Schema {
    const { types, inferred } = typesOf(raw, this.warnings)
    const stated = inferred ? [] : types
    const typed = types.map((type) => this.#typed(type, raw, isCondition))
    const hasDefault = raw.default !== undefined && raw.default !== null
    if (hasDefault && stated.length && !stated.some((type) => hasType(raw.default, type)))
      this.warnings.add('mistyped-default', raw, 'default')

    const values = listedValues(raw, stated, this.warnings)
    if (values) return this.#enum(raw, values, typed, inferred)
    if (typed.length === 0) return UNKNOWN
    if (!inferred) return unionOf(typed)
    if (!isCondition) return unionOf(typed.map((schema) => extend(schema, { inferred })))
    // In a condition, `{ minLength: 1 }` means "if it is a string, it is not empty".
    const guard = (schema: Schema): Check => ({
      kind: 'conditional',
      condition: BARE[schema.kind] ?? UNKNOWN,
      whenTrue: schema,
      whenFalse: UNKNOWN,
    })
    return typed.find(({ kind }) => kind === knownKind) ?? withChecks(UNKNOWN, typed.map(guard))
  }

  /** The schema of the values that `enum` or `const` lists. `typed` is what the other keywords say. */
  #enum(raw: JsonObject, values: unknown[], typed: Schema[], inferred: boolean): Schema {
    const stated = !inferred && typed.length === 1 ? typed[0] : undefined
    if (stated?.kind === 'array' && values.every(isLiteral)) {
      // Scalars cannot be arrays: the enum was meant for the items.
      const hasOwnValues = stated.items.kind === 'ref' || stated.items.kind === 'enum'
      return hasOwnValues ? stated : { ...stated, items: enumOf(values, []) }
    }
    const listed = largeEnumOf(raw, values, this.#reader) ?? enumOf(values, typed)
    return raw['x-enumFlags'] === true ? withFlags(listed) : listed
  }

  #union(raw: JsonObject, keyword: string, read: (member: unknown) => Schema): Schema {
    const listed = raw[keyword]
    if (!Array.isArray(listed) || listed.length === 0) {
      this.warnings.add(Array.isArray(listed) ? 'empty-enum' : 'malformed-keyword', raw, keyword)
      return UNKNOWN
    }
    // Before 3.1 there was no null type, so a member that says only `nullable` stands for it.
    const isNull = (member: unknown) =>
      saysNullable(member) && Object.keys(asObject(member)).length === 1
    const members = listed.map((member) => (isNull(member) ? NULL : withDocs(read(member), member)))
    const discriminator = this.discriminatorOf(raw)
    return discriminator ? { kind: 'union', members, discriminator } : unionOf(members)
  }

  #conditions(raw: JsonObject, knownKind: Schema['kind'] | undefined): Check[] {
    const checks: Check[] = []
    const read = (keyword: string) => this.readCondition(raw[keyword], raw, knownKind)
    if (raw.not !== undefined) checks.push({ kind: 'not', schema: read('not') })
    // An `if` has no effect unless one of these depends on it.
    const dependents = [raw.then, raw.else, raw.unevaluatedProperties, raw.unevaluatedItems]
    if (raw.if !== undefined && dependents.some((schema) => schema !== undefined)) {
      checks.push({
        kind: 'conditional',
        condition: read('if'),
        whenTrue: read('then'),
        whenFalse: read('else'),
      })
    }
    return checks
  }

  /** The members of `allOf`. A discriminator among or around them is meant for the union there. */
  #allOf(raw: JsonObject, read: (member: unknown) => Schema): Schema[] {
    if (raw.allOf !== undefined && !Array.isArray(raw.allOf))
      this.warnings.add('malformed-keyword', raw, 'allOf')
    return asArray(raw.allOf).map((member) => {
      const schema = read(member)
      const { oneOf, anyOf } = asObject(member)
      if (schema.kind !== 'union' || schema.discriminator || !(oneOf ?? anyOf)) return schema
      const discriminator = (raw.oneOf ?? raw.anyOf) ? undefined : this.discriminatorOf(raw)
      return discriminator ? { ...schema, discriminator } : schema
    })
  }

  #readSchemaObject(raw: JsonObject, isCondition: boolean, knownKind?: Schema['kind']): Schema {
    spendWork(2)
    const outer = this.#scope.enter(raw)
    const schema = this.#readKeywords(raw, isCondition, knownKind)
    this.#scope.bindings = outer
    const examples = raw.example === undefined ? raw.examples : [raw.example]
    const canHoldExamples = schema.kind !== 'intersection' && schema.kind !== 'ref'
    return Array.isArray(examples) && canHoldExamples ? extend(schema, { examples }) : schema
  }

  #readKeywords(raw: JsonObject, isCondition: boolean, knownKind?: Schema['kind']): Schema {
    const own = this.#own(raw, isCondition, knownKind)
    const kind = BARE[own.kind] ? own.kind : knownKind
    const read = (member: unknown) =>
      isCondition ? this.readCondition(member, raw, kind) : this.read(member, raw)

    // A parent comes before what is added to it, so its properties come first too.
    const members = [
      typeof raw.$ref === 'string' ? this.#reference(raw) : UNKNOWN,
      this.#dynamicReference(raw, '$dynamicRef'),
      this.#dynamicReference(raw, '$recursiveRef'),
      ...this.#allOf(raw, read),
      own,
      raw.anyOf === undefined ? UNKNOWN : this.#union(raw, 'anyOf', read),
      raw.oneOf === undefined ? UNKNOWN : this.#union(raw, 'oneOf', read),
      withChecks(UNKNOWN, this.#conditions(raw, kind)),
    ].filter((member) => !isAnything(member))
    // These stand on the whole, since they depend on all its members.
    const checks = readUnevaluated(raw, this.#reader, (rest) =>
      isCondition ? this.readCondition(rest, raw) : this.read(rest, raw),
    )

    const schema: Schema =
      members.length > 1 || (checks && members.length)
        ? this.warnings.derive({ kind: 'intersection', members, checks }, raw)
        : withChecks(members[0] ?? UNKNOWN, checks)
    const isNullable = saysNullable(raw) || asArray(raw.allOf).some(saysNullable)
    return isNullable ? unionOf([schema, NULL]) : schema
  }
}
