import { describe, expectTypeOf, it } from 'vitest'
import * as z from 'zod'
import {
  byMediaType,
  byStatus,
  eventStream,
  type FetchError,
  f,
  type GetRouterConfig,
  type GetRouterErrors,
  type GetRouterInput,
  jsonBody,
  type Middleware,
  multipartBody,
  oneOfBodies,
  paginate,
  plainResult,
  type ResponseHandler,
  type RouteTree,
  type SafeResult,
  textBody,
  typedHeaders,
  type UnitData,
  type UnitError,
  type UnitInput,
} from '../../index.ts'

const Order = z.object({ id: z.number() })
type Order = z.infer<typeof Order>
const base = f.builder().def_json()
const tree = {
  orders: {
    GET: base
      .def_searchparams(z.object({ page: z.number().optional() }).parse)
      .def_response(async ({ json }) => z.array(Order).parse(await json())),
    POST: base
      .def_body(z.string().transform(Number))
      .def_response(byStatus({ 201: Order, 204: null })),
    $orderId: {
      PUT: base
        .def_body(Order)
        .def_response(Order)
        .def_errors({ 409: z.object({ reason: z.string() }), '5XX': z.string() }),
      GET: f.lazy(() =>
        base
          .def_params(z.object({ orderId: z.number() }))
          .def_response(Order)
          .def_query_mode('not_throw'),
      ),
    },
  },
  plain: { GET: f.builder(), PUT: base },
  tenant: {
    GET: base
      .def_headers(z.object({ 'X-Tenant': z.string() }))
      .def_response_headers(typedHeaders({ 'X-Total': 'number' })),
  },
  notes: {
    POST: base.def_body(oneOfBodies(jsonBody(Order), textBody())),
    GET: base.def_response(eventStream(Order)),
  },
}
const shop = f.router('https://shop.test', tree)

describe('arguments', () => {
  it('are optional exactly when nothing in them is required', () => {
    shop.orders.GET()
    shop.orders.GET.query({ search: { page: 1 } })
    shop.orders.$orderId.PUT.query({ path: { orderId: 'a' }, body: { id: 1 } })
    // @ts-expect-error the body is required
    shop.orders.POST()
    // @ts-expect-error the path parameter is required
    shop.orders.$orderId.PUT({ body: { id: 1 } })
    // @ts-expect-error the parameter is misspelt
    shop.orders.$orderId.PUT({ params: { orderID: 1 }, body: { id: 1 } })
    // @ts-expect-error the query has no such key
    shop.orders.GET({ query: { pgae: 1 } })
    // @ts-expect-error the validator narrows the parameter
    shop.orders.$orderId.GET({ params: { orderId: 'a' } })
  })

  it('take a schema’s input type', () => {
    expectTypeOf<GetRouterInput<typeof shop>['orders']['POST']['body']>().toEqualTypeOf<string>()
  })

  it('take path parameters from a URL literal', () => {
    const unit = base.def_url('https://a.test/$a/{b}.{c}/$$literal').build()
    expectTypeOf<keyof Parameters<typeof unit>[0]['params']>().toEqualTypeOf<'a' | 'b' | 'c'>()
  })

  it('need no header that the router gives', () => {
    f.router({ baseUrl: '', headers: { 'x-tenant': 'a' } }, tree).tenant.GET()
    f.router({ baseUrl: '', headers: new Headers() }, tree).tenant.GET()
    shop.tenant.GET({ headers: { 'X-Tenant': 'a', other: 'b' } })
    // @ts-expect-error the router gives another header
    f.router({ baseUrl: '', headers: { other: 'a' } }, tree).tenant.GET()
  })

  it('tie the body to its contentType', () => {
    shop.notes.POST({ body: { id: 1 } })
    shop.notes.POST({ contentType: 'text/plain', body: 'a' })
    // @ts-expect-error text is not the default
    shop.notes.POST({ body: 'a' })
  })
})

