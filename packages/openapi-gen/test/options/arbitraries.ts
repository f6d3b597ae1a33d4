// Random compositions of schemas, and values that come near to fitting them.
import fc from 'fast-check'
import { INTEGER, ref, STRING } from '../support.ts'

const DAY = { ...STRING, format: 'date' }
const MOMENT = { ...STRING, format: 'date-time' }
const ID = { ...INTEGER, format: 'int64' }
const DECIMAL = { ...STRING, format: 'decimal' }
const nullable = (schema: object) => ({ anyOf: [schema, { type: 'null' }] })
const listOf = (items: object) => ({ type: 'array', items })
const mapOf = (schema: object) => ({ type: 'object', additionalProperties: schema })

/** Stands for an integer past 2^53, which `JSON.stringify` cannot write. */
export const BIG = 4242424242
export const BIG_DIGITS = '9007199254740993'

const MOMENTS = ['2025-03-01T10:30:00.000Z', '1999-12-31T23:59:59.500Z']

/**
 * Each name has one JSON type, since a description that contradicts itself gets a warning and a
 * guess. Its schemas differ in what they convert. The last value of each fits none of them.
 */
const SCALARS: Record<string, { schemas: object[]; values: unknown[] }> = {
  at: { schemas: [MOMENT, STRING, { ...MOMENT, pattern: '^2' }], values: [...MOMENTS, 5] },
  day: { schemas: [DAY, STRING], values: ['2025-03-01', '2024-02-29', 'soon', false] },
  when: { schemas: [{ anyOf: [DAY, MOMENT] }], values: ['2025-03-01', MOMENTS[0], 'soon'] },
  n: {
    schemas: [ID, { ...ID, minimum: 2 }, INTEGER, { ...INTEGER, enum: [2, 3] }, { type: 'number' }],
    values: [1, 2, 3, 2.5, 'x'],
  },
  id: { schemas: [ID], values: [7, BIG, 'x'] },
  price: {
    schemas: [DECIMAL, { ...DECIMAL, pattern: '^\\d+$' }, STRING],
    values: ['150', '7', '-1', 150],
  },
  note: { schemas: [nullable(MOMENT), nullable(STRING)], values: [MOMENTS[0], null, 5] },
  colour: {
    schemas: [{ enum: ['red', 'blue'] }, { enum: ['red', 'green'] }, { const: 'red' }, STRING],
    values: ['red', 'red', 'blue', 'green', 5],
  },
  prices: {
    schemas: [listOf(DECIMAL), { ...listOf(DECIMAL), uniqueItems: true }, listOf(STRING)],
    values: [['1', '2'], ['1', '1'], [], [1]],
  },
  days: {
    schemas: [mapOf(DAY), { type: 'object', unevaluatedProperties: DAY }],
    values: [{ a: '2025-03-01' }, {}, { a: 5 }],
  },
  created: { schemas: [{ ...DECIMAL, readOnly: true }], values: ['12', '13', 5] },
  secret: { schemas: [{ ...DAY, writeOnly: true }], values: ['2025-03-01', '2025-03-02', 5] },
}

const SCALAR_NAMES = Object.keys(SCALARS)
export const NAMES = [...SCALAR_NAMES, 'child', 'children', 'kind', 'extra', 'a']

const scalarName = fc.constantFrom(...SCALAR_NAMES)
const plainName = scalarName.filter((name) => name !== 'created' && name !== 'secret')
const propertyNamed = (name: string) =>
  fc.constantFrom(...SCALARS[name]!.schemas).map((schema) => [name, schema] as const)

