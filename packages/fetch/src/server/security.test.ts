import { Response as OtherResponse } from 'undici'
import { expect, it, vi } from 'vitest'
import { f } from '../index.ts'
import { createHandler, RequestError } from './index.ts'

const base = f.builder().def_json()
const GET = ({ auth }: any) => ({ status: 200 as const, body: auth })
const secured = f.router('', {
  open: { GET: base },
  locked: { GET: base.def_operation({ security: [{ key: ['read'] }] }) },
})
const handlers = { open: { GET }, locked: { GET } }
const securitySchemes = { key: { type: 'apiKey', in: 'header', name: 'X-Key' } } as const
const headers = { 'x-key': 'k' }

it('does not start unless a secured route can be guarded, or that is declined', async () => {
  const start = (options?: object) => () => createHandler(secured, handlers, options)
  expect(start()).toThrow('GET /locked needs credentials')
  expect(start({ authenticate: null, skipAuthentication: 'no' })).toThrow('needs credentials')
  expect(start({ authenticate: () => true })).toThrow('needs the security scheme "key"')
  expect(start({ authenticate: () => true, skipAuthentication: true })).toThrow('not both')
  expect((await start({ skipAuthentication: true })()('/locked')).status).toBe(200)
})

it('guards only the routes that ask for it', async () => {
  const handle = createHandler(secured, handlers, {
    securitySchemes,
    authenticate: ({ credentials }) => credentials.key,
  })
  expect([(await handle('/open')).status, (await handle('/locked')).status]).toEqual([200, 401])
  expect(await (await handle('/locked', { headers })).json()).toEqual({
    type: 'apiKey',
    value: 'k',
    scopes: ['read'],
  })
  expect((await handle('/locked', { method: 'HEAD' })).status).toBe(401)
})

it.each<[string, () => unknown, number]>([
  ['nothing', () => {}, 401],
  ['a promise of false', async () => false, 401],
  ['an empty name', () => '', 401],
  ['a Response of another class', () => new OtherResponse(null, { status: 403 }), 403],
  ['a RequestError', () => Promise.reject(new RequestError(403, 'No')), 403],
  ['an error', () => Promise.reject(new Error()), 500],
])('keeps the handler from running on %s', async (_, authenticate, status) => {
  const locked = { GET: vi.fn() }
  const handle = createHandler(secured, { ...handlers, locked }, { securitySchemes, authenticate })
  expect((await handle('/locked', { headers })).status).toBe(status)
  expect(locked.GET).not.toHaveBeenCalled()
})

it('leaves the reading to authenticate for a custom scheme, or where no route states any', async () => {
  const authenticate = ({ request }: any) => request.headers.get('x-key')
  for (const handle of [
    createHandler(secured, handlers, {
      authenticate,
      securitySchemes: { key: { type: 'custom' } },
    }),
    createHandler(f.router('', { locked: { GET: base } }), { locked: { GET } }, { authenticate }),
  ]) {
    expect((await handle('/locked')).status).toBe(401)
    expect(await (await handle('/locked', { headers })).json()).toBe('k')
  }
})
