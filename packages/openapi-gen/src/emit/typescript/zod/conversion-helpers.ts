// The helpers that convert one scalar. They stay in the generated file, so that models with dates
// or bigints need nothing but zod.
import type { ZodScope } from './scope.ts'

export const CONVERSION_TEMPLATES = {
  convertedBy:
    (): string => `/** Validates a value as the description says, and only then runs its codec. */
function convertedBy(wire: z.ZodType, codec: z.core.$ZodType) {
  return z.pipe(wire, codec)
}`,

  withCodec: (module: ZodScope): string => `/**
 * One of your codecs, after the description's checks. Those are skipped for a value of another JSON
 * type that the codec takes, such as a number where the description says string.
 */
function withCodec(wire: z.ZodType, codec: z.core.$ZodType) {
  if (!('~standard' in codec)) throw new ${module.plan.global('Error')}('A plain codec needs --validator builtin')
  const input = (codec as { def?: { in?: z.core.$ZodType } }).def?.in ?? codec
  const isOtherType = z.custom((value) => typeof value !== wire.def.type)
  return ${module.helper('convertedBy')}(z.union([wire, z.pipe(isOtherType, input)]), codec)
}`,

  numberOrBigint: (): string => `/** Lossless JSON reads a whole number past 2^53 as a bigint. */
function numberOrBigint(number: z.ZodNumber, bigint: z.ZodBigInt, ...limits: z.core.$ZodCheck<number | bigint>[]) {
  return z.union([number.check(...limits), bigint.check(...limits)])
}`,

  asBigint: (
    module: ZodScope,
  ): string => `/** A 64-bit integer: a bigint in the app, however small it is. */
function asBigint() {
  return z.codec(${module.helper('numberOrBigint')}(z.int(), z.bigint()), z.bigint(), {
    decode: (value) => ${module.plan.global('BigInt')}(value),
    encode: (value) => value,
  })
}`,

  asDouble: (
    module: ZodScope,
  ): string => `/** A float stays a number, however long it is written. */
function asDouble() {
  return z.codec(${module.helper('numberOrBigint')}(z.number(), z.bigint()), z.number(), {
    decode: (value) => ${module.plan.global('Number')}(value),
    encode: (value) => value,
  })
}`,

  dateOfText: ({ plan }: ZodScope): string => `/**
 * Parses a date or a time, after rewriting it in the one form that all engines read alike.
 * It is in UTC unless it names a zone, and a leap second counts as the second after it.
 */
function dateOfText(text: string) {
  const [, day, time = '00:00', leap, fraction = '', zone = ''] =
    /^(.{10})(?:.(\\d\\d:\\d\\d(?::[0-5]\\d)?)(:60)?(\\.\\d+)?)?(.*)$/.exec(text) ?? []
  const offset = zone.toUpperCase().replace(/(\\d\\d):?/, '$1:') || 'Z'
  const standard = \`\${day}T\${time}\${leap ? ':59' : ''}\${fraction}\${offset}\`
  return new ${plan.global('Date')}(${plan.global('Date')}.parse(standard) + (leap ? 1000 : 0))
}`,

  dateCodec: (
    module: ZodScope,
  ): string => `/** Text on the wire and a Date in the app. A value that is converted already passes as it is. */
function dateCodec(text: z.ZodType<string, string>, format: (iso: string) => string) {
  const either = z.union([text, z.date()])
  return z.codec(either, either, {
    decode: (value) => (typeof value === 'string' ? ${module.helper('dateOfText')}(value) : value),
    encode: (value) => (typeof value === 'string' ? value : format(value.toISOString())),
  })
}`,

  asDate: (
    module: ZodScope,
  ): string => `/** A Date that is sent as ISO text. A \`length\` of 10 leaves only the day. */
function asDate(text: z.ZodType<string, string>, length?: number) {
  return ${module.helper('dateCodec')}(text, (iso) => iso.slice(0, length))
}`,

  asLimitedDate: (
    module: ZodScope,
  ): string => `/** \`asDate\` for text with a pattern or a length. It is sent in the most exact form that they allow. */
function asLimitedDate(text: z.ZodType<string, string>, limited: z.ZodType, length?: number) {
  const format = (iso: string) => {
    const zones = ['Z', '+00:00', '+0000', '']
    // To the millisecond, the microsecond and the second.
    const times = [iso.slice(0, 23), \`\${iso.slice(0, 23)}000\`, iso.slice(0, 19)]
    const candidates = times.flatMap((time) => zones.map((zone) => (time + zone).slice(0, length)))
    return candidates.find((candidate) => limited.safeParse(candidate).success) ?? iso.slice(0, length)
  }
  return ${module.helper('convertedBy')}(z.union([limited, z.date()]), ${module.helper('dateCodec')}(text, format))
}`,
}
