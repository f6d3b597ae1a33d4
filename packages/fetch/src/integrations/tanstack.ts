import type { DataTag, InfiniteData, QueryKey, SkipToken } from '@tanstack/query-core'
import { callUnit, nodeInfo, unitInfo, unitRoute } from '../client/info.ts'
import type { AnyUnit, UnitData, UnitError, UnitInput } from '../client/types/unit.ts'
import { toFetchError } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import { type PageParameter, withPageParameter } from '../paging/parameter.ts'
import { anySignal } from '../request/signals.ts'
import { keyOf } from './query-key.ts'

/** A unit's data as a query holds it. TanStack Query refuses `undefined`, so no body is `null`. */
export type QueryData<U extends AnyUnit> =
  undefined extends UnitData<U> ? Exclude<UnitData<U>, undefined> | null : UnitData<U>

type Fetcher<Data, Context = unknown> = (
  context: { signal: AbortSignal } & Context,
) => Promise<Data>

/** What `queryOptions` returns. */
export interface UnitQueryOptions<U extends AnyUnit, Skip = never> {
  queryKey: DataTag<QueryKey, QueryData<U>, UnitError<U>>
  queryFn: Fetcher<QueryData<U>> | Skip
  /** Never set: TanStack Query infers the type of `error` from it. */
  throwOnError?: (error: UnitError<U>) => boolean
}

/** How an infinite query moves through pages. */
export type InfinitePaging<U extends AnyUnit, Param> = PageParameter<UnitInput<U>> & {
  initialPageParam: Param
  getNextPageParam: PageParamFinder<QueryData<U>, Param>
  getPreviousPageParam?: PageParamFinder<QueryData<U>, Param>
}

type PageParamFinder<Page, Param> = (
  page: Page,
  pages: Page[],
  param: Param,
  params: Param[],
) => Param | null | undefined

/** What `infiniteQueryOptions` returns. */
export interface UnitInfiniteQueryOptions<U extends AnyUnit, Param, Skip = never> {
  queryKey: DataTag<QueryKey, InfiniteData<QueryData<U>, Param>, UnitError<U>>
  queryFn: Fetcher<QueryData<U>, { pageParam: Param }> | Skip
  initialPageParam: Param
  getNextPageParam: PageParamFinder<QueryData<U>, Param>
  getPreviousPageParam?: PageParamFinder<QueryData<U>, Param>
  /** Never set: TanStack Query infers the type of `error` from it. */
  throwOnError?: (error: UnitError<U>) => boolean
}

type IsOptional<U extends AnyUnit> = Record<never, never> extends UnitInput<U> ? true : false

// biome-ignore lint/suspicious/noConfusingVoidType: only `void` lets `mutate()` take no argument
type Variables<U extends AnyUnit> = IsOptional<U> extends true ? UnitInput<U> | void : UnitInput<U>

/** What `mutationOptions` returns. */
export interface UnitMutationOptions<U extends AnyUnit> {
  mutationKey: QueryKey
  mutationFn: (input: Variables<U>) => Promise<UnitData<U>>
  /** Never set: TanStack Query infers the type of `error` from it. */
  throwOnError?: (error: UnitError<U>) => boolean
}

/** Calls a unit so that every failure is one of our errors, as the types of a query say. */
async function send(
  unit: AnyUnit,
  input: CallInput = {},
  querySignal?: AbortSignal,
): Promise<unknown> {
  const signals = [querySignal, input.signal].filter((candidate) => candidate != null)
  const signal = signals.length > 1 ? anySignal(signals) : signals[0]
  try {
    return (await callUnit(unit, signal ? { ...input, signal } : input)).data
  } catch (error) {
    throw signal?.aborted ? error : toFetchError(unitRoute(unit), error)
  }
}

