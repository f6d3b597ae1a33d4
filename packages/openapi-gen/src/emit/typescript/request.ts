import type { Body, Operation, Parameter } from '../../ir/api.ts'
import { objectOf, unionOf } from '../../ir/build.ts'
import { NULL, type ObjectSchema, type Schema, STRING, UNKNOWN } from '../../ir/schema.ts'
import {
  alternatives,
  call,
  literal,
  objectLiteral,
  optionsLiteral,
  quote,
  spaced,
  typeLiteral,
  valueKey,
} from './code.ts'
import { comment } from './comment.ts'
import type { Module } from './module.ts'
import { shadowsPrototype } from './objects.ts'
import { groupParameters, hasOnlyKinds, type ParameterGroup } from './parameter-groups.ts'
import type { Plan } from './plan.ts'
import type { Printers } from './printers.ts'
import { printStyle } from './styles.ts'

/** For each format, the runtime's writer and the media type that it sends by default. */
const WRITERS = {
  json: ['jsonBody', 'application/json'],
  text: ['textBody', 'text/plain'],
  binary: ['binaryBody', 'application/octet-stream'],
  lines: ['jsonLinesBody', 'application/jsonl'],
  urlencoded: ['urlencodedBody', 'application/x-www-form-urlencoded'],
  multipart: ['multipartBody', 'multipart/form-data'],
} as const

/** Whether the runtime's default for the location already gives the right wire text. */
function hasDefaultStyle(parameter: Parameter, plan: Plan): boolean {
  const { style, location } = parameter
  if (style.itemDelimiters) return false
  if (style.allowReserved || (style.name !== 'simple' && style.name !== 'form')) return false
  if (hasOnlyKinds(parameter, ['string', 'number', 'boolean'], plan)) return true
  return location !== 'header' && style.explode === (style.name === 'form')
}

function parameterStyle(parameter: Parameter, module: Module): string | undefined {
  const { style, location, required } = parameter
  const printed = hasDefaultStyle(parameter, module.plan)
    ? undefined
    : printStyle(style, location, module)
  return location === 'path' && !required
    ? call(module.runtime('optionalSegment'), printed)
    : printed
}

/**
 * A header's schema, or any string. `createHandler` takes that last branch off again, so the
 * schema's own strings must come before it.
 */
function orAnyText(schema: Schema): Schema {
  const members = schema.kind === 'union' && !schema.checks ? schema.members : []
  return unionOf([...members.filter(({ kind }) => kind === 'string'), schema, STRING])
}

function groupValidator(
  { location, parameters }: ParameterGroup,
  printers: Printers,
): string | undefined {
  const { module, validators } = printers
  if (location !== 'header') {
    // `null` is left out like `undefined`, so it is no reason to refuse a call.
    const nullable = parameters.map((parameter) =>
      parameter.required ? parameter : { ...parameter, schema: unionOf([parameter.schema, NULL]) },
    )
    // `--unknown-keys` does not apply to parameters.
    const keepsOthers = module.plan.options.unknownKeys === 'keep'
    const group: ObjectSchema = {
      ...objectOf(nullable),
      additional: keepsOthers ? undefined : UNKNOWN,
    }
    return validators?.request(group)
  }
  // A header that the router gives, or one in a `Headers`, is text already.
  const properties = parameters
    .filter((parameter) => !shadowsPrototype(parameter))
    .map((parameter) =>
      hasOnlyKinds(parameter, ['string'], module.plan)
        ? parameter
        : { ...parameter, schema: orAnyText(parameter.schema) },
    )
  return validators?.headers(objectOf(properties))
}

function bodyTypes(
  { format, schema }: Body,
  isRequired: boolean,
  { module, types }: Printers,
): string {
  const members =
    format === 'binary' ? [module.runtime('BinaryBody')] : types.alternativesOf(schema)
  return spaced(
    alternatives(isRequired || members.includes('unknown') ? members : [...members, 'undefined']),
  )
}

