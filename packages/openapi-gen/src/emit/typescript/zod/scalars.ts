import { mayExceedSafeRange } from '../../../ir/formats.ts'
import type { Bound, EnumSchema, NumberSchema, StringSchema } from '../../../ir/schema.ts'
import { arrayLiteral, call, literal, regExp } from '../code.ts'
import type { Module } from '../module.ts'
import type { FormatImport } from '../plan.ts'
import { type Limit, printLimits } from './flavour.ts'

const BOUND_CHECKS: [Bound, string][] = [
  ['minimum', 'gte'],
  ['maximum', 'lte'],
  ['exclusiveMinimum', 'gt'],
  ['exclusiveMaximum', 'lt'],
]

/** The function that makes the schema of a string format. */
function formatOf(format: string | undefined, module: Module): string {
  switch (format) {
    case 'email':
      return module.helper('email')
    case 'date-time':
      return module.helper('dateTime')
    case 'date':
      return module.zod('iso.date')
    case 'uuid':
      return module.zod('guid')
    case 'uri':
      return module.helper('urlText')
    default:
      return module.zod('string')
  }
}

/** The type that a user's codec decodes to. */
export function printCodecType(codec: FormatImport, module: Module): string {
  const isBuiltin = module.plan.options.validator === 'builtin'
  const type = isBuiltin ? module.codegen('DecodedBy') : module.zod('output')
  return `${type}<typeof ${module.codec(codec)}>`
}

export function printString(schema: StringSchema, module: Module): string {
  const { plan } = module
  const conversion = plan.conversionOf(schema)
  const patterns = (schema.patterns ?? []).map(
    (pattern): Limit => ['regex', regExp(pattern, plan.global('RegExp'))],
  )
  const rules = printLimits(
    [['minLength', schema.minLength], ['maxLength', schema.maxLength], ...patterns],
    module,
  )
  // A codec knows its format better than we do.
  if (typeof conversion === 'object')
    return call(
      module.helper('withCodec'),
      `${module.zod('string')}()${rules}`,
      module.codec(conversion),
    )
  // Text that becomes a `Date` is checked even under `--formats off`.
  const checkedFormat = plan.options.checksFormats || conversion ? schema.format : undefined
  const text = `${formatOf(checkedFormat, module)}()`
  if (!conversion) return text + rules
  const length = conversion === 'date' ? String('YYYY-MM-DD'.length) : undefined
  if (rules) return call(module.helper('asLimitedDate'), text, text + rules, length)
  return call(module.helper('asDate'), text, length)
}

/** A number that lossless JSON may have read as a bigint. */
function printLossless(
  schema: NumberSchema,
  conversion: 'bigint' | 'numberOrBigint' | 'double',
  module: Module,
): string {
  const bounds = BOUND_CHECKS.flatMap(([bound, check]) => {
    const digits = schema.digits?.[bound]
    const value = digits === undefined ? schema[bound] : BigInt(digits)
    return value === undefined ? [] : call(module.zod(check), literal(value))
  })
  const steps = schema.multiples ?? []
  const stepsOf = (all: (number | bigint)[]) =>
    printLimits(
      all.map((step) => ['multipleOf', literal(step)]),
      module,
    )
  const number = `${module.zod(schema.integer ? 'int' : 'number')}()${stepsOf(steps)}`
  // A step with a fraction is not checked on a bigint.
  const bigint = `${module.zod('bigint')}()${stepsOf(steps.filter(Number.isInteger).map(BigInt))}`
  const wire = call(module.helper('numberOrBigint'), number, bigint, ...bounds)
  if (conversion === 'numberOrBigint') return wire
  const codec = `${module.helper(conversion === 'bigint' ? 'asBigint' : 'asDouble')}()`
  return bounds.length + steps.length ? call(module.helper('convertedBy'), wire, codec) : codec
}

function printPlainNumber(schema: NumberSchema, start: string, module: Module): string {
  // An integer is already held to the safe range.
  const lower = (bound?: number) =>
    schema.integer && (bound ?? 0) < Number.MIN_SAFE_INTEGER ? undefined : bound
  const upper = (bound?: number) =>
    schema.integer && (bound ?? 0) > Number.MAX_SAFE_INTEGER ? undefined : bound
  const limits: Limit[] = [
    ['gte', lower(schema.minimum)],
    ['lte', upper(schema.maximum)],
    ['gt', lower(schema.exclusiveMinimum)],
    ['lt', upper(schema.exclusiveMaximum)],
    ...(schema.multiples ?? []).map((step): Limit => ['multipleOf', step]),
  ]
  return `${start}()${printLimits(limits, module)}`
}

export function printNumber(schema: NumberSchema, module: Module): string {
  const conversion = module.plan.conversionOf(schema)
  if (conversion === 'bigint' || conversion === 'numberOrBigint' || conversion === 'double')
    return printLossless(schema, conversion, module)
  const start = mayExceedSafeRange(schema)
    ? module.helper(schema.integer ? 'int64' : 'unroundedNumber')
    : module.zod(schema.integer ? 'int' : 'number')
  const text = printPlainNumber(schema, start, module)
  return typeof conversion === 'object'
    ? call(module.helper('withCodec'), text, module.codec(conversion))
    : text
}

export function printEnum({ values, open, closedTo }: EnumSchema, module: Module): string {
  if (open) {
    const types = [...new Set(values.map((value) => `${module.zod(typeof value)}()`))]
    const text = types.length > 1 ? `${module.zod('union')}(${arrayLiteral(types)})` : types.join()
    if (!closedTo) return text
    const areFlags = closedTo === 'flags' ? 'true' : undefined
    return call(module.helper('openedEnumOf'), text, literal(values), areFlags)
  }
  if (values.length === 1) return `${module.zod('literal')}(${literal(values[0])})`
  const areStrings = values.every((value) => typeof value === 'string')
  return `${module.zod(areStrings ? 'enum' : 'literal')}(${literal(values)})`
}
