// Fits tagged unions and their branches to Go, where the union keeps track of the tag.
import type { Api, Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import { addTo } from '../../ir/graph.ts'
import { type Literal, type ObjectSchema, type Schema, type Tag, UNKNOWN } from '../../ir/schema.ts'
import { fingerprint } from '../../shared/json.ts'
import { tagFinder, tagOf } from './tags.ts'

type Models = Api['models']

const idOf = (branch: Schema): string => (branch.kind === 'ref' ? branch.id : '')

function objectIn(models: Models, id: string): ObjectSchema | undefined {
  const schema = models.get(id)?.schema
  return schema?.kind === 'object' ? schema : undefined
}

/** Gives each union that has no tag yet the one that `find` sees in its branches. */
function addTags(models: Models, find: (branches: Schema[]) => Tag | undefined): void {
  for (const [id, model] of models) {
    const [union] = splitNull(model.schema)
    const tag = union.kind === 'union' && !union.tag ? find(union.members) : undefined
    if (tag && model.schema.kind === 'union')
      models.set(id, { ...model, schema: { ...model.schema, tag } })
  }
}

function* taggedUnions(models: Models): Generator<[Model, Schema[], Tag]> {
  for (const model of models.values())
    if (model.schema.kind === 'union' && model.schema.tag)
      yield [model, model.schema.members, model.schema.tag]
}

/**
 * A discriminator makes a copy of a branch, with a narrower tag. Go can use the model itself:
 * `Pet.Cat` is a `*Cat`, not a `*PetCat`.
 */
function useOriginals(models: Models): void {
  const originalOf = (branch: Schema, { property }: Tag): Schema => {
    const copy = models.get(idOf(branch))?.partOf ? objectIn(models, idOf(branch)) : undefined
    const [id = ''] = copy?.bases ?? []
    const original = objectIn(models, id)
    const shapeOf = ({ properties, additional }: ObjectSchema): string =>
      fingerprint([
        properties.map(({ name, schema, required }) =>
          name === property ? name : [name, schema, required],
        ),
        additional,
      ])
    return copy && original && shapeOf(copy) === shapeOf(original) ? { kind: 'ref', id } : branch
  }
  for (const [model, branches, tag] of taggedUnions(models)) {
    const members = branches.map((branch) => originalOf(branch, tag))
    models.set(model.id, { ...model, schema: { kind: 'union', members, tag } })
  }
}

/** The children of a parent with a discriminator keep their tags in a plain `oneOf`, as springdoc writes. */
function inheritedTagFinder(models: Models): (branches: Schema[]) => Tag | undefined {
  const inherited = new Map<string, { property: string; value: Literal }[]>()
  for (const [, branches, { property, values }] of taggedUnions(models)) {
    const declaresTag = (id: string) =>
      objectIn(models, id)?.properties.some(({ name }) => name === property)
    for (const [index, id] of branches.map(idOf).entries())
      if (objectIn(models, id)?.bases?.some(declaresTag))
        for (const value of values[index] ?? []) addTo(inherited, id, { property, value })
  }
  return (branches) => {
    const tags = branches.map((branch) => inherited.get(idOf(branch)) ?? [])
    const property = tags[0]?.[0]?.property
    const valuesOf = (own: (typeof tags)[number]): Literal[] => [
      ...new Set(own.filter((tag) => tag.property === property).map(({ value }) => value)),
    ]
    return property === undefined ? undefined : tagOf(property, tags.map(valuesOf))
  }
}

/** A branch that is the base of another keeps the keys that it has no field for: a `Dog` may be a `Puppy`. */
function openParents(models: Models): void {
  for (const [, branches] of taggedUnions(models)) {
    const ids = new Set(branches.map(idOf))
    const parents = [...ids].flatMap((id) => objectIn(models, id)?.bases ?? [])
    for (const id of parents.filter((parent) => ids.has(parent))) {
      const [model, object] = [models.get(id), objectIn(models, id)]
      if (model?.isListed && object && !object.additional)
        models.set(id, { ...model, schema: { ...object, additional: UNKNOWN } })
    }
  }
}

/** The models with a `tag` on each union that one decodes. */
export function withTaggedUnions(written: Models): Models {
  const models = new Map(written)
  addTags(models, tagFinder(written))
  useOriginals(models)
  addTags(models, inheritedTagFinder(models))
  openParents(models)
  return models
}
