// A key that only some values have, as by `then`, still needs a field, or a round trip would drop it.
// Where the condition does not hold, it may be anything.
//   before: { kind: string }, and if kind is 'card' then { last4: string }
//   after:  { kind: string, last4?: unknown }

import { objectOf } from '../../ir/build.ts'
import { conditionalBranchesOf } from '../../ir/composition.ts'
import { addTo, getOrInsert } from '../../ir/graph.ts'
import { isMap } from '../../ir/named-types.ts'
import {
  type Check,
  type ObjectSchema,
  type Property,
  type Schema,
  UNKNOWN,
} from '../../ir/schema.ts'
import { mapList, patch } from '../../ir/walk.ts'
import { spendWork } from '../../shared/budget.ts'

/** A schema that also has the keys of its variants, which are added when it is reached. */
type Widen = (schema: Schema, variants: Schema[]) => Schema

const isOpen = ({ additional }: ObjectSchema): boolean =>
  additional !== undefined && additional.kind !== 'never'

function widenObject(object: ObjectSchema, variants: ObjectSchema[], widen: Widen): ObjectSchema {
  const byName = new Map<string, Property[]>()
  for (const { properties } of variants) {
    spendWork(properties.length)
    for (const property of properties) if (!property.hidden) addTo(byName, property.name, property)
  }
  const own = mapList(object.properties, (property) => {
    const versions = (byName.get(property.name) ?? []).map(({ schema }) => schema)
    byName.delete(property.name)
    return patch(property, { schema: widen(property.schema, versions) })
  })
  // An open object has room for any key already.
  const added = (isOpen(object) ? [] : [...byName]).map(
    ([name, [first]]): Property => ({ name, schema: UNKNOWN, required: false, docs: first?.docs }),
  )
  return patch(object, {
    properties: added.length ? [...own, ...added] : own,
    additional: object.additional ?? (variants.some(isOpen) ? UNKNOWN : undefined),
  })
}

/** Adds to a plain type the keys that its plain variants declare. */
export function withOptionalKeys(type: Schema, variants: Schema[], widen: Widen): Schema {
  if (type.kind === 'array') {
    const items = variants.flatMap((variant) => (variant.kind === 'array' ? variant.items : []))
    return patch(type, { items: widen(type.items, items) })
  }
  if (type.kind !== 'object' || isMap(type)) return type
  const objects = variants.filter((variant) => variant.kind === 'object')
  return widenObject(type, objects, widen)
}

function variantsIn(check: Check): Schema[] {
  switch (check.kind) {
    case 'contains':
      return [{ kind: 'array', prefix: [], items: check.schema }]
    case 'dependentRequired':
      return [objectOf(check.required.map((name) => ({ name, schema: UNKNOWN, required: false })))]
    default:
      return []
  }
}

/** Makes a function that lists the schemas whose keys some of a schema's values have. It gives the same nodes each time. */
export function variantsReader(): (schema: Schema) => Schema[] {
  const known = new Map<Schema, Schema[]>()
  return (schema) =>
    getOrInsert(known, schema, () => [
      ...conditionalBranchesOf(schema),
      ...(schema.checks ?? []).flatMap(variantsIn),
    ])
}
