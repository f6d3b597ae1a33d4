import type { Model } from '../../ir/api.ts'
import { objectOf, unionOf, withChecks } from '../../ir/build.ts'
import { type Declared, declaredTag } from '../../ir/property-values.ts'
import type { Discriminator, Literal, Schema } from '../../ir/schema.ts'
import { coerce, isLiteral } from './enums.ts'
import { intersect, resolved, type Scope } from './intersect.ts'

interface Branch {
  schema: Schema
  declared: Declared
  /** The values that lead to it. Absent where nothing says. */
  values?: Literal[] | undefined
}

const spelled = (value: Literal): string => String(value).toLowerCase()

function tagObject(property: string, values: Literal[], required: boolean): Schema {
  return objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
}

/** A schema for only the values whose tag is none of these. */
function withoutTags(schema: Schema, property: string, values: Literal[]): Schema {
  return withChecks(schema, [{ kind: 'not', schema: tagObject(property, values, true) }])
}

/** The values that a mapping, or else the model's name, gives to a branch. */
function claimedValues(
  { schema, declared }: Branch,
  { mapping }: Discriminator,
  name: string | undefined,
  isShared: boolean,
): Literal[] | undefined {
  const mapped = mapping
    .filter(([, id]) => schema.kind === 'ref' && id === schema.id)
    .map(([value]) => value)
  if (declared.values) {
    // What a branch's own schema allows wins over a mapping that contradicts it.
    const named = (value: Literal) =>
      mapped.length
        ? mapped.includes(String(value))
        : isShared && spelled(value) === name?.toLowerCase()
    const values = declared.values.filter(named)
    return values.length ? values : undefined
  }
  if (mapped.length)
    return mapped.map((value) => coerce(value, [declared.type ?? 'string'])).filter(isLiteral)
  return name === undefined || (declared.type ?? 'string') !== 'string' ? undefined : [name]
}

/** Only an object has a tag. GitHub, for one, maps a value to a branch that is an array. */
function holdsOnlyObjects(schema: Schema, scope: Scope): boolean {
  const target = resolved(schema, scope)
  if (target.kind === 'union')
    return target.members.every((member) => holdsOnlyObjects(member, scope))
  return ['object', 'tagged', 'intersection', 'unknown'].includes(target.kind)
}

function pinned({ schema, declared, values }: Branch, property: string, scope: Scope): Schema {
  if (!values || values.length === declared.values?.length || !holdsOnlyObjects(schema, scope))
    return schema
  // A tag that the branch does not declare must be merged in, or a closed branch would refuse it.
  if (schema.kind !== 'ref' || (!declared.isDeclared && scope.mayExpand)) {
    const merged = intersect(schema, tagObject(property, values, false), scope)
    if (merged?.kind === 'object') return merged
  }
  return { kind: 'tagged', property, values, required: declared.required, schema }
}

/** Narrows the tag of each member of a union to the values that its discriminator gives it. */
export function discriminate(
  members: Schema[],
  discriminator: Discriminator,
  models: (id: string) => Model,
  scope: Scope,
): Schema {
  const { property, parent, defaultId } = discriminator
  const resolve = (schema: Schema) => resolved(schema, scope)
  const isDefault = (member: Schema) => member.kind === 'ref' && member.id === defaultId
  const catchAll = members.find(isDefault)
  if (catchAll) {
    const rest = { property, mapping: discriminator.mapping }
    const tagged = discriminate(
      members.filter((member) => member !== catchAll),
      rest,
      models,
      scope,
    )
    const { values } = declaredTag(tagged, property, resolve)
    return unionOf([tagged, values ? withoutTags(catchAll, property, values) : catchAll])
  }
  const branches: Branch[] = members.map((schema) => ({
    schema,
    declared: declaredTag(schema, property, resolve),
  }))
  const isParent = ({ schema }: Branch) => schema.kind === 'ref' && schema.id === parent?.id

  const uses = new Map<Literal, number>()
  for (const value of branches.flatMap(({ declared }) => declared.values ?? []))
    uses.set(value, (uses.get(value) ?? 0) + 1)
  const mappedValues = new Set(discriminator.mapping.map(([value]) => value))
  for (const branch of branches) {
    const { schema, declared } = branch
    const target = resolve(schema)
    const hasName =
      schema.kind === 'ref' && (target.kind === 'object' || target.kind === 'intersection')
    const title = isParent(branch) ? parent?.name : hasName ? models(schema.id).title : undefined
    const isShared = declared.values?.some((value) => (uses.get(value) ?? 0) > 1) ?? false
    branch.values = claimedValues(
      branch,
      discriminator,
      title !== undefined && mappedValues.has(title) ? undefined : title,
      isShared,
    )
  }

  const own = branches.find(isParent)
  const others = branches.filter((branch) => branch !== own)
  const claimed = new Set(branches.flatMap(({ values }) => values ?? []))
  for (const branch of others) {
    const free = branch.declared.values?.filter((value) => !claimed.has(value))
    if (!branch.values && free?.length) branch.values = free
  }
  const result = others.map((branch) => pinned(branch, property, scope))
  if (!own || !parent) return unionOf(result)

  const taken = new Set(others.flatMap(({ values, declared }) => values ?? declared.values ?? []))
  if (own.declared.values) {
    // The values of a shared enum that no child takes are the parent's.
    own.values = own.declared.values.filter((value) => !taken.has(value))
    return unionOf(own.values.length ? [...result, pinned(own, property, scope)] : result)
  }
  const self = pinned(own, property, scope)
  const isMapped = discriminator.mapping.some(([, id]) => id === parent.id)
  if (!parent.isOpen)
    return isMapped
      ? unionOf([...result, self])
      : { kind: 'union', members: result, fallback: self }
  // With no mapping, nothing says that the description holds every child.
  const known = [...new Set([...taken, ...(own.values ?? [])])]
  const fallback = known.length ? withoutTags(own.schema, property, known) : undefined
  return { kind: 'union', members: [...result, self], fallback }
}
