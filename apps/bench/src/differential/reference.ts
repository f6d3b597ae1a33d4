import { createContext, Script } from 'node:vm'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { type Json, schemaReference } from '../json.ts'
import { allSchemas } from './schemas.ts'

/** Whether a value fits a listed schema. `undefined` if the judge cannot tell. */
export type Judge = (name: string, value: unknown) => boolean | undefined

function lenientRegExp(source: string): RegExp {
  try {
    return new RegExp(source, 'u')
  } catch {
    return new RegExp(source)
  }
}

/** Respells OpenAPI 3.0's dialect as Ajv needs it. No verdict changes by this. */
function forAjv(original: Json): Json {
  const document = structuredClone(original)
  for (const schema of allSchemas(document)) {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ] as const) {
      if (typeof schema[flag] === 'boolean') schema[flag] = schema[flag] ? schema[bound] : undefined
    }
    if (schema.type === undefined || !schema.nullable) delete schema.nullable
    if (!Array.isArray(schema.required)) delete schema.required
    for (const key of Object.keys(schema))
      if (/^(x-.*|examples?|id|\$id|\$schema)$/.test(key)) delete schema[key]
  }
  return { components: document.components, paths: document.paths }
}

// Some patterns in the corpus backtrack for hours, and only a script can be given a timeout.
const VALIDATE = new Script('validate(value)')
const context = createContext({})

export function ajvJudge(document: Json): Judge {
  const ajv = new Ajv2020({
    strict: false,
    validateSchema: false,
    validateFormats: false,
    ownProperties: true,
    inlineRefs: false,
    logger: false,
    // Ajv divides floats exactly, and so refuses 0.07 as a multiple of 0.01.
    multipleOfPrecision: 9,
    code: { optimize: false, regExp: Object.assign(lenientRegExp, { code: 'lenientRegExp' }) },
  })
  const failed = new Set<string>()
  ajv.addSchema(forAjv(document), 'api')
  return (name, value) => {
    if (failed.has(name)) return undefined
    try {
      const validate = ajv.getSchema(`api${schemaReference(name)}`)
      return VALIDATE.runInContext(Object.assign(context, { validate, value }), { timeout: 3000 })
    } catch {
      failed.add(name)
      return undefined
    }
  }
}
