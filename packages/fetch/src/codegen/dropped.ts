import type { Leaf } from '../client/types/builder.ts'
import { createUnit, INFO, type NodeInfo } from '../client/unit.ts'

function refuse(name: string): never {
  throw new Error(
    `${name} was left out of this client by --used-in. Run \`fetchtree generate\` again to add it.`,
  )
}

/** Stands in for an operation whose code `--used-in` left out. */
export function droppedOperation<Types>(name: string): Leaf<Types> {
  return { '~define': () => refuse(name) } as never
}

const METHOD = /^(GET|PUT|POST|DELETE|OPTIONS|HEAD|PATCH|TRACE|QUERY|CONNECT)$/

/**
 * Makes the routes that are missing from a client say why when they are called. They are made up
 * on demand, since even the keys of a big tree would outweigh the routes that were kept.
 */
export function withDroppedRoutes(branch: object, methods: readonly string[] = []): unknown {
  const { config, keys } = (branch as { [INFO]: NodeInfo })[INFO]
  const children = new Map<string, unknown>()

  const childAt = (key: string): unknown => {
    const path = [...keys, key]
    if (Object.hasOwn(branch, key)) {
      const kept = Reflect.get(branch, key)
      return typeof kept === 'function' ? kept : withDroppedRoutes(kept, methods)
    }
    if (METHOD.test(key) || methods.includes(key))
      return createUnit(() => refuse(path.join('.')), config, path)
    return withDroppedRoutes({ [INFO]: { config, keys: path } }, methods)
  }
  return new Proxy(branch, {
    get(_, key) {
      const isRoute = typeof key === 'string' && (Object.hasOwn(branch, key) || !(key in branch))
      if (!isRoute) return Reflect.get(branch, key)
      if (!children.has(key)) children.set(key, childAt(key))
      return children.get(key)
    },
  })
}
