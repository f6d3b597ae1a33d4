// `unevaluatedProperties` is `additionalProperties` that sees through subschemas. Where those are
// merged into one object it becomes just that, and where they depend on the value it stays a check.
// `unevaluatedItems` becomes `items` by the same rule.

import { isAnything, withChecks } from '../../ir/build.ts'
import { postOrder } from '../../ir/graph.ts'
import type { Check, Schema } from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { asArray, asObject, isObject, type JsonObject } from '../../shared/json.ts'
import type { Reader } from '../reader.ts'
import { hasSubschemas } from './applicators.ts'
import type { Scope } from './intersect.ts'

type UnevaluatedKeyword = 'unevaluatedProperties' | 'unevaluatedItems'

const acceptsAll = (raw: unknown): boolean =>
  raw === true || (isObject(raw) && Object.keys(raw).length === 0)

function schemaAt(raw: JsonObject, keyword: UnevaluatedKeyword): unknown {
  // TypeSpec closes a model with `{ not: {} }`.
  return acceptsAll(asObject(raw[keyword]).not) ? false : (raw[keyword] ?? undefined)
}

/** The keyword's schema, if the schema object has no subschemas that it could depend on. */
export function ownUnevaluated(raw: JsonObject, keyword: UnevaluatedKeyword): unknown {
  return raw[keyword] === undefined || hasSubschemas(raw) ? undefined : schemaAt(raw, keyword)
}

/**
 * Whether the IR cannot tell what is evaluated. It reads `items: true` as no `items`, and a union with
 * a `true` branch as `unknown`, which drops the other branches.
 */
function losesEvaluation(raw: JsonObject, keyword: UnevaluatedKeyword, reader: Reader): boolean {
  const branchesOf = (schema: JsonObject) => [...asArray(schema.anyOf), ...asArray(schema.oneOf)]
  const subschemasOf = (schema: JsonObject): JsonObject[] =>
    [
      reader.peek(schema),
      ...asArray(schema.allOf),
      ...branchesOf(schema),
      schema.if,
      schema.then,
      schema.else,
      ...Object.values(asObject(schema.dependentSchemas)),
    ].filter(isObject)
  const takesAllItems = (schema: JsonObject): boolean =>
    acceptsAll(schema.items) || (schema !== raw && acceptsAll(schema.unevaluatedItems))
  const applied = postOrder([raw], subschemasOf)
  spendWork(applied.length)
  return applied.some(
    (schema) =>
      branchesOf(schema).some(acceptsAll) ||
      (keyword === 'unevaluatedItems' && takesAllItems(schema)),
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
    if (acceptsAll(rest) || !losesEvaluation(raw, kind, reader))
      checks.push({ kind, schema: read(rest) })
    else reader.warnings.add('unsupported-keyword', raw, kind)
  }
  return checks.length ? checks : undefined
}

const DEPENDS_ON_VALUE: Check['kind'][] = ['conditional', 'dependentSchema', 'contains']

/** Makes the check `additionalProperties` or `items`, unless what is evaluated depends on the value. */
function foldCheck(merged: Schema, check: Check, scope: Scope): Schema {
  const isInlined = merged.kind === 'ref' && !merged.checks && scope.mayInline
  const target = isInlined ? scope.head(merged) : merged
  if (!target.checks?.some(({ kind }) => DEPENDS_ON_VALUE.includes(kind))) {
    if (check.kind === 'unevaluatedProperties' && target.kind === 'object') {
      const bases = isInlined ? [merged.id] : target.bases
      return target.additional ? merged : { ...target, bases, additional: check.schema }
    }
    if (check.kind === 'unevaluatedItems' && target.kind === 'array')
      return isAnything(target.items) ? { ...target, items: check.schema } : merged
  }
  return withChecks(merged, [check])
}

/** Adds the checks of an `allOf` to its merged members, as plain keywords where they can be. */
export function foldUnevaluated(merged: Schema, checks: readonly Check[], scope: Scope): Schema {
  return checks.reduce((schema, check) => foldCheck(schema, check, scope), merged)
}
