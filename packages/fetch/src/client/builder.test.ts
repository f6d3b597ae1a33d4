import { expect, it } from 'vitest'
import * as z from 'zod'
import { failure, sendJson, serve } from '../../test/support.ts'
import { f } from '../index.ts'

const base = f.builder().def_json()

/** What middleware sees of a route. */
async function contextOf(route: any) {
  let seen: unknown
  const middleware = (_request: unknown, _next: unknown, context: unknown) => {
    seen = context
    return Response.json({})
  }
  await route.build({ baseUrl: 'http://a.test', middleware })()
  return seen
}

it('merges def_operation by key, and leaves the base as it was', async () => {
  const security = [{ key: [] }]
  const secured = base.def_operation({ security, operationId: 'base' })
  expect(await contextOf(secured.def_operation({ operationId: 'own' }))).toMatchObject({
    security,
    operationId: 'own',
  })
  expect(await contextOf(secured.def_operation({ security: undefined }))).toMatchObject({
    security,
  })
  expect(await contextOf(secured.def_operation({ security: [] }))).toMatchObject({ security: [] })
  expect(await contextOf(secured)).toMatchObject({ security, operationId: 'base' })
})

it('adds to the headers, errors, middleware and hooks of a base', async () => {
  const server = await serve((_, response) => sendJson(response, { a: 1, b: 2 }, 409))
  const ran: string[] = []
  const extend = (route: any, name: string) =>
    route
      .def_default_headers({ [`x-${name}`]: name, 'x-both': name })
      .def_request_handler(() => void ran.push(`request ${name}`))
      .def_middleware((request: Request, next: any) => ran.push(`around ${name}`) && next(request))
      .def_fetch_err_handler(() => ran.push(`refused ${name}`))
      .def_final_handler(() => ran.push(`final ${name}`))
  const route = extend(extend(base, 'a').def_errors({ 409: z.object({ a: z.int() }) }), 'b')
  const error = await failure(
    route.def_errors({ 404: z.string() }).build({ baseUrl: server.url })(),
  )
  expect(error.data).toEqual({ a: 1 })
  expect(server.last().headers).toMatchObject({ 'x-a': 'a', 'x-b': 'b', 'x-both': 'b' })
  expect(ran).toEqual(
    ['request', 'around', 'refused', 'final'].flatMap((hook) => [`${hook} a`, `${hook} b`]),
  )
})

it.each([
  ['def_params', 'params'],
  ['def_searchparams', 'query'],
  ['def_headers', 'headers'],
  ['def_cookies', 'cookies'],
  ['def_body', 'body'],
])('replaces the schema of a base in %s', async (method, part) => {
  const server = await serve()
  const first: any = base.def_method('POST').def_url('/{b}')
  const route = first[method](z.object({ a: z.string() }))[method](z.object({ b: z.string() }))
  const call = route.build({ baseUrl: server.url })
  await call({ params: { b: 'b' }, [part]: { b: 'b' } })
  expect((await failure(call({ params: { b: 'b' }, [part]: { a: 'a' } }))).phase).toBe(part)
})