/** Model `index` is composed only of earlier ones, but may hold any of `count`, itself included. */
function modelSchema(index: number, count: number): fc.Arbitrary<any> {
  const anyModel = fc.nat(count - 1).map((other) => ref(`M${other}`))
  const earlier = index ? [fc.nat(index - 1).map((other) => ref(`M${other}`))] : []

  const object = (depth: number): fc.Arbitrary<any> => {
    const inner = depth > 0 ? fc.oneof(anyModel, composed(depth - 1)) : anyModel
    const property = fc.oneof(
      { weight: 8, arbitrary: scalarName.chain(propertyNamed) },
      { weight: 1, arbitrary: inner.map((schema) => ['child', schema] as const) },
      { weight: 1, arbitrary: inner.map((schema) => ['children', listOf(schema)] as const) },
    )
    return fc
      .uniqueArray(fc.tuple(property, fc.nat(2)), {
        selector: ([[name]]) => name,
        minLength: 1,
        maxLength: 4,
      })
      .map((entries) => ({
        type: 'object',
        properties: Object.fromEntries(entries.map(([entry]) => entry)),
        required: entries.flatMap(([[name], die]) => (die === 0 && name in SCALARS ? name : [])),
      }))
  }

  const composed = (depth: number): fc.Arbitrary<any> => {
    const plain = object(depth)
    const leaf = fc.oneof(
      { weight: 6, arbitrary: plain },
      { weight: 1, arbitrary: plain.map((schema) => ({ ...schema, type: ['object', 'null'] })) },
      { weight: 1, arbitrary: plain.map((schema) => ({ ...schema, additionalProperties: true })) },
    )
    const member = depth > 0 ? fc.oneof(leaf, composed(depth - 1), ...earlier) : leaf
    const members = fc.array(member, { minLength: 2, maxLength: 3 })
    const tags = [['cat', 'kitten'], ['dog'], ['fish', 'fry']]
    const tagged = fc.array(plain, { minLength: 2, maxLength: 3 }).map((branches) => ({
      oneOf: branches.map(({ properties, required }, at) => ({
        type: 'object',
        properties: { kind: { enum: tags[at] }, ...properties },
        required: ['kind', ...required],
      })),
    }))
    const condition = plainName.chain(propertyNamed).map(([name, schema]) => ({
      type: 'object',
      properties: { [name]: schema },
      required: [name],
    }))
    const conditional = fc
      .tuple(plain, fc.oneof(condition, ...earlier), object(0), fc.option(object(0)))
      .map(([base, test, whenTrue, whenFalse]) => ({
        ...base,
        ...Object.fromEntries([
          ['if', test],
          ['then', whenTrue],
          ['else', whenFalse ?? undefined],
        ]),
      }))
    const requiresOne = plain.map((base) => ({
      ...base,
      anyOf: Object.keys(base.properties).map((name) => ({ type: 'object', required: [name] })),
    }))
    return fc.oneof(
      plain,
      members.map((allOf) => ({ allOf })),
      members.map((anyOf) => ({ anyOf })),
      fc.tuple(plain, members).map(([base, oneOf]) => ({ ...base, oneOf })),
      tagged,
      tagged.map((union) => ({ ...union, discriminator: { propertyName: 'kind' } })),
      fc.tuple(member, tagged).map((allOf) => ({ allOf })),
      conditional,
      requiresOne,
      fc.tuple(plain, condition).map(([base, not]) => ({ ...base, not })),
    )
  }
  return composed(2)
}

/** Named schemas, each with a nullable twin and a map of it. */
export function models(count: number): fc.Arbitrary<Record<string, any>> {
  const each = Array.from({ length: count }, (_, index) => modelSchema(index, count))
  return fc.tuple(...each).map((schemas) => ({
    ...Object.fromEntries(schemas.map((schema, index) => [`M${index}`, schema])),
    Maybe: nullable(ref(`M${count - 1}`)),
    ByName: mapOf(ref(`M${count - 1}`)),
  }))
}

/** A value that follows one way through a schema, with a few slips and unknown keys. */
export function valueNear(root: any, schemas: Record<string, any>): fc.Arbitrary<unknown> {
  return fc.gen().map((draw) => {
    const roll = (sides: number) => draw(fc.noBias, fc.nat(sides - 1))
    const pick = <Item>(items: Item[]) => items[roll(items.length)]!
    const scalar = (name: string) => {
      const { values } = SCALARS[name]!
      return roll(25) ? pick(values.slice(0, -1)) : values.at(-1)
    }
    const fill = (schema: any, value: any, depth: number): void => {
      if (schema.$ref) fill(schemas[schema.$ref.split('/').at(-1)], value, depth)
      for (const [name, inner] of Object.entries<any>(schema.properties ?? {})) {
        if (name in value || !(schema.required.includes(name) || roll(3))) continue
        if (name === 'kind') value.kind = roll(15) ? pick(inner.enum) : 'bird'
        else if (name in SCALARS) value[name] = scalar(name)
        else if (depth < 2 && name === 'child') value.child = build(inner, depth + 1)
        else if (depth < 2) value.children = [build(inner.items, depth + 1)]
      }
      const options = schema.anyOf ?? schema.oneOf
      const chosen = options ? [pick(options), ...(roll(3) ? [] : [pick(options)])] : []
      const branches = [schema.if, schema.then, schema.else].filter((branch) => branch && roll(4))
      for (const inner of [...(schema.allOf ?? []), ...chosen, ...branches])
        fill(inner, value, depth)
    }
    const build = (schema: any, depth: number) => {
      const value: any = {}
      fill(schema, value, depth)
      const stray = pick(SCALAR_NAMES)
      if (!roll(5)) value[stray] ??= scalar(stray)
      if (!roll(5)) value.extra = true
      return value
    }
    if (root === schemas.ByName) return { a: build(root.additionalProperties, 0) }
    return roll(40) ? build(root, 0) : null
  })
}
