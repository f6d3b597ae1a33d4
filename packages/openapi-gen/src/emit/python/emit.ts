import type { Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import { postOrder } from '../../ir/graph.ts'
import { isMap, modelOf, modelsToPrint, type NamedTypes } from '../../ir/named-types.ts'
import { PYTHON_MARK } from '../../shared/generated-files.ts'
import { type ModelsFile, printEach } from '../declarations.ts'
import { printAlias, printEnum } from './aliases.ts'
import { docstring } from './code.ts'
import { isConstant, PythonModule } from './module.ts'
import { printTypedDict } from './typed-dict.ts'

/** The models in an order that Python can run: a base or a union's member cannot be quoted. */
function declarationOrder(types: NamedTypes): Model[] {
  const models = new Set(modelsToPrint(types).filter((model) => !isConstant(model)))
  const neededBy = ({ schema }: Model): Model[] => {
    const members = schema.kind === 'union' ? schema.members : [schema]
    const ids = members.flatMap((member) => {
      if (member.kind === 'object') return member.bases ?? []
      return member.kind === 'ref' ? member.id : []
    })
    return ids.map((id) => modelOf(types, id)).filter((model) => models.has(model))
  }
  return postOrder(models, neededBy)
}

function printModel(model: Model, module: PythonModule): string[] {
  const [schema, isNullable] = splitNull(model.schema)
  if (schema.kind === 'enum') return printEnum(model, schema, module)
  if (schema.kind !== 'object' || isMap(schema))
    return [printAlias(model, module.alternativesOf(model.schema), module)]
  const classes = printTypedDict(model, schema, module)
  if (!isNullable) return classes
  return [...classes, printAlias(model, [module.namesOf(model.id).class, 'None'], module)]
}

/** Prints `models.py`. */
export function emitPython(types: NamedTypes): ModelsFile {
  const models = declarationOrder(types)
  const module = new PythonModule(types, models)
  const declarations = printEach(models, (model) => {
    const printed = printModel(model, module)
    module.markDeclared(model)
    return printed
  })
  // The title is not in the comment, where `coding:` would change how Python reads the file.
  const header = [
    `${PYTHON_MARK}. Do not edit.`,
    ...docstring({ summary: `The models of ${types.title}.` }),
  ]
  const top = [header, module.imports()].map((lines) => lines.join('\n')).filter(Boolean)
  const text = `${[top.join('\n\n'), ...declarations].join('\n\n\n')}\n`
  return { name: 'models.py', text, count: models.length }
}
