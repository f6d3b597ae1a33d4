// Runs in the page. Each export makes calls, and resolves to what came of them.
import {
  apiKeyAuth,
  authMiddleware,
  bearerAuth,
  eventStream,
  f,
  multipartBody,
  oauth2Auth,
  type Progress,
  paginate,
  plainResult,
  progress,
  type RouterConfig,
  retry,
} from '@fetchtree/fetch'

const base = f.builder().def_json()
const bearer = (token = 'new') =>
  authMiddleware({ bearer: bearerAuth({ token, refresh: () => 'new' }) })
const key = (trustBrowserRedirects = false) =>
  authMiddleware({
    key: apiKeyAuth({ value: 'k3y', trustBrowserRedirects }, { in: 'header', name: 'x-key' }),
  })
const put = (url: string, middleware: RouterConfig['middleware'], input: object, leaf = base) =>
  leaf.def_method('PUT').def_url(url).build({ middleware }).safe(input).then(plainResult)

const CHAINS = {
  none: () => [],
  bearer: () => authMiddleware({ bearer: bearerAuth({ token: 'new' }) }),
  renewal: () => bearer('old'),
  retry: () => [retry({ delay: 1 }), bearer()],
  key: () => key(),
}

export function upload(path: string, chain: keyof typeof CHAINS, usesWriter: boolean) {
  const file = new File(['png'], 'a.png', { type: 'image/png' })
  const form = new FormData()
  form.append('file', file)
  form.append('note', 'é')
  const leaf = usesWriter ? (base.def_body(multipartBody()) as typeof base) : base
  return put(path, CHAINS[chain](), { body: usesWriter ? { file, note: 'é' } : form }, leaf)
}

export function redact() {
  const leaf = base.def_request_handler(({ request }) => new Request(request, { body: '"hidden"' }))
  return put('/echo', bearer(), { body: 's3cret' }, leaf)
}

export function ownRequest(way: 'next' | 'fetch') {
  return put('/echo', (_, next, { fetch }) => ({ next, fetch })[way](new Request('/echo?own')), {
    body: 1,
  })
}

export function stream(kind: 'web' | 'iterable') {
  async function* chunks() {
    yield new Uint8Array([97])
  }
  return put('/echo?stream', [], { body: kind === 'web' ? new Blob(['a']).stream() : chunks() })
}

export function redirect(
  to: string,
  credential: 'key' | 'trusted key' | 'bearer',
  withProgress: boolean,
) {
  const auth = credential === 'bearer' ? bearer() : key(credential === 'trusted key')
  const middleware = withProgress ? progress({ onUpload() {} }) : undefined
  return put('/moved', auth, { query: { to }, body: [1], middleware })
}

export function login() {
  const oauth = oauth2Auth({ username: 'ada', password: 'p' }, { tokenUrl: 'token' })
  const api = f.router(
    { baseUrl: '/api', middleware: authMiddleware({ oauth }) },
    { private: { a: { GET: base } } },
  )
  return api.private.a.GET()
}

export async function end(by: 'timeout' | 'abort', withProgress: boolean) {
  const signal = by === 'abort' ? AbortSignal.timeout(500) : undefined
  const middleware = withProgress ? progress({ onUpload() {} }) : undefined
  const input = { body: 1, signal, middleware, timeout: signal ? 0 : 500 }
  return put('/stall', [retry(), bearer()], input).then(
    (result) => !result.ok && result.error.name,
    (error) => error === signal?.reason && 'its reason',
  )
}

export async function walk() {
  const api = f.router('/', {
    events: { GET: f.builder().def_response(eventStream()) },
    pages: { GET: base.def_response(async ({ json }) => (await json()) as string[]) },
  })
  const items: string[] = []
  for await (const { data } of await api.events.GET()) items.push(data)
  for await (const url of paginate(api.pages.GET, {}, { by: 'link' })) items.push(url)
  return items
}

export async function measure(url: string, size: number, chain: keyof typeof CHAINS) {
  const up: Progress[] = []
  const down: Progress[] = []
  const middleware = progress({
    onUpload: (step) => up.push(step),
    onDownload: (step) => down.push(step),
  })
  const unit = base
    .def_method(size ? 'PUT' : 'GET')
    .def_url(url)
    .build({ middleware: CHAINS[chain]() })
  const body = size ? new Blob([new Uint8Array(size)]) : undefined
  const data = (await unit({ body, middleware })) as { size: number }
  return { up, down, size: data.size }
}
