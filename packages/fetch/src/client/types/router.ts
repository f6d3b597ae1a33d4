import type { Leaf } from './builder.ts'
import type { ErrorsOf } from './result.ts'
import type { Placed, SegmentParams } from './route.ts'
import type { AnyUnit, Unit, UnitData, UnitInput } from './unit.ts'

/** Path segments that lead to leaves under method keys. */
export interface RouteTree {
  readonly [key: string]: RouteTree | Leaf
}

/** The client that a tree gives. */
export type Router<Tree, Given = never, Params extends string = never> = {
  [Key in keyof Tree]: Tree[Key] extends Leaf<infer Types>
    ? Unit<Placed<Types, Params>, Given>
    : Router<Tree[Key], Given, Params | SegmentParams<Key>>
}

/** The tree of a client, with each route's response type at its leaf. */
export type GetRouterConfig<Client> = {
  [Key in keyof Client]: Client[Key] extends AnyUnit
    ? UnitData<Client[Key]>
    : GetRouterConfig<Client[Key]>
}

/** The tree of a client, with each route's call argument at its leaf. */
export type GetRouterInput<Client> = {
  [Key in keyof Client]: Client[Key] extends AnyUnit
    ? UnitInput<Client[Key]>
    : GetRouterInput<Client[Key]>
}

/** The tree of a client, with each route's error bodies, keyed by status, at its leaf. */
export type GetRouterErrors<Client> = {
  [Key in keyof Client]: Client[Key] extends AnyUnit
    ? ErrorsOf<Client[Key]['~unit']['types']>
    : GetRouterErrors<Client[Key]>
}
