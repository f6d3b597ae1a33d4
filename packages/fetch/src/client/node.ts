// What a client's branches and units know of themselves, for the helpers that are given one.
import type { RouterConfig } from '../contracts/options.ts'
import type { CallOutcome, CallVariant, LazyRoute } from './execute.ts'

/** The key of a branch's `NodeInfo` and a unit's `UnitInfo`. Shared by the ESM and CJS builds. */
export const INFO: unique symbol = /* @__PURE__ */ Symbol.for('fetchtree')

/** Where a branch or a unit sits in its router. */
export interface NodeInfo {
  /** With a tag of its own, it is left alone by Vue's `reactive` and Vitest's `mockObject`. */
  readonly [Symbol.toStringTag]: string
  readonly config: RouterConfig
  /** The tree keys that lead to it. */
  readonly keys: readonly string[]
  /** The branch that holds it. */
  readonly parent?: Record<string, unknown> | undefined
}

/** The inside of a unit. */
export interface UnitInfo extends NodeInfo, LazyRoute {
  /** The unit itself, as opposed to a spy that stands in for it. */
  readonly unit: unknown
}

/** Travels under `INFO` in a call's argument, so that a helper can call a unit through a spy. */
export interface HelperCall extends CallVariant {
  /** Set by the unit. */
  outcome?: CallOutcome
}

/** The info of a router's root, or of a unit without a router. */
export function rootInfo(config: RouterConfig): NodeInfo {
  return { [Symbol.toStringTag]: 'fetchtree', config, keys: [] }
}

/** The info of a branch's child. */
export function childInfo(info: NodeInfo, key: string, parent?: NodeInfo['parent']): NodeInfo {
  return { ...info, keys: [...info.keys, key], parent }
}
