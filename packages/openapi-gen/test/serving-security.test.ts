// What the generator cannot carry or read of a route's security never opens that route.
import { createHandler } from '@fetchtree/fetch/server'
import { beforeAll, describe, expect, it } from 'vitest'
import { build, description, recorder } from './support.ts'

const securitySchemes = {
  cert: { type: 'mutualTLS' },
  digest: { type: 'http', scheme: 'digest' },
  key: { type: 'apiKey', in: 'header', name: 'x-key' },
  oauth: { type: 'oauth2', flows: {} },
}
const KEY = [{ key: [] }]
const responses = { 204: {} }
const GET = () => ({ status: 204 })
const withKey = { headers: { 'x-key': 'k' } }
const authenticate = () => 'anyone'

/** A path for each row, and one that every client has. */
async function generated(items: Record<string, object>, root: object = { security: KEY }) {
  const paths = Object.fromEntries(Object.entries(items).map(([name, item]) => [`/${name}`, item]))
  const { components, ...rest } = root as any
  const input = description(paths, {}, { ...rest, components: { securitySchemes, ...components } })
  return (await build(input)).exports
}

const stating = (security: unknown) => ({ get: { security, responses } })
const serve = (branch: any, options: object = { authenticate }) =>
  createHandler(branch, { GET } as any, options)

describe('an operation', () => {
  const unreadable = {
    nested: stating([['key']]),
    empty: stating([[]]),
    nothing: stating([null]),
    flag: stating(true),
    off: stating(false),
    blank: stating(''),
    map: stating({}),
    scopes: stating([{ oauth: { admin: 'Does all' } }]),
    misspelt: { get: { securty: [{ oauth: ['admin'] }], responses } },
    plural: { get: { securities: KEY, responses } },
    schemes: { get: { securitySchemes: KEY, responses } },
    outdented: { get: { security: null, oauth: ['admin'], responses } },
    inResponses: { get: { responses: { ...responses, security: KEY } } },
    inResponse: { get: { responses: { 204: { security: KEY } } } },
    misspeltAndMisplaced: { Security: KEY, get: { responses } },
    misplaced: { security: [{ oauth: ['admin'] }], get: { responses } },
  }
  const unknown = {
    cert: stating([{ cert: [], key: [] }]),
    digest: stating([{ digest: [], key: [] }]),
    missing: stating([{ missing: [] }]),
  }
  const readable = {
    inherited: stating(null),
    bare: stating('key'),
    single: stating({ key: null }),
    partly: stating([null, { oauth: { admin: '' } }, { key: {} }]),
    overriding: { security: [{ oauth: [] }], get: { security: KEY, responses } },
  }
  let exports: any
  beforeAll(async () => {
    exports = await generated({ ...unreadable, ...unknown, ...readable })
  })

  it.each(Object.keys(unreadable))(
    'whose security is %s keeps the server from starting',
    (name) => {
      for (const options of [{ authenticate }, {}, { authenticate, unstatedSecurity: 'public' }])
        expect(() => serve(exports.api[name], options)).toThrow(
          `security of GET /${name} cannot be read`,
        )
      expect(serve(exports.api[name], { skipAuthentication: true })).toBeTypeOf('function')
    },
  )

  it.each(Object.keys(unknown))('that needs the scheme %s does so too', (name) => {
    expect(() => serve(exports.api[name])).toThrow(`needs the security scheme "${name}"`)
  })

  it.each(Object.keys(readable))('whose security is %s takes only the key', async (name) => {
    const handle = serve(exports.api[name])
    const bearer = { headers: { authorization: 'Bearer t' } }
    const answers = await Promise.all([{}, bearer, withKey].map((init) => handle(`/${name}`, init)))
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 204])
  })

  it('with a certificate and a key has authenticate check both', async () => {
    const handle = serve(exports.api.cert, {
      securitySchemes: { cert: { type: 'custom' } },
      authenticate: ({ credentials, request }: any) =>
        credentials.key && (!credentials.cert || request.headers.get('x-verified')),
    })
    const verified = { 'x-verified': 'yes' }
    const answers = await Promise.all(
      [withKey.headers, verified, { ...withKey.headers, ...verified }].map((headers) =>
        handle('/cert', { headers }),
      ),
    )
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 204])
  })

  it('with a certificate and a key still has its client send the key', async () => {
    const { fetch, sent } = recorder()
    const config = { baseUrl: 'http://a.test', fetch, auth: { key: { value: 'k' } } }
    await exports.createClient(config).cert.GET()
    expect(sent[0].headers['x-key']).toBe('k')
  })
})

it.each([
  ['malformed', { security: [['key']] }],
  ['misspelt', { Security: KEY }],
  ['under components', { components: { security: KEY } }],
])('serves no route that inherits security which is %s', async (_, root) => {
  const { api } = await generated({ heir: { get: { responses } }, own: stating([]) }, root)
  expect(() => serve(api.heir)).toThrow('security of GET /heir cannot be read')
  expect((await serve(api.own)('/own')).status).toBe(204)
})
