import {
  apiKeyAuth,
  authMiddleware,
  bearerAuth,
  f,
  oauth2Auth,
  type RouterConfig,
  retry,
} from '@fetchtree/fetch'

interface Env {
  API: string
}

const base = f.builder().def_json()
const tree = { $path: { GET: base, PUT: base } }

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** One client for all requests. Its first renewal outlives its request, and so never ends. */
function createShared(baseUrl: string, kind: string) {
  const state = { renewals: 0 }
  const begin = () => sleep(state.renewals++ === 0 ? 500 : 0)
  const options = { renewalTimeout: 1000, refreshCallsClient: false }
  const scheme =
    kind === 'grant'
      ? oauth2Auth({ refreshToken: 'r', tokenUrl: '/token', ...options })
      : bearerAuth({ token: 'old', refresh: () => begin().then(() => 'new'), ...options })
  const send: RouterConfig['fetch'] = async (input, init) => {
    if ((input as Request).url.endsWith('/token')) await begin()
    return fetch(input, init)
  }
  const client = f.router({ baseUrl, fetch: send, middleware: authMiddleware({ scheme }) }, tree)
  return { state, call: () => client.$path.GET.safe({ params: { path: 'private' } }) }
}
const shared = new Map<string, ReturnType<typeof createShared>>()

const CHAINS: Record<string, () => RouterConfig['middleware']> = {
  none: () => [],
  key: () => authMiddleware({ key: apiKeyAuth({ value: 'k' }, { in: 'query', name: 'key' }) }),
  refresh: () => [
    retry(),
    authMiddleware({ bearer: bearerAuth({ token: 'old', refresh: () => 'new' }) }),
  ],
}

export default {
  async fetch(request: Request, { API }: Env): Promise<Response> {
    const [, action = '', chain = '', path = ''] = new URL(request.url).pathname.split('/')
    if (action !== 'call') {
      const { state, call } = shared.get(chain) ?? createShared(API, chain)
      shared.set(chain, { state, call })
      if (action === 'wait') return Response.json({ status: (await call()).status, ...state })
      // Answers as soon as the renewal has begun, so workerd drops the rest of the call.
      void call()
      while (state.renewals === 0) await sleep(5)
      return Response.json(state)
    }

    const options: unknown[] = []
    const spying: RouterConfig['fetch'] = (input, init) => {
      options.push(Reflect.get(new Request(input, { ...init, body: null, method: 'PUT' }), 'cf'))
      return fetch(input, init)
    }
    const client = f.router(
      { baseUrl: API, middleware: CHAINS[chain]?.(), fetch: spying, timeout: 9000 },
      tree,
    )
    const received = await client.$path.PUT({
      params: { path },
      body: [1],
      options: { cf: { cacheTtl: 5 } },
    })
    return Response.json({ options, received })
  },
}
