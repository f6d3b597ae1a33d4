// From the groups of an object or an array to those of one member, and to its unknown keys.
import { memoize } from '../../contracts/memoize.ts'
import { own } from '../../request/values.ts'
import type { SchemaNode } from '../node.ts'
import { takesAnything } from '../search.ts'
import type { Role, SchemaGroup } from './groups.ts'

/** The schema that a node's own fields give to a member. A closed object gives none to other keys. */
function ownMemberOf(node: SchemaNode, key: string | number): SchemaNode | undefined {
  if (typeof key === 'number') return node.items
  return (
    own(node.properties, key) ?? (node.additional?.type === 'never' ? undefined : node.additional)
  )
}

/** Gives the groups with one role that of a model. */
export function promote(groups: readonly SchemaGroup[], from: Role): SchemaGroup[] {
  return groups.map((group) => (group.role === from ? { ...group, role: 'model' } : group))
}

const ANY_VALUE: SchemaNode = { optional: true }

const isUntyped = ({ nodes }: SchemaGroup): boolean => nodes.every(takesAnything)

/** Whether a group is more than an `if`, or than a name in `required`. */
const isDescribing = ({ role, nodes }: SchemaGroup): boolean =>
  role !== 'condition' && nodes.some(({ undeclared }) => !undeclared)

/** The groups of one item or property. None if no schema declares it. `stripsAll` is `strictReplies`. */
export function memberGroups(
  groups: readonly SchemaGroup[],
  key: string | number,
  stripsAll?: boolean,
): SchemaGroup[] {
  const found: SchemaGroup[] = []
  const unevaluated: SchemaGroup[] = []
  for (const { role, nodes } of groups) {
    let members: SchemaNode[] | undefined
    for (const node of nodes) {
      const member = ownMemberOf(node, key)
      if (member) members = [...(members ?? []), member]
      // An object that says what other keys hold does not strip a hidden one, as it strips no other.
      if (member?.hidden && node.additional) members?.push(ANY_VALUE)
      for (const { schema, membersOf } of node.keywords ?? []) {
        const declared = membersOf?.(key, node)
        if (declared && declared[0]?.type !== 'never') members = [...(members ?? []), ...declared]
        const rest =
          typeof key === 'number' ? schema.unevaluatedItems : schema.unevaluatedProperties
        // A condition may have evaluated the member after all, so it need not fit.
        if (rest && rest.type !== 'never' && role !== 'inactive')
          unevaluated.push({ role: 'optional', nodes: [rest] })
      }
    }
    if (members) found.push({ role, nodes: members })
  }
  const has = (wanted: Role) => found.some(({ role }) => role === wanted)
  const applying = has('inactive') ? found.filter(({ role }) => role !== 'inactive') : found
  // A member that may hold anything is still stripped by a `then` that does not apply, if it fits.
  if (stripsAll && applying !== found && applying.length > 0 && applying.every(isUntyped))
    return promote(found, 'active')
  // Where only an `if` describes a member, nothing else can say which of its keys may be sent.
  if (stripsAll && has('condition') && unevaluated.length === 0 && !applying.some(isDescribing))
    return promote(found, 'condition')
  if (has('model')) return applying
  // What only a `then` declares is a model like any other.
  if (has('active') || has('optional')) return promote(applying, 'active')
  return unevaluated.length > 0 ? [...unevaluated, ...applying] : found
}

/** Whether an object's schema says which keys it has. One that does not is a map. */
function listsKeys({ properties, additional, keywords = [] }: SchemaNode): boolean {
  return Boolean(
    properties ??
      additional ??
      keywords.some(({ membersOf, schema }) => membersOf ?? schema.unevaluatedProperties),
  )
}

/** What becomes of the keys of an object that no group declares. `stripsAll` is `strictReplies`. */
function unknownKeyRule(
  groups: readonly SchemaGroup[],
  stripsAll: boolean | undefined,
): SchemaNode['unknownKeys'] {
  const objectsIn = (...roles: Role[]) =>
    groups
      .flatMap(({ role, nodes }) => (roles.includes(role) ? nodes : []))
      .filter(({ type }) => type === 'object')
  const models = objectsIn('model')
  // A `then` only adds keys to an object, unless it alone says that the value is one.
  const objects = stripsAll && models.length === 0 ? objectsIn('active', 'optional') : models
  // A bare `type: object` is a map, whose keys are all that it has.
  if (objects.some((node) => !listsKeys(node) && !node.keywords)) return undefined
  if (stripsAll) return objects.some(listsKeys) ? 'strip' : undefined
  const hasPatterns = ({ keywords }: SchemaNode) =>
    keywords?.some(({ schema }) => schema.patternProperties)
  if (objects.some(hasPatterns)) return undefined
  return objects.find(({ unknownKeys }) => unknownKeys)?.unknownKeys
}

/** Whether a node has a keyword such as a tuple or a pattern, which goes by a member's key. */
const tellsMembersApart = ({ keywords }: SchemaNode): unknown =>
  keywords?.some(({ membersOf }) => membersOf)

/** What some groups say of the members of a value. Each answer is worked out once. */
export class Members {
  readonly groups: readonly SchemaGroup[]
  readonly #stripsAll: boolean
  readonly #ofProperties = new Map<string, SchemaGroup[]>()
  #ofOtherProperties: SchemaGroup[] | undefined
  #ofItems: SchemaGroup[] | undefined
  #rule: { value: SchemaNode['unknownKeys'] } | undefined

  /** `stripsAll` is `strictReplies`. */
  constructor(groups: readonly SchemaGroup[], stripsAll: boolean) {
    this.groups = groups
    this.#stripsAll = stripsAll
  }

  /** What becomes of the keys that no group declares. */
  get rule(): SchemaNode['unknownKeys'] {
    this.#rule ??= { value: unknownKeyRule(this.groups, this.#stripsAll) }
    return this.#rule.value
  }

  /** The groups of a property. */
  ofProperty(key: string): SchemaGroup[] {
    const known = this.#ofProperties.get(key)
    if (known) return known
    const isListed = this.#has(({ properties }) => own(properties, key))
    if (!isListed && this.#ofOtherProperties) return this.#ofOtherProperties
    const found = memberGroups(this.groups, key, this.#stripsAll)
    // Other keys are the value's choice, so an answer for each would take memory without end.
    if (isListed) this.#ofProperties.set(key, found)
    else if (!this.#has(tellsMembersApart)) this.#ofOtherProperties = found
    return found
  }

  /** The groups of an item. */
  ofItem(index: number): SchemaGroup[] {
    if (this.#ofItems) return this.#ofItems
    const found = memberGroups(this.groups, index, this.#stripsAll)
    if (!this.#has(tellsMembersApart)) this.#ofItems = found
    return found
  }

  #has(test: (node: SchemaNode) => unknown): boolean {
    return this.groups.some(({ nodes }) => nodes.some(test))
  }
}

const soleMembers = (stripsAll: boolean) =>
  memoize((node: SchemaNode) => new Members([{ role: 'model', nodes: [node] }], stripsAll))
const asDeclared = /* @__PURE__ */ soleMembers(false)
const strippingAll = /* @__PURE__ */ soleMembers(true)

/** The members of a value that has only one model. That is usual, so all such values share them. */
export function membersOfNode(node: SchemaNode, stripsAll: boolean): Members {
  return (stripsAll ? strippingAll : asDeclared)(node)
}
