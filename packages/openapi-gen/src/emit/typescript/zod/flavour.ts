// What `zod` and `zod/mini` spell differently: the first has methods, where the second has
// functions that a bundler can drop.
import { indent } from '../code.ts'
import type { ZodScope } from './scope.ts'

/** The method of classic zod for each check. */
const METHODS = {
  minLength: 'min',
  maxLength: 'max',
  regex: 'regex',
  gte: 'min',
  lte: 'max',
  gt: 'gt',
  lt: 'lt',
  multipleOf: 'multipleOf',
}

/** A check of zod's own with its argument. Without an argument, it is left out. */
export type Limit = [check: keyof typeof METHODS, argument: number | string | undefined]

export const isMini = ({ plan }: ZodScope): boolean => plan.options.zod === 'mini'

/** Our own code, with classes such as `z.ZodObject` under their names in the flavour. */
export function inFlavour(code: string, module: ZodScope): string {
  return isMini(module) ? code.replaceAll('z.Zod', 'z.ZodMini') : code
}

/** The lines that import zod. `z.locales.en` would put every language into a bundle. */
export function printZodImports(module: ZodScope): string[] {
  return isMini(module)
    ? ["import * as z from 'zod/mini'", "import { en as englishLocale } from 'zod/locales'"]
    : ["import * as z from 'zod'"]
}

const LOCALE_SET_UP = `// zod/mini has no messages of its own. A locale of yours wins, whether it is set before or after.
if (!z.config().localeError) z.config(englishLocale())`

/** Under `builtin`, an app that imports no zod model must ship no zod, so a file may run nothing. */
const setsUpOnUse = ({ plan }: ZodScope): boolean => plan.options.validator === 'builtin'

/** What a file runs before it declares a schema. */
export function printZodSetUp(module: ZodScope): string[] {
  return isMini(module) && !setsUpOnUse(module) ? [LOCALE_SET_UP] : []
}

/** The first lines of a helper that makes a model, where those take the place of the file's set-up. */
export function printModelSetUp(module: ZodScope): string {
  return isMini(module) && setsUpOnUse(module) ? `${indent(LOCALE_SET_UP)}\n` : ''
}

export function printOptional(schema: string, module: ZodScope): string {
  if (isMini(module)) return `${module.zod('optional')}(${schema})`
  return schema.endsWith('.nullable()')
    ? `${schema.slice(0, -'.nullable()'.length)}.nullish()`
    : `${schema}.optional()`
}

export function printNullable(schema: string, module: ZodScope): string {
  return isMini(module) ? `${module.zod('nullable')}(${schema})` : `${schema}.nullable()`
}

export function printCatchall(object: string, rest: string, module: ZodScope): string {
  return isMini(module)
    ? `${module.zod('catchall')}(${object}, ${rest})`
    : `${object}.catchall(${rest})`
}

/** The text that follows a schema to limit it, which is empty if no limit is set. */
export function printLimits(limits: readonly Limit[], module: ZodScope): string {
  const set = limits.filter(([, argument]) => argument !== undefined)
  if (set.length === 0) return ''
  return isMini(module)
    ? `.check(${set.map(([check, argument]) => `${module.zod(check)}(${argument})`).join(', ')})`
    : set.map(([check, argument]) => `.${METHODS[check]}(${argument})`).join('')
}
