import type { ResponseEntries } from '../contracts/call.ts'
import type { Definition } from '../contracts/definition.ts'
import type { JsonCodec, ParameterStyles } from '../contracts/style.ts'
import type { Validator } from '../contracts/validator.ts'

/** The fields that each `def_*` call adds to. */
type ListField = {
  [Field in keyof Definition]-?: Required<Definition>[Field] extends unknown[] ? Field : never
}[keyof Definition]

/** The part of the builder that says what a route takes and gives. Generated code needs only this. */
export class ShapeBuilder {
  declare readonly '~define': () => Definition

  constructor(definition: Definition) {
    this['~define'] = () => definition
  }

  def_json(json: JsonCodec = JSON): this {
    return this.with({ json })
  }

  def_params(validator?: Validator, styles?: ParameterStyles): this {
    return this.with({ params: { validator, styles } })
  }

  def_searchparams(validator?: Validator, styles?: ParameterStyles): this {
    return this.with({ query: { validator, styles } })
  }

  def_headers(validator?: Validator, styles?: ParameterStyles): this {
    return this.with({ headers: { validator, styles } })
  }

  def_cookies(validator?: Validator, styles?: ParameterStyles): this {
    return this.with({ cookies: { validator, styles } })
  }

  def_body(body: Definition['body']): this {
    return this.with({ body })
  }

  def_response(response: Definition['response']): this {
    return this.with({ response })
  }

  def_response_headers(responseHeaders: Definition['responseHeaders']): this {
    return this.with({ responseHeaders })
  }

  def_errors(entries: ResponseEntries): this {
    return this.append('errors', entries)
  }

  protected with(change: Definition): this {
    const Builder = this.constructor as new (definition: Definition) => this
    return new Builder({ ...this['~define'](), ...change })
  }

  protected append<Field extends ListField>(
    field: Field,
    ...items: Required<Definition>[Field]
  ): this {
    return this.with({ [field]: [...(this['~define']()[field] ?? []), ...items] })
  }
}
