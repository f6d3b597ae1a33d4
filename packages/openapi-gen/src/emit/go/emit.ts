import type { Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import { postOrder } from '../../ir/graph.ts'
import { isMap, modelOf, modelsToPrint, type NamedTypes } from '../../ir/named-types.ts'
import type { Property } from '../../ir/schema.ts'
import { GO_MARK } from '../../shared/generated-files.ts'
import { compareText } from '../../shared/text.ts'
import { type ModelsFile, printEach } from '../declarations.ts'
import { withTaggedUnions } from './branches.ts'
import { oneLine, typeDeclaration } from './code.ts'
import { printEnum } from './enums.ts'
import { GoFile } from './file.ts'
import { printStruct } from './structs.ts'
import { printRawUnion, printTaggedUnion } from './unions.ts'

/** The required properties by which a struct would hold itself. Go needs a pointer to end that. */
function findCycles(file: GoFile): Set<Property> {
  const heldBy = (id: string): [Property, string][] => {
    const [schema] = splitNull(modelOf(file.types, id).schema)
    return (schema.kind === 'object' ? schema.properties : []).flatMap((property) => {
      const held = file.resolve(property.schema).id
      const isValue = property.required && !file.needsNil(property.schema)
      return isValue && held !== undefined ? [[property, held]] : []
    })
  }
  const ids = [...file.types.models.keys()].sort((a, b) =>
    compareText(file.nameOf(a), file.nameOf(b)),
  )
  const finished = new Set<string>()
  const closing = new Set<Property>()
  for (const id of postOrder(ids, (holder) => heldBy(holder).map(([, held]) => held))) {
    for (const [property, held] of heldBy(id)) if (!finished.has(held)) closing.add(property)
    finished.add(id)
  }
  return closing
}

/** A model that may be null is declared without it, and is a pointer where it is used. */
function printModel(model: Model, cyclic: ReadonlySet<Property>, file: GoFile): string[] {
  const [schema] = splitNull(model.schema)
  if (schema.kind === 'enum') return printEnum(model, schema, file)
  if (schema.kind === 'object' && !isMap(schema)) return printStruct(model, schema, cyclic, file)
  if (schema.kind === 'union') {
    const { tag } = schema
    return tag
      ? printTaggedUnion(model, schema.members, tag, file)
      : printRawUnion(model, schema.members, file)
  }
  // Only a new type can hold itself. Only an alias keeps the methods of `time.Time`.
  const isCollection = schema.kind === 'array' || schema.kind === 'object'
  const definition = isCollection ? file.spell(schema) : `= ${file.bareType(schema)}`
  return [typeDeclaration(file.nameOf(model.id), definition, model.docs)]
}

/** Prints `models.go`. */
export function emitGo(named: NamedTypes, packageName: string): ModelsFile {
  const types = { ...named, models: withTaggedUnions(named.models) }
  const file = new GoFile(types)
  const cyclic = findCycles(file)
  const models = modelsToPrint(types).sort((a, b) =>
    compareText(file.nameOf(a.id), file.nameOf(b.id)),
  )
  const declarations = printEach(models, (model) => printModel(model, cyclic, file))
  // Go's tools know a generated file by this form. https://go.dev/s/generatedcode
  const header = `${GO_MARK} from ${oneLine(types.title)}. DO NOT EDIT.`
  const parts = [
    header,
    `package ${packageName}`,
    ...file.imports(),
    ...declarations,
    ...file.helpers(),
  ]
  return { name: 'models.go', text: `${parts.join('\n\n')}\n`, count: models.length }
}
