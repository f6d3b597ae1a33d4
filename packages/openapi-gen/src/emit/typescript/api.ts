import type { Operation } from '../../ir/api.ts'
import { spendOutput, workingOn } from '../../shared/budget.ts'
import { printClient } from './client.ts'
import { block, call, indent, literal, membersOf, objectLiteral, quote } from './code.ts'
import { comment } from './comment.ts'
import type { FileText } from './module.ts'
import { operationKey } from './names.ts'
import { schemaHintTypes } from './operation-hints.ts'
import type { Plan } from './plan.ts'
import { Printers } from './printers.ts'
import { requestSteps, requestTypes } from './request.ts'
import { printReplies, responseSteps, responseTypes } from './response.ts'
import type { SchemaHints } from './zod/hints.ts'

function printSecurity(security: Operation['serverSecurity']): string | undefined {
  if (!Array.isArray(security)) return security && quote(security)
  const requirements = security.map((requirement) =>
    Object.fromEntries(requirement.map(({ scheme, scopes }) => [scheme, scopes])),
  )
  return literal(requirements)
}

function printRoute(operation: Operation, plan: Plan): string {
  const { wireMethod, path, operationId, accept, server } = operation
  const security = printSecurity(operation.security)
  const serverSecurity = printSecurity(operation.serverSecurity)
  const members = membersOf({
    method: quote(wireMethod),
    path: quote(path),
    operationId: operationId && quote(operationId),
    server: server !== undefined && quote(server),
    accept: accept && quote(accept),
    security,
    serverSecurity: serverSecurity !== security && serverSecurity,
    replies: plan.options.validation && printReplies(operation),
  })
  return objectLiteral(members)
}

function printLeaf(operation: Operation, printers: Printers): string {
  const { module } = printers
  const steps = [
    ...(module.plan.options.bigint ? [`.def_json(${module.runtime('losslessJson')})`] : []),
    ...requestSteps(operation, printers),
    ...responseSteps(operation, printers),
  ]
  const isShort = steps.length === 1 && !steps[0]?.includes('\n')
  const define = isShort
    ? `(route) => route${steps[0]}`
    : `(route) =>\n${indent(`route\n${indent(steps.join('\n'))}`)}`
  return call(
    module.runtime('operation'),
    printRoute(operation, module.plan),
    steps.length ? define : undefined,
  )
}

function printOperation(operation: Operation, printers: Printers, isKept: boolean): string {
  const { module } = printers
  const name = module.plan.operationName(operation)
  const types = block(
    '{',
    [
      ...requestTypes(operation, printers),
      ...responseTypes(operation, printers),
      ...schemaHintTypes(operation, printers),
    ],
    '}',
  )
  const value = isKept
    ? printLeaf(operation, printers)
    : call(module.runtime('droppedOperation'), quote(name))
  // The whole description is on the client's tree, where a call shows it.
  const docs = comment({ summary: operation.docs.summary, deprecated: operation.docs.deprecated })
  const head = `${docs}export const ${name}: ${module.runtime('Leaf')}<${types}>`
  // A join gives one flat string. A template would keep all its parts, at twice the memory.
  return [head, value].join(' = /* @__PURE__ */ ')
}

function printSchemasOf(printers: Printers): string {
  const { module, hints } = printers
  const [library, typeFunction, find] = hints
    ? ['zod schemas', printers.modelsType('SchemaOfFunction'), module.runtime('routeSchemas')]
    : [
        'Standard Schemas',
        module.codegen('ValueSchemaFunction'),
        module.codegen('routeValueSchemas'),
      ]
  return `/**
 * The ${library} of an operation, for a form or a tool. A part that has none is \`undefined\`.
 * It takes a route of a client, or an operation that this file exports.
 */
export function schemasOf<Route extends ${module.runtime('AnyUnit')} | ${module.runtime('Leaf')}>(
  route: Route,
): ${module.runtime('RouteSchemas')}<Route, ${typeFunction}> {
  return ${find}(route) as never
}`
}

/** Charges a declaration to the run's budget. */
function charged(declaration: string): string {
  spendOutput(declaration.length)
  return declaration
}

/** Prints `api.ts`. If `kept` is given, the other operations keep their types but lose their code. */
export function printApi(
  plan: Plan,
  hints: SchemaHints | undefined,
  kept?: ReadonlySet<Operation>,
): FileText {
  const printers = new Printers(plan, hints)
  const { module } = printers
  const declarations = [
    ...plan.api.operations.map((operation) =>
      workingOn(operationKey(operation), () =>
        charged(printOperation(operation, printers, kept?.has(operation) ?? true)),
      ),
    ),
    ...workingOn('the tree of paths', () => printClient(printers, kept).map(charged)),
    ...(printers.validators ? [printSchemasOf(printers)] : []),
  ]
  return module.print(
    [...printers.nodes.declarations(), ...declarations],
    [
      `import { type AuthConfig, createAuthMiddleware } from ${module.sibling('auth')}`,
      ...printers.modelsImport(),
      ...printers.nodes.imports(),
    ],
  )
}
