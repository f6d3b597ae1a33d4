// A schema may parse JSON out of a string, and strip that. The string must then lose those keys too:
//   z.string().transform((text) => JSON.parse(text)).pipe(z.object({ id: z.int() }))
import { runValidator, type Validator } from '../../contracts/validator.ts'
import { isContainer } from '../../request/values.ts'
import { looksSame } from './output.ts'
import { UnstrippableError } from './probe.ts'

const JSON_START = /^\s*[[{]/

function mayHoldJson(value: unknown): boolean {
  if (typeof value === 'string') return JSON_START.test(value)
  return typeof value === 'object' && isContainer(value) && Object.values(value).some(mayHoldJson)
}

function parseOrKeep(text: string): unknown {
  try {
    return JSON_START.test(text) ? JSON.parse(text) : text
  } catch {
    return text
  }
}

/** The same value, unless some text in it is JSON with keys that the output lacks at that place. */
function strip(input: unknown, output: unknown, isEmbedded: boolean): unknown {
  if (!isContainer(output)) return input
  if (typeof input === 'string') {
    const parsed = parseOrKeep(input)
    const stripped = isContainer(parsed) ? strip(parsed, output, true) : parsed
    return stripped === parsed ? input : JSON.stringify(stripped)
  }
  if (!isContainer(input) || Array.isArray(input) !== Array.isArray(output)) return input
  const entries = Object.entries(input)
  const kept = entries
    .filter(([key]) => !isEmbedded || Array.isArray(input) || Object.hasOwn(output, key))
    .map(([key, member]) => [key, strip(member, output[key], isEmbedded)] as const)
  const isSame =
    kept.length === entries.length && kept.every(([key, member]) => member === input[key])
  if (isSame) return input
  return Array.isArray(input) ? kept.map(([, member]) => member) : Object.fromEntries(kept)
}

/** A validator's input, less the keys that it strips from JSON inside strings. Throws if it needs them after all. */
export async function withoutEmbeddedKeys(
  validator: Validator,
  input: unknown,
  output: unknown,
): Promise<unknown> {
  const stripped = mayHoldJson(input) ? strip(input, output, false) : input
  if (stripped === input) return input
  const again = await runValidator(validator, stripped).catch(() => undefined)
  if (!looksSame(output, again)) throw new UnstrippableError()
  return stripped
}
