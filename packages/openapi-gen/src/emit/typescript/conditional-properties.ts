// A property that only `then`, `else` or `dependentSchemas` declares is optional in the type.
//   before: { kind: string }, and if kind is 'card' then { last4: string }
//   after:  { kind: string, last4?: string }
// For any other kind, `last4` may hold anything. So it is `unknown`, unless `--unknown-keys` strips
// or rejects a value that does not fit.

import { isAnything, objectOf, unionOf } from '../../ir/build.ts'
import {
  conditionalBranchesOf,
  kindsReader,
  OBJECT_KINDS,
  operandsBy,
  type Resolve,
  summarizer,
} from '../../ir/composition.ts'
import { addTo } from '../../ir/graph.ts'
import { type Property, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'

function declaredProperties(schema: Schema, operands: Property[][]): Property[] {
  const own = schema.kind === 'object' ? schema.properties : []
  const all = [...own.filter(({ hidden }) => !hidden), ...operands.flat()]
  spendWork(all.length)
  return [...new Set(all)]
}

/** Makes a function that adds such properties to a schema. The result is only for printing its type. */
export function conditionalPropertyAdder(
  resolve: Resolve,
  limitsKeys: (schema: Schema) => boolean,
): (schema: Schema) => Schema {
  const operandsOf = operandsBy(resolve)
  const kindsOf = kindsReader(resolve)
  const alwaysDeclared = summarizer(operandsOf, declaredProperties)
  const conditionsOf = ({ checks = [] }: Schema): Schema[] =>
    checks.flatMap((check) => (check.kind === 'conditional' ? check.condition : []))
  const appliedBy = (schema: Schema) => [...operandsOf(schema), ...conditionalBranchesOf(schema)]
  const everDeclared = summarizer(appliedBy, declaredProperties)
  /** The names that a condition asks about, which it declares without giving them a type. */
  const testedBy = summarizer<string[]>(appliedBy, (schema, operands) => [
    ...new Set([
      ...conditionsOf(schema)
        .flatMap(everDeclared)
        .map(({ name }) => name),
      ...operands.flat(),
    ]),
  ])
  const isLimited = summarizer<boolean>(operandsOf, (schema, operands) => {
    if (schema.kind === 'object' || schema.kind === 'null')
      return schema.kind === 'null' || limitsKeys(schema)
    return operands.length > 0 && operands.every(Boolean)
  })
  const isObject = (schema: Schema) => kindsOf(schema).every((kind) => OBJECT_KINDS.includes(kind))

  const missingFrom = (schema: Schema): Property[] => {
    const own = schema.kind === 'object' ? schema.properties : alwaysDeclared(schema)
    const names = new Set(own.map(({ name }) => name))
    const byName = new Map<string, Property[]>()
    for (const property of conditionalBranchesOf(schema).flatMap(everDeclared))
      if (!names.has(property.name)) addTo(byName, property.name, property)
    return [...byName].flatMap(([name, versions]) => {
      if (versions.every(({ undeclared }) => undeclared)) return []
      const isTyped = isLimited(schema) && !testedBy(schema).includes(name)
      return {
        name,
        schema: isTyped ? unionOf(versions.map((version) => version.schema)) : UNKNOWN,
        required: false,
        docs: versions.find(({ docs }) => docs)?.docs,
        isConditional: true,
      }
    })
  }

  const add = (schema: Schema, properties: Property[]): Schema => {
    if (schema.kind === 'object') {
      // What the object says of further keys holds for these too.
      const hasRest = schema.patterns || (schema.additional && !isAnything(schema.additional))
      return hasRest ? schema : { ...schema, properties: [...schema.properties, ...properties] }
    }
    if (schema.kind === 'unknown') return schema
    if (isObject(schema)) return { kind: 'intersection', members: [schema, objectOf(properties)] }
    if (schema.kind !== 'union') return schema
    return { ...schema, members: schema.members.map((member) => add(member, properties)) }
  }

  const done = new Map<Schema, Schema>()
  return (schema) => {
    if (!schema.checks) return schema
    const known = done.get(schema)
    if (known) return known
    const properties = conditionalBranchesOf(schema).length ? missingFrom(schema) : []
    const result = properties.length ? add({ ...schema, checks: undefined }, properties) : schema
    done.set(schema, result)
    return result
  }
}