/** An empty alternative in `security` lets a call in without any. */
export function needsCredentials({ security = [] }: Operation): boolean {
  return security.length > 0 && security.every((alternative) => alternative.length > 0)
}

/** The members of an operation's type that say what a call takes. */
export function requestTypes(operation: Operation, printers: Printers): string[] {
  const members = groupParameters(operation.parameters).map(
    ({ key, parameters }) => `${key}: ${printers.types.print(objectOf(parameters))}`,
  )
  const { bodies, isBodyRequired, bodyDocs } = operation
  const [first] = bodies
  const typeOf = (body: Body) => bodyTypes(body, isBodyRequired, printers)
  if (first) members.push(`${comment(bodyDocs)}body:${typeOf(first)}`)
  if (bodies.length > 1) {
    const byMediaType = bodies.map((body) => `${quote(body.mediaType)}:${typeOf(body)}`)
    members.push(`bodies: ${typeLiteral(byMediaType)}`)
  } else if (first?.format === 'multipart' || first?.format === 'urlencoded') {
    members.push(`mediaType: ${quote(first.mediaType)}`)
  }
  const urlFields = bodies.flatMap((body) => body.urlFields ?? [])
  if (urlFields.length > 0) members.push(`urlFields:${spaced(alternatives(urlFields.map(quote)))}`)
  if (needsCredentials(operation)) members.push('isSecured: true')
  return members
}

function printWriter(
  { format, mediaType, fields, urlFields = [] }: Body,
  validator: string | undefined,
  isRequired: boolean,
  { module }: Printers,
): string {
  const [writer, defaultMediaType] = WRITERS[format]
  const styles = fields.flatMap(({ name, style }) =>
    style ? [`${valueKey(name)}: ${printStyle(style, 'query', module)}`] : [],
  )
  const encodings = fields.map(({ name, style, contentType }) => {
    const encoding = optionsLiteral({
      contentType: contentType && quote(contentType),
      style: style && printStyle(style, 'query', module),
    })
    return `${valueKey(name)}: ${encoding}`
  })
  const options = optionsLiteral({
    mediaType: mediaType !== defaultMediaType && quote(mediaType),
    styles: format === 'urlencoded' && styles.length > 0 && objectLiteral(styles),
    encoding: format === 'multipart' && encodings.length > 0 && objectLiteral(encodings),
    urlFields: urlFields.length > 0 && literal(urlFields),
    // Bytes have no validator to say this.
    optional: format === 'binary' && !isRequired && 'true',
  })
  return format === 'binary'
    ? call(module.runtime(writer), options)
    : call(module.runtime(writer), validator, options)
}

function printBody({ bodies, isBodyRequired }: Operation, printers: Printers): string | undefined {
  const validatorOf = ({ format, schema }: Body) =>
    format === 'binary' ? undefined : printers.validators?.request(schema, isBodyRequired)
  const [first] = bodies
  if (!first) return undefined
  if (bodies.length === 1 && first.format === 'json' && first.mediaType === 'application/json') {
    return validatorOf(first) ?? printers.validators?.anyBody()
  }
  const writers = bodies.map((body) =>
    printWriter(body, validatorOf(body), isBodyRequired, printers),
  )
  return writers.length > 1 ? call(printers.module.runtime('oneOfBodies'), ...writers) : writers[0]
}

/** The builder calls that validate and spell a request. */
export function requestSteps(operation: Operation, printers: Printers): string[] {
  const { module } = printers
  const steps = groupParameters(operation.parameters).flatMap((group) => {
    const { method, parameters } = group
    const validator = groupValidator(group, printers)
    const styles = parameters.flatMap((parameter) => {
      const style = parameterStyle(parameter, module)
      return style ? [`${valueKey(parameter.name)}: ${style}`] : []
    })
    return validator || styles.length
      ? [call(`.${method}`, validator, styles.length ? objectLiteral(styles) : undefined)]
      : []
  })
  const body = printBody(operation, printers)
  return body ? [...steps, call('.def_body', body)] : steps
}
