import { setupServer } from 'msw/node'
import * as v from 'valibot'
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { collect, failure } from '../../test/support.ts'
import {
  blobResponse,
  byStatus,
  deepObjectStyle,
  eventStream,
  f,
  formStyle,
  multipartBody,
  multiSegmentStyle,
  textResponse,
  unchecked,
} from '../index.ts'
import { literalPathsFirst, mock, mockFixed } from './msw.ts'

const base = f.builder().def_json()
const User = z.object({ id: z.number() })
const Query = z.object({
  on: z.boolean(),
  code: z.string(),
  one: z.array(z.number()),
  csv: z.array(z.number()),
  deep: z.object({ n: z.number() }),
})
const api = f.router('http://mock.test/v1', {
  users: {
    me: { GET: base },
    $id: {
      GET: base,
      PUT: base
        .def_params(z.object({ id: z.number() }))
        .def_searchparams(Query, { csv: formStyle({ explode: false }), deep: deepObjectStyle() })
        .def_body(User)
        .def_response(byStatus({ 200: User, 204: null })),
      DELETE: base.def_response(User).def_errors({ 409: z.object({ reason: z.string() }) }),
    },
  },
  jobs: { '{id}:cancel': { POST: base } },
  files: {
    POST: base
      .def_body(multipartBody(z.object({ size: z.number(), file: z.instanceof(Blob) })))
      .def_response(textResponse()),
    $path: {
      GET: base
        .def_params(unchecked<{ path: string }>(), { path: multiSegmentStyle() })
        .def_response(blobResponse()),
    },
  },
  ticks: { GET: base.def_response(eventStream(User)) },
})

const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => {
  server.resetHandlers()
  vi.restoreAllMocks()
})
afterAll(() => server.close())

it('hands the resolver the values that the caller passed', async () => {
  const resolver = vi.fn((_: unknown) => ({ status: 204 as const }))
  server.use(mock(api.users.$id.PUT, resolver))
  const input = {
    params: { id: 7 },
    query: { on: false, code: '007', one: [1], csv: [2, 3], deep: { n: 4 } },
    body: { id: 1 },
  }
  expect(await api.users.$id.PUT(input)).toBeUndefined()
  expect(resolver).toHaveBeenCalledWith({ ...input, request: expect.any(Request) })
})

it('answers with typed errors, and fails a reply that does not fit', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  server.use(
    mock(api.users.$id.DELETE, ({ params }) =>
      params.id === 'a'
        ? { status: 409, body: { reason: 'busy' } }
        : { status: 200, body: {} as any },
    ),
  )
  expect(await failure(api.users.$id.DELETE({ params: { id: 'a' } }))).toMatchObject({
    status: 409,
    data: { reason: 'busy' },
  })
  expect(await failure(api.users.$id.DELETE({ params: { id: 'b' } }))).toMatchObject({
    status: 500,
    data: { name: 'FetchValidationError' },
  })
})

it('mocks uploads, downloads, text and streams', async () => {
  server.use(
    mock(api.files.POST, async ({ body }) => ({
      status: 200,
      body: `${body.size + 1} ${await body.file.text()}`,
    })),
    mock(api.files.$path.GET, ({ params }) => ({ status: 200, body: new Blob([params.path]) })),
    mock(api.ticks.GET, () => ({ status: 200, body: [{ event: 'tick', data: { id: 1 } }] })),
  )
  expect(await api.files.POST({ body: { size: 1, file: new Blob(['x']) } })).toBe('2 x')
  expect(await (await api.files.$path.GET({ params: { path: 'a b/c' } })).text()).toBe('a b/c')
  expect(await collect(await api.ticks.GET())).toEqual([{ event: 'tick', data: { id: 1 } }])
})

it('takes only its own route, and can put literal paths first', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const handlers = [
    mockFixed(api.users.$id.GET, { status: 200, body: 'id' }),
    mockFixed(api.users.me.GET, { status: 200, body: 'me' }),
  ]
  server.use(
    ...literalPathsFirst(handlers),
    mock(api.jobs['{id}:cancel'].POST, ({ params }) => Response.json(params)),
  )
  expect([await api.users.me.GET(), await api.users.$id.GET({ params: { id: 1 } })]).toEqual([
    'me',
    'id',
  ])
  expect(await api.jobs['{id}:cancel'].POST({ params: { id: 'a/b' } })).toEqual({ id: 'a/b' })
  await expect(fetch('http://mock.test/v1/jobs/1:other', { method: 'POST' })).rejects.toThrow()
})

it('checks a reply against a Valibot schema as a whole', async () => {
  const Named = v.object({ name: v.string() })
  const { GET, PUT } = f.router('http://mock.test', {
    GET: base.def_response(Named),
    PUT: base.def_response(byStatus({ 200: v.object({ default: v.number() }) })),
  })
  const reply: any = { status: 200, body: { default: 1 } }
  server.use(
    mock(GET, () => reply),
    mock(PUT, () => reply),
  )
  expect([(await GET.safe()).status, (await PUT.safe()).status]).toEqual([500, 200])
})

it('gives a resolver what the client’s transforms made, without running them again', async () => {
  const Search = z.object({
    q: z.string().transform((text) => `${text}*`),
    page: z.number().transform((page) => page - 1),
    size: z.coerce.number(),
  })
  const { GET } = f.router('http://mock.test', { GET: base.def_searchparams(Search) })
  server.use(mock(GET, ({ query }) => ({ status: 200, body: query })))
  expect(await GET({ query: { q: 'a', page: 3, size: '5' } })).toEqual({
    q: 'a*',
    page: 2,
    size: 5,
  })
})
