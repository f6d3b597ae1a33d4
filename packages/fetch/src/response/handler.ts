import type { Call } from '../contracts/call.ts'
import { FetchError, type Thrown } from '../contracts/errors.ts'
import type { ResponseHandler } from '../contracts/hooks.ts'
import { toValidationError } from '../contracts/validator.ts'
import { decodeBody } from './decode.ts'

/** Makes a call's result with the function that `def_response` was given. */
export async function runHandler(
  handler: ResponseHandler,
  response: Response,
  call: Call,
): Promise<unknown> {
  let body: Promise<unknown> | undefined
  const json = () => (body ??= decodeBody(response, call, { json: JSON }))

  // `def_response(User.parse)` would validate this context as if it were the body. The two are told
  // apart by the keys that they read: a handler asks for `response` or `json` by name, while a
  // validator asks for other fields, and reaches those two only after listing all keys.
  let role: 'handler' | 'validator' | undefined
  let hasListedKeys = false
  const note = (key: PropertyKey): void => {
    if (key === 'response' || key === 'json') {
      if (!hasListedKeys) role = 'handler'
    } else if (typeof key === 'string' && key !== 'then' && key !== 'toJSON') role ??= 'validator'
  }
  const context = new Proxy(
    { response, json },
    {
      get(target, key) {
        note(key)
        return Reflect.get(target, key)
      },
      has(target, key) {
        note(key)
        return key in target
      },
      ownKeys(target) {
        hasListedKeys = true
        return Reflect.ownKeys(target)
      },
    },
  )
  const assertHandler = (issues?: unknown): void => {
    // Where it has read no key, only throwing issues shows a validator.
    const isValidator = role ? role === 'validator' : issues
    if (!body && isValidator) {
      throw new FetchError(call.route, 'give def_response the schema itself, not its parse')
    }
  }

  try {
    const data = await handler(context)
    assertHandler()
    return data
  } catch (failure) {
    assertHandler((failure as Thrown)?.issues)
    // Only a handler that has read the JSON can have found it invalid.
    if (!body || failure instanceof FetchError) throw failure
    await call.refuse(toValidationError(call.route, 'response', await body, failure))
    return body
  }
}
