// The second pass. It converts, strips and hides each part of a value once, by all the schemas that
// apply there. What needs no change is not copied.
import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { getOrCreate } from '../../contracts/memoize.ts'
import { isContainer, isDataObject, isStructured, setOwn } from '../../request/values.ts'
import { isOverLimit, matches, unknownKey } from '../evaluate.ts'
import { addFault } from '../fault.ts'
import type { Conversion, Converted, Direction, Evaluation, SchemaNode } from '../node.ts'
import { hasConversion, hasHidden, hasKeyRule } from '../search.ts'
import { Expansions } from './expansions.ts'
import { expandGroups, isBinding, type Matcher, type SchemaGroup, soleNodeOf } from './groups.ts'
import { admittingAll, createMatcher } from './matcher.ts'
import { Members, membersOfNode, promote } from './members.ts'

/** What a pass does. With nothing set, it gives the value as it is. */
export interface ReshapeOptions {
  /** Runs the conversions, such as those of dates. Under `encode`, the value is an app's. */
  direction?: Direction | undefined
  /** Strips or rejects unknown keys as each node says, or with `all`, strips them everywhere. */
  keys?: 'asDeclared' | 'all' | undefined
  /** Drops the properties that are meant for the other direction. */
  hides?: boolean | undefined
  /** Gives what is sent for an object, such as the result of its `toJSON`, before its members are converted. */
  unwrap?: ((object: object) => unknown) | undefined
}

/** Whether a node gives a type to a value of this kind, so that later groups do not convert it. */
function describes(node: SchemaNode, value: unknown): boolean {
  const { type, keywords } = node
  if (Array.isArray(value)) return type === 'array'
  if (isDataObject(value)) return type === 'object'
  if (value === null && node.nullable) return true
  if (type) return type !== 'array' && type !== 'object'
  return Boolean(node.enum ?? keywords?.some(({ kinds, conversion }) => kinds && !conversion))
}

/** The conversion that a group has for a value, with the node that it is on. */
function conversionIn(
  { nodes }: SchemaGroup,
  value: unknown,
): [Conversion, SchemaNode] | undefined {
  let fallback: [Conversion, SchemaNode] | undefined
  for (const node of nodes) {
    if (value === null && node.nullable) continue
    const conversion = node.keywords?.find((keyword) => keyword.conversion)?.conversion
    if (conversion?.isFallback) fallback ??= [conversion, node]
    else if (conversion) return [conversion, node]
  }
  return fallback && !nodes.some((node) => describes(node, value)) ? fallback : undefined
}

/** An object's keys. An instance of a class may have some of the declared ones as getters. */
function keysOf(object: Record<string, unknown>, groups: readonly SchemaGroup[]): string[] {
  const keys = Object.keys(object)
  if (Object.getPrototypeOf(object) === Object.prototype) return keys
  const declared = groups
    .flatMap(({ nodes }) => nodes)
    .flatMap(({ properties = {} }) => Object.keys(properties))
    .filter((key) => key in object && !(key in Object.prototype))
  return [...new Set([...keys, ...declared])]
}

const isHiddenIn = ({ role, nodes }: SchemaGroup): boolean =>
  role !== 'inactive' && nodes.some(({ hidden }) => hidden)

/** A hidden property may be there, but is no reason to keep its key. */
const isOnlyHidden = ({ nodes }: SchemaGroup): boolean =>
  nodes.length > 0 && nodes.every(({ hidden }) => hidden)

/** A copy of an object with only the keys that come before one of them. */
function copyUpTo(
  object: Record<string, unknown>,
  keys: readonly string[],
  end: string,
): Record<string, unknown> {
  const copy: Record<string, unknown> = {}
  for (const key of keys) {
    if (key === end) break
    setOwn(copy, key, object[key])
  }
  return copy
}

function mayChangeBy(node: SchemaNode, value: unknown, options: ReshapeOptions): boolean {
  const { direction, keys, hides } = options
  if (direction && hasConversion(node)) return value !== undefined
  if (typeof value !== 'object' || value === null) return false
  return Boolean(keys === 'all' || (keys && hasKeyRule(node)) || (hides && hasHidden(node)))
}

function mayChange(
  groups: readonly SchemaGroup[],
  value: unknown,
  options: ReshapeOptions,
): boolean {
  return groups.some(({ nodes }) => nodes.some((node) => mayChangeBy(node, value, options)))
}

/** What getters and `toJSON` have given, by object and key. */
type Readings = Map<object, Map<string, unknown>>

class Pass {
  /** The asynchronous conversions that it met. It is to be made again once they are done. */
  readonly pending: Promise<unknown>[] = []
  readonly #options: ReshapeOptions
  readonly #evaluation: Evaluation
  readonly #results: Map<Conversion, Map<unknown, Converted>> | undefined
  readonly #readings: Readings | undefined
  /** Encoded objects and arrays, by their groups. Each trial of a branch meets them again. */
  #encoded: Map<unknown, Map<string, Converted>> | undefined
  #madeExpansions: Expansions | undefined
  readonly #stripsAll: boolean
  #openTrials = 0
  /** How many unions had no branch that matched. */
  #mismatches = 0

