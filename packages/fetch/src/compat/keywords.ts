import { isBlob } from '../request/host.ts'
import { fingerprint } from '../schema/fingerprint.ts'
import type { ZodSchema } from '../zod/internals.ts'
import {
  type Check,
  check,
  objectCheck,
  reportIssues,
  type Schema,
  tolerable,
  whenLenient,
} from './check.ts'

/**
 * The lenient form of `additionalProperties`. The object's type has one index signature for all its
 * patterns, so a key that matches none may still hold what any of them allows.
 */
function indexSignatureOf(additional: Schema, ofPatterns: readonly Schema[]): Schema {
  const isClosed = (additional as ZodSchema)._zod.def.type === 'never'
  return {
    safeParse(value) {
      const hasNoSignature = isClosed && ofPatterns.length === 0
      const passes = hasNoSignature || ofPatterns.some((schema) => schema.safeParse(value).success)
      return passes ? { success: true } : additional.safeParse(value)
    },
  }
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
    tolerable(
      check((value, report) => {
        if (schema.safeParse(value).success) report('Matches a schema that it must not match')
      }),
    ),

  /** `if`, `then` and `else`. */
  conditional: (condition: Schema, whenTrue: Schema | undefined, whenFalse?: Schema): Check =>
    whenLenient(
      check(
        (value, report) =>
          reportIssues(condition.safeParse(value).success ? whenTrue : whenFalse, value, report),
        { condition, whenTrue, whenFalse },
      ),
      (relax) =>
        keywords.conditional(condition, whenTrue && relax(whenTrue), whenFalse && relax(whenFalse)),
    ),

  /** `uniqueItems`. */
  uniqueItems: (): Check =>
    tolerable(
      check((value, report) => {
        if (!Array.isArray(value)) return
        const seen = new Set<unknown>()
        value.forEach((item, index) => {
          // Files have no JSON form to compare.
          const key = isBlob(item) ? item : fingerprint(item)
          if (seen.has(key)) report('Repeats an earlier item', [index])
          seen.add(key)
        })
      }),
    ),

  /** `contains`, `minContains` and `maxContains`. */
  contains: (schema: Schema, min = 1, max = Infinity): Check =>
    tolerable(
      check((value, report) => {
        if (!Array.isArray(value)) return
        const { length } = value.filter((item) => schema.safeParse(item).success)
        if (length < min) report(`Expected at least ${min} matching items`)
        if (length > max) report(`Expected at most ${max} matching items`)
      }),
    ),

  /** `minProperties` and `maxProperties`. */
  propertyCount: (min: number, max = Infinity): Check =>
    tolerable(
      objectCheck(({ size }, report) => {
        if (size < min) report(`Expected at least ${min} properties`)
        if (size > max) report(`Expected at most ${max} properties`)
      }),
    ),

  /** `propertyNames`. */
  propertyNames: (schema: Schema): Check =>
    tolerable(
      objectCheck(
        (properties, report) => {
          for (const name of properties.keys()) reportIssues(schema, name, report, name)
        },
        { propertyNames: schema },
      ),
    ),

  /** `patternProperties`, and `additionalProperties` for keys that neither they nor `named` cover. */
  patternProperties(
    patterns: readonly (readonly [RegExp, Schema])[],
    additional?: Schema,
    named: readonly string[] = [],
  ): Check {
    const ofProperty = (name: string): Schema[] => {
      const matching = patterns
        .filter(([pattern]) => pattern.test(name))
        .map(([, schema]) => schema)
      return additional && matching.length === 0 && !named.includes(name) ? [additional] : matching
    }
    const ofAnyProperty = [...patterns.map(([, schema]) => schema), additional ?? []].flat()
    const strict = objectCheck(
      (properties, report) => {
        for (const [name, member] of properties) {
          for (const schema of ofProperty(name)) reportIssues(schema, member, report, name)
        }
      },
      { ofProperty, ofAnyProperty, judgesAllKeys: true },
    )
    return whenLenient(strict, (relax) => {
      const relaxed = patterns.map(([pattern, schema]) => [pattern, relax(schema)] as const)
      const others =
        additional &&
        indexSignatureOf(
          relax(additional),
          relaxed.map(([, schema]) => schema),
        )
      return keywords.patternProperties(relaxed, others, named)
    })
  },

  /** `dependentRequired`. */
  dependentRequired: (trigger: string, required: readonly string[]): Check =>
    objectCheck(
      (properties, report) => {
        for (const name of properties.has(trigger) ? required : []) {
          if (!properties.has(name))
            report(`Required when ${JSON.stringify(trigger)} is present`, [name])
        }
      },
      { ofProperty: (name) => (name === trigger || required.includes(name) ? [] : undefined) },
    ),

  /** `dependentSchemas`. */
  dependentSchema: (trigger: string, schema: Schema): Check =>
    whenLenient(
      objectCheck(
        (properties, report, value) => {
          if (properties.has(trigger)) reportIssues(schema, value, report)
        },
        { condition: trigger, whenTrue: schema },
      ),
      (relax) => keywords.dependentSchema(trigger, relax(schema)),
    ),

  /** A property such as `constructor`, where zod would take the inherited member for the value. */
  ownProperty: (name: string, schema: Schema, isRequired = false): Check =>
    whenLenient(
      objectCheck(
        (properties, report) => {
          if (properties.has(name)) reportIssues(schema, properties.get(name), report, name)
          else if (isRequired) report('Required', [name])
        },
        { ofProperty: (key) => (key === name ? [schema] : undefined), ofAnyProperty: [schema] },
      ),
      (relax) => keywords.ownProperty(name, relax(schema), isRequired),
    ),

  /** Applies a schema and leaves the value as it came, where zod's copy would lose `__proto__`. */
  matches: (schema: Schema): Check =>
    whenLenient(
      check((value, report) => reportIssues(schema, value, report), { whenTrue: schema }),
      (relax) => keywords.matches(relax(schema)),
    ),
}
