import type { Operation, Server } from '../../ir/api.ts'
import { addTo } from '../../ir/graph.ts'
import { STANDARD_METHODS } from '../../ir/methods.ts'
import { spendWork } from '../../shared/budget.ts'
import { printApiInfo } from './auth.ts'
import { block, call, indent, literal, objectLiteral, quote, typeKey, valueKey } from './code.ts'
import { comment } from './comment.ts'
import type { Module } from './module.ts'
import type { EmitOptions, Plan } from './plan.ts'
import type { Printers } from './printers.ts'
import { type Branch, buildTree } from './tree.ts'

const needsHeader = ({ parameters }: Operation): boolean =>
  parameters.some(({ location, required }) => location === 'header' && required)

const CHARACTERS_PER_STEP = 32

/** Charges a part of a tree to the run's budget, since a deep path multiplies its indentation. */
function charged(text: string): string {
  spendWork(Math.floor(text.length / CHARACTERS_PER_STEP))
  return text
}

function leafType(method: string, operation: Operation, module: Module): string {
  const docs = comment(operation.docs)
  spendWork(docs.length)
  const leaf = `typeof ${module.plan.operationName(operation)}`
  const typeArguments = needsHeader(operation) ? `${leaf}, Given` : leaf
  return `${docs}${typeKey(method)}: ${module.runtime('UnitOf')}<${typeArguments}>`
}

/** The tree's type holds every operation's description, so each line is indented only once. */
function treeType(root: Branch, module: Module): string {
  const lines: string[] = []
  const addMembers = ({ operations, children }: Branch, depth: number): void => {
    for (const [method, operation] of operations)
      lines.push(charged(indent(leafType(method, operation, module), depth)))
    for (const [key, child] of children) {
      lines.push(charged(indent(`${typeKey(key)}: {`, depth)))
      addMembers(child, depth + 1)
      lines.push(charged(indent('}', depth)))
    }
  }
  addMembers(root, 1)
  return ['{', ...lines, '}'].join('\n')
}

function treeValue({ operations, children }: Branch, plan: Plan): string {
  const leaves = [...operations].map(
    ([method, operation]) => `${valueKey(method)}: ${plan.operationName(operation)}`,
  )
  const branches = [...children].map(
    ([key, child]) => `${valueKey(key)}: ${treeValue(child, plan)}`,
  )
  return charged(objectLiteral([...leaves, ...branches]))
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
  return literal(defaults.length > 0 ? { urls, defaults: Object.fromEntries(defaults) } : { urls })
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
    `// What \`createHandler\` needs to serve this API.\n'~api': ${printApiInfo(module.plan)}`,
  ]
  const destructured = hasChoice ? 'auth, serverVariables, operationServers' : 'auth'
  return [
    ...(hasVariables ? [variablesType(servers, printers)] : []),
    `/** What a client takes: any router config, and credentials. */
export interface ClientConfig${parameter} extends ${parents.join(', ')} {
  auth?: AuthConfig | undefined
}`,
    `/** A client's config, with the description's server and the middleware for its credentials. */
function routerConfig({ ${destructured}, ...config }: ClientConfig): ${routerConfig} {
${indent(`return ${block('{', members, '}', ',')}`)}
}`,
  ]
}

function printClientType(module: Module, isGeneric: boolean): string {
  const { plan } = module
  const summary = 'The API as a tree shaped like its URLs.'
  if (plan.api.operations.length === 0)
    return `/** ${summary} */\nexport type Client = Record<never, never>`
  const tree = treeType(buildTree(plan.api.operations, plan.keys), module)
  return isGeneric
    ? `/** ${summary} \`Given\` names the headers that the client sends itself. */
export interface Client<Given = never> ${tree}`
    : `/** ${summary} */\nexport interface Client ${tree}`
}

/** The type parameter by which a function learns the headers in its config. */
const headersParameter = (module: Module): string =>
  `Headers extends ${module.runtime('HeaderValues')} = Record<never, never>`

function printRouter(module: Module, dropsRoutes: boolean): string {
  const router = `${module.runtime('f')}.router(routerConfig(config), routes)`
  if (!dropsRoutes) return router
  const methods = new Set(module.plan.api.operations.map(({ method }) => method))
  const customMethods = [...methods].filter((method) => !STANDARD_METHODS.includes(method))
  return call(
    module.runtime('withDroppedRoutes'),
    router,
    customMethods.length ? literal(customMethods) : undefined,
  )
}

function printCreateClient(module: Module, isGeneric: boolean, dropsRoutes: boolean): string {
  const result = isGeneric ? `Client<${module.runtime('HeaderNames')}<Headers>>` : 'Client'
  const signature = isGeneric
    ? `<${headersParameter(module)}>(\n  config: ClientConfig<Headers> = {},\n)`
    : '(config: ClientConfig = {})'
  return `/** Makes a client. That costs next to nothing, so a server can make one for each request. */
export function createClient${signature}: ${result} {
  // The type is written out above, so that the compiler need not infer it from the routes.
  return ${printRouter(module, dropsRoutes)} as never
}`
}

function printBindOperations(module: Module, isGeneric: boolean): string {
  const operations = `Operations extends Record<string, ${module.runtime('Leaf')}>`
  const typeParameters = isGeneric
    ? block('<', [operations, headersParameter(module)], '>', ',')
    : `<${operations}>`
  const given = isGeneric ? `, ${module.runtime('HeaderNames')}<Headers>` : ''
  const result = `${module.runtime('BoundOperations')}<Operations${given}>`
  return `/** Makes a client of only the named operations, so that a bundler can drop all the others. */
export function bindOperations${typeParameters}(
  operations: Operations,
  config: ${isGeneric ? 'ClientConfig<Headers>' : 'ClientConfig'} = {},
): ${result} {
  return ${module.runtime('bindLeaves')}(operations, routerConfig(config)) as never
}`
}

/** The tree, its type and the functions that make clients. `kept` is what `--used-in` found. */
export function printClient(
  printers: Printers,
  kept: ReadonlySet<Operation> | undefined,
): string[] {
  const { module } = printers
  const { plan } = module
  const { operations } = plan.api
  // Only a required header makes the client's type depend on its config.
  const isGeneric = operations.some(needsHeader)
  const shipped = operations.filter((operation) => kept?.has(operation) ?? true)
  const routes = treeValue(buildTree(shipped, plan.keys), plan)
  return [
    printClientType(module, isGeneric),
    `/** The operations of \`Client\`, each at its place in the tree. */\nconst routes: ${module.runtime('RouteTree')} = ${routes}`,
    ...printConfig(printers, isGeneric),
    printCreateClient(module, isGeneric, kept !== undefined),
    `/** A client of the default server, without credentials. */
export const api: Client = /* @__PURE__ */ createClient()`,
    printBindOperations(module, isGeneric),
  ]
}