  /** `results` holds what the user's codecs gave, by their input. */
  constructor(
    options: ReshapeOptions,
    evaluation: Evaluation,
    results?: Map<Conversion, Map<unknown, Converted>>,
    readings?: Readings,
  ) {
    this.#options = options
    this.#evaluation = evaluation
    this.#results = results
    this.#readings = readings
    this.#stripsAll = options.keys === 'all'
  }

  /** Made on first use, since most values have no union. */
  get #expansions(): Expansions {
    this.#madeExpansions ??= new Expansions(this.#stripsAll)
    return this.#madeExpansions
  }

  visit(groups: readonly SchemaGroup[], value: unknown): Converted {
    if (!mayChange(groups, value, this.#options)) return { value }
    const isWorthKeeping = this.#openTrials > 0 || this.#encoded?.has(value)
    if (!isWorthKeeping || !isContainer(value)) return this.#expandAndApply(groups, value)
    this.#encoded ??= new Map()
    const key = this.#expansions.keyOf(groups)
    const known = getOrCreate(this.#encoded, value, () => new Map())
    return getOrCreate(known, key, () => this.#expandAndApply(groups, value))
  }

  #matcherOf(value: unknown): Matcher {
    const { direction, keys, hides } = this.#options
    if (direction === 'encode')
      return createMatcher(value, this.#evaluation, {
        encode: (groups) => this.#encodeOnTrial(groups, value),
      })
    const matcher = createMatcher(value, this.#evaluation, { onMismatch: this.#countMismatch })
    // A value with so many faults is about to be refused, and ranking its branches is slow. Hiding
    // what any branch names is quick, and lets nothing slip through.
    const isHopeless = hides && !keys && this.#mismatches > this.#evaluation.limit
    return isHopeless ? admittingAll(matcher) : matcher
  }

  readonly #countMismatch = (): void => {
    this.#mismatches++
  }

  #encodeOnTrial(groups: readonly SchemaGroup[], value: unknown): Converted {
    this.#openTrials++
    const wire = this.#apply(new Members(groups, this.#stripsAll), value)
    this.#openTrials--
    return wire
  }

  #expandAndApply(groups: readonly SchemaGroup[], value: unknown): Converted {
    const sole = groups[0]?.role === 'model' && soleNodeOf(groups, value)
    if (sole) return this.#apply(membersOfNode(sole, this.#stripsAll), value)
    const matcher = this.#matcherOf(value)
    // A question about an app's value holds that very value, so it cannot be put to another.
    const members =
      this.#options.direction !== 'encode' && isStructured(value)
        ? this.#expansions.membersOf(groups, value, matcher)
        : new Members(expandGroups(groups, value, matcher), this.#stripsAll)
    return this.#apply(members, value)
  }

  /** The first group that converts or describes a value decides what it is. */
  #apply(members: Members, value: unknown): Converted {
    const { direction, hides } = this.#options
    for (const group of members.groups) {
      if (group.role === 'inactive' || (group.role === 'condition' && !hides)) continue
      const found = direction && conversionIn(group, value)
      const converted = found && this.#convert(...found, direction, value)
      if (converted && (isBinding(group.role) || !converted.fault)) return converted
      const data = this.#unwrapped(group, value)
      if (!group.nodes.some((node) => describes(node, data))) continue
      if (Array.isArray(data)) return this.#reshapeItems(members, data)
      return isDataObject(data) ? this.#reshapeProperties(members, data) : { value }
    }
    return { value }
  }

  /** Only where members are expected, since a codec's value may have a `toJSON` too. */
  #unwrapped({ nodes }: SchemaGroup, value: unknown): unknown {
    const { unwrap } = this.#options
    if (!unwrap || typeof value !== 'object' || value === null) return value
    if (!nodes.some(({ type }) => type === 'object' || type === 'array')) return value
    return this.#readOnce(value, 'toJSON()', unwrap)
  }

  /** Gives what an earlier pass has read, if it kept that. */
  #readOnce(object: object, key: string, read: (object: object, key: string) => unknown): unknown {
    if (!this.#readings) return read(object, key)
    const known = getOrCreate(this.#readings, object, () => new Map())
    return getOrCreate(known, key, () => read(object, key))
  }

  /** While an asynchronous conversion is pending, the value stands in for its result. */
  #convert(
    conversion: Conversion,
    node: SchemaNode,
    direction: Direction,
    value: unknown,
  ): Converted {
    const results = this.#results
    const known = results?.get(conversion)?.get(value)
    if (known) return known
    const keep = (converted: Converted): Converted => {
      if (results) getOrCreate(results, conversion, () => new Map()).set(value, converted)
      return converted
    }
    const evaluation = this.#evaluation
    const fits = (wire: unknown) => matches(node, wire, evaluation)
    const result = conversion[direction](value, { isLenient: evaluation.isLenient, fits })
    if (result instanceof Promise) {
      this.pending.push(result.then(keep))
      return keep({ value })
    }
    // A trial must not make a user's codec run twice.
    return conversion.isCustom && direction === 'encode' ? keep(result) : result
  }

  /** The groups that count for a member. An inactive one does only if the member fits it. */
  #fittingGroups(found: SchemaGroup[], member: unknown): SchemaGroup[] {
    if (!found.some(({ role }) => role === 'inactive')) return found
    const matcher = this.#matcherOf(member)
    const fits = (node: SchemaNode): boolean => {
      const encoders = () => expandGroups([{ role: 'model', nodes: [node] }], member, matcher)
      return matcher.matches({ node, encoders, position: 0 })
    }
    const fitting = found.filter(({ role, nodes }) => role !== 'inactive' || nodes.every(fits))
    return promote(fitting, 'inactive')
  }

  /** Reshapes a member, adds its faults and losses to the whole, and gives its new value. */
  #visitMember(
    whole: Converted,
    key: PropertyKey,
    groups: SchemaGroup[],
    member: unknown,
  ): unknown {
    // Most members are scalars, which have no keys to lose.
    if (typeof member !== 'object' && !this.#options.direction) return member
    const { value, fault, losses } = this.visit(groups, member)
    whole.fault = addFault(whole.fault, fault, key)
    if (losses) whole.losses = (whole.losses ?? 0) + losses
    return value
  }

  #reshapeItems(members: Members, items: unknown[]): Converted {
    const whole: Converted = { value: items }
    let copy: unknown[] | undefined
    for (let index = 0; index < items.length && !this.#isRefused(whole); index++) {
      const item = items[index]
      const groups = this.#fittingGroups(members.ofItem(index), item)
      const reshaped = this.#visitMember(whole, index, groups, item)
      if (Object.is(reshaped, item)) continue
      copy ??= [...items]
      copy[index] = reshaped
    }
    whole.value = copy ?? items
    return whole
  }

  #reshapeProperties(members: Members, object: Record<string, unknown>): Converted {
    const { keys, hides } = this.#options
    const rule = keys && members.rule
    const whole: Converted = { value: object }
    const names = keysOf(object, members.groups)
    let copy: Record<string, unknown> | undefined
    for (const key of names) {
      const member = this.#readings ? this.#readOnce(object, key, Reflect.get) : object[key]
      const groups = this.#fittingGroups(members.ofProperty(key), member)
      const isDropped =
        (rule === 'strip' && groups.every(isOnlyHidden)) || (hides && groups.some(isHiddenIn))
      if (rule === 'reject' && groups.length === 0 && member !== undefined)
        whole.fault = addFault(whole.fault, unknownKey(), key)
      const reshaped = isDropped ? undefined : this.#visitMember(whole, key, groups, member)
      if (isDropped || !Object.is(reshaped, member)) copy ??= copyUpTo(object, names, key)
      if (copy) setOwn(copy, key, reshaped)
      if (this.#isRefused(whole)) break
    }
    whole.value = copy ?? object
    return whole
  }

  /** Whether the pass may stop, since the value has so many issues that it will not be used. */
  #isRefused({ fault }: Converted): boolean {
    return isOverLimit(fault, this.#evaluation)
  }
}

/** Reshapes a value by a node. The value need not be valid: what does not fit stays as it is. */
export function reshape(
  node: SchemaNode,
  value: unknown,
  options: ReshapeOptions,
  evaluation: Evaluation,
): MaybePromise<Converted> {
  if (!mayChangeBy(node, value, options)) return { value }
  const results = new Map<Conversion, Map<unknown, Converted>>()
  const attempt = (readings?: Readings): MaybePromise<Converted> => {
    const pass = new Pass(options, evaluation, results, readings)
    const converted = pass.visit([{ role: 'model', nodes: [node] }], value)
    if (pass.pending.length === 0) return converted
    // An app's getter may make a new object each time, which would leave a conversion pending for ever.
    const kept = options.direction === 'encode' ? (readings ?? new Map()) : undefined
    return Promise.all(pass.pending).then(() => attempt(kept))
  }
  return attempt()
}

/** Strips and hides the keys of a wire value. It converts nothing, so it never has to wait. */
export function withoutKeys(
  node: SchemaNode,
  wire: unknown,
  options: Pick<ReshapeOptions, 'keys' | 'hides'>,
  evaluation: Evaluation,
): Converted {
  return new Pass(options, evaluation).visit([{ role: 'model', nodes: [node] }], wire)
}
