// The helpers for formats. In mini, a format is only a name and a test: each of zod's own classes
// adds to the bundle, and a bundler keeps all of `z.iso` for any one of its members.
import { DATE, EMAIL, TIME } from '../../../ir/runtime.ts'
import { isMini } from './flavour.ts'
import type { ZodScope } from './scope.ts'

const DATE_TIME = new RegExp(DATE.source + TIME.source, 'i')
const TOO_BIG = "'Too big for a number: generate the client with --int64 bigint'"

function urlText(module: ZodScope): string {
  const summary = '/** A URL that stays as it came, where `z.url()` would trim it. */'
  if (isMini(module))
    return `${summary}
function urlText() {
  return z.stringFormat('url', (text) => {
    try {
      return !!new ${module.plan.global('URL')}(text.trim())
    } catch {
      return false
    }
  })
}`
  // `anyUrl` is not hoisted, but is first read when a value is checked.
  return `${summary}
function urlText() {
  return z.stringFormat('url', (text) => anyUrl.safeParse(text).success)
}
const anyUrl = /* @__PURE__ */ z.url()`
}

function dateTime(module: ZodScope): string {
  const body = isMini(module)
    ? `return z.stringFormat('datetime', ${DATE_TIME})`
    : `const options = {
    local: true,
    pattern: ${DATE_TIME},
  }
  return z.iso.datetime(options)`
  return `/** An RFC 3339 date and time, which may lack its zone. The pattern knows the days of each month. */
function dateTime() {
  ${body}
}`
}

function unroundedNumber(module: ZodScope): string {
  const rule = `(value) => ${module.plan.global('Math')}.abs(value) < 2 ** 53, {
    error: ${TOO_BIG},
  }`
  return `/** A number that may have a fraction, and must not have lost digits. */
function unroundedNumber() {
  return z.number()${isMini(module) ? `.check(z.refine(${rule}))` : `.refine(${rule})`}
}`
}

export const FORMAT_TEMPLATES = {
  urlText,

  email: (
    module: ZodScope,
  ): string => `/** Looser than \`z.email()\`, which refuses real addresses such as \`bot[x]@host\`. */
function email() {
  return ${isMini(module) ? `z.stringFormat('email', ${EMAIL})` : `z.email({ pattern: ${EMAIL} })`}
}`,

  dateTime,

  int64: ({
    plan,
  }: ZodScope): string => `/** Refuses a number that has lost digits, rather than pass on a wrong id. */
function int64() {
  return z.int({
    error: ({ input }) =>
      typeof input === 'number' && ${plan.global('Math')}.abs(input) >= 2 ** 53
        ? ${TOO_BIG}
        : undefined,
  })
}`,

  unroundedNumber,
}
