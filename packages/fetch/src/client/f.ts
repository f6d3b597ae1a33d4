import type { Middleware, MiddlewareList } from '../contracts/middleware.ts'
import type { HeaderValues, RouterConfig } from '../contracts/options.ts'
import { guard, type StandardSchema } from '../contracts/validator.ts'
import { RouteBuilder } from './builder.ts'
import { lazy } from './lazy.ts'
import { middleware } from './middleware.ts'
import { router } from './router.ts'
import type { Builder, Leaf } from './types/builder.ts'
import type { HeaderNames } from './types/input.ts'
import type { Router, RouteTree } from './types/router.ts'

/** The entry points for describing an API. */
export const f: {
  /** Starts a route. Each `def_*` returns a new builder, so a base can be shared. */
  builder(): Builder
  /**
   * Makes a client of a tree shaped like the API's URLs. Branches and units are made on first use.
   * @example
   * const shop = f.router('https://shop.test', { orders: { $id: { GET: f.builder().def_json() } } })
   * await shop.orders.$id.GET({ params: { id: 7 } })
   */
  router<Tree extends RouteTree, Headers extends HeaderValues = Record<never, never>>(
    config: string | RouterConfig<Headers>,
    tree: Tree,
  ): Router<Tree, HeaderNames<Headers>>
  /** Makes a leaf whose builder, with its schemas, is made on the first call and then kept. */
  lazy<Types>(create: () => Leaf<Types>): Leaf<Types>
  /** Makes a reusable group of middleware. The first member sees the request first. */
  middleware(...members: MiddlewareList[]): Middleware
  /** Makes a validator of a type guard. */
  guard<Value>(test: (value: unknown) => value is Value): StandardSchema<Value>
} = {
  // These two build their types in the compiler alone, so their values need a cast.
  builder: () => new RouteBuilder({}) as unknown as Builder,
  router: router as typeof f.router,
  lazy,
  middleware,
  guard,
}
