// A key that only some values have, as by `then`, still needs a field, or a round trip would drop it.
// Where the condition does not hold, it may be anything.
//   before: { kind: string }, and if kind is 'card' then { last4: string }
//   after:  { kind: string, last4?: unknown }
import { spendWork } from '../../budget.ts'
import { addTo } from '../../ir/graph.ts'
import { isMap } from '../../ir/named-types.ts'
import { type ObjectSchema, type Property, type Schema, UNKNOWN } from '../../ir/schema.ts'
import { mapList, patch } from '../../ir/walk.ts'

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
