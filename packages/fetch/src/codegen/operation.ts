import { createBranch } from '../client/branch.ts'
import { lazy } from '../client/lazy.ts'
import { rootInfo } from '../client/node.ts'
import { ShapeBuilder } from '../client/shape-builder.ts'
import type { Leaf } from '../client/types/builder.ts'
import type { FullUnit } from '../client/types/unit.ts'
import { createUnit } from '../client/unit.ts'
import type { BodyWriter } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import type { RouterConfig } from '../contracts/options.ts'
import type { OperationInfo } from '../contracts/route.ts'
import type { JsonCodec, ParameterStyles } from '../contracts/style.ts'

/**
 * The builder as generated code sees it. Its types are written out beside it, so the compiler has
 * nothing to infer from the schemas, which is most of what checking a big client would cost.
 */
export interface OperationBuilder {
  def_json(codec?: JsonCodec): this
  def_params(validator: object | undefined, styles?: ParameterStyles): this
  def_searchparams(validator: object | undefined, styles?: ParameterStyles): this
  def_headers(validator: object | undefined, styles?: ParameterStyles): this
  def_cookies(validator: object | undefined, styles?: ParameterStyles): this
  def_body(rule: object | BodyWriter): this
  def_response(entry: object): this
  def_response_headers(read: (headers: Headers) => unknown): this
  def_errors(entries: Readonly<Record<string, object | null>>): this
}

/** Declares a generated operation: a lazy JSON leaf whose types come from its annotation. */
export function operation<Types>(
  {
    method,
    replies,
    serverSecurity,
    ...info
  }: OperationInfo &
    Pick<Definition, 'replies' | 'serverSecurity'> & { method: string; path: string },
  define: (route: OperationBuilder) => OperationBuilder = (route) => route,
): Leaf<Types> {
  return lazy(() => {
    const start = new ShapeBuilder({
      method,
      exactMethod: method,
      operation: info,
      json: JSON,
      replies,
      serverSecurity,
    })
    return define(start as OperationBuilder) as ShapeBuilder
  })
}

/** The unit that a generated leaf becomes in a client. */
export type UnitOf<Operation extends Leaf, Given = never> = FullUnit<Operation['~types'], Given>

/** A client of named leaves. */
export type BoundOperations<Operations extends Readonly<Record<string, Leaf>>, Given = never> = {
  [Name in keyof Operations]: UnitOf<Operations[Name], Given>
}

/** Makes a unit of each leaf, under the same name. Each leaf brings its own method and path. */
export function bindLeaves(leaves: Readonly<Record<string, Leaf>>, config: RouterConfig): unknown {
  return createBranch(rootInfo(config), leaves, (leaf, place) => createUnit(leaf['~define'], place))
}
