import type { Model } from '../../ir/api.ts'
import { modelOf } from '../../ir/named-types.ts'
import type { ObjectSchema, Property, Schema } from '../../ir/schema.ts'
import { spendWork } from '../../shared/budget.ts'
import { classForm, docstring, functionalForm, type Member } from './code.ts'
import type { PythonModule } from './module.ts'
import { isAttributeName } from './names.ts'

/**
 * The ids of the bases that a class can inherit from, and the properties that it adds. A `TypedDict`
 * may not change a key that it inherits, even to narrow it, so such a base gives way to its own.
 */
function inheritanceOf(
  object: ObjectSchema,
  module: PythonModule,
): { bases: string[]; own: Property[] } {
  const own = new Map(object.properties.map((property) => [property.name, property]))
  const isKept = ({ name, schema, required }: Property): boolean => {
    const property = own.get(name)
    const typeOf = (type: Schema) => module.alternativesOf(type).join()
    return property?.required === required && typeOf(property.schema) === typeOf(schema)
  }
  const bases: string[] = []
  const candidates = new Set(object.bases)
  for (const id of candidates) {
    const { schema: base } = modelOf(module.types, id)
    if (base.kind !== 'object' || base.properties.length === 0) continue
    spendWork(base.properties.length)
    // No two bases share a key then, so Python always finds an order for them.
    if (module.inheritable.has(id) && base.properties.every(isKept)) {
      bases.push(id)
      for (const { name } of base.properties) own.delete(name)
    } else for (const ancestor of base.bases ?? []) candidates.add(ancestor)
  }
  return { bases, own: [...own.values()] }
}

function membersOf(properties: readonly Property[], module: PythonModule): Member[] {
  return properties.map(({ name, schema, required, docs }) => {
    const type = module.annotation(schema)
    return { key: name, value: required ? type : `${module.use('NotRequired')}[${type}]`, docs }
  })
}

/** The names that a type is spelled with: `list` and `Literal` in `list[Literal["a"]]`. */
const namesIn = (type: string): string[] =>
  type.replace(/(?<=Literal)\[.*\]/, '').match(/[\p{L}\p{Nd}_]+/gu) ?? []

/** The properties that a class body can hold. There, the key `list` would hide the type `list`. */
function attributesOf(properties: readonly Property[], module: PythonModule): Set<Property> {
  const namesInUse = new Set(membersOf(properties, module).flatMap(({ value }) => namesIn(value)))
  return new Set(properties.filter(({ name }) => isAttributeName(name) && !namesInUse.has(name)))
}

/** Prints an object as a class. The keys that a class body cannot hold come from a base of their own. */
export function printTypedDict(model: Model, object: ObjectSchema, module: PythonModule): string[] {
  const name = module.namesOf(model.id).class
  const maker = module.use('TypedDict')
  const { bases, own } = inheritanceOf(object, module)
  const attributes = attributesOf(own, module)
  const others = own.filter((property) => !attributes.has(property))
  // pyright reads a type's fields as soon as it meets the type, and cannot inherit from one that it
  // is still reading. So a base in a cycle must be a class, with no base of its own in a cycle.
  const isClass = module.isClass(model) && !others.some(({ schema }) => module.looksAhead(schema))
  const canBeBase = isClass
    ? !bases.some((id) => module.looksAhead({ kind: 'ref', id }))
    : !module.looksAhead(object)
  if (canBeBase) module.inheritable.add(model.id)
  if (!isClass)
    return [functionalForm(name, maker, membersOf(object.properties, module), model.docs)]

  const body = membersOf([...attributes], module).flatMap(({ key, value, docs }) => [
    `${key}: ${value}`,
    ...docstring(docs),
  ])
  const parents = bases.map((id) => module.namesOf(id).class)
  if (others.length === 0)
    return [classForm(`${name}(${parents.join(', ') || maker})`, model.docs, body)]
  const keysName = `_${name}Keys`
  return [
    functionalForm(keysName, maker, membersOf(others, module)),
    classForm(`${name}(${[...parents, keysName].join(', ')})`, model.docs, body),
  ]
}
