import type { Leaf } from './builder.ts'
import type { ErrorsOf } from './result.ts'
import type { Placed, RouterMistake, SegmentParams } from './route.ts'
import type { AnyUnit, FullUnit, UnitData, UnitInput } from './unit.ts'

/** Path segments that lead to leaves under method keys. */
export interface RouteTree {
  readonly [key: string]: RouteTree | Leaf
}

type UsualMethod = 'get' | 'put' | 'post' | 'patch' | 'delete' | 'head' | 'options'

type BodilessUnit<Method extends string, Types, Given> = Types extends { body: infer Body }
  ? undefined extends Body
    ? FullUnit<Types, Given>
    : RouterMistake<`${Method} cannot have a body: use query, or POST`>
  : FullUnit<Types, Given>

/** What a leaf becomes under a key. A `string` key is any method. */
type Mounted<Key extends string, Types, Given> = Key extends 'GET' | 'HEAD'
  ? BodilessUnit<Key, Types, Given>
  : Key extends Uppercase<Key>
    ? FullUnit<Types, Given>
    : Extract<UsualMethod, Lowercase<Key>> extends never
      ? RouterMistake<`A leaf needs a method key: write ${Key}: { GET: … }`>
      : FullUnit<Types, Given>

/** The client that a tree gives. */
export type Router<Tree, Given = never, Params extends string = never> = {
  [Key in keyof Tree]: Tree[Key] extends Leaf<infer Types>
    ? Mounted<Key & string, Placed<Types, Params>, Given>
    : Key extends `:${infer Name}`
      ? RouterMistake<`Write the parameter :${Name} as $${Name}`>
      : Router<Tree[Key], Given, Params | SegmentParams<Key>>
}

/**
 * Always `unknown`, so an intersection with it changes nothing. But while `Client` is generic, the
 * compiler infers nothing and goes by the record, which allows `GetRouterConfig<Client>[keyof Client]`.
 */
type KeyedLike<Client> = [Client, true] extends [unknown, infer IsKnown]
  ? IsKnown extends true
    ? unknown
    : Record<keyof Client, unknown>
  : never

/** The tree of a client, with each route's response type at its leaf. Of a unit, that type. */
export type GetRouterConfig<Client> = KeyedLike<Client> &
  (Client extends AnyUnit
    ? UnitData<Client>
    : { [Key in keyof Client]: GetRouterConfig<Client[Key]> })

/** The tree of a client, with each route's call argument at its leaf. Of a unit, that argument. */
export type GetRouterInput<Client> = KeyedLike<Client> &
  (Client extends AnyUnit
    ? UnitInput<Client>
    : { [Key in keyof Client]: GetRouterInput<Client[Key]> })

/** The tree of a client, with each route's error bodies, keyed by status, at its leaf. Of a unit, those. */
export type GetRouterErrors<Client> = KeyedLike<Client> &
  (Client extends AnyUnit
    ? ErrorsOf<Client['~unit']['types']>
    : { [Key in keyof Client]: GetRouterErrors<Client[Key]> })
