import type { Endpoint, ParameterGroup } from '../contracts/definition.ts'
import type { BodySettings } from './body/accepted.ts'
import type { InputPhase } from './errors.ts'
import type { Limits } from './limits.ts'
import { headersReader } from './parameters/headers.ts'
import {
  cookiesReader,
  type LocationRules,
  paramsReader,
  queryReader,
} from './parameters/locations.ts'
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

/** Whether a route comes from a description, whose bodies and statuses are all that it has. */
export function isGenerated({ definition }: Endpoint): boolean {
  return definition.exactMethod !== undefined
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
