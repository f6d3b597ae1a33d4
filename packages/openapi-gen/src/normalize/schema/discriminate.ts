// A discriminator says which tag leads to which branch. That is written into the branches, so that
// types narrow by the tag and a value is judged by its own branch alone.
//   before: Cat | Dog, with the mapping cat: Cat
//   after:  (Cat & { kind: 'cat' }) | (Dog & { kind: 'Dog' })
// https://spec.openapis.org/oas/v3.1.1#discriminator-object
import { objectOf, splitNull, unionOf, withChecks } from '../../ir/build.ts'
import { OBJECT_KINDS } from '../../ir/composition.ts'
import type { DeclaredTag } from '../../ir/declared-tags.ts'
import { type Discriminator, type Literal, NULL, type Schema } from '../../ir/schema.ts'
import { coerce, isLiteral } from './enums.ts'
import { intersect, resolved, type Scope } from './intersect.ts'

/** What discriminating needs to know of the models. */
export interface TagScope extends Scope {
  declaredTag(schema: Schema, property: string): DeclaredTag
  /** The tag value of a model that no mapping names. */
  tagNameOf(id: string): string
}

interface Branch {
  schema: Schema
  declared: DeclaredTag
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
  const [branch] = splitNull(schema)
  const mapped = mapping
    .filter(([, id]) => branch.kind === 'ref' && id === branch.id)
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

/** A branch whose tag may have only the values that lead to it. */
function narrowed({ schema, declared, values }: Branch, property: string, scope: Scope): Schema {
  if (!values || values.length === declared.values?.length) return schema
  const kinds = scope.kindsOf(schema)
  const present = kinds.filter((kind) => kind !== 'null')
  // Only an object has a tag. GitHub, for one, maps a value to a branch that is an array.
  if (present.length === 0 || !present.every((kind) => OBJECT_KINDS.includes(kind))) return schema

  // A tag that the branch does not declare must be merged in, or a closed branch would refuse it.
  const isMerged = schema.kind !== 'ref' || (!declared.isDeclared && scope.mayExpand)
  const merged = isMerged ? intersect(schema, tagObject(property, values, false), scope) : undefined
  const branch: Schema =
    merged?.kind === 'object'
      ? merged
      : { kind: 'tagged', property, values, required: declared.required, schema }
  return kinds.includes('null') ? unionOf([branch, NULL]) : branch
}

/** A union that keeps its members as they are, but for `null`, which goes last. */
function withFallback(branches: Schema[], fallback: Schema | undefined): Schema {
  const split = branches.map(splitNull)
  const members = split.map(([present]) => present)
  const isNullable = split.some(([, nullable]) => nullable)
  return { kind: 'union', members: isNullable ? [...members, NULL] : members, fallback }
}

/** The name of a branch that is one named object. A union within a union has its members' names. */
function nameOf(schema: Schema, scope: TagScope): string | undefined {
  const [branch] = splitNull(schema)
  if (branch.kind !== 'ref') return undefined
  const { kind } = resolved(splitNull(scope.head(branch))[0], scope)
  return kind === 'object' || kind === 'intersection' ? scope.tagNameOf(branch.id) : undefined
}

/** Narrows the tag of each member of a union to the values that its discriminator gives it. */
export function discriminate(
  members: Schema[],
  discriminator: Discriminator,
  scope: TagScope,
): Schema {
  const { property, parent, defaultId } = discriminator
  const isDefault = (member: Schema) => member.kind === 'ref' && member.id === defaultId
  const catchAll = members.find(isDefault)
  if (catchAll) {
    const rest = { property, mapping: discriminator.mapping }
    const tagged = discriminate(
      members.filter((member) => member !== catchAll),
      rest,
      scope,
    )
    const { values } = scope.declaredTag(tagged, property)
    return unionOf([tagged, values ? withoutTags(catchAll, property, values) : catchAll])
  }
  const branches: Branch[] = members.map((schema) => ({
    schema,
    declared: scope.declaredTag(schema, property),
  }))
  const isParent = ({ schema }: Branch) => schema.kind === 'ref' && schema.id === parent?.id

  const uses = new Map<Literal, number>()
  for (const value of branches.flatMap(({ declared }) => declared.values ?? []))
    uses.set(value, (uses.get(value) ?? 0) + 1)
  const mappedValues = new Set(discriminator.mapping.map(([value]) => value))
  for (const branch of branches) {
    const { schema, declared } = branch
    const title = isParent(branch) ? parent?.name : nameOf(schema, scope)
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
  const result = others.map((branch) => narrowed(branch, property, scope))
  if (!own || !parent) return unionOf(result)

  const taken = new Set(others.flatMap(({ values, declared }) => values ?? declared.values ?? []))
  if (own.declared.values) {
    // The values of a shared enum that no child takes are the parent's.
    own.values = own.declared.values.filter((value) => !taken.has(value))
    return unionOf(own.values.length ? [...result, narrowed(own, property, scope)] : result)
  }
  const self = narrowed(own, property, scope)
  const isMapped = discriminator.mapping.some(([, id]) => id === parent.id)
  if (!parent.isOpen) return isMapped ? unionOf([...result, self]) : withFallback(result, self)
  // With no mapping, nothing says that the description holds every child.
  const known = [...new Set([...taken, ...(own.values ?? [])])]
  const fallback = known.length ? withoutTags(own.schema, property, known) : undefined
  return withFallback([...result, self], fallback)
}
