// How much a route tells a server depends on who wrote it.
import type { Endpoint } from '../contracts/definition.ts'
import type { RouterConfig } from '../contracts/options.ts'

/** Whether a route comes from a description, whose bodies and statuses are all that it has. */
export function isGenerated({ definition }: Endpoint): boolean {
  return definition.exactMethod !== undefined
}

/** Whether generated code holds all that its description says of a route's bodies and statuses. */
export function isFullyDescribed(endpoint: Endpoint): boolean {
  const api = endpoint.config['~api']
  return isGenerated(endpoint) && api !== undefined && !api.isUnchecked
}

/** Whether a route was generated with `--validator builtin`. */
export function hasNodes(endpoint: Endpoint): boolean {
  return isGenerated(endpoint) && endpoint.config['~api']?.hasNodes === true
}

/** Refuses a client whose code does not hold all that a server must check. */
export function assertCheckable(endpoint: Endpoint): void {
  const api = endpoint.config['~api']
  const alternative = 'or set allowUnchecked: true to serve it as it is'
  if (api?.isUnchecked) {
    throw new TypeError(
      `This client has no schemas to check requests and replies with: generate it without --no-validation, ${alternative}`,
    )
  }
  if (!api && isGenerated(endpoint)) {
    throw new TypeError(
      `This client does not say what is readOnly or writeOnly: generate it again with this version, ${alternative}`,
    )
  }
}

/** Refuses `strictReplies` for a client without schemas, where it could strip nothing. */
export function assertHasSchemas(config: RouterConfig): void {
  if (!config['~api']?.isUnchecked) return
  throw new TypeError(
    'strictReplies needs schemas to strip replies by: generate this client without --no-validation',
  )
}
