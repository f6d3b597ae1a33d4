import type { Call } from '../contracts/call.ts'
import type { Validator } from '../contracts/validator.ts'
import { mergeHeaders } from './headers.ts'

/**
 * Validates a call's headers, and puts the validator's output among them. Names have no case, so
 * the validator sees each header once, under the spelling that it asks for.
 */
export async function validateHeaders(call: Call, validator: Validator): Promise<void> {
  const { headers, input } = call
  const callHeaders = mergeHeaders(input.options?.headers, input.headers)
  const spellings = new Map<string, string>()

  const get = (_: unknown, name: string | symbol): unknown => {
    if (typeof name === 'symbol' || name in Object.prototype) return Reflect.get({}, name)
    spellings.set(name.toLowerCase(), name)
    return headers[name.toLowerCase()] ?? undefined
  }
  // A strict object schema reads its own keys, and then lists all to refuse the others. That list
  // holds only what it has read and the call's own headers, so that the router's do not fail it.
  const isListed = (name: string): boolean =>
    headers[name] !== null && (spellings.size === 0 || spellings.has(name) || name in callHeaders)

  const view = new Proxy(
    { ...headers },
    {
      get,
      has: (_, name) => get(_, name) !== undefined,
      ownKeys: () =>
        Object.keys(headers)
          .filter(isListed)
          .map((name) => spellings.get(name) ?? name),
      getOwnPropertyDescriptor: (target, name) =>
        Reflect.getOwnPropertyDescriptor(target, String(name).toLowerCase()),
    },
  )
  const output = await call.check('headers', validator, view)
  for (const entry of Object.entries(output ?? {})) Object.assign(headers, mergeHeaders([entry]))
}
