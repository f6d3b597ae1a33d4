import type { RouterConfig } from '../contracts/options.ts'
import type { Leaf } from './types/builder.ts'
import type { RouteTree } from './types/router.ts'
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

/** `f.router`, less its types. */
export function router(config: string | RouterConfig, tree: RouteTree): object {
  return mount(tree, typeof config === 'string' ? { baseUrl: config } : config, [], '')
}
