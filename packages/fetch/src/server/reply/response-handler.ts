// A function in `def_response` is all the contract that such a route has. It is run on each
// successful reply as a client would run it, and what it strips is not sent.
import type { Endpoint } from '../../contracts/definition.ts'
import type { ResponseHandler } from '../../contracts/hooks.ts'
import { keepNamedKeys } from '../undeclared/named-keys.ts'
import { looksSame } from '../undeclared/output.ts'
import { withoutStrippedKeys } from '../undeclared/stripped-keys.ts'
import { invalidReply } from './wire.ts'

/** The ways in which a function can read a JSON body. */
interface BodyReaders {
  json(): Promise<unknown>
  text(): Promise<string>
}

/** The JSON text of a reply, less the keys that the function strips. Throws what the function throws. */
export async function checkByHandler(
  endpoint: Endpoint,
  handler: ResponseHandler,
  text: string,
  init: ResponseInit,
  isStrict: boolean,
): Promise<string> {
  const { json = JSON } = endpoint.definition
  const callHandler = (readers: BodyReaders): unknown => {
    const clone = (): Response => Object.assign(new Response(text, init), readers, { clone })
    return handler({ response: clone(), json: readers.json })
  }

  let usedReader: keyof BodyReaders | undefined
  const output = await callHandler({
    async json() {
      const data = json.parse(text)
      usedReader = 'json'
      return data
    },
    async text() {
      usedReader ??= 'text'
      return text
    },
  })
  const hasParsedText = usedReader === 'text' && typeof output === 'object' && /^[[{]/.test(text)
  if (usedReader !== 'json' && !hasParsedText) return text

  const validator = (data: unknown): unknown =>
    callHandler({ json: async () => data, text: async () => json.stringify(data) })
  try {
    // Parsed again, since the function may have changed what it was given.
    const data = json.parse(text)
    const stripped = looksSame(data, output)
      ? data
      : await withoutStrippedKeys(validator, data, output)
    const declared = isStrict ? await keepNamedKeys(validator, stripped) : stripped
    return declared === data ? text : json.stringify(declared)
  } catch (failure) {
    throw invalidReply(endpoint, text, failure)
  }
}
