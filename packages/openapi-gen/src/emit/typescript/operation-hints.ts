// What `schemasOf` must know of an operation beyond its types. Most operations need nothing.
import type { Body, Content, Operation } from '../../ir/api.ts'
import { dereference, isAnything, objectOf, unionOf } from '../../ir/build.ts'
import { type Schema, STRING } from '../../ir/schema.ts'
import { enclose, quote, typeKey, typeLiteral } from './code.ts'
import { groupParameters, hasOnlyKinds, type ParameterGroup } from './parameter-groups.ts'
import type { Plan } from './plan.ts'
import type { Printers } from './printers.ts'
import { isAnyText } from './response.ts'
import { OPAQUE } from './zod/hints.ts'

/** One schema of an operation, under its key in `schemaHints` or `schemas`. */
interface Part {
  key: string
  schema: Schema
  isValidated: boolean
  /** Whether the operation's type for the part is the schema's, which a stream's is not. */
  hasOwnType: boolean
}

function groupPart({ key, location, parameters }: ParameterGroup, plan: Plan): Part {
  // A header may also be given as text.
  const fields = parameters.map((parameter) =>
    location !== 'header' || hasOnlyKinds(parameter, ['string'], plan)
      ? parameter
      : { ...parameter, schema: unionOf([parameter.schema, STRING]) },
  )
  return { key, schema: objectOf(fields), isValidated: true, hasOwnType: true }
}

function bodyPart(key: string, { format, schema }: Body, plan: Plan): Part {
  const isBinary = format === 'binary'
  const isValidated = !isBinary && !isAnything(dereference(schema, plan.api.models))
  return { key, schema, isValidated, hasOwnType: !isBinary }
}

function isContentValidated(content: Content, plan: Plan): boolean {
  const { format, schema } = content
  if (format === 'json') return !isAnything(dereference(schema, plan.api.models))
  return format !== 'binary' && format !== 'any' && !isAnything(schema) && !isAnyText(content)
}

function partsOf({ parameters, bodies, successes, errors }: Operation, plan: Plan): Part[] {
  const groups = groupParameters(parameters).map((group) => groupPart(group, plan))
  const responses = [...successes, ...errors].flatMap(({ status, contents: [first, ...others] }) =>
    first
      ? {
          key: typeKey(status),
          schema: first.schema,
          isValidated: isContentValidated(first, plan),
          hasOwnType: others.length === 0 && ['json', 'text', 'any'].includes(first.format),
        }
      : [],
  )
  return [
    ...groups,
    ...bodies.slice(0, 1).map((body) => bodyPart('body', body, plan)),
    ...(bodies.length > 1 ? bodies.map((body) => bodyPart(quote(body.mediaType), body, plan)) : []),
    ...responses,
  ]
}

/**
 * The members of an operation's type that only `schemasOf` reads. `schemaHints` corrects the schema
 * type that it works out for a part, and `schemas` states one that it cannot work out.
 */
export function schemaHintTypes(operation: Operation, printers: Printers): string[] {
  const { hints, module, types, validators } = printers
  if (!validators) return []
  const hinted: string[] = []
  const written: string[] = []
  for (const { key, schema, isValidated, hasOwnType } of partsOf(operation, module.plan)) {
    // Without a hint, a part of the type `unknown` is taken to have no schema.
    const mayBeUnknown = module.plan.kindsOf(schema).includes('unknown')
    if (!isValidated) {
      if (!hasOwnType || !mayBeUnknown) written.push(`${key}: undefined`)
      continue
    }
    const hint = mayBeUnknown ? OPAQUE : hints?.of(schema)
    if (!hasOwnType) {
      const type = hints ? printers.modelsType('SchemaOf') : module.codegen('ValueSchema')
      written.push(
        enclose(`${key}: ${type}<`, types.print(schema), hints && hint ? `, ${hint}>` : '>'),
      )
    } else if (hint) hinted.push(`${key}: ${hint}`)
  }
  return [
    ...(hinted.length > 0 ? [`schemaHints: ${typeLiteral(hinted)}`] : []),
    ...(written.length > 0 ? [`schemas: ${typeLiteral(written)}`] : []),
  ]
}
