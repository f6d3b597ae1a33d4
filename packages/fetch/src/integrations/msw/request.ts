import { losslessJson } from '../../codegen/lossless-json.ts'
import type { BodyWriter } from '../../contracts/call.ts'
import type { Endpoint, ParameterGroup } from '../../contracts/definition.ts'
import { findMediaType, isJsonType } from '../../contracts/media-type.ts'
import { runValidator, toValidationError, type Validator } from '../../contracts/validator.ts'
import { isStructured, own } from '../../request/values.ts'
import { wrappedSchemaOf } from './schema.ts'

type Values = Record<PropertyKey, unknown>

/** The schema behind `encoded()`: a mock gets wire values, so it needs the other direction. */
function forwards(validator: Validator): Validator {
  return wrappedSchemaOf(validator) ?? validator
}

/** A value with each scalar as text, which is all that the wire shows of it. */
function wireText(value: unknown): string | undefined {
  return JSON.stringify(value, (_, member) => (isStructured(member) ? member : String(member)))
}

/**
 * The client has already run the schema's transforms. So its output is taken only where that gives
 * a value its type, as a coercion does, and does not change it again.
 */
function withTypes(values: Values, output: object): Values {
  const typed = Object.entries(output).filter(
    ([name, value]) => wireText(value) === wireText(values[name]),
  )
  return { ...values, ...Object.fromEntries(typed) }
}

/** Gathers pairs into an object: a repeated name is an array, and `a[b][0]` is nested. */
function gather(pairs: Iterable<[string, unknown]>, group?: ParameterGroup): Values {
  const values: Values = {}
  for (const [name, value] of pairs) {
    const [head = '', ...nested] = name.replaceAll(']', '').split('[')
    const keys = own(group?.styles, head) ? [head, ...nested] : [name]
    if (keys.some((key) => key in Object.prototype)) continue
    let target = values
    keys.forEach((key, depth) => {
      const next = keys[depth + 1]
      if (next === undefined) target[key] = key in target ? [target[key], value].flat() : value
      else {
        if (!isStructured(target[key])) target[key] = /^\d+$/.test(next) ? [] : {}
        target = target[key] as Values
      }
    })
  }
  return values
}

/** What a piece of wire text may have stood for, in the order to try. */
function readings(text: string, delimiter: RegExp | undefined): unknown[] {
  const list = delimiter ? text.split(delimiter) : [text]
  try {
    return [losslessJson.parse(text), list, text]
  } catch {
    return [list, text]
  }
}

/**
 * Gives wire text back its types. Any Standard Schema will do, since only its complaints are used:
 * each value that it refuses is tried in its next reading.
 */
async function restore(
  values: Values,
  group: ParameterGroup | undefined,
  { route }: Endpoint,
  isPath = false,
): Promise<unknown> {
  const { validator, styles } = group ?? {}
  if (!validator) return values
  const untried = new Map<string, unknown[]>()
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false
    try {
      const output = (await runValidator(forwards(validator), values)) as object
      return wrappedSchemaOf(validator) ? { ...values, ...output } : withTypes(values, output)
    } catch (failure) {
      const { issues } = toValidationError(route, 'query', values, failure)
      for (const [id, path] of new Map(issues.map(({ path }) => [path.join('\n'), path]))) {
        const key = path.at(-1)
        const parent = path.slice(0, -1).reduce<unknown>((at, step) => Object(at)[step], values)
        if (key === undefined || !isStructured(parent)) continue
        const current = (parent as Values)[key]
        const delimiter = isPath || own(styles, String(path[0])) ? /[, |\t]/ : undefined
        if (!untried.has(id) && typeof current === 'string')
          untried.set(id, readings(current, delimiter))
        const next = untried.get(id)?.splice(0, 1) ?? []
        if (next.length) (parent as Values)[key] = next[0]
        hasChanged ||= next.length > 0
      }
    }
  }
  return values
}

async function readBody(request: Request, endpoint: Endpoint): Promise<unknown> {
  const rule = endpoint.definition.body
  const type = request.headers.get('content-type') ?? ''
  const writers: readonly BodyWriter[] =
    rule && '~write' in rule ? (rule.alternatives ?? [rule]) : []
  const mediaType = findMediaType(
    writers.map((writer) => writer.mediaType),
    type,
  )
  const writer = writers.find((candidate) => candidate.mediaType === mediaType) ?? writers[0]
  const validator = writer ? writer.validator : (rule as Validator | undefined)

  if (/form-data|urlencoded/i.test(type)) {
    const group: ParameterGroup = { validator, styles: writer?.styles }
    return restore(gather(await request.formData(), group), group, endpoint)
  }
  const bytes = await request.blob()
  if (bytes.size === 0) return undefined
  if (!isJsonType(type)) return validator || /^text/i.test(type) ? bytes.text() : bytes
  const value = (endpoint.definition.json ?? JSON).parse(await bytes.text())
  // Only codecs are run: a schema's own transforms have been, by the client.
  const hasCodecs = validator && forwards(validator) !== validator
  return hasCodecs ? runValidator(forwards(validator), value).catch(() => value) : value
}

/** A request's parameters and body, as its caller passed them. */
export async function readRequest(
  request: Request,
  pathValues: Record<string, string>,
  endpoint: Endpoint,
): Promise<{ params: unknown; query: unknown; body: unknown }> {
  const { params, query } = endpoint.definition
  const decoded = Object.entries(pathValues).map(([name, text]): [string, string] => {
    // The label and matrix styles put a prefix before the value.
    const prefix = own(params?.styles, name)?.(name, 'x').join('').replace(/x$/, '') ?? ''
    return [name, decodeURIComponent(text.startsWith(prefix) ? text.slice(prefix.length) : text)]
  })
  return {
    params: await restore(gather(decoded), params, endpoint, true),
    query: await restore(gather(new URL(request.url).searchParams, query), query, endpoint),
    body: await readBody(request.clone(), endpoint),
  }
}
