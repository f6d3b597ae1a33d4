import type { Kind } from '../../schema/node.ts'

/** What a validator expects of a value. The wire has only text, which is read by this. */
export interface ExpectedShape {
  /** None if anything will do. */
  readonly kinds: ReadonlySet<Kind>
  /** The properties that it declares. */
  readonly names: readonly string[]
  /** Whether it is a map, whose keys are not known beforehand. */
  readonly isMap: boolean
  readonly isRequired: boolean
  /** The shape of an item or a property. */
  member(key: string | number): ExpectedShape
  /** Settles what text stands for where there are several kinds. */
  accepts(value: unknown): boolean
}

/** The shape of a value that nothing describes. */
export const ANYTHING: ExpectedShape = {
  kinds: /* @__PURE__ */ new Set(),
  names: [],
  isMap: true,
  isRequired: false,
  member: () => ANYTHING,
  accepts: () => true,
}

/** Whether a value may be an array or an object. */
export function mayBeStructured({ kinds }: ExpectedShape): boolean {
  return kinds.has('array') || kinds.has('object')
}

/** Whether a value may be a single piece of text, or stand for one. */
export function mayBeScalar({ kinds }: ExpectedShape): boolean {
  for (const kind of kinds)
    if (kind !== 'array' && kind !== 'object' && kind !== 'null') return true
  return kinds.size === 0
}
