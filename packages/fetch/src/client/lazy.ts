import type { Definition } from '../contracts/definition.ts'
import type { Leaf } from './types/builder.ts'

/** Makes a leaf whose builder, with its schemas, is made on the first call and then kept. */
export function lazy<Types>(create: () => Pick<Leaf, '~define'>): Leaf<Types> {
  let definition: Definition | undefined
  return { '~define': () => (definition ??= create()['~define']()) } as Leaf<Types>
}
