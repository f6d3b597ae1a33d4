import type { Definition } from '../contracts/definition.ts'
import { FetchError } from '../contracts/errors.ts'
import type { RouterConfig } from '../contracts/options.ts'
import { createBranch } from './branch.ts'
import { definitionAt, routeOf } from './endpoint.ts'
import { type NodeInfo, rootInfo } from './node.ts'
import type { Leaf } from './types/builder.ts'
import type { RouteTree } from './types/router.ts'
import { createUnit } from './unit.ts'

const isLeaf = (node: RouteTree | Leaf): node is Leaf => typeof node['~define'] === 'function'

/** Any upper-case word is a method, and so is a usual one in another case. */
const isMethod = (key: string): boolean =>
  /^[A-Z][A-Z\d_-]*$/.test(key) || /^(get|put|post|patch|delete|head|options)$/i.test(key)

/** Gives a leaf the method and the path of its place. */
function placeLeaf(own: Definition, { keys }: NodeInfo): Definition {
  const definition = { ...definitionAt(keys), ...own, method: keys.at(-1) as string }
  const { method, exactMethod } = definition
  if (exactMethod || isMethod(method)) return definition
  throw new FetchError(
    routeOf(definition),
    `a leaf needs a method key: write ${method}: { GET: … }`,
  )
}

function mount(tree: RouteTree, info: NodeInfo): object {
  return createBranch(info, tree, (node, place) =>
    isLeaf(node)
      ? createUnit(() => placeLeaf(node['~define'](), place), place)
      : mount(node, place),
  )
}

/** `f.router`, less its types. */
export function router(config: string | RouterConfig, tree: RouteTree): object {
  return mount(tree, rootInfo(typeof config === 'string' ? { baseUrl: config } : config))
}
