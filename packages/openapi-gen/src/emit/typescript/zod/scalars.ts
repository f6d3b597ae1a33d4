import type { EnumSchema, Literal, NumberSchema, StringSchema } from '../../../ir/schema.ts'
import { arrayLiteral, literal, regExp } from '../code.ts'
import type { Module } from '../module.ts'
import { isInt64 } from '../plan.ts'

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
      return module.zod('url')
    default:
      return module.zod('string')
  }
}

/** A method call for each limit that is set. */
export function limits(methods: Record<string, number | string | undefined>): string {
  let text = ''
  for (const method in methods)
    if (methods[method] !== undefined) text += `.${method}(${methods[method]})`
  return text
}

export function printString(schema: StringSchema, module: Module): string {
  const { plan } = module
  const conversion = plan.conversionOf(schema)
  if (typeof conversion === 'object') return module.codec(conversion)
  const start = `${formatOf(plan.options.checksFormats || conversion ? schema.format : undefined, module)}()`
  // A Date is sent in one spelling, which limits on the text would only get in the way of.
  if (conversion)
    return `${module.helper('asDate')}(${start}${conversion === 'date' ? ', 10' : ''})`
  const patterns = (schema.patterns ?? []).map(
    (pattern) => `.regex(${regExp(pattern, plan.global('RegExp'))})`,
  )
  return start + limits({ min: schema.minLength, max: schema.maxLength }) + patterns.join('')
}

function printBigint(
  { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multiples = [] }: NumberSchema,
  module: Module,
): string {
  const whole = (bound: number | undefined, round: (bound: number) => number) =>
    bound === undefined ? undefined : `${BigInt(round(bound))}n`
  const bounds = limits({
    min: whole(minimum, Math.ceil),
    max: whole(maximum, Math.floor),
    gt: whole(exclusiveMinimum, Math.floor),
    lt: whole(exclusiveMaximum, Math.ceil),
  })
  const steps = multiples.filter(Number.isInteger).map((step) => `.multipleOf(${BigInt(step)}n)`)
  return `${module.helper('asBigint')}(${module.zod('bigint')}()${bounds}${steps.join('')})`
}

export function printNumber(schema: NumberSchema, module: Module): string {
  const conversion = module.plan.conversionOf(schema)
  if (typeof conversion === 'object') return module.codec(conversion)
  if (conversion === 'bigint') return printBigint(schema, module)

  const start = isInt64(schema)
    ? module.helper('int64')
    : module.zod(schema.integer ? 'int' : 'number')
  // An integer is already held to the safe range.
  const lower = (bound?: number) =>
    schema.integer && (bound ?? 0) < Number.MIN_SAFE_INTEGER ? undefined : bound
  const upper = (bound?: number) =>
    schema.integer && (bound ?? 0) > Number.MAX_SAFE_INTEGER ? undefined : bound
  const bounds = limits({
    min: lower(schema.minimum),
    max: upper(schema.maximum),
    gt: lower(schema.exclusiveMinimum),
    lt: upper(schema.exclusiveMaximum),
  })
  const text = `${start}()${bounds}${(schema.multiples ?? []).map((step) => `.multipleOf(${step})`).join('')}`
  return conversion ? `${module.helper('asDouble')}(${text})` : text
}

/** Whether an enum is printed as a `ZodEnum`. */
export function isZodEnum({ values, open }: Pick<EnumSchema, 'values' | 'open'>): boolean {
  return !open && values.length > 1 && values.every((value) => typeof value === 'string')
}

export function printEnum(
  schema: { values: Literal[]; open?: boolean | undefined },
  module: Module,
): string {
  const { values, open } = schema
  if (open) {
    const types = [...new Set(values.map((value) => `${module.zod(typeof value)}()`))]
    return types.length > 1 ? `${module.zod('union')}(${arrayLiteral(types)})` : types.join()
  }
  return `${module.zod(isZodEnum(schema) ? 'enum' : 'literal')}(${literal(values.length > 1 ? values : values[0])})`
}