describe('results', () => {
  it('mirror the tree', async () => {
    type Responses = GetRouterConfig<typeof shop>
    expectTypeOf<Responses['orders']['GET']>().toEqualTypeOf<Order[]>()
    expectTypeOf<Responses['orders']['POST']>().toEqualTypeOf<Order | undefined>()
    expectTypeOf<Responses['plain']>().toEqualTypeOf<{ GET: Response; PUT: unknown }>()
    expectTypeOf<GetRouterErrors<typeof shop>['orders']['$orderId']['PUT']>().toEqualTypeOf<{
      409: { reason: string }
      '5XX': string
    }>()
    expectTypeOf(await shop.orders.$orderId.GET({ params: { orderId: 1 } })).toEqualTypeOf<
      Order | undefined
    >()
    for await (const { data } of await shop.notes.GET()) expectTypeOf(data).toEqualTypeOf<Order>()
  })

  it('narrow by status', async () => {
    const result = await shop.orders.$orderId.PUT.safe({ params: { orderId: 1 }, body: { id: 1 } })
    if (result.ok) expectTypeOf(result.data).toEqualTypeOf<Order>()
    else if (result.status === 409)
      expectTypeOf(result.error.data).toEqualTypeOf<{ reason: string }>()
    else if (result.status === 503) expectTypeOf(result.error.data).toEqualTypeOf<string>()
    else if (result.status === 404) expectTypeOf(result.error.data).toEqualTypeOf<unknown>()
    else if (result.status === undefined) expectTypeOf(result.error).toExtend<FetchError>()

    const created = await shop.orders.POST.safe({ body: '1' })
    if (created.ok && created.status === 201) expectTypeOf(created.data).toEqualTypeOf<Order>()
    const counted = await shop.tenant.GET.safe({ headers: { 'X-Tenant': 'a' } })
    if (counted.ok) expectTypeOf(counted.headers['X-Total']).toEqualTypeOf<number | undefined>()
  })

  it('type the items of pages', async () => {
    for await (const order of paginate(shop.orders.GET, {}, { by: 'page', param: 'page' }))
      expectTypeOf(order).toEqualTypeOf<Order>()
    const ids = paginate(
      shop.orders.GET,
      {},
      { by: 'link', items: (page) => page.map(({ id }) => id) },
    )
    for await (const id of ids) expectTypeOf(id).toEqualTypeOf<number>()
    // @ts-expect-error the query has no such parameter
    paginate(shop.orders.GET, {}, { by: 'page', param: 'offset' })
  })
})

it('makes a group of middleware', () => {
  expectTypeOf(f.middleware().use((request, next) => next(request))).toEqualTypeOf<Middleware>()
})

describe('a mistake in a router', () => {
  const mistakes = f.router('https://shop.test', {
    health: base,
    users: { ':id': { GET: base }, get: base, PURGE: base },
    search: { GET: base.def_body(Order), HEAD: base.def_body(Order.optional()) },
  })

  it('makes the route unusable, with the advice as its type', () => {
    expectTypeOf(
      mistakes.health['~mend'],
    ).toEqualTypeOf<'A leaf needs a method key: write health: { GET: … }'>()
    expectTypeOf(mistakes.users[':id']['~mend']).toEqualTypeOf<'Write the parameter :id as $id'>()
    // @ts-expect-error the leaf has no method
    mistakes.health()
    // @ts-expect-error a GET has no body
    mistakes.search.GET({ body: { id: 1 } })
  })

  it('is not seen where a call can work', () => {
    mistakes.users.get()
    mistakes.users.PURGE()
    mistakes.search.HEAD()
    const byName: Record<string, typeof base> = {}
    f.router('', byName).GET?.()
    const mount = <Tree extends RouteTree>(given: Tree) => f.router('', given)
    mount(tree).orders.GET()
  })

  it('includes a parse function for a response', () => {
    // @ts-expect-error a schema's parse is no handler
    base.def_response(Order.partial().parse)
    // @ts-expect-error nor is a function of something else
    base.def_response((text: string) => text)
  })

  it('excludes every way to write a handler', async () => {
    const named: ResponseHandler<number> = ({ response }) => response.status
    const api = f.router('', {
      GET: base.def_response(named),
      PUT: base.def_response(() => 'a'),
      POST: base.def_response((context: any): boolean => context.response.ok),
      PATCH: base.def_response<number>(({ response }) => response.status),
      DELETE: base.def_response(({ response }: { response: Response }) => response.url),
    })
    expectTypeOf<GetRouterConfig<typeof api>>().toEqualTypeOf<{
      GET: number
      PUT: string
      POST: boolean
      PATCH: number
      DELETE: string
    }>()
  })
})

