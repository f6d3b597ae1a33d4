import type { Api, Model } from './api.ts'
import { postOrder } from './graph.ts'
import type { ObjectSchema } from './schema.ts'
import { referencesOf } from './walk.ts'

/**
 * An API for a language that has no anonymous types. An object with fields, an enum or a union
 * stands only at the top of a model. Inside are scalars, lists, maps and references, each perhaps
 * with `null`. An object without properties is a map, unless it is closed.
 */
export interface NamedTypes {
  /** The API's title and version. */
  title: string
  /** The types of the whole API. Names are given from these, so that a filter changes none. */
  models: Api['models']
  /** The ids of those to print, beside what they refer to. */
  roots: string[]
}

/** Whether an object's keys are data, not fields. */
export function isMap({ properties, additional }: ObjectSchema): boolean {
  return additional?.kind !== 'never' && properties.every(({ undeclared }) => undeclared)
}

/** The model of an id that the types refer to. */
export function modelOf({ models }: NamedTypes, id: string): Model {
  return models.get(id) as Model
}

/** The models to print, each after those that it uses, except around a cycle. */
export function modelsToPrint(types: NamedTypes): Model[] {
  const usedBy = (id: string): string[] => referencesOf(modelOf(types, id).schema)
  return postOrder(types.roots, usedBy).map((id) => modelOf(types, id))
}
