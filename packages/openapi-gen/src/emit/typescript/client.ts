import { spendWork } from '../../budget.ts'
import type { Operation, Server } from '../../ir/api.ts'
import { addTo } from '../../ir/graph.ts'
import { STANDARD_METHODS } from '../../ir/methods.ts'
import { printApiInfo } from './auth.ts'
import {
  block,
  call,
  literal,
  objectLiteral,
  optionsLiteral,
  quote,
  typeKey,
  valueKey,
} from './code.ts'
import { comment } from './comment.ts'
import type { EmitOptions } from './plan.ts'
import type { Printers } from './printers.ts'
import { type Branch, buildTree } from './tree.ts'

const needsHeader = ({ parameters }: Operation): boolean =>
  parameters.some(({ location, required }) => location === 'header' && required)

/** Each level of the tree indents all the text below it again. */
function counted(text: string): string {
  spendWork(text.length >> 5)
  return text
}

function treeType(
  branch: Branch,
  { module }: Printers,
  leafType: (operation: Operation) => string,
): string {
  const print = ({ operations, children }: Branch): string => {
    const leaves = [...operations].map(([method, operation]) => {
      const docs = comment(operation.docs)
      spendWork(docs.length)
      return `${docs}${typeKey(method)}: ${module.runtime('UnitOf')}<${leafType(operation)}>`
    })
    const branches = [...children].map(([key, child]) => `${typeKey(key)}: ${print(child)}`)
    return counted(block('{', [...leaves, ...branches], '}'))
  }
  return print(branch)
}

function treeValue(
  { operations, children }: Branch,
  nameOf: (operation: Operation) => string,
): string {
  const leaves = [...operations].map(
    ([method, operation]) => `${valueKey(method)}: ${nameOf(operation)}`,
  )
  const branches = [...children].map(
    ([key, child]) => `${valueKey(key)}: ${treeValue(child, nameOf)}`,
  )
  return counted(objectLiteral([...leaves, ...branches]))
}

function variablesType(servers: Server[], { types }: Printers): string {
  const byName = new Map<string, Server['variables']>()
  for (const variable of servers.flatMap(({ variables }) => variables))
    addTo(byName, variable.name, variable)
  const members = [...byName].map(([name, uses]) => {
    const isListed = uses.every(({ values }) => values.length > 0)
    return types.member(
      { name, required: false, docs: uses[0]?.docs },
      isListed ? uses.flatMap(({ values }) => values.map(quote)) : ['string'],
    )
  })
  return `/** The variables in the description's server URLs. */\nexport interface ServerVariables ${block('{', members, '}')}`
}

function serversValue(servers: Server[]): string {
  const defaults = servers
    .filter(({ variables }) => variables.length > 0)
    .map(({ url, variables }) => [
      url,
      Object.fromEntries(
        variables.flatMap((variable) =>
          variable.default === undefined ? [] : [[variable.name, variable.default]],
        ),
      ),
    ])
  const urls = servers.filter(({ isRoot }) => isRoot).map(({ url }) => url)
  return optionsLiteral({
    urls: literal(urls),
    defaults: defaults.length > 0 && literal(Object.fromEntries(defaults)),
  }) as string
}

/** The member that makes a mode the default for responses, unless it is the runtime's own. */
function defaultValidation(mode: EmitOptions['responseValidation']): string[] {
  if (mode === 'throw') return []
  return [
    `validate:
  typeof config.validate === 'string'
    ? config.validate
    : { ...config.validate, response: config.validate?.response ?? ${quote(mode)} }`,
  ]
}

