import type { Sample } from './command.ts'
import type { RoundTrip } from './go.ts'

/** How a sample came back from Go. Only `different` is a fault. */
export type Verdict = 'equal' | 'respelled' | 'breaks its format' | 'different'

/** The errors for text that zod lets pass, though it is not what its format says. */
const FORMAT_ERRORS = /parsing time|illegal base64/

const INSTANT = /^\d{4}-\d\d-\d\dT/i

/** Whether two scalars are one `float32`, one instant or the same bytes. */
function isRespelling(sent: unknown, back: unknown): boolean {
  if (typeof sent === 'number' && typeof back === 'number')
    return Math.fround(sent) === Math.fround(back)
  if (typeof sent !== 'string' || typeof back !== 'string') return false
  if (INSTANT.test(sent)) return Date.parse(sent) === Date.parse(back)
  return back !== '' && Buffer.from(sent, 'base64').toString('base64') === back
}

/** The scalars, or whole values, at which two values differ. */
function differences(sent: unknown, back: unknown): [unknown, unknown][] {
  const isCollection = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null
  if (!isCollection(sent) || !isCollection(back) || Array.isArray(sent) !== Array.isArray(back))
    return sent === back ? [] : [[sent, back]]
  const keys = new Set([...Object.keys(sent), ...Object.keys(back)])
  return [...keys].flatMap((key) => differences(sent[key], back[key]))
}

export function verdictOf({ json }: Sample, result: RoundTrip): Verdict {
  if (result.json === undefined)
    return FORMAT_ERRORS.test(result.error) ? 'breaks its format' : 'different'
  const found = differences(JSON.parse(json), JSON.parse(result.json))
  if (found.length === 0) return 'equal'
  return found.every(([sent, back]) => isRespelling(sent, back)) ? 'respelled' : 'different'
}
