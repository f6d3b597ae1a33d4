import type { Model } from '../../ir/api.ts'
import { isAnything } from '../../ir/build.ts'
import { postOrder } from '../../ir/graph.ts'
import type { ObjectSchema, Schema } from '../../ir/schema.ts'
import { referencesOf } from '../../ir/walk.ts'
import { pascalCase } from '../casing.ts'
import { block, literal, spaced } from './code.ts'
import { comment } from './comment.ts'
import { Module } from './module.ts'
import { NamePool } from './names.ts'
import { extensionOf, hasChecks, indexSchemaOf, isZodObject } from './objects.ts'
import type { Plan } from './plan.ts'
import { findRepeats } from './repeats.ts'
import { TypePrinter } from './types.ts'
import type { Helper } from './zod/helpers.ts'
import { ZodPrinter } from './zod/printer.ts'
import { isZodEnum } from './zod/scalars.ts'

const PURE = '/* @__PURE__ */'

/** Whether a model's shape is built on first use, and so may refer to models that come later. */
function isLazy(schema: Schema, plan: Plan): schema is ObjectSchema {
  // `z.compile` takes a shape that is not built yet for a cycle, and gives up.
  return isZodObject(schema, plan) && !hasChecks(schema) && !plan.options.compile
}

function annotationOf(schema: Schema, plan: Plan): Helper {
  if (isZodObject(schema, plan)) return indexSchemaOf(schema) ? 'MapSchema' : 'ObjectSchema'
  return schema.kind === 'enum' && isZodEnum(schema) ? 'EnumSchema' : 'AnySchema'
}

function printConstants(name: string, constants: NonNullable<Model['constants']>): string {
  const pool = new NamePool(['__proto__'])
  const members = constants.map(({ name, value, description }) => {
    const key = pool.claim(/^[A-Za-z_$][\w$]*$/.test(name) ? name : pascalCase(name) || 'Value')
    return `${comment({ description })}${key}: ${literal(value)}`
  })
  return `export const ${name} = ${block('{', members, '}', ',')} as const`
}

/** Prints `models.ts`. */
export function printModels(plan: Plan): string {
  const { models } = plan.api
  const module = new Module(plan)
  const declared = new Set<string>()
  const types = new TypePrinter(module, (id) => plan.model(id).type)
  // Shared objects are declared before any model, so only their shapes may refer to one.
  const canShare = (schema: Schema): schema is ObjectSchema =>
    isLazy(schema, plan) &&
    (!schema.additional || schema.additional.kind === 'never' || isAnything(schema.additional))
  const repeats = findRepeats(plan.options.validation ? models.values() : [], canShare)
  const shared = new Set<{ name: string; schema: ObjectSchema }>()
  const sharedName = (schema: Schema): string | undefined => {
    const repeat = repeats.get(schema)
    if (repeat) shared.add(repeat)
    return repeat?.name
  }
  const deferred = new ZodPrinter(module, (id) => plan.model(id).schema, sharedName)
  const nameOrLazy = (id: string): string => {
    const name = plan.model(id).schema
    return declared.has(id) ? name : `${module.zod('lazy')}(() => ${name})`
  }
  const eager = new ZodPrinter(module, nameOrLazy, sharedName)

  const printType = ({ id, schema }: Model): string => {
    const name = plan.model(id).type
    const isInterface =
      schema.kind === 'object' && (schema.properties.length > 0 || indexSchemaOf(schema))
    if (!isInterface) return `export type ${name} =${spaced(types.print(schema))}`
    const { base, own } = extensionOf(schema, plan)
    const heritage = base === undefined ? '' : ` extends ${plan.model(base).type}`
    return `export interface ${name}${heritage} ${block('{', types.members(schema, own), '}')}`
  }

  const printValue = (schema: Schema): string => {
    if (!isLazy(schema, plan)) {
      const isAlias = schema.kind === 'ref' && !schema.checks && declared.has(schema.id)
      return isAlias
        ? eager.print(schema)
        : `${PURE} ${module.helper('define')}(() => ${eager.print(schema)})`
    }
    const { base, own } = extensionOf(schema, plan)
    const inherited = base === undefined ? [] : [`...${plan.model(base).schema}.shape`]
    const shape = block('{', [...inherited, ...deferred.shape(own)], '}', ',')
    const rest = deferred.restOf(schema)
    const isUsual =
      !rest ||
      { keep: isAnything(rest), reject: rest.kind === 'never', strip: false }[
        plan.options.unknownKeys
      ]
    return `${PURE} ${module.helper('object')}(() => (${shape})${isUsual ? '' : `, () => ${eager.print(rest)}`})`
  }

  const needsFirst = (id: string): string[] => {
    const { schema } = models.get(id) as Model
    return isLazy(schema, plan)
      ? schema.additional
        ? referencesOf(schema.additional)
        : []
      : referencesOf(schema)
  }

  const declarations = postOrder(models.keys(), needsFirst).flatMap((id) => {
    const model = models.get(id) as Model
    const names = plan.model(id)
    const docs = comment(
      model.inputOf === undefined
        ? model.docs
        : { ...model.docs, summary: `${plan.model(model.inputOf).schema} as a request sends it.` },
    )
    const parts = [docs + printType(model)]
    if (plan.options.validation) {
      const annotation = `${module.helper(annotationOf(model.schema, plan))}<${names.type}>`
      const notice = comment({ deprecated: model.docs?.deprecated })
      parts.push(
        `${notice}export const ${names.schema}: ${annotation} = ${printValue(model.schema)}`,
      )
    }
    if (model.constants && names.constants)
      parts.push(docs + printConstants(names.constants, model.constants))
    declared.add(id)
    return parts
  })
  // Printing one may add another to the set.
  const sharedDeclarations: string[] = []
  for (const { name, schema } of shared)
    sharedDeclarations.push(`const ${name}: ${module.zod('ZodObject')} = ${printValue(schema)}`)
  return module.print([...sharedDeclarations, ...declarations])
}
