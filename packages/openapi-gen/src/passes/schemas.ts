import type { Api } from '../ir/api.ts'
import { resolveBinaryStrings } from './binary-strings.ts'
import { findDiscriminants } from './discriminants.ts'
import { type DirectionOptions, splitRequestModels } from './request-models.ts'

/** Runs the passes that settle what each schema means to a client, in their order. */
export function prepareSchemas(api: Api, options: DirectionOptions): Api {
  return findDiscriminants(splitRequestModels(resolveBinaryStrings(api), options))
}
