import { FetchError } from '../contracts/errors.ts'
import type { CallInput } from '../contracts/options.ts'
import type { RouteName } from '../contracts/route.ts'
import { isEncoded, isInstance, tagOf } from '../request/host.ts'
import { toPairs } from '../request/parameters.ts'
import { parseQuery } from '../request/text.ts'
import { entriesOf, isRecord } from '../request/values.ts'

type KeysOf<Input, Part> = Input extends unknown
  ? Part extends keyof Input
    ? [keyof NonNullable<Input[Part]> & string] extends [never]
      ? string
      : keyof NonNullable<Input[Part]> & string
    : never
  : never

/** The parameter that moves from page to page: in the query unless `in` says otherwise. */
export type PageParameter<Input> =
  | { param: KeysOf<Input, 'query'>; in?: 'query' }
  | { param: KeysOf<Input, 'body'>; in: 'body' }
  | { param: KeysOf<Input, 'params'>; in: 'params' }

type Field = [name: string, value: unknown]

/** The fields of a query or a body, and how to make another of the same kind. */
interface Fields {
  fields: Field[]
  rebuild(fields: Field[]): unknown
}

function appendAll(target: URLSearchParams | FormData, fields: Field[]): unknown {
  for (const [name, value] of fields) target.append(name, value as string)
  return target
}

function toFields(holder: unknown, isQuery: boolean, route: RouteName): Fields {
  if (isQuery && typeof holder === 'string') {
    const fields = parseQuery(holder).map(({ name, value }): Field => [name, value])
    return { fields, rebuild: (changed) => toPairs(changed).join('&') }
  }
  const listed = (rebuild: Fields['rebuild']): Fields => ({
    fields: [...entriesOf(holder as object)],
    rebuild,
  })
  if (isQuery && Array.isArray(holder)) return listed((fields) => fields)
  if (tagOf(holder) === 'Map') return listed((fields) => new Map(fields))
  if (isInstance(holder, 'URLSearchParams')) {
    return listed((fields) => appendAll(new URLSearchParams(), fields))
  }
  if (isInstance(holder, 'FormData') && Symbol.iterator in holder) {
    return listed((fields) => appendAll(new FormData(), fields))
  }
  const record = isRecord(holder) && typeof holder.toJSON === 'function' ? holder.toJSON() : holder
  if (isRecord(record) && tagOf(record) === 'Object' && !isEncoded(record)) {
    return { fields: Object.entries(record), rebuild: Object.fromEntries }
  }
  throw new FetchError(route, 'the paging parameter can only go into an object or a form')
}

/** The value that a call's input gives its paging parameter. */
export function pageParameterOf(
  input: CallInput,
  { param, in: part = 'query' }: PageParameter<CallInput>,
  route: RouteName,
): unknown {
  const { fields } = toFields(input[part] ?? {}, part === 'query', route)
  return fields.find(([name]) => name === param)?.[1]
}

/** Copies a call's input with its paging parameter set, and all else as it was. */
export function withPageParameter(
  input: CallInput,
  { param, in: part = 'query' }: PageParameter<CallInput>,
  value: unknown,
  route: RouteName,
): CallInput {
  if (value == null) return { ...input, [part]: input[part] ?? {} }
  const { fields, rebuild } = toFields(input[part] ?? {}, part === 'query', route)
  const position = fields.findIndex(([name]) => name === param)
  const others = fields.filter(([name]) => name !== param)
  others.splice(position < 0 ? others.length : position, 0, [param, value])
  return { ...input, [part]: rebuild(others) }
}
