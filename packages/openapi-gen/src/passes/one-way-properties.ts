// If one member of an intersection marks a property `readOnly` or `writeOnly`, the mark is copied to
// the other members that require it. Otherwise a request would still have to send a read-only `id`.
//   before: { id: readOnly } & (required id, a | required id, b)
//   after:  { id: readOnly } & (required id: readOnly, a | required id: readOnly, b)

import type { Api } from '../ir/api.ts'
import { withChecks } from '../ir/build.ts'
import {
  conditionalBranchesOf,
  operandsBy,
  type Resolve,
  resolverOf,
  summarizer,
} from '../ir/composition.ts'
import type { Check, Property, Schema } from '../ir/schema.ts'
import { type Mapper, mapApi, mapList, mapParts, patch, rewriter } from '../ir/walk.ts'
import { spendWork } from '../shared/budget.ts'

export type Access = 'readOnly' | 'writeOnly'

/** By property name. */
type Accesses = ReadonlyMap<string, Access>

/**
 * A reference whose model needs a mark is replaced by a marked copy. This limits how deep that
 * goes.
 */
const MAX_COPIED_REFERENCES = 20

/** The one direction that a property is meant for, if it is not meant for both. */
export function accessOf({ readOnly, writeOnly }: Property): Access | undefined {
  if (readOnly === writeOnly) return undefined
  return readOnly ? 'readOnly' : 'writeOnly'
}

/** The one-way properties of a schema. In a union, those are the ones on which all branches agree. */
function summarizeAccesses(schema: Schema, operands: Accesses[]): Accesses {
  if (schema.kind === 'object') {
    const accesses = new Map<string, Access>()
    for (const property of schema.properties) {
      const access = accessOf(property)
      if (access) accesses.set(property.name, access)
    }
    return accesses
  }
  const entries = operands.flatMap((accesses) => [...accesses])
  spendWork(entries.length)
  if (schema.kind !== 'union') return new Map(entries)
  const branches = operands.filter((_, index) => schema.members[index]?.kind !== 'null')
  const [first = []] = branches
  return new Map(
    [...first].filter(([name, access]) => branches.every((other) => other.get(name) === access)),
  )
}

/** Makes a function that marks these properties wherever a schema requires them of its own value. */
function marker(accesses: Accesses, resolve: Resolve): Mapper {
  const markProperty = (property: Property): Property => {
    const access = accesses.get(property.name)
    const isUnmarked = property.required && !property.readOnly && !property.writeOnly
    return access && isUnmarked ? { ...property, [access]: true } : property
  }
  const markCheck = (check: Check): Check => {
    if (check.kind === 'dependentSchema') return patch(check, { schema: mark(check.schema) })
    if (check.kind !== 'conditional') return check
    return patch(check, { whenTrue: mark(check.whenTrue), whenFalse: mark(check.whenFalse) })
  }
  let depth = 0
  const markOperands = (schema: Schema): Schema => {
    if (schema.kind === 'object')
      return patch(schema, { properties: mapList(schema.properties, markProperty) })
    // An array's items are other values, to which the marks do not apply.
    if (schema.kind === 'array') return schema
    if (schema.kind !== 'ref') return mapParts(schema, mark)
    if (depth >= MAX_COPIED_REFERENCES) return schema
    depth++
    const marked = mark(resolve(schema))
    depth--
    return marked === resolve(schema) ? schema : marked
  }
  const done = new Map<Schema, Schema>()
  const mark: Mapper = (schema) => {
    const known = done.get(schema)
    if (known) return known
    spendWork()
    const checks = schema.checks && mapList(schema.checks, markCheck)
    const marked = markOperands(schema)
    const isCopied = schema.kind === 'ref' && marked !== schema
    const result = isCopied ? withChecks(marked, checks) : patch(marked, { checks })
    done.set(schema, result)
    return result
  }
  return mark
}

/** Carries `readOnly` and `writeOnly` into the branches and conditions that require such a property. */
export function spreadAccess(api: Api): Api {
  const resolve = resolverOf(api.models)
  const accessesOf = summarizer(operandsBy(resolve), summarizeAccesses)
  return mapApi(
    api,
    rewriter((schema) => {
      if (schema.kind !== 'intersection' && conditionalBranchesOf(schema).length === 0)
        return schema
      const accesses = accessesOf(schema)
      return accesses.size ? marker(accesses, resolve)(schema) : schema
    }),
  )
}
