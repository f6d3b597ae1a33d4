import type { Api, Model } from '../../ir/api.ts'
import { dereference } from '../../ir/build.ts'
import type { Schema, Tag, UnionSchema } from '../../ir/schema.ts'
import { mapList, patch } from '../../ir/walk.ts'
import { fingerprint } from '../../json.ts'

/** The tag that a union is decoded by. One that lets other values pass does not settle the branch. */
export function closedTagOf({ tag }: UnionSchema): Tag | undefined {
  return tag?.isOpen ? undefined : tag
}

/** The model that a branch is a copy of, if it differs from it only in the values of its tag. */
function originalOf(branch: Schema, tag: Tag, models: Api['models']): Schema {
  const copy = branch.kind === 'ref' ? models.get(branch.id) : undefined
  if (!copy?.partOf || copy.schema.kind !== 'object') return branch
  const [id] = copy.schema.bases ?? []
  if (id === undefined) return branch
  const original: Schema = { kind: 'ref', id }
  const shapeOf = (schema: Schema): string | undefined => {
    if (schema.kind !== 'object') return undefined
    const fields = schema.properties.map(({ name, schema, required }) =>
      name === tag.property ? name : [name, schema, required],
    )
    return fingerprint([fields, schema.additional])
  }
  return shapeOf(copy.schema) === shapeOf(dereference(original, models)) ? original : branch
}

/**
 * A discriminator makes a copy of a branch, with a narrower tag. In Go the union keeps track of the
 * tag, so the branch can be the model itself: `Pet.Cat` is a `*Cat`, not a `*PetCat`.
 */
export function withOriginalBranches(models: Api['models']): Api['models'] {
  const rewrite = (model: Model): Model => {
    const { schema } = model
    const tag = schema.kind === 'union' ? closedTagOf(schema) : undefined
    if (schema.kind !== 'union' || !tag) return model
    const members = mapList(schema.members, (member) => originalOf(member, tag, models))
    return patch(model, { schema: patch(schema, { members }) })
  }
  return new Map([...models].map(([id, model]) => [id, rewrite(model)]))
}
