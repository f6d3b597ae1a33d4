// What the schemas as written say of a value, by Ajv.
import { Ajv2020 } from 'ajv/dist/2020.js'

/** The schemas under two documented defaults: `oneOf` may overlap, and one direction leaves a property out. */
function respell(schema: any, leftOut: string): any {
  if (Array.isArray(schema))
    return schema.filter((item) => item !== leftOut).map((item) => respell(item, leftOut))
  if (typeof schema !== 'object' || schema === null) return schema
  const entries = Object.entries(schema).filter(([key]) => key !== leftOut)
  return Object.fromEntries(
    entries.map(([key, member]) => [
      key === 'oneOf' ? 'anyOf' : key,
      key === '$ref' ? `api${member}` : respell(member, leftOut),
    ]),
  )
}

/** Judges by the schemas of a description, less the property that is meant for the other direction. */
export class Reference {
  readonly #ajv = new Ajv2020({
    strict: false,
    inlineRefs: false,
    code: { optimize: false },
    formats: { date: /^\d{4}-\d\d-\d\d$/, 'date-time': /^\d.*T.*Z$/, decimal: true, int64: true },
  })
  readonly #schemas: Record<string, any>

  constructor(schemas: Record<string, any>, leftOut: string) {
    this.#schemas = respell(schemas, leftOut)
    this.#ajv.addSchema({ components: { schemas: this.#schemas } }, 'api')
  }

  accepts(name: string, value: unknown): boolean {
    return this.#ajv.validate(`api#/components/schemas/${name}`, value)
  }

  /** The path of each part of a valid value that a matching schema declares. */
  declaredPaths(name: string, value: unknown): string[] {
    return [...new Set(this.#declared(this.#schemas[name], value, '', []))]
  }

  /** Which branches and conditions a valid value matches, as text. */
  branches(name: string, value: unknown): string {
    const verdicts: boolean[] = []
    this.#declared(this.#schemas[name], value, '', verdicts)
    return verdicts.join()
  }

  #declared(schema: any, value: any, path: string, verdicts: boolean[]): string[] {
    if (typeof value !== 'object' || value === null) return []
    const matches = (inner: any) => {
      verdicts.push(this.#ajv.validate(inner, value))
      return verdicts.at(-1)
    }
    const applied = [
      schema.$ref && this.#schemas[schema.$ref.split('/').at(-1)],
      ...(schema.allOf ?? []),
      ...(schema.anyOf ?? []).filter(matches),
      schema.if && (matches(schema.if) ? schema.then : schema.else),
    ].filter(Boolean)
    const rest = schema.items ?? schema.additionalProperties ?? schema.unevaluatedProperties
    const own = Object.entries(value).flatMap(([key, member]) => {
      const inner = schema.properties?.[key] ?? rest
      return inner
        ? [`${path}/${key}`, ...this.#declared(inner, member, `${path}/${key}`, verdicts)]
        : []
    })
    return [...own, ...applied.flatMap((inner) => this.#declared(inner, value, path, verdicts))]
  }
}
