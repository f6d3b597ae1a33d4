import { authMiddleware, bearerAuth, f, type RouterConfig, retry } from '@fetchtree/fetch'
import { createClient } from './api/index'

const baseUrl = typeof window === 'undefined' ? process.env.API : '/api'

export const library = createClient({
  baseUrl,
  cacheKey: 'library',
  auth: { session: { token: 'new' } },
  middleware: retry(),
})

const base = f.builder().def_json()

/** A client of the routes that echo the request. */
export function echoing(config: RouterConfig = {}) {
  return f.router({ baseUrl, ...config }, { $path: { GET: base, POST: base } }).$path
}

export const bearer = (refresh?: () => unknown) =>
  authMiddleware({ bearer: bearerAuth({ token: 'old', refresh }) })

/** The calls of a route handler, which both runtimes make. */
export async function handle(request: Request): Promise<Response> {
  const search = new URL(request.url).searchParams
  const middleware = bearer(search.has('refresh') ? () => 'new' : undefined)
  const client = echoing({ middleware, timeout: 20_000 })
  const form = new FormData()
  form.append('file', new File(['png'], 'a.png', { type: 'image/png' }))
  const moved = { params: { path: 'moved' }, signal: request.signal }
  const cached = {
    params: { path: 'echo' },
    query: `cached=${search.get('id')}`,
    options: { next: { revalidate: 600 } },
  }
  return Response.json({
    json: await client.POST({ ...moved, body: { a: 1 } }),
    form: await client.POST({ ...moved, body: form }),
    cached: [await client.GET(cached), await client.GET({ ...cached, timeout: 0 })],
  })
}
