import { isAnything } from '../../../ir/build.ts'
import { resolverOf } from '../../../ir/composition.ts'
import { evaluatorsOf, type UnevaluatedKeyword } from '../../../ir/evaluators.ts'
import type { Check, ObjectSchema, Schema } from '../../../ir/schema.ts'
import { arrayLiteral, call, literal, membersOf, objectLiteral, quote, regExp } from '../code.ts'
import type { Module } from '../module.ts'
import { shadowsPrototype } from '../objects.ts'
import { checksAdditionalKeys } from './keys.ts'

type Print = (schema: Schema) => string

/** A check from the runtime. */
export function printKeyword(
  module: Module,
  name: string,
  ...args: (string | number | undefined)[]
): string {
  return call(
    `${module.runtime(module.plan.options.describe ? 'describedKeywords' : 'keywords')}.${name}`,
    ...args.map((argument) => argument?.toString()),
  )
}

/** The subschemas of `host` that count a key or an item as evaluated, for the runtime's check. */
function printEvaluators(
  host: Schema,
  kind: UnevaluatedKeyword,
  { plan }: Module,
  print: Print,
): string {
  const listOf = (items: string[]) => items.length > 0 && arrayLiteral(items)
  const evaluators = evaluatorsOf(host, kind, resolverOf(plan.api.models)).map(
    ({ when, names, patterns, prefix, contains, all }) =>
      membersOf({
        when: listOf(when.map(print)),
        names: listOf([...new Set(names)].map(quote)),
        patterns: listOf(patterns.map((pattern) => regExp(pattern, plan.global('RegExp')))),
        prefix: prefix > 0 && String(prefix),
        contains: contains && print(contains),
        all: all && 'true',
      }),
  )
  return arrayLiteral(evaluators.map(objectLiteral))
}

/** A check of the schema `host`, or nothing if it would do nothing. */
export function printCheck(
  check: Check,
  host: Schema,
  module: Module,
  print: Print,
): string | undefined {
  const unlessAnything = (schema: Schema) => (isAnything(schema) ? undefined : print(schema))
  switch (check.kind) {
    case 'not':
    case 'propertyNames':
      return printKeyword(module, check.kind, print(check.schema))
    case 'conditional':
      return printKeyword(
        module,
        check.kind,
        print(check.condition),
        unlessAnything(check.whenTrue) ?? 'undefined',
        unlessAnything(check.whenFalse),
      )
    case 'equalsOneOf':
      return printKeyword(module, check.kind, literal(check.values))
    case 'flags':
      return call(module.runtime('flagCombinations'), literal(check.values))
    case 'uniqueItems':
      return printKeyword(module, check.kind)
    case 'contains':
      return printKeyword(module, check.kind, print(check.schema), check.min, check.max)
    case 'propertyCount':
      return printKeyword(module, check.kind, check.min, check.max)
    case 'dependentRequired':
      return printKeyword(module, check.kind, quote(check.trigger), literal(check.required))
    case 'dependentSchema':
      return printKeyword(module, check.kind, quote(check.trigger), print(check.schema))
    case 'unevaluatedProperties':
    case 'unevaluatedItems': {
      // A schema that takes anything matters only for declaring the keys.
      if (isAnything(check.schema) && module.plan.options.unknownKeys === 'keep') return undefined
      const name = check.kind === 'unevaluatedItems' ? 'items' : 'properties'
      const evaluators = isAnything(check.schema)
        ? '[]'
        : printEvaluators(host, check.kind, module, print)
      const schema = print(check.schema)
      return module.plan.options.describe
        ? printKeyword(module, check.kind, schema, evaluators)
        : call(`${module.runtime('unevaluatedKeywords')}.${name}`, schema, evaluators)
    }
  }
}

/** The checks for what a zod object cannot say about its keys. */
export function printKeyChecks(schema: ObjectSchema, module: Module, print: Print): string[] {
  const checks = schema.properties
    .filter(shadowsPrototype)
    .map(({ name, schema, required }) =>
      printKeyword(
        module,
        'ownProperty',
        quote(name),
        print(schema),
        required ? 'true' : undefined,
      ),
    )
  if (!checksAdditionalKeys(schema)) return checks

  const patterns = (schema.patterns ?? []).map((entry) =>
    arrayLiteral([regExp(entry.pattern, module.plan.global('RegExp')), print(entry.schema)]),
  )
  const additional = schema.additional && print(schema.additional)
  const named =
    additional && schema.properties.length
      ? literal(schema.properties.map(({ name }) => name))
      : undefined
  return [
    ...checks,
    printKeyword(module, 'patternProperties', arrayLiteral(patterns), additional, named),
  ]
}
