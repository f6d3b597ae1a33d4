import { expectTypeOf, it } from 'vitest'
import * as z from 'zod'
import {
  binaryBody,
  byStatus,
  eventStream,
  f,
  jsonBody,
  multipartBody,
  oneOfBodies,
} from '../../index.ts'
import {
  type AuthenticateInput,
  createHandler,
  type Handler,
  type Handlers,
  notImplemented,
} from '../index.ts'

const base = f.builder().def_json()
const User = z.object({ id: z.number(), role: z.enum(['admin', 'guest']) })
const api = f.router('', {
  users: {
    $id: {
      GET: base.def_response(User),
      PUT: base
        .def_params(z.object({ id: z.number() }))
        .def_searchparams(z.object({ dry: z.boolean().optional() }))
        .def_headers(z.object({ 'X-Tenant': z.string() }))
        .def_cookies(z.object({ theme: z.string() }))
        .def_body(User)
        .def_response(byStatus({ 200: User, 204: null }))
        .def_errors({ 409: z.object({ reason: z.string() }) }),
    },
  },
  files: {
    POST: base.def_body(multipartBody(z.object({ scan: z.instanceof(Blob) }))),
    PUT: base.def_body(oneOfBodies(jsonBody(User), binaryBody())),
  },
  ticks: { GET: base.def_response(eventStream(z.number())) },
})
const rest = { files: notImplemented, ticks: notImplemented }
type Put = Handler<typeof api.users.$id.PUT>

it('types what a handler is given', () => {
  createHandler(
    api,
    {
      users: {
        $id: {
          GET({ params, query, headers, context, auth }) {
            expectTypeOf(params).toEqualTypeOf<{ id: string }>()
            expectTypeOf(query.a).toEqualTypeOf<string | string[] | undefined>()
            expectTypeOf(headers.a).toEqualTypeOf<string | undefined>()
            expectTypeOf(context).toEqualTypeOf<{ db: string }>()
            expectTypeOf(auth).toEqualTypeOf<{ name: string } | undefined>()
            return { status: 200, body: { id: 1, role: 'admin' } }
          },
          async PUT({ params, query, headers, cookies, body }) {
            expectTypeOf([params.id, body.id]).toEqualTypeOf<number[]>()
            expectTypeOf(query.dry).toEqualTypeOf<boolean | undefined>()
            expectTypeOf([headers['X-Tenant'], cookies.theme]).toEqualTypeOf<string[]>()
            return query.dry ? { status: 204 } : { status: 409, body: { reason: 'busy' } }
          },
        },
      },
      files: {
        POST: ({ body }) => ({ status: 200, body: body.scan.name }),
        PUT(input) {
          if (input.contentType === 'application/json') expectTypeOf(input.body.id).toBeNumber()
          else expectTypeOf(input.body).toEqualTypeOf<Blob>()
          return new Response()
        },
      },
      ticks: {
        GET: () => ({
          status: 200,
          body: (async function* () {
            yield { data: 1 }
          })(),
        }),
      },
    },
    {
      context: async () => ({ db: 'main' }),
      authenticate: ({ credentials }: AuthenticateInput) =>
        credentials.session?.token
          ? { name: 'Ada' }
          : credentials.key && new Response(null, { status: 403 }),
      onError: ({ context }) =>
        void expectTypeOf(context).toEqualTypeOf<{ db: string } | undefined>(),
    },
  )
})

it('refuses a missing handler, a wrong status and a wrong body', () => {
  // @ts-expect-error PUT is missing
  createHandler(api, { ...rest, users: { $id: { GET: notImplemented } } })
  // @ts-expect-error a whole branch is missing
  createHandler(api, rest)
  // @ts-expect-error there is no such branch
  createHandler(api, { ...rest, users: notImplemented, other: notImplemented })
  // @ts-expect-error the route has no such status
  void ((() => ({ status: 201 })) satisfies Put)
  // @ts-expect-error the body belongs to another status
  void ((() => ({ status: 409, body: { id: 1, role: 'admin' } })) satisfies Put)
  // @ts-expect-error the body is missing
  void ((() => ({ status: 200 })) satisfies Put)
  // @ts-expect-error an event's data is a number
  void ({ GET: () => ({ status: 200, body: [{ data: 'a' }] }) } satisfies Handlers<
    typeof api.ticks
  >)
})

it('refuses handlers that need a context which nothing makes', () => {
  const users = {} as Handlers<typeof api.users, { db: string }>
  // @ts-expect-error there is no context
  createHandler(api, { ...rest, users })
  createHandler(api, { ...rest, users }, { context: () => ({ db: 'main' }) })
})

it('is a fetch', () => {
  const handle = createHandler(api, { ...rest, users: notImplemented })
  f.router({ fetch: handle }, {})
  expectTypeOf(handle).toExtend<typeof fetch>()
})
