import type { JsonObject } from '../../shared/json.ts'
import type { Finding } from '../drift/drift.ts'
import { addContent, addRequestBody, addStatus } from './bodies.ts'
import {
  describeTypes,
  type Edit,
  inBackticks,
  quoted,
  remove,
  replace,
  type Step,
  segmentOf,
  TYPE_KEYWORDS,
  unless,
  update,
} from './edit.ts'
import { type InferOptions, inferAlternatives, inferSchema } from './infer.ts'
import { addBranch, addProperties, extendEnum, mapToParent } from './members.ts'
import { allowNull, widen } from './widen.ts'

/** What an edit may need to know of the description. */
export interface EditScope {
  options: InferOptions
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
    : unless(segmentOf(key) + TYPE_KEYWORDS, replace(holder, { [key]: schema }))
}

/** The narrowest change that mends a finding. */
export function chooseEdit(finding: Finding, { options, root, referenceTo }: EditScope): Edit {
  const { fault, inferred } = finding
  const { holder } = fault
  const edit = (seen: string, verdict: string, steps: Step[]): Edit => ({ seen, verdict, steps })
  const types = describeTypes(inferred)
  switch (fault.kind) {
    case 'missing': {
      const seen = `${fault.name ? inBackticks(fault.name) : 'The body'} was missing`
      return edit(seen, 'it is optional', makeOptional(holder, fault.name))
    }
    case 'null':
      return edit('Was null', 'it is nullable', allowNull(holder, options.dialect))
    case 'type': {
      const steps = widen(holder, inferAlternatives(inferred, options), options.dialect)
      return edit(`Was ${types}`, 'the type is widened', steps)
    }
    case 'large':
      return edit('Was beyond 2^53', 'it is an int64', [update({ format: 'int64' })])
    case 'keyword':
      return edit(
        `Broke its ${inBackticks(fault.key)}`,
        'that is removed',
        remove(holder, fault.key),
      )
    case 'forbidden': {
      const steps = fillAt(holder, fault.key, inferSchema(inferred, options))
      return edit(`${inBackticks(fault.key)} was ${types}`, 'that is allowed', steps)
    }
    case 'blank': {
      const schema = inferSchema(inferred, options)
      const steps = fault.key
        ? fillAt(holder, fault.key, schema)
        : unless(TYPE_KEYWORDS, [update(schema)])
      return edit(`Was ${types}`, 'it gets a schema', steps)
    }
    case 'unlisted':
      return extendEnum(finding, options)
    case 'extra':
      return addProperties(holder, inferred, options)
    case 'branch':
      return addBranch(fault, inferred, options)
    case 'unmapped':
      return mapToParent(fault, referenceTo(holder))
    case 'status':
      return addStatus(fault, inferred, options, fault.like && referenceTo(fault.like))
    case 'content':
      return addContent(fault, inferred, options, root)
    case 'requestBody':
      return addRequestBody(fault, inferred, options)
  }
}
