import { isAnything } from '../../../ir/build.ts'
import type { Check, ObjectSchema, Schema } from '../../../ir/schema.ts'
import { arrayLiteral, call, literal, quote, regExp } from '../code.ts'
import type { Module } from '../module.ts'
import { isInherited } from '../objects.ts'

type Print = (schema: Schema) => string

function keyword(module: Module, name: string, ...args: (string | number | undefined)[]): string {
  return call(
    `${module.runtime('keywords')}.${name}`,
    ...args.map((argument) => argument?.toString()),
  )
}

export function printCheck(check: Check, module: Module, print: Print): string {
  const optional = (schema: Schema) => (isAnything(schema) ? undefined : print(schema))
  switch (check.kind) {
    case 'not':
    case 'propertyNames':
      return keyword(module, check.kind, print(check.schema))
    case 'conditional':
      return keyword(
        module,
        check.kind,
        print(check.condition),
        optional(check.whenTrue) ?? 'undefined',
        optional(check.whenFalse),
      )
    case 'equalsOneOf':
      return keyword(module, check.kind, literal(check.values))
    case 'uniqueItems':
      return keyword(module, check.kind)
    case 'contains':
      return keyword(module, check.kind, print(check.schema), check.min, check.max)
    case 'propertyCount':
      return keyword(module, check.kind, check.min, check.max)
    case 'dependentRequired':
      return keyword(module, check.kind, quote(check.trigger), literal(check.required))
    case 'dependentSchema':
      return keyword(module, check.kind, quote(check.trigger), print(check.schema))
  }
}

/** Whether a check, not the zod object, has to tell an object's additional keys from the others. */
export function checksOwnKeys({ patterns, additional, properties }: ObjectSchema): boolean {
  return (
    patterns !== undefined ||
    (additional !== undefined && !isAnything(additional) && properties.some(isInherited))
  )
}

/** The checks for what a zod object cannot say about its keys. */
export function printKeyChecks(schema: ObjectSchema, module: Module, print: Print): string[] {
  const checks = schema.properties
    .filter(isInherited)
    .map(({ name, schema, required }) =>
      keyword(module, 'ownProperty', quote(name), print(schema), required ? 'true' : undefined),
    )
  if (!checksOwnKeys(schema)) return checks

  const patterns = (schema.patterns ?? []).map((entry) =>
    arrayLiteral([regExp(entry.pattern, module.plan.global('RegExp')), print(entry.schema)]),
  )
  const additional =
    schema.additional && !isAnything(schema.additional) ? print(schema.additional) : undefined
  const named =
    additional && schema.properties.length
      ? literal(schema.properties.map(({ name }) => name))
      : undefined
  return [
    ...checks,
    keyword(module, 'patternProperties', arrayLiteral(patterns), additional, named),
  ]
}
