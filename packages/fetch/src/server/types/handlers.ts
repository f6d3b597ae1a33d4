import type { AnyUnit } from '../../client/types/unit.ts'
import type { NotImplemented } from '../problem.ts'
import type { HandlerInput } from './input.ts'
import type { Reply } from './reply.ts'

/** Answers the requests of one route. */
export type Handler<U extends AnyUnit, Context = unknown, Auth = unknown> = (
  input: HandlerInput<U, Context, Auth>,
) => Reply<U> | Promise<Reply<U>>

/** A handler for each route of a router, or of one of its branches, in a tree of the same shape. */
export type Handlers<Router, Context = unknown, Auth = unknown> = {
  [Key in keyof Router]: Router[Key] extends AnyUnit
    ? Handler<Router[Key], Context, Auth>
    : Handlers<Router[Key], Context, Auth> | NotImplemented
}

/** Takes what `fetch` takes, or a request with whatever a host passes after it. */
export interface FetchHandler<Host extends unknown[] = unknown[]> {
  (input: string | URL | Request, init?: RequestInit): Promise<Response>
  (request: Request, ...host: Host): Promise<Response>
  /** What a relative URL is taken to be on. A client that has this handler as its `fetch` reads it. */
  readonly origin: string
}
