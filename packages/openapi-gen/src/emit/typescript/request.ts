import type { Body, Operation, Parameter, ParameterLocation } from '../../ir/api.ts'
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
import { isInherited } from './objects.ts'
import type { Plan } from './plan.ts'
import type { Printers } from './printers.ts'
import { printStyle } from './styles.ts'

const GROUPS = [
  { location: 'path', key: 'params', method: 'def_params' },
  { location: 'query', key: 'query', method: 'def_searchparams' },
  { location: 'header', key: 'headers', method: 'def_headers' },
  { location: 'cookie', key: 'cookies', method: 'def_cookies' },
] as const

const WRITERS = {
  json: ['jsonBody', 'application/json'],
  text: ['textBody', 'text/plain'],
  binary: ['binaryBody', 'application/octet-stream'],
  lines: ['jsonLinesBody', 'application/jsonl'],
  urlencoded: ['urlencodedBody', 'application/x-www-form-urlencoded'],
  multipart: ['multipartBody', 'multipart/form-data'],
} as const

function groupsOf({
  parameters,
}: Operation): ((typeof GROUPS)[number] & { parameters: Parameter[] })[] {
  return GROUPS.map((group) => ({
    ...group,
    parameters: parameters.filter(({ location }) => location === group.location),
  })).filter((group) => group.parameters.length > 0)
}

/** Whether every value of a schema is known to be of these kinds, null aside. */
function isOnly(kinds: readonly string[], schema: Schema, plan: Plan): boolean {
  return plan.kindsOf(schema).every((kind) => kind === 'null' || kinds.includes(kind))
}

/** Whether the runtime's default for the location already gives the right wire text. */
function hasDefaultStyle({ style, schema, location }: Parameter, plan: Plan): boolean {
  if (style.itemDelimiters) return false
  if (style.allowReserved || (style.name !== 'simple' && style.name !== 'form')) return false
  if (isOnly(['string', 'number', 'boolean'], schema, plan)) return true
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

/** A server drops the last branch if it takes any string, so the schema's own strings go first. */
function orAnyText(schema: Schema): Schema {
  const members = schema.kind === 'union' && !schema.checks ? schema.members : []
  return unionOf([...members.filter(({ kind }) => kind === 'string'), schema, STRING])
}

function groupValidator(
  location: ParameterLocation,
  parameters: Parameter[],
  printers: Printers,
): string | undefined {
  const { module, validators } = printers
  if (location !== 'header') {
    // `null` is left out like `undefined`, so it is no reason to refuse a call.
    const lenient = parameters.map((parameter) =>
      parameter.required ? parameter : { ...parameter, schema: unionOf([parameter.schema, NULL]) },
    )
    const group: ObjectSchema = { ...objectOf(lenient), additional: UNKNOWN }
    return validators.request(group)
  }
  // A header that the router gives, or one in a `Headers`, is text already.
  const properties = parameters
    .filter((parameter) => !isInherited(parameter))
    .map((parameter) =>
      isOnly(['string'], parameter.schema, module.plan)
        ? parameter
        : { ...parameter, schema: orAnyText(parameter.schema) },
    )
  return validators.headers(objectOf(properties))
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

/** The members of an operation's type that say what a call takes. */
export function requestTypes(operation: Operation, printers: Printers): string[] {
  const members = groupsOf(operation).map(
    ({ key, parameters }) => `${key}: ${printers.types.print(objectOf(parameters))}`,
  )
  const { bodies, isBodyRequired, bodyDocs } = operation
  if (bodies[0])
    members.push(`${comment(bodyDocs)}body:${bodyTypes(bodies[0], isBodyRequired, printers)}`)
  if (bodies.length > 1) {
    members.push(
      `bodies: ${typeLiteral(bodies.map((body) => `${quote(body.mediaType)}:${bodyTypes(body, isBodyRequired, printers)}`))}`,
    )
  } else if (bodies[0]?.format === 'multipart' || bodies[0]?.format === 'urlencoded') {
    members.push(`mediaType: ${quote(bodies[0].mediaType)}`)
  }
  const urlFields = bodies.flatMap((body) => body.urlFields ?? [])
  if (urlFields.length > 0) members.push(`urlFields:${spaced(alternatives(urlFields.map(quote)))}`)
  const { security = [] } = operation
  if (security.length > 0 && security.every(({ length }) => length > 0))
    members.push('isSecured: true')
  return members
}

function printWriter(
  { format, mediaType, fields, urlFields = [] }: Body,
  validator: string | undefined,
  isRequired: boolean,
  { module }: Printers,
): string {
  const [writer, usualType] = WRITERS[format]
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
    mediaType: mediaType !== usualType && quote(mediaType),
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
  const validatorOf = ({ schema }: Body) => printers.validators.request(schema, isBodyRequired)
  const [first] = bodies
  if (!first) return undefined
  if (bodies.length === 1 && first.format === 'json' && first.mediaType === 'application/json') {
    // A server must be able to tell any JSON from no body.
    const { module } = printers
    const anything = () =>
      module.plan.options.validation ? `${module.zod('unknown')}()` : undefined
    return validatorOf(first) ?? anything()
  }
  const writers = bodies.map((body) =>
    printWriter(body, validatorOf(body), isBodyRequired, printers),
  )
  return writers.length > 1 ? call(printers.module.runtime('oneOfBodies'), ...writers) : writers[0]
}

/** The builder calls that validate and spell a request. */
export function requestSteps(operation: Operation, printers: Printers): string[] {
  const { module } = printers
  const steps = groupsOf(operation).flatMap(({ location, method, parameters }) => {
    const validator = groupValidator(location, parameters, printers)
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
