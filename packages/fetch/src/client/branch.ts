// A branch acts as a plain object, but makes its children only when something looks inside.
// Getters would be as cheap, but spies, automocks and `console.log` do not see through them.
import { childInfo, INFO, type NodeInfo } from './node.ts'

type Members = Record<PropertyKey, unknown>

const NODE_INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom')

/** Makes a branch with a child for each of `sources`' keys. */
export function createBranch<Source>(
  info: NodeInfo,
  sources: Readonly<Record<string, Source>>,
  createChild: (source: Source, place: NodeInfo) => unknown,
): object {
  const members: Members = {}
  let isFilled = false
  const filled = (): Members => {
    if (isFilled) return members
    isFilled = true
    Object.defineProperty(members, INFO, { value: info })
    for (const [key, source] of Object.entries(sources)) {
      // Defined rather than assigned, since a key may be `__proto__`.
      const value = createChild(source, childInfo(info, key, members))
      Object.defineProperty(members, key, {
        value,
        enumerable: true,
        configurable: true,
        writable: true,
      })
    }
    return members
  }
  // Node's console looks at a proxy's target, past the traps.
  Object.defineProperty(members, NODE_INSPECT, { value: () => ({ ...filled() }) })

  return new Proxy(members, {
    get: (_, key) => filled()[key],
    has: (_, key) => key in filled(),
    ownKeys: () => Reflect.ownKeys(filled()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(filled(), key),
    deleteProperty: (_, key) => delete filled()[key],
    preventExtensions: () => Reflect.preventExtensions(filled()),
    defineProperty(_, key, descriptor) {
      // A mock that replaces a unit takes over its place, so that `queryOptions` knows its key.
      const { value } = descriptor
      const replaced = filled()[key] as Members | undefined
      if (typeof value === 'function') value[INFO] ??= replaced?.[INFO]
      return Reflect.defineProperty(members, key, descriptor)
    },
  })
}