/** `ClientConfig`, and the function that makes a router's config of it. */
function printConfig(printers: Printers, isGeneric: boolean): string[] {
  const { module } = printers
  const { servers } = module.plan.api
  const hasVariables = servers.some(({ variables }) => variables.length > 0)
  const hasChoice =
    hasVariables || module.plan.api.operations.some(({ server }) => server !== undefined)
  const routerConfig = module.runtime('RouterConfig')
  const parameter = isGeneric
    ? `<Headers extends ${module.runtime('HeaderValues')} = HeaderValues>`
    : ''
  const parents = [isGeneric ? `${routerConfig}<Headers>` : routerConfig]
  if (hasChoice)
    parents.push(module.runtime('ServerChoice') + (hasVariables ? '<ServerVariables>' : ''))

  const baseUrl = hasChoice
    ? call(
        module.runtime('selectServer'),
        serversValue(servers),
        '{ ...config, serverVariables, operationServers }',
      )
    : `config.baseUrl ?? ${quote(servers[0]?.url ?? '')}`
  const members = [
    '...config',
    `baseUrl: ${baseUrl}`,
    ...defaultValidation(module.plan.options.responseValidation),
    'middleware: [config.middleware ?? [], auth ? createAuthMiddleware(auth) : []]',
    `'~api': ${printApiInfo(module.plan)}`,
  ]
  const taken = hasChoice ? 'auth, serverVariables, operationServers' : 'auth'
  return [
    ...(hasVariables ? [variablesType(servers, printers)] : []),
    `/** What a client takes: any router config, and credentials. */
export interface ClientConfig${parameter} extends ${parents.join(', ')} {
  auth?: AuthConfig | undefined
}`,
    `function routerConfig({ ${taken}, ...config }: ClientConfig): ${routerConfig} ${block('{', [`return ${block('{', members, '}', ',')}`], '}')}`,
  ]
}

/** The tree, its type and the functions that make clients. `kept` is what `--used-in` found. */
export function printClient(
  printers: Printers,
  kept: ReadonlySet<Operation> | undefined,
): string[] {
  const { module } = printers
  const { plan } = module
  const { operations } = plan.api
  const placed = operations.map((operation) => [operation, plan.keys.get(operation) ?? []] as const)
  const nameOf = (operation: Operation) => plan.operationName(operation)

  // Only a required header makes the client's type depend on its config.
  const isGeneric = operations.some(needsHeader)
  const headers = isGeneric
    ? `Headers extends ${module.runtime('HeaderValues')} = Record<never, never>`
    : ''
  const given = isGeneric ? `${module.runtime('HeaderNames')}<Headers>` : ''
  const config = `config: ClientConfig${isGeneric ? '<Headers>' : ''} = {}`
  const leafType = (operation: Operation) =>
    `typeof ${nameOf(operation)}${needsHeader(operation) ? ', Given' : ''}`

  const routes = treeValue(
    buildTree(placed.filter(([operation]) => kept?.has(operation) ?? true)),
    nameOf,
  )
  const router = `${module.runtime('f')}.router(routerConfig(config), routes)`
  const customMethods = [...new Set(operations.map(({ method }) => method))].filter(
    (method) => !STANDARD_METHODS.includes(method),
  )
  const client = kept
    ? call(
        module.runtime('withDroppedRoutes'),
        router,
        customMethods.length ? literal(customMethods) : undefined,
      )
    : router
  const clientType = operations.length
    ? `interface Client${isGeneric ? '<Given = never>' : ''} ${treeType(buildTree(placed), printers, leafType)}`
    : 'type Client = Record<never, never>'
  const bindParameters = [
    `Operations extends Record<string, ${module.runtime('Leaf')}>`,
    ...(isGeneric ? [headers] : []),
  ]

  return [
    `/** The API as a tree shaped like its URLs.${isGeneric ? ' `Given` names the headers that the client sends itself.' : ''} */
export ${clientType}`,
    `const routes: ${module.runtime('RouteTree')} = ${routes}`,
    ...printConfig(printers, isGeneric),
    `/** Makes a client. That costs next to nothing, so a server can make one for each request. */
export function ${isGeneric ? `createClient<${headers}>(\n  ${config},\n): Client<${given}>` : `createClient(${config}): Client`} {
  return ${client} as never
}`,
    `/** A client of the default server, without credentials. */
export const api: Client = /* @__PURE__ */ createClient()`,
    `/** Makes a client of only the named operations, so that a bundler can drop all the others. */
export function bindOperations${isGeneric ? block('<', bindParameters, '>', ',') : `<${bindParameters[0]}>`}(
  operations: Operations,
  ${config},
): ${module.runtime('BoundOperations')}<Operations${isGeneric ? `, ${given}` : ''}> {
  return ${module.runtime('bindLeaves')}(operations, routerConfig(config)) as never
}`,
  ]
}
