import { createContext, Script } from 'node:vm'
import type { Pattern } from './schema.ts'

// A description's pattern may backtrack for hours, and only a script's timeout can stop it.
const TEST = new Script('new RegExp(source, flags).test(text)')
const TIMEOUT = 500
const MAX_TIMEOUTS = 2
const timeouts = new Map<string, number>()
let context: Record<string, string> | undefined

/** Whether text is known to match a pattern. It is not if finding out takes too long. */
export function testPattern({ source, flags }: Pattern, text: string): boolean {
  const failures = timeouts.get(source) ?? 0
  if (failures >= MAX_TIMEOUTS) return false
  context ??= createContext({})
  try {
    return TEST.runInContext(Object.assign(context, { source, flags, text }), { timeout: TIMEOUT })
  } catch {
    timeouts.set(source, failures + 1)
    return false
  }
}
