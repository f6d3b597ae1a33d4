import type { Api, Operation } from '../../ir/api.ts'
import { operandsBy, resolverOf, summarizer } from '../../ir/composition.ts'
import type { Schema } from '../../ir/schema.ts'
import { access, literal, quote, valueKey } from './code.ts'
import type { Plan } from './plan.ts'

/** A call to try first, as code. */
export interface FirstCall {
  call: string
  /** The call, after the lines that import and make its client. */
  program: string
}

const PLACEHOLDER_ORIGIN = 'https://your-server.example'

const requiredOf = ({ parameters }: Operation) => parameters.filter(({ required }) => required)

/** The operation that is easiest to try: a GET that needs the fewest arguments. */
function easiestOf(operations: readonly Operation[]): Operation | undefined {
  const cost = (operation: Operation): number =>
    requiredOf(operation).length +
    (operation.method === 'GET' ? 0 : 10) +
    (operation.isBodyRequired ? 10 : 0) +
    (operation.docs.deprecated ? 5 : 0)
  return operations.reduce<Operation | undefined>(
    (best, operation) => (best && cost(best) <= cost(operation) ? best : operation),
    undefined,
  )
}

const PLACEHOLDERS: Partial<Record<Schema['kind'], unknown>> = {
  number: 1,
  boolean: true,
  array: [],
  object: {},
}

function printCall(operation: Operation, plan: Plan): string {
  const placeholderOf = summarizer<unknown>(
    operandsBy(resolverOf(plan.api.models)),
    (schema, operands) =>
      schema.kind === 'enum'
        ? schema.values[0]
        : (PLACEHOLDERS[schema.kind] ?? operands.find((value) => value !== undefined)),
  )
  const groups = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }
  const parts = Object.entries(groups).flatMap(([location, key]) => {
    const values = requiredOf(operation)
      .filter((parameter) => parameter.location === location)
      .map(({ name, schema }) => {
        return `${valueKey(name)}: ${literal(placeholderOf(schema) ?? name)}`
      })
    return values.length ? [`${key}: { ${values.join(', ')} }`] : []
  })
  if (operation.isBodyRequired) parts.push('body')
  return `await client${plan.keys.get(operation)?.map(access).join('')}(${parts.length ? `{ ${parts.join(', ')} }` : ''})`
}

/** A server's URL, with the variables that have a default filled in. */
function filledUrl(template: string | undefined, { servers }: Api): string {
  const server = servers.find(({ url }) => url === template)
  const defaults = new Map(server?.variables.map((variable) => [variable.name, variable.default]))
  return (server?.url ?? '').replace(
    /\{([^{}]+)\}/g,
    (placeholder, name: string) => defaults.get(name) ?? placeholder,
  )
}

/** A `baseUrl` for the user to complete, unless the description says where a call goes. */
function missingBaseUrl(operation: Operation, api: Api): string | undefined {
  const isUsable = (url: string): boolean => /^https?:\/\/[^{}/][^{}]*$/i.test(url)
  const base = filledUrl(api.servers[0]?.url, api)
  if (isUsable(base) || isUsable(filledUrl(operation.server, api))) return undefined
  const url = base.replace(/^\{[^{}]+\}(?=:\/\/)/, 'https').replace(/^\{[^{}]+\}/, '')
  const absolute = /^https?:\/\//i.test(url)
    ? url
    : PLACEHOLDER_ORIGIN + url.replace(/^(\w+:\/\/[^/]*)?[./]*/, '/').replace(/\/$/, '')
  return absolute.replace(/\{([^{}]+)\}/g, 'your-$1')
}

/** `specifier` is how the user's code imports the output. */
export function printFirstCall(
  plan: Plan,
  specifier: string,
  kept?: ReadonlySet<Operation>,
): FirstCall | undefined {
  const operation = easiestOf(plan.api.operations.filter((other) => kept?.has(other) ?? true))
  if (!operation || plan.options.modelsOnly) return undefined
  const baseUrl = missingBaseUrl(operation, plan.api)
  const call = printCall(operation, plan)
  const lines = [
    `import { createClient } from ${quote(specifier)}`,
    `const client = createClient(${baseUrl ? `{ baseUrl: ${quote(baseUrl)} }` : ''})`,
    call,
  ]
  return { call, program: lines.join('\n') }
}
