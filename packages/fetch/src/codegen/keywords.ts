import { isStructured } from '../request/values.ts'

/** What a check needs of a zod schema. */
interface Schema {
  safeParse(value: unknown): {
    success: boolean
    error?: { issues: readonly { path: readonly PropertyKey[]; message: string }[] } | undefined
  }
}

/** A function for a zod schema's `.check()`. It passes values of a type that it does not apply to. */
export type Check = (payload: { value: unknown; issues: unknown[] }) => void

type Report = (message: string, path?: readonly PropertyKey[]) => void

function check(find: (value: unknown, report: Report) => void): Check {
  return ({ value, issues }) =>
    find(value, (message, path = []) =>
      issues.push({ code: 'custom', message, path: [...path], input: value }),
    )
}

/** A check on an object's own properties, less those that JSON would leave out. */
function objectCheck(
  find: (properties: Map<string, unknown>, report: Report, value: object) => void,
): Check {
  return check((value, report) => {
    if (!isStructured(value) || Array.isArray(value)) return
    find(new Map(Object.entries(value).filter(([, member]) => member !== undefined)), report, value)
  })
}

function apply(schema: Schema | undefined, value: unknown, report: Report, ...at: string[]): void {
  for (const { message, path } of schema?.safeParse(value).error?.issues ?? []) {
    report(message, [...at, ...path])
  }
}

/** Text that is the same exactly for values that JSON Schema calls equal. */
function fingerprint(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint)}]`
  if (!isStructured(value)) return typeof value === 'bigint' ? String(value) : JSON.stringify(value)
  const properties = Object.entries(value).filter(([, member]) => member !== undefined)
  return `{${properties.map(([key, member]) => JSON.stringify(key) + fingerprint(member)).sort()}}`
}

/** The JSON Schema keywords that zod has no method for. Generated models use them in `.check()`. */
export const keywords = {
  /** `enum` and `const` with arrays or objects. */
  equalsOneOf(values: readonly unknown[]): Check {
    const allowed = new Set(values.map(fingerprint))
    return check((value, report) => {
      if (!allowed.has(fingerprint(value))) report('Not one of the allowed values')
    })
  },

  /** `not`. */
  not: (schema: Schema): Check =>
    check((value, report) => {
      if (schema.safeParse(value).success) report('Matches a schema that it must not match')
    }),

  /** `if`, `then` and `else`. */
  conditional: (condition: Schema, whenTrue: Schema | undefined, whenFalse?: Schema): Check =>
    check((value, report) =>
      apply(condition.safeParse(value).success ? whenTrue : whenFalse, value, report),
    ),

  /** `uniqueItems`. */
  uniqueItems: (): Check =>
    check((value, report) => {
      if (!Array.isArray(value)) return
      const seen = new Set<unknown>()
      value.forEach((item, index) => {
        // Files have no JSON form to compare.
        const key = item instanceof Blob ? item : fingerprint(item)
        if (seen.has(key)) report('Repeats an earlier item', [index])
        seen.add(key)
      })
    }),

  /** `contains`, `minContains` and `maxContains`. */
  contains: (schema: Schema, min = 1, max = Infinity): Check =>
    check((value, report) => {
      if (!Array.isArray(value)) return
      const { length } = value.filter((item) => schema.safeParse(item).success)
      if (length < min) report(`Expected at least ${min} matching items`)
      if (length > max) report(`Expected at most ${max} matching items`)
    }),

  /** `minProperties` and `maxProperties`. */
  propertyCount: (min: number, max = Infinity): Check =>
    objectCheck(({ size }, report) => {
      if (size < min) report(`Expected at least ${min} properties`)
      if (size > max) report(`Expected at most ${max} properties`)
    }),

  /** `propertyNames`. */
  propertyNames: (schema: Schema): Check =>
    objectCheck((properties, report) => {
      for (const name of properties.keys()) apply(schema, name, report, name)
    }),

  /** `patternProperties`, and `additionalProperties` for keys that neither they nor `named` cover. */
  patternProperties: (
    patterns: readonly (readonly [RegExp, Schema])[],
    additional?: Schema,
    named: readonly string[] = [],
  ): Check =>
    objectCheck((properties, report) => {
      for (const [name, member] of properties) {
        const matching = patterns.filter(([pattern]) => pattern.test(name))
        for (const [, schema] of matching) apply(schema, member, report, name)
        if (matching.length === 0 && !named.includes(name)) apply(additional, member, report, name)
      }
    }),

  /** `dependentRequired`. */
  dependentRequired: (trigger: string, required: readonly string[]): Check =>
    objectCheck((properties, report) => {
      for (const name of properties.has(trigger) ? required : []) {
        if (!properties.has(name))
          report(`Required when ${JSON.stringify(trigger)} is present`, [name])
      }
    }),

  /** `dependentSchemas`. */
  dependentSchema: (trigger: string, schema: Schema): Check =>
    objectCheck((properties, report, value) => {
      if (properties.has(trigger)) apply(schema, value, report)
    }),

  /** A property such as `constructor`, where zod would take the inherited member for the value. */
  ownProperty: (name: string, schema: Schema, isRequired = false): Check =>
    objectCheck((properties, report) => {
      if (properties.has(name)) apply(schema, properties.get(name), report, name)
      else if (isRequired) report('Required', [name])
    }),

  /** Applies a schema and leaves the value as it came, where zod's copy would lose `__proto__`. */
  matches: (schema: Schema): Check => check((value, report) => apply(schema, value, report)),
}
