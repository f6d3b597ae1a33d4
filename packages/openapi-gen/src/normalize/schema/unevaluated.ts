// `unevaluatedProperties` is `additionalProperties` that sees through subschemas. Where those are
// merged into one object it becomes just that, and where they depend on the value it stays a check.
// The same goes for `unevaluatedItems` and `items`.
import { spendWork } from '../../budget.ts'
import { isAnything, withChecks } from '../../ir/build.ts'
import type { UnevaluatedKeyword } from '../../ir/evaluators.ts'
import { postOrder } from '../../ir/graph.ts'
import type { Check, Schema } from '../../ir/schema.ts'
import { asArray, asObject, isObject, type JsonObject } from '../../json.ts'
import type { Reader } from '../reader.ts'
import type { Scope } from './intersect.ts'

const APPLICATORS = [
  '$ref',
  '$dynamicRef',
  '$recursiveRef',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'dependentSchemas',
  'contains',
]

/** Whether other schemas may evaluate a part of the value. */
export function hasSubschemas(raw: JsonObject): boolean {
  return APPLICATORS.some((keyword) => raw[keyword] !== undefined)
}

const isEmpty = (raw: unknown): boolean =>
  raw === true || (isObject(raw) && Object.keys(raw).length === 0)

function schemaAt(raw: JsonObject, keyword: UnevaluatedKeyword): unknown {
  // TypeSpec closes a model with `{ not: {} }`.
  return isEmpty(asObject(raw[keyword]).not) ? false : (raw[keyword] ?? undefined)
}

/** The keyword's schema, if the schema object has no subschemas that it could depend on. */
export function ownUnevaluated(raw: JsonObject, keyword: UnevaluatedKeyword): unknown {
  return raw[keyword] === undefined || hasSubschemas(raw) ? undefined : schemaAt(raw, keyword)
}

/** Whether the IR would lose what is evaluated: it keeps no `items: true`, nor a union with `true`. */
function losesEvaluation(raw: JsonObject, keyword: UnevaluatedKeyword, reader: Reader): boolean {
  const branchesOf = (schema: JsonObject) => [...asArray(schema.anyOf), ...asArray(schema.oneOf)]
  const subschemasOf = (schema: JsonObject): JsonObject[] =>
    [
      typeof schema.$ref === 'string' && reader.description.find(schema.$ref, schema),
      ...asArray(schema.allOf),
      ...branchesOf(schema),
      ...[schema.if, schema.then, schema.else],
      ...Object.values(asObject(schema.dependentSchemas)),
    ].filter(isObject)
  const takesAllItems = (schema: JsonObject): boolean =>
    isEmpty(schema.items) || (schema !== raw && isEmpty(schema.unevaluatedItems))
  const applied = postOrder([raw], subschemasOf)
  spendWork(applied.length)
  return applied.some(
    (schema) =>
      branchesOf(schema).some(isEmpty) || (keyword === 'unevaluatedItems' && takesAllItems(schema)),
  )
}

/** The checks for the two keywords of a schema object that has subschemas. */
export function readUnevaluated(
  raw: JsonObject,
  reader: Reader,
  read: (raw: unknown) => Schema,
): Check[] | undefined {
  if ((raw.unevaluatedProperties ?? raw.unevaluatedItems) == null || !hasSubschemas(raw))
    return undefined
  const checks: Check[] = []
  for (const kind of ['unevaluatedProperties', 'unevaluatedItems'] as const) {
    const rest = schemaAt(raw, kind)
    if (rest === undefined) continue
    if (isEmpty(rest) || !losesEvaluation(raw, kind, reader))
      checks.push({ kind, schema: read(rest) })
    else reader.warnings.add('unsupported-keyword', raw, kind)
  }
  return checks.length ? checks : undefined
}

const DEPENDS_ON_VALUE: Check['kind'][] = ['conditional', 'dependentSchema', 'contains']

function settle(merged: Schema, check: Check, scope: Scope): Schema {
  const isCopied = merged.kind === 'ref' && !merged.checks && scope.mayExpand
  const target = isCopied ? scope.head(merged) : merged
  if (!target.checks?.some(({ kind }) => DEPENDS_ON_VALUE.includes(kind))) {
    if (check.kind === 'unevaluatedProperties' && target.kind === 'object') {
      const bases = isCopied ? [merged.id] : target.bases
      return target.additional ? merged : { ...target, bases, additional: check.schema }
    }
    if (check.kind === 'unevaluatedItems' && target.kind === 'array')
      return isAnything(target.items) ? { ...target, items: check.schema } : merged
  }
  return withChecks(merged, [check])
}

/** Adds the checks of an `allOf` to its merged members, as plain keywords where they can be. */
export function settleUnevaluated(merged: Schema, checks: readonly Check[], scope: Scope): Schema {
  return checks.reduce((schema, check) => settle(schema, check, scope), merged)
}
