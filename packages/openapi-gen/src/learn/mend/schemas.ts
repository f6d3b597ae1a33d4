import { asArray, asObject, type JsonObject } from '../../json.ts'
import type { Finding } from '../drift/drift.ts'
import type { Fault } from '../drift/fault.ts'
import { type Edit, quoted, remove, replace, type Step, update } from './edit.ts'
import { inferAlternatives, inferObject, inferSchema, type Spelling } from './infer.ts'
import { addShape, addValue, type Shape } from './shape.ts'
import { allowNull, widen } from './widen.ts'

/** So many new values show that a field is no enum. */
const MAX_NEW_MEMBERS = 20

const code = (value: unknown): string => `\`${JSON.stringify(value).replace(/^"(.+)"$/, '$1')}\``

/** Words for the types of some values, as in "a string or a list". */
function typeWords({ string, number, boolean, array, object, null: isNull }: Shape): string {
  const numberWords = number?.isInteger ? 'an integer' : 'a number'
  const words = [
    string && 'a string',
    number && numberWords,
    boolean && 'a boolean',
    array && 'a list',
    object && 'an object',
    isNull && 'null',
  ]
  return words.filter(Boolean).join(' or ')
}

function optional(holder: JsonObject, name: string): Step[] {
  const { required } = holder
  if (required === true) return [update({ required: false })]
  if (!Array.isArray(required)) return remove(holder, 'required')
  // YAML reads a name such as 200 as a number.
  const literal = required.includes(name) ? quoted(name) : name
  return [{ below: `.required[?@ == ${literal}]`, remove: true }]
}

function unlisted({ fault: { holder }, members, shape }: Finding, spelling: Spelling): Edit {
  const listed = [holder.const ?? holder.enum].flat()
  if (members.has(undefined) || members.size > MAX_NEW_MEMBERS) {
    // Without a type, the schema would take anything once its enum is gone.
    const old = listed.reduce<Shape>((all, member) => addValue(all, member), {})
    const type =
      (holder.type ?? holder.$ref ?? holder.allOf)
        ? []
        : [update(inferSchema(addShape(old, shape), spelling))]
    const steps = [...remove(holder, 'enum', 'const'), ...type]
    return { seen: 'Had unlisted values that look like data', outcome: 'it is no enum', steps }
  }
  const added = [...members].sort()
  const steps =
    holder.const === undefined
      ? [update({ enum: added })]
      : [...remove(holder, 'const', 'enum'), update({ enum: [holder.const, ...added] })]
  return {
    seen: `Was ${added.map(code).join(' or ')}`,
    outcome: `the enum gains ${added.length > 1 ? 'them' : 'it'}`,
    steps,
  }
}

function extra({ fault: { holder }, shape }: Finding, spelling: Spelling): Edit {
  const members = shape.object ?? { count: 0, members: new Map() }
  const { properties, additionalProperties } = inferObject(members, {
    ...spelling,
    requires: false,
  })
  const names = Object.keys(asObject(properties)).map(code)
  const key =
    holder.unevaluatedProperties === false ? 'unevaluatedProperties' : 'additionalProperties'
  // PHP writes an empty object as an empty list.
  const named = Array.isArray(holder.properties)
    ? replace(holder, { properties })
    : [update({ properties })]
  return {
    seen: `Had ${[...names, ...(additionalProperties ? ['keys that are data'] : [])].join(', ')}`,
    outcome: 'the object allows that',
    steps: [
      ...(properties ? named : []),
      ...(additionalProperties ? replace(holder, { [key]: additionalProperties }) : []),
    ],
  }
}

function branch({ key, tag }: Fault & { kind: 'branch' }, shape: Shape, spelling: Spelling): Edit {
  const alternatives = inferAlternatives(shape, spelling)
  const [first = {}] = alternatives
  const outcome = 'the union gains a branch'
  if (!tag)
    return {
      seen: `Was ${typeWords(shape)} that is like no branch`,
      outcome,
      steps: [update({ [key]: alternatives })],
    }
  const { property, member } = tag
  const constant = { ...inferSchema(addValue({}, member), spelling), enum: [member] }
  if (property === undefined)
    return { seen: `Was ${code(member)}`, outcome, steps: [update({ [key]: [constant] })] }
  const required = [...new Set([property, ...asArray(first.required)])]
  const schema = {
    ...first,
    required,
    properties: { ...asObject(first.properties), [property]: constant },
  }
  return {
    seen: `Had the new ${code(property)} ${code(member)}`,
    outcome,
    steps: [update({ [key]: [schema] })],
  }
}

/** Makes a tag that no child has stand for the parent, which is at `reference`. */
function unmapped({ holder, member }: Fault & { kind: 'unmapped' }, reference: string): Edit {
  const name = reference.replace(/.*\//, '')
  const targets = Object.values(asObject(asObject(holder.discriminator).mapping))
  // A schema that a mapping names no longer goes by its own name.
  const tags = targets.includes(reference) || targets.includes(name) ? [member] : [member, name]
  const mapping = Object.fromEntries(tags.map((tag) => [tag, reference]))
  return {
    seen: `Had the new tag ${code(member)}`,
    outcome: 'that stands for the parent',
    steps: [update({ discriminator: { mapping } })],
  }
}

/** How to mend a fault in a schema or a parameter. Nothing, for a fault of another kind. */
export function editOfSchema(
  finding: Finding,
  spelling: Spelling,
  referenceTo: (raw: JsonObject) => string,
): Edit | undefined {
  const { fault, shape } = finding
  const { holder } = fault
  const types = `Was ${typeWords(shape)}`
  switch (fault.kind) {
    case 'missing':
      return {
        seen: `${fault.name ? code(fault.name) : 'The body'} was missing`,
        outcome: 'it is optional',
        steps: optional(holder, fault.name),
      }
    case 'null':
      return {
        seen: 'Was null',
        outcome: 'it is nullable',
        steps: allowNull(holder, spelling.dialect),
      }
    case 'type':
      return {
        seen: types,
        outcome: 'the type is widened',
        steps: widen(holder, inferAlternatives(shape, spelling), spelling.dialect),
      }
    case 'large':
      return {
        seen: 'Was beyond 2^53',
        outcome: 'it is an int64',
        steps: [update({ format: 'int64' })],
      }
    case 'keyword':
      return {
        seen: `Did not keep to ${code(fault.key)}`,
        outcome: 'that is removed',
        steps: remove(holder, fault.key),
      }
    case 'forbidden':
      return {
        seen: `${code(fault.key)} was ${typeWords(shape)}`,
        outcome: 'that is allowed',
        steps: Array.isArray(holder)
          ? []
          : replace(holder, { [fault.key]: inferSchema(shape, spelling) }),
      }
    case 'blank': {
      const schema = inferSchema(shape, spelling)
      return {
        seen: types,
        outcome: 'it gets a schema',
        steps: fault.key ? replace(holder, { [fault.key]: schema }) : [update(schema)],
      }
    }
    case 'unlisted':
      return unlisted(finding, spelling)
    case 'extra':
      return extra(finding, spelling)
    case 'branch':
      return branch(fault, shape, spelling)
    case 'unmapped':
      return unmapped(fault, referenceTo(holder))
    default:
      return undefined
  }
}
