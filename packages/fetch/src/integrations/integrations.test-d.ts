import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '@tanstack/query-core'
import { expectTypeOf, it } from 'vitest'
import * as z from 'zod'
import { byStatus, FetchResponseError, f, type UnitError } from '../index.ts'
import { mock } from './msw.ts'
import { infiniteQueryOptions, mutationOptions, queryOptions } from './tanstack.ts'

const User = z.object({ id: z.number() })
type User = z.infer<typeof User>
const base = f.builder().def_errors({ 404: z.object({ missing: z.string() }) })
const api = f.router('https://a.test', {
  users: {
    GET: base
      .def_searchparams(z.object({ after: z.string().optional() }))
      .def_response(z.object({ next: z.string().nullable() })),
    $id: {
      PUT: base
        .def_params(User)
        .def_body(User)
        .def_response(byStatus({ 200: User, 204: null })),
      GET: base.def_response(User),
    },
  },
})
const cache = new QueryClient()

it('types the data and the errors of a query', () => {
  const options = queryOptions(api.users.$id.GET, { params: { id: 1 } })
  const { data, error } = new QueryObserver(cache, options).getCurrentResult()
  expectTypeOf(data).toEqualTypeOf<User | undefined>()
  expectTypeOf(error).toEqualTypeOf<UnitError<typeof api.users.$id.GET> | null>()
  if (error && 'status' in error && error.status === 404)
    expectTypeOf(error.data).toEqualTypeOf<{ missing: string }>()
  if (error instanceof FetchResponseError && error.status === 404)
    expectTypeOf(error.data).toEqualTypeOf<{ missing: string }>()
  expectTypeOf(cache.getQueryData(options.queryKey)).toEqualTypeOf<User | undefined>()
  const maybe = queryOptions(api.users.$id.GET, Math.random() ? { params: { id: 1 } } : skipToken)
  expectTypeOf(new QueryObserver(cache, maybe).getCurrentResult().data).toEqualTypeOf<
    User | undefined
  >()
  // @ts-expect-error the path parameter is required
  queryOptions(api.users.$id.GET)
})

it('types infinite queries and mutations', async () => {
  const options = infiniteQueryOptions(
    api.users.GET,
    {},
    {
      param: 'after',
      initialPageParam: undefined as string | undefined,
      getNextPageParam: (page) => page.next,
    },
  )
  expectTypeOf(
    new InfiniteQueryObserver(cache, options).getCurrentResult().data?.pages,
  ).toEqualTypeOf<{ next: string | null }[] | undefined>()
  const mutation = new MutationObserver(cache, mutationOptions(api.users.$id.PUT))
  expectTypeOf(await mutation.mutate({ params: { id: 1 }, body: { id: 1 } })).toEqualTypeOf<
    User | undefined
  >()
  // @ts-expect-error the body is required
  mutation.mutate({ params: { id: 1 } })
})

it('holds a mock to its route', () => {
  mock(api.users.$id.PUT, ({ params, body }) => {
    expectTypeOf(params).toEqualTypeOf<User>()
    return params.id ? { status: 200, body } : { status: 204 }
  })
  mock(api.users.$id.PUT, async () => ({ status: 404, body: { missing: 'a' } }))
  const Tagged = z.object({ kinds: z.array(z.enum(['a', 'b'])) })
  const tagged = base.def_response(Tagged).build()
  mock(tagged, () => ({ status: 200, body: { kinds: ['a'] } }))
  // @ts-expect-error the route has no such status
  mock(api.users.$id.PUT, () => ({ status: 418 }))
  // @ts-expect-error the body belongs to another status
  mock(api.users.$id.PUT, () => ({ status: 404, body: { id: 1 } }))
})
