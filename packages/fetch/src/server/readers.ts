import type { Endpoint, ParameterGroup } from '../contracts/definition.ts'
import type { BodySettings } from './body/accepted.ts'
import type { InputPhase } from './errors.ts'
import { isGenerated } from './generated.ts'
import type { Limits } from './limits.ts'
import { cookiesReader } from './parameters/cookies.ts'
import { headersReader } from './parameters/headers.ts'
import type { LocationRules } from './parameters/location.ts'
import { paramsReader } from './parameters/path.ts'
import { queryReader } from './parameters/query.ts'
import type { PropertyFilter } from './schema/one-way.ts'

/** How strictly a route's requests are read. */
export interface InputSettings {
  limits: Limits
  filter: PropertyFilter
  /** The names in the query and among the cookies that are no parameters. */
  reserved?: { query: readonly string[]; cookies: readonly string[] }
}

/** What reads each part of a route's requests. */
export interface InputReaders {
  params: ReturnType<typeof paramsReader>
  query: ReturnType<typeof queryReader>
  headers: ReturnType<typeof headersReader>
  cookies: ReturnType<typeof cookiesReader>
  bodySettings: BodySettings
}

/** Works out how to read a route's requests. */
export function createReaders(
  endpoint: Endpoint,
  { limits, filter, reserved }: InputSettings,
): InputReaders {
  const { params, query, headers, cookies, json = JSON } = endpoint.definition
  const sourceOf = (part: InputPhase) => ({ part, depth: limits.depth, json })
  const rulesOf = (part: InputPhase, group: ParameterGroup = {}, names?: readonly string[]) =>
    ({
      ...group,
      source: sourceOf(part),
      reserved: names ?? [],
      filter: (values) => filter(group.validator, values) as typeof values,
    }) satisfies LocationRules
  return {
    params: paramsReader(rulesOf('params', params)),
    query: queryReader(rulesOf('query', query, reserved?.query)),
    headers: headersReader(rulesOf('headers', headers), isGenerated(endpoint)),
    cookies: cookiesReader(rulesOf('cookies', cookies, reserved?.cookies)),
    bodySettings: { limits, filter, source: sourceOf('body') },
  }
}
