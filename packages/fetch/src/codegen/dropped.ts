import { childInfo, INFO, type NodeInfo } from '../client/node.ts'
import type { Leaf } from '../client/types/builder.ts'
import { createUnit } from '../client/unit.ts'
import { getOrCreate } from '../contracts/memoize.ts'

function refuse(name: string): never {
  throw new Error(
    `${name} was left out of this client by --used-in. Run \`fetchtree generate\` again to add it.`,
  )
}

/** Stands in for an operation whose code `--used-in` left out. */
export function droppedOperation<Types>(name: string): Leaf<Types> {
  return { '~define': () => refuse(name) } as unknown as Leaf<Types>
}

const METHOD = /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY|CONNECT)$/

/** What Vue, React, Immutable and module loaders look up to learn what an object is. */
const MARKER = /^(__|@@|\$\$typeof$)/

/**
 * Makes the routes that are missing from a client say why when they are called. Their stubs are made
 * on demand, since even the keys of a big tree would outweigh the routes that were kept.
 */
export function withDroppedRoutes(branch: object, methods: readonly string[] = []): unknown {
  const info = (branch as { [INFO]: NodeInfo })[INFO]
  /** Wrapped branches by the branch, and stubs by their key. */
  const children = new Map<unknown, unknown>()

  const createStub = (key: string): unknown => {
    const place = childInfo(info, key)
    if (!METHOD.test(key) && !methods.includes(key)) {
      return withDroppedRoutes(Object.defineProperty({}, INFO, { value: place }), methods)
    }
    const unit = createUnit(() => refuse(place.keys.join('.')), place) as object
    // A stale client is a fault of the build, which no error handling should hide.
    return Object.assign(unit, { safe: unit })
  }
  return new Proxy(branch, {
    get(_, key) {
      const member = Reflect.get(branch, key)
      if (typeof key === 'symbol') return member
      if (member?.[INFO] && typeof member === 'object') {
        return getOrCreate(children, member, () => withDroppedRoutes(member, methods))
      }
      if (key in branch || MARKER.test(key)) return member
      return getOrCreate(children, key, () => createStub(key))
    },
  })
}
