import type { Api, Body, Operation } from '../../ir/api.ts'
import { quote, valueKey } from './code.ts'
import { groupParameters } from './parameter-groups.ts'
import type { Plan } from './plan.ts'
import { needsCredentials } from './request.ts'
import { printSampleArgument, SAMPLE_FILE } from './sample-argument.ts'

/** A call to try first, as code. */
export interface FirstCall {
  call: string
  /** The call, after the lines that import and make its client. */
  program: string
}

const PLACEHOLDER_ORIGIN = 'https://your-server.example'

const PLACEHOLDER_CREDENTIALS = {
  basic: "{ username: 'your-name', password: 'your-password' }",
  bearer: "{ token: 'your-token' }",
  apiKey: "{ value: 'your-key' }",
  oauth2: "{ accessToken: 'your-token' }",
}

const requiredOf = ({ parameters }: Operation) => parameters.filter(({ required }) => required)

/** The names of the security schemes that an operation cannot do without. */
function schemesOf(operation: Operation): string[] {
  if (!needsCredentials(operation)) return []
  return operation.security?.[0]?.map(({ scheme }) => scheme) ?? []
}

/** The operation that is easiest to try: a GET that needs the fewest arguments and credentials. */
function easiestOf(operations: readonly Operation[]): Operation | undefined {
  const cost = (operation: Operation): number =>
    requiredOf(operation).length +
    (schemesOf(operation).length ? 2 : 0) +
    (operation.method === 'GET' ? 0 : 10) +
    (operation.isBodyRequired ? 10 : 0) +
    (operation.docs.deprecated ? 5 : 0)
  return operations.reduce<Operation | undefined>(
    (best, operation) => (best && cost(best) <= cost(operation) ? best : operation),
    undefined,
  )
}

function printBody({ format, schema }: Body, plan: Plan): string {
  if (format === 'binary') return SAMPLE_FILE
  return printSampleArgument(schema, 'body', plan)
}

function printCall(operation: Operation, plan: Plan): string {
  const parts = groupParameters(requiredOf(operation)).map(({ key, parameters }) => {
    const values = parameters.map(
      ({ name, schema }) => `${valueKey(name)}: ${printSampleArgument(schema, name, plan)}`,
    )
    return `${key}: { ${values.join(', ')} }`
  })
  const [body] = operation.bodies
  if (body && operation.isBodyRequired) parts.push(`body: ${printBody(body, plan)}`)
  return `await client${plan.accessOf(operation)}(${parts.length ? `{ ${parts.join(', ')} }` : ''})`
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

/** Whether a URL is absolute, with no variable left in it. */
const isUsable = (url: string): boolean => /^https?:\/\/[^{}/][^{}]*$/i.test(url)

/** The path of a URL that is relative or not HTTP: `./v1/` and `wss://host/v1` both give `/v1`. */
const pathOf = (url: string): string =>
  url.replace(/^(\w+:\/\/[^/]*)?[./]*/, '/').replace(/\/$/, '')

/** A `baseUrl` for the user to complete, unless the description says where a call goes. */
function missingBaseUrl(operation: Operation, api: Api): string | undefined {
  const base = filledUrl(api.servers[0]?.url, api)
  if (isUsable(base) || isUsable(filledUrl(operation.server, api))) return undefined
  // A variable at the start is the scheme, as in `{scheme}://host`, or else the whole origin.
  const url = base.replace(/^\{[^{}]+\}(?=:\/\/)/, 'https').replace(/^\{[^{}]+\}/, '')
  const absolute = /^https?:\/\//i.test(url) ? url : PLACEHOLDER_ORIGIN + pathOf(url)
  return absolute.replace(/\{([^{}]+)\}/g, 'your-$1')
}

/** What the user has to fill in for the call to reach the server and be let in. */
function printConfig(operation: Operation, api: Api): string {
  const baseUrl = missingBaseUrl(operation, api)
  const credentials = api.schemes
    .filter(({ name }) => schemesOf(operation).includes(name))
    .map(({ name, kind }) => `${valueKey(name)}: ${PLACEHOLDER_CREDENTIALS[kind]}`)
  const members = [
    ...(baseUrl ? [`baseUrl: ${quote(baseUrl)}`] : []),
    ...(credentials.length ? [`auth: { ${credentials.join(', ')} }`] : []),
  ]
  return members.length ? `{ ${members.join(', ')} }` : ''
}

/** `specifier` is how the user's code imports the output. */
export function printFirstCall(
  plan: Plan,
  specifier: string,
  kept?: ReadonlySet<Operation>,
): FirstCall | undefined {
  const operation = easiestOf(plan.api.operations.filter((other) => kept?.has(other) ?? true))
  if (!operation || plan.options.modelsOnly) return undefined
  const call = printCall(operation, plan)
  const lines = [
    `import { createClient } from ${quote(specifier)}`,
    `const client = createClient(${printConfig(operation, plan.api)})`,
    call,
  ]
  return { call, program: lines.join('\n') }
}
