import type { Parameter } from '../../ir/api.ts'
import { OBJECT_KINDS } from '../../ir/composition.ts'
import { parameterSchema } from '../../normalize/parameters.ts'
import { asObject } from '../../shared/json.ts'
import type { Judge } from '../judge.ts'
import { isSecretName, UNKNOWN_VALUE } from '../privacy.ts'
import type { Call } from '../traffic/recording.ts'
import { PASSED, type Verdict } from './fault.ts'
import type { FaultFinder } from './fault-finder.ts'
import { textsOfField, valueOfField } from './fields.ts'

/** Whether the query holds a parameter's properties or its bare value, and so not its name. */
function isSpread({ style, schema }: Parameter, judge: Judge): boolean {
  const isObject = judge.kindsOf(schema).some((kind) => OBJECT_KINDS.includes(kind))
  return style.name.endsWith('Querystring') || (style.name === 'form' && style.explode && isObject)
}

/** The texts that a call gave a parameter. Nothing, if the recording cannot tell. */
function textsOf(parameter: Parameter, call: Call, judge: Judge): string[] | undefined {
  const { name, location } = parameter
  const { url, headers } = call.exchange
  if (location === 'path') return [call.pathParameters.get(name) ?? UNKNOWN_VALUE]
  if (location === 'query')
    return isSpread(parameter, judge) ? undefined : textsOfField(url.searchParams, name)
  // Recordings leave out cookies and credentials.
  if (location === 'cookie' || !headers || isSecretName(name)) return undefined
  return [headers.get(name.toLowerCase()) ?? []].flat()
}

/** Whether the parameters in a call's path pass. */
export function hasFittingPath(call: Call, judge: Judge): boolean {
  return judge.route(call.route).client.parameters.every(({ name, location, schema, style }) => {
    const text = location === 'path' ? call.pathParameters.get(name) : undefined
    return text === undefined || judge.accepts(schema, valueOfField([text], schema, style, judge))
  })
}

/** What a request that the server accepted shows of one parameter. */
export function observeParameter(parameter: Parameter, call: Call, finder: FaultFinder): Verdict {
  const { judge } = finder
  const { name, location, required, schema, style } = parameter
  const texts = textsOf(parameter, call, judge)
  if (!texts || (texts.length === 0 && !required)) return PASSED
  const { parameters } = judge.route(call.route).described
  const written = asObject(
    parameters.find((one) => one.name === name && one.location === location)?.origin,
  )
  const raw = asObject(judge.context.reader.follow(written))
  // What stands beside a reference overrides what it leads to.
  const holder = written.required === true ? written : raw
  if (texts.length === 0) return { isMismatch: true, faults: [{ kind: 'missing', holder, name }] }
  const value = valueOfField(texts, schema, style, judge)
  const rawSchema =
    raw.in === 'querystring' ? undefined : parameterSchema(raw, judge.context).schema
  return finder.verdictOf(schema, rawSchema, { value, name })
}