it('narrows a plain result by status', async () => {
  const input = { params: { orderId: 1 }, body: { id: 1 } }
  const result = plainResult(await shop.orders.$orderId.PUT.safe(input))
  expectTypeOf(result).not.toHaveProperty('response')
  if (result.ok) expectTypeOf(result.data).toEqualTypeOf<Order>()
  else if (result.status === 409) {
    expectTypeOf(result.error).toEqualTypeOf<{
      name: 'FetchResponseError'
      message: string
      data: { reason: string }
    }>()
  } else if (result.error.name === 'FetchValidationError') {
    expectTypeOf(result.error.issues[0]!.path).toEqualTypeOf<(string | number)[]>()
  }
})

it('narrows a result by accept, and takes a form for a body', async () => {
  const answer = byMediaType({ 'application/json': Order, 'text/event-stream': eventStream(Order) })
  const { POST, PUT } = f.router('', {
    POST: base.def_body(multipartBody(z.object({ file: z.instanceof(Blob) }))).def_response(answer),
    PUT: base.def_body(Order).def_response(byStatus({ 200: answer, 204: null })),
  })
  expectTypeOf(
    await POST({ body: new FormData(), accept: 'application/json' }),
  ).toEqualTypeOf<Order>()
  const events = await POST({ body: { file: new Uint8Array() }, accept: 'text/event-stream' })
  for await (const { data } of events) expectTypeOf(data).toEqualTypeOf<Order>()
  expectTypeOf(await PUT({ body: { id: 1 }, accept: 'application/json' })).toEqualTypeOf<
    Order | undefined
  >()
  expectTypeOf<UnitInput<typeof POST>['body']>().toEqualTypeOf<{ file: Blob }>()
  // @ts-expect-error this route takes no form
  PUT({ body: new FormData() })
})

it('gives the types of one unit', () => {
  const { PUT } = f.router('/', {
    $id: { PUT: base.def_body(Order).def_response(Order).def_errors({ 409: z.string() }) },
  }).$id
  type Put = typeof PUT
  expectTypeOf<GetRouterInput<Put>>().toEqualTypeOf<UnitInput<Put>>()
  expectTypeOf<GetRouterInput<Put>['body']>().toEqualTypeOf<Order>()
  expectTypeOf<GetRouterConfig<Put>>().toEqualTypeOf<Order>()
  expectTypeOf<GetRouterErrors<Put>>().toEqualTypeOf<{ 409: string }>()
  expectTypeOf<UnitData<Put>>().toEqualTypeOf<Order>()
  expectTypeOf<Extract<UnitError<Put>, { status: 409 }>['data']>().toEqualTypeOf<string>()
  expectTypeOf<SafeResult<Put>>().toEqualTypeOf<Awaited<ReturnType<Put['safe']>>>()
})

it('lets generic code index the types of a client by its keys', () => {
  type DataAt<Client, Key extends keyof Client> = GetRouterConfig<Client>[Key]
  type InputAt<Client, Key extends keyof Client> = GetRouterInput<Client>[Key]
  type ErrorsAt<Client, Key extends keyof Client> = GetRouterErrors<Client>[Key]
  const dataAt = <Client, Key extends keyof Client>(all: GetRouterConfig<Client>, key: Key) =>
    all[key]
  const orderOf = <Client extends { PUT: typeof api.PUT }>(all: GetRouterConfig<Client>): Order =>
    all.PUT

  const api = f.router('', {
    PUT: base.def_body(Order).def_response(Order).def_errors({ 409: z.string() }),
    maybe: { GET: base.def_response(Order.nullish()), POST: base },
  })
  type Api = typeof api
  expectTypeOf<DataAt<Api, 'PUT'>>().toEqualTypeOf<Order>()
  expectTypeOf<DataAt<Api, 'maybe'>>().toEqualTypeOf<{
    GET: Order | null | undefined
    POST: unknown
  }>()
  expectTypeOf<InputAt<Api, 'PUT'>['body']>().toEqualTypeOf<Order>()
  expectTypeOf<ErrorsAt<Api, 'PUT'>>().toEqualTypeOf<{ 409: string }>()
  expectTypeOf<ReturnType<typeof dataAt<Api, 'PUT'>>>().toEqualTypeOf<Order>()
  expectTypeOf<ReturnType<typeof orderOf<Api>>>().toEqualTypeOf<Order>()
})
