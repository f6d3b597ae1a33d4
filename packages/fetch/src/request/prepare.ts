import type { Call } from '../contracts/call.ts'
import type { Endpoint } from '../contracts/definition.ts'
import { type Phase, toFetchError, UnsendableValueError } from '../contracts/errors.ts'
import { toValidationError } from '../contracts/validator.ts'
import { writeBody } from './body.ts'
import { validateHeaders } from './header-validation.ts'
import { serializeHeaders } from './headers.ts'
import { cookieText, toPairs, toQuery } from './parameters.ts'
import { fillUrl, withQuery } from './path.ts'

/** Validates a call's input, completes its `init`, and resolves to its URL. */
export async function prepareRequest(
  call: Call,
  { definition, pieces }: Endpoint,
): Promise<string> {
  const { route, input, init, headers } = call
  const { params, query, cookies, body } = definition
  let phase: Exclude<Phase, 'response'> = 'params'
  try {
    const validParams = await call.check(phase, params?.validator, input.params ?? {})
    // A validator may know only some of the path's parameters, and strip the others.
    const allParams = { ...(input.params as object), ...(validParams as object) }
    const url = fillUrl(pieces, allParams, params?.styles)

    phase = 'query'
    const validQuery = await call.check(phase, query?.validator, input.query ?? {})
    const search = toQuery(validQuery, query?.styles)

    phase = 'headers'
    if (definition.headers?.validator) await validateHeaders(call, definition.headers.validator)

    phase = 'cookies'
    if (cookies || input.cookies) {
      const validCookies = await call.check(phase, cookies?.validator, input.cookies ?? {})
      for (const pair of toPairs(validCookies, cookies?.styles, cookieText)) {
        headers.cookie = headers.cookie ? `${headers.cookie}; ${pair}` : pair
      }
    }

    phase = 'body'
    if (body || input.body !== undefined) await writeBody(call, body)

    phase = 'headers'
    init.method = route.method
    init.headers = serializeHeaders(headers, definition.headers?.styles)
    return call.url ?? withQuery(url, search)
  } catch (cause) {
    throw cause instanceof UnsendableValueError
      ? toValidationError(route, phase, input[phase], cause)
      : toFetchError(route, cause)
  }
}
