import type { JsonObject } from '../../json.ts'
import type { Finding } from '../drift/drift.ts'
import { addContent, addRequestBody, addStatus } from './bodies.ts'
import {
  ANY_TYPE,
  code,
  type Edit,
  quoted,
  remove,
  replace,
  type Step,
  segmentOf,
  typeWords,
  unless,
  update,
} from './edit.ts'
import { inferAlternatives, inferSchema, type Spelling } from './infer.ts'
import { addBranch, addProperties, extendEnum, mapToParent } from './members.ts'
import { allowNull, widen } from './widen.ts'

/** What an edit may need to know of the description. */
export interface EditScope {
  spelling: Spelling
  root: JsonObject
  /** A `$ref` to a schema, from the file that is mended. */
  referenceTo(raw: JsonObject): string
}

function makeOptional(holder: JsonObject, name: string): Step[] {
  const { required } = holder
  if (required === true) return [update({ required: false })]
  if (!Array.isArray(required)) return remove(holder, 'required')
  // YAML reads a name such as 200 as a number.
  const literal = required.includes(name) ? quoted(name) : name
  return [{ below: `.required[?@ == ${literal}]`, remove: true }]
}

/** Puts a schema under a key that has none, or only `true` or `false`. */
function fillAt(holder: JsonObject, key: string, schema: JsonObject): Step[] {
  // An overlay cannot replace an item of a tuple with an object.
  return Array.isArray(holder)
    ? []
    : unless(segmentOf(key) + ANY_TYPE, replace(holder, { [key]: schema }))
}

/** The narrowest change that mends a finding. */
export function editOf(finding: Finding, { spelling, root, referenceTo }: EditScope): Edit {
  const { fault, shape } = finding
  const { holder } = fault
  const edit = (seen: string, outcome: string, steps: Step[]): Edit => ({ seen, outcome, steps })
  const types = typeWords(shape)
  switch (fault.kind) {
    case 'missing': {
      const seen = `${fault.name ? code(fault.name) : 'The body'} was missing`
      return edit(seen, 'it is optional', makeOptional(holder, fault.name))
    }
    case 'null':
      return edit('Was null', 'it is nullable', allowNull(holder, spelling.dialect))
    case 'type': {
      const steps = widen(holder, inferAlternatives(shape, spelling), spelling.dialect)
      return edit(`Was ${types}`, 'the type is widened', steps)
    }
    case 'large':
      return edit('Was beyond 2^53', 'it is an int64', [update({ format: 'int64' })])
    case 'keyword':
      return edit(`Broke its ${code(fault.key)}`, 'that is removed', remove(holder, fault.key))
    case 'forbidden': {
      const steps = fillAt(holder, fault.key, inferSchema(shape, spelling))
      return edit(`${code(fault.key)} was ${types}`, 'that is allowed', steps)
    }
    case 'blank': {
      const schema = inferSchema(shape, spelling)
      const steps = fault.key
        ? fillAt(holder, fault.key, schema)
        : unless(ANY_TYPE, [update(schema)])
      return edit(`Was ${types}`, 'it gets a schema', steps)
    }
    case 'unlisted':
      return extendEnum(finding, spelling)
    case 'extra':
      return addProperties(holder, shape, spelling)
    case 'branch':
      return addBranch(fault, shape, spelling)
    case 'unmapped':
      return mapToParent(fault, referenceTo(holder))
    case 'status':
      return addStatus(fault, shape, spelling, fault.like && referenceTo(fault.like))
    case 'content':
      return addContent(fault, shape, spelling, root)
    case 'requestBody':
      return addRequestBody(fault, shape, spelling)
  }
}
