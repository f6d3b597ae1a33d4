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

const refersTo = (schema: Schema, id: string | undefined): boolean =>
  schema.kind === 'ref' && schema.id === id

function tagObject(property: string, values: Literal[], required: boolean): Schema {
  return objectOf([{ name: property, schema: { kind: 'enum', values }, required }])
}

/** A schema for only the values whose tag is none of these. */
function withoutTags(schema: Schema, property: string, values: Literal[]): Schema {
  return withChecks(schema, [{ kind: 'not', schema: tagObject(property, values, true) }])
}

/**
 * The values that a mapping, or else the model's name, gives to a branch. `sharesValues` says that
 * other branches list some of its values too, as when all inherit one enum.
 */
function claimedValues(
  { schema, declared }: Branch,
  { mapping }: Discriminator,
  name: string | undefined,
  sharesValues: boolean,
): Literal[] | undefined {
  const [branch] = splitNull(schema)
  const mapped = mapping
    .filter(([, id]) => branch.kind === 'ref' && id === branch.id)
    .map(([value]) => value)
  if (declared.values) {
    // What a branch's own schema allows wins over a mapping that contradicts it.
    const isClaimed = (value: Literal): boolean =>
      mapped.length
        ? mapped.includes(String(value))
        : sharesValues && String(value).toLowerCase() === name?.toLowerCase()
    const values = declared.values.filter(isClaimed)
    return values.length ? values : undefined
  }
  const type = declared.type ?? 'string'
  if (mapped.length) return mapped.map((value) => coerce(value, [type])).filter(isLiteral)
  return name !== undefined && type === 'string' ? [name] : undefined
}

/** A branch whose tag may have only the values that lead to it. */
function narrowed({ schema, declared, values }: Branch, property: string, scope: Scope): Schema {
  if (!values || values.length === declared.values?.length) return schema
  const kinds = scope.kindsOf(schema)
  const present = kinds.filter((kind) => kind !== 'null')
  // Only an object has a tag. GitHub, for one, maps a value to a branch that is an array.
  if (present.length === 0 || !present.every((kind) => OBJECT_KINDS.includes(kind))) return schema

  // A tag that the branch does not declare must be merged in, or a closed branch would refuse it.
  const isMerged = schema.kind !== 'ref' || (!declared.isDeclared && scope.mayInline)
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

/** Gives each branch the values that a mapping or its name claims for it. */
function claimValues(branches: Branch[], discriminator: Discriminator, scope: TagScope): void {
  const { mapping, parent } = discriminator
  const uses = new Map<Literal, number>()
  for (const value of branches.flatMap(({ declared }) => declared.values ?? []))
    uses.set(value, (uses.get(value) ?? 0) + 1)
  const mappedValues = new Set(mapping.map(([value]) => value))
  for (const branch of branches) {
    const { schema, declared } = branch
    const name = refersTo(schema, parent?.id) ? parent?.name : nameOf(schema, scope)
    // A name that the mapping has as a key leads where the mapping says.
    const freeName = name !== undefined && mappedValues.has(name) ? undefined : name
    const sharesValues = declared.values?.some((value) => (uses.get(value) ?? 0) > 1) ?? false
    branch.values = claimedValues(branch, discriminator, freeName, sharesValues)
  }
}

/** With 3.2's `defaultMapping`, one member takes the values whose tag is absent or no other's. */
function withCatchAll(
  catchAll: Schema,
  members: Schema[],
  { property, mapping }: Discriminator,
  scope: TagScope,
): Schema {
  const others = members.filter((member) => member !== catchAll)
  const tagged = discriminate(others, { property, mapping }, scope)
  const { values } = scope.declaredTag(tagged, property)
  return unionOf([tagged, values ? withoutTags(catchAll, property, values) : catchAll])
}

/** Narrows the tag of each member of a union to the values that its discriminator gives it. */
export function discriminate(
  members: Schema[],
  discriminator: Discriminator,
  scope: TagScope,
): Schema {
  const { property, mapping, parent, defaultId } = discriminator
  const catchAll = members.find((member) => refersTo(member, defaultId))
  if (catchAll) return withCatchAll(catchAll, members, discriminator, scope)
  const branches: Branch[] = members.map((schema) => ({
    schema,
    declared: scope.declaredTag(schema, property),
  }))
  claimValues(branches, discriminator, scope)

  const parentBranch = branches.find(({ schema }) => refersTo(schema, parent?.id))
  const others = branches.filter((branch) => branch !== parentBranch)
  // A branch that has claimed nothing keeps those of its own values that no other has claimed.
  const claimed = new Set(branches.flatMap(({ values }) => values ?? []))
  for (const branch of others) {
    const free = branch.declared.values?.filter((value) => !claimed.has(value))
    if (!branch.values && free?.length) branch.values = free
  }
  const tagged = others.map((branch) => narrowed(branch, property, scope))
  if (!parentBranch || !parent) return unionOf(tagged)

  const taken = new Set(others.flatMap(({ values, declared }) => values ?? declared.values ?? []))
  if (parentBranch.declared.values) {
    // The values of a shared enum that no child takes are the parent's.
    const values = parentBranch.declared.values.filter((value) => !taken.has(value))
    if (values.length === 0) return unionOf(tagged)
    return unionOf([...tagged, narrowed({ ...parentBranch, values }, property, scope)])
  }
  const taggedParent = narrowed(parentBranch, property, scope)
  if (!parent.isOpen) {
    const isMapped = mapping.some(([, id]) => id === parent.id)
    return isMapped ? unionOf([...tagged, taggedParent]) : withFallback(tagged, taggedParent)
  }
  // With no mapping, nothing says that the description holds every child.
  const known = [...new Set([...taken, ...(parentBranch.values ?? [])])]
  const fallback = known.length ? withoutTags(parentBranch.schema, property, known) : undefined
  return withFallback([...tagged, taggedParent], fallback)
}
