import type { HeaderValues, RouterConfig } from './options.ts'
import type { Leaf } from './types/builder.ts'
import type { HeaderNames } from './types/input.ts'
import type { Router, RouteTree } from './types/router.ts'
import { createUnit, INFO, type NodeInfo } from './unit.ts'

function mount(tree: RouteTree, config: RouterConfig, parents: string[], path: string): object {
  const branch = Object.defineProperty({}, INFO, {
    value: { config, keys: parents } satisfies NodeInfo,
  })
  for (const [key, node] of Object.entries(tree)) {
    const keys = [...parents, key]
    const define = (node as Leaf)['~define']
    let child: unknown
    Object.defineProperty(branch, key, {
      enumerable: true,
      configurable: true,
      get: () =>
        (child ??=
          typeof define === 'function'
            ? createUnit(() => ({ url: [path || '/'], ...define(), method: [key] }), config, keys)
            : // A key may bring its own slash, as '/' and '/GET' do.
              mount(node as RouteTree, config, keys, path + key.replace(/^\/?/, '/'))),
    })
  }
  return branch
}

/**
 * Makes a client of a tree shaped like the API's URLs. Branches and units are made on first use.
 * @example
 * const api = f.router('https://shop.test', { orders: { $orderId: { GET: f.builder().def_json() } } })
 * await api.orders.$orderId.GET({ params: { orderId: 7 } })
 */
export function router<Tree extends RouteTree, Headers extends HeaderValues = Record<never, never>>(
  config: string | RouterConfig<Headers>,
  tree: Tree,
): Router<Tree, HeaderNames<Headers>> {
  return mount(tree, typeof config === 'string' ? { baseUrl: config } : config, [], '') as never
}
