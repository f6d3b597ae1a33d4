import type { Model } from '../../ir/api.ts'
import { spendOutput, workingOn } from '../../shared/budget.ts'
import { pascalCase } from '../casing.ts'
import { NamePool } from '../names.ts'
import { block, literal, spaced } from './code.ts'
import { comment } from './comment.ts'
import { extensionOf } from './extension.ts'
import { type FileText, Module } from './module.ts'
import { nodesFor } from './nodes/declarations.ts'
import { indexSchemaOf } from './objects.ts'
import type { Plan } from './plan.ts'
import { TypePrinter } from './types.ts'
import { ZodDeclarations } from './zod/declarations.ts'
import type { SchemaHints } from './zod/hints.ts'
import { declarationOrder } from './zod/order.ts'
import { printSchemaTypes, printSchemaTypesImport } from './zod/schema-types.ts'

function printConstants(name: string, constants: NonNullable<Model['constants']>): string {
  const pool = new NamePool(['__proto__'])
  const members = constants.map(({ name, value, description, deprecated }) => {
    const key = pool.claim(/^[A-Za-z_$][\w$]*$/.test(name) ? name : pascalCase(name) || 'Value')
    return `${comment({ description, deprecated })}${key}: ${literal(value)}`
  })
  return `export const ${name} = ${block('{', members, '}', ',')} as const`
}

function printType(model: Model, types: TypePrinter, plan: Plan): string {
  const name = plan.model(model.id).type
  const schema = plan.withConditionalProperties(model.schema)
  const isInterface =
    schema.kind === 'object' && (schema.properties.length > 0 || indexSchemaOf(schema))
  if (!isInterface) return `export type ${name} =${spaced(types.print(schema))}`
  const { base, own } = extensionOf(schema, plan)
  const parent = base === undefined ? undefined : plan.model(base).type
  const members = types.members(schema, own)
  // Linters refuse an empty interface.
  if (members.length === 0) return `export type ${name} = ${parent ?? 'object'}`
  return `export interface ${name}${parent ? ` extends ${parent}` : ''} ${block('{', members, '}')}`
}

/** Prints `models.ts`. Without zod, there are no `hints`. */
export function printModels(plan: Plan, hints: SchemaHints | undefined): FileText {
  const module = new Module(plan)
  const types = new TypePrinter(module, (id) => plan.model(id).type)
  const nodes = nodesFor(module)
  const schemas = hints && new ZodDeclarations(module, hints, nodes)

  const printModel = (model: Model): string[] => {
    const names = plan.model(model.id)
    const docs = comment(
      model.inputOf === undefined
        ? model.docs
        : { ...model.docs, summary: `${plan.model(model.inputOf).schema} as a request sends it.` },
    )
    const parts = [docs + printType(model, types, plan)]
    if (schemas) parts.push(comment({ deprecated: model.docs?.deprecated }) + schemas.model(model))
    if (model.constants && names.constants)
      parts.push(docs + printConstants(names.constants, model.constants))
    for (const { length } of parts) spendOutput(length)
    return parts
  }
  const declarations = declarationOrder(plan).flatMap((model) =>
    workingOn(`the model "${model.title}"`, () => printModel(model)),
  )
  const schemaTypes = hints ? printSchemaTypes(module, hints) : []
  const imports = hints ? printSchemaTypesImport(module) : []
  // First, since these may use more nodes.
  const shared = schemas?.shared() ?? []
  return module.print(
    [...nodes.declarations(), ...shared, ...declarations, ...schemaTypes],
    [...imports, ...nodes.imports()],
  )
}