/** A copy of all plain objects and arrays, so that a query's request stays the one in its key. */
function snapshot<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  const isPlain = Array.isArray(value) || (value as object | undefined)?.constructor === Object
  if (!isPlain) return value
  if (copies.has(value)) return copies.get(value) as Value
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
  copies.set(value, copy)
  for (const key of Object.keys(copy)) copy[key] = snapshot(copy[key], copies)
  return copy as Value
}

/**
 * The key of a branch, a unit or one call. Each is a prefix of those below it.
 * @example queryClient.invalidateQueries({ queryKey: queryKey(client.users) })
 */
export function queryKey<U extends AnyUnit>(unit: U, input: Partial<UnitInput<U>>): QueryKey
export function queryKey(node: object): QueryKey
export function queryKey(node: object, input?: CallInput): QueryKey {
  return keyOf(nodeInfo(node), input)
}

/**
 * Options for `useQuery` and its kin in any framework.
 * @example useQuery({ ...queryOptions(client.users.$id.GET, { params: { id } }), staleTime: 5000 })
 */
export function queryOptions<U extends AnyUnit>(
  unit: U,
  ...input: IsOptional<U> extends true ? [input?: UnitInput<U>] : [input: UnitInput<U>]
): UnitQueryOptions<U>
export function queryOptions<U extends AnyUnit>(
  unit: U,
  input: UnitInput<U> | SkipToken,
): UnitQueryOptions<U, SkipToken>
export function queryOptions(unit: AnyUnit, given: CallInput | symbol = {}): unknown {
  if (typeof given === 'symbol')
    return { queryKey: [...queryKey(unit), { skipped: true }], queryFn: given }
  const input = snapshot(given)
  const queryFn: Fetcher<unknown> = async ({ signal }) => (await send(unit, input, signal)) ?? null
  return { queryKey: keyOf(unitInfo(unit), input), queryFn }
}

/**
 * Options for `useInfiniteQuery`. `param` names the parameter that gets each page's value.
 * @example
 * infiniteQueryOptions(client.users.GET, {}, {
 *   param: 'page', initialPageParam: 1, getNextPageParam: (page) => page.next,
 * })
 */
export function infiniteQueryOptions<U extends AnyUnit, Param>(
  unit: U,
  input: UnitInput<U>,
  paging: InfinitePaging<U, Param>,
): UnitInfiniteQueryOptions<U, Param>
export function infiniteQueryOptions<U extends AnyUnit, Param>(
  unit: U,
  input: UnitInput<U> | SkipToken,
  paging: InfinitePaging<U, Param>,
): UnitInfiniteQueryOptions<U, Param, SkipToken>
export function infiniteQueryOptions(
  unit: AnyUnit,
  given: CallInput | symbol,
  paging: object,
): unknown {
  const parameter = paging as PageParameter<CallInput>
  const { param, in: _, ...options } = parameter
  // Pages are stored in another shape than one response, so they need a key of their own.
  const infinite = { infinite: param }
  if (typeof given === 'symbol') {
    return {
      ...options,
      queryKey: [...queryKey(unit), { skipped: true }, infinite],
      queryFn: given,
    }
  }
  const input = snapshot(given)
  const queryFn: Fetcher<unknown, { pageParam: unknown }> = async ({ signal, pageParam }) => {
    const page =
      pageParam == null ? input : withPageParameter(input, parameter, pageParam, unitRoute(unit))
    return (await send(unit, page, signal)) ?? null
  }
  return { ...options, queryKey: [...keyOf(unitInfo(unit), input), infinite], queryFn }
}

/**
 * Options for `useMutation`. `mutate` takes the unit's own argument.
 * @example useMutation(mutationOptions(client.users.POST)).mutate({ body: { name: 'Ada' } })
 */
export function mutationOptions<U extends AnyUnit>(unit: U): UnitMutationOptions<U> {
  return {
    mutationKey: queryKey(unit),
    mutationFn: (input) => send(unit, input as CallInput | undefined) as Promise<UnitData<U>>,
  }
}
