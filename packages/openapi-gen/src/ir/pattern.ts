import { createContext, Script } from 'node:vm'
import type { Pattern } from './schema.ts'

// A description's pattern may backtrack for hours, and only a script's timeout can stop it.
const TEST = new Script('new RegExp(source, flags).test(text)')
const TIMEOUT = 500
let context: Record<string, string> | undefined
const tooSlow = new Set<string>()

/** Whether text matches a pattern, or `undefined` if that takes too long to find out. */
export function testPattern({ source, flags }: Pattern, text: string): boolean | undefined {
  if (tooSlow.has(source)) return undefined
  context ??= createContext({})
  try {
    return TEST.runInContext(Object.assign(context, { source, flags, text }), { timeout: TIMEOUT })
  } catch {
    tooSlow.add(source)
    return undefined
  }
}
