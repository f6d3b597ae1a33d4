// Adds to what an enum, a closed object, a union or a discriminator lists.
import { asArray, asObject, type JsonObject } from '../../shared/json.ts'
import type { Finding } from '../drift/drift.ts'
import type { FaultOf } from '../drift/fault.ts'
import {
  describeTypes,
  type Edit,
  inBackticks,
  mergeAt,
  remove,
  replace,
  segmentOf,
  unless,
  update,
} from './edit.ts'
import { type InferOptions, inferAlternatives, inferObject, inferSchema } from './infer.ts'
import { addType, addValue, type InferredType } from './inferred-type.ts'

/** With more new values than this, a field is taken to be no enum. */
const MAX_NEW_MEMBERS = 20

export function extendEnum(
  { fault: { holder }, members, inferred }: Finding,
  options: InferOptions,
): Edit {
  if (members.has(undefined) || members.size > MAX_NEW_MEMBERS) {
    // Without a type, the schema would take anything once its enum is gone.
    const isTyped = holder.type ?? holder.$ref ?? holder.allOf
    const listed = [holder.const ?? holder.enum].flat().reduce<InferredType>(addValue, {})
    const typing = isTyped ? [] : [update(inferSchema(addType(listed, inferred), options))]
    const steps = [...remove(holder, 'enum', 'const'), ...typing]
    return { seen: 'Had unlisted values that look like data', verdict: 'it is no enum', steps }
  }
  const added = [...members].sort()
  return {
    seen: `Was ${added.map(inBackticks).join(' or ')}`,
    verdict: `the enum gains ${added.length > 1 ? 'them' : 'it'}`,
    steps:
      holder.const === undefined
        ? [update({ enum: added })]
        : [...remove(holder, 'const', 'enum'), update({ enum: [holder.const, ...added] })],
  }
}

export function addProperties(
  holder: JsonObject,
  { object }: InferredType,
  options: InferOptions,
): Edit {
  const inferred = asObject(object && inferObject(object, { ...options, marksRequired: false }))
  const { properties, additionalProperties: rest } = inferred
  const names = Object.keys(asObject(properties))
  const key =
    holder.unevaluatedProperties === false ? 'unevaluatedProperties' : 'additionalProperties'
  const named = Object.entries(asObject(properties)).flatMap(([name, schema], index) => {
    const members = { properties: { [name]: schema } }
    return unless(
      `.properties${segmentOf(name)}`,
      index === 0 ? mergeAt(holder, members) : [update(members)],
    )
  })
  return {
    seen: `Had ${[...names.map(inBackticks), ...(rest ? ['keys that are data'] : [])].join(', ')}`,
    verdict: 'the object allows that',
    steps: [...named, ...(rest ? replace(holder, { [key]: rest }) : [])],
  }
}

export function addBranch(
  { key, property, member }: FaultOf<'branch'>,
  inferred: InferredType,
  options: InferOptions,
): Edit {
  const alternatives = inferAlternatives(inferred, options)
  const edit = (seen: string, branches: JsonObject[]): Edit => ({
    seen,
    verdict: 'the union gains a branch',
    steps: [update({ [key]: branches })],
  })
  if (member === undefined)
    return edit(`Was ${describeTypes(inferred)} that is like no branch`, alternatives)
  const constant = { ...inferSchema(addValue({}, member), options), enum: [member] }
  if (property === undefined) return edit(`Was ${inBackticks(member)}`, [constant])
  const [object = {}] = alternatives
  const required = [...new Set([property, ...asArray(object.required)])]
  const properties = { ...asObject(object.properties), [property]: constant }
  return edit(`Had the new ${inBackticks(property)} ${inBackticks(member)}`, [
    { ...object, required, properties },
  ])
}

/** Makes a tag that no child has stand for the parent, which is at `reference`. */
export function mapToParent({ holder, member }: FaultOf<'unmapped'>, reference: string): Edit {
  const name = reference.replace(/.*\//, '')
  const targets = Object.values(asObject(asObject(holder.discriminator).mapping))
  // A schema that a mapping names no longer goes by its own name.
  const tags = targets.includes(reference) || targets.includes(name) ? [member] : [member, name]
  const mapping = Object.fromEntries(tags.map((tag) => [tag, reference]))
  return {
    seen: `Had the new tag ${inBackticks(member)}`,
    verdict: 'that stands for the parent',
    steps: unless(`.discriminator.mapping${segmentOf(member)}`, [
      update({ discriminator: { mapping } }),
    ]),
  }
}
