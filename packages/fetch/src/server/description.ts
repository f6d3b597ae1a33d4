import { f } from '../client/f.ts'
import { losslessJson } from '../codegen/lossless-json.ts'
import type { RouterConfig } from '../contracts/options.ts'
import { type HandledRoute, pairRoutes } from './routes.ts'

/** A public route that answers with a description. */
export function descriptionRoute(
  description: object | string,
  path: string | undefined,
  { baseUrl }: RouterConfig,
): HandledRoute {
  const text = typeof description === 'string' ? description : losslessJson.stringify(description)
  const format = /^\s*\{/.test(text) ? 'json' : 'yaml'
  const GET = f.builder().def_operation({ path: path ?? `/openapi.${format}`, security: [] })
  const headers = { 'content-type': `application/${format}` }
  const handlers = { GET: () => new Response(text, { headers }) }
  return pairRoutes(f.router({ baseUrl }, { GET }), handlers)[0] as HandledRoute
}
