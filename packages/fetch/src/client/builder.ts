import type { Definition } from './definition.ts'
import type { Builder, Leaf } from './types/builder.ts'
import { createUnit } from './unit.ts'

/** What one `def_*` call changes. */
type Step = (name: string, args: unknown[], definition: Definition) => Definition

function createPrototype(): object {
  const methods: Record<string, (this: Leaf, ...args: never[]) => unknown> = {
    build(config = {} as never) {
      return createUnit(this['~define'], config, [])
    },
  }
  const define = (prefix: string, names: string, step: Step): void => {
    for (const name of names.split(' ')) {
      methods[prefix + name] = function (...args) {
        const definition = this['~define']()
        return builderOf({ ...definition, ...step(name, args, definition) })
      }
    }
  }

  define(
    'def_',
    'method url operation json params searchparams headers cookies body response response_headers query_mode',
    (name, args) => ({ [name]: args }),
  )
  define(
    'def_',
    'errors default_headers middleware request_handler fetch_err_handler unknown_err_handler final_handler',
    (name, args, definition) => ({ [name]: [...(definition[name as 'errors'] ?? []), ...args] }),
  )
  define(
    'def_default_',
    'timeout cache credentials mode redirect referrer referrer_policy integrity keepalive priority',
    (name, args, definition) => ({
      init: { ...definition.init, [name.replace('_p', 'P')]: args[0] },
    }),
  )
  return methods
}

const prototype: object = /* @__PURE__ */ createPrototype()

/** A builder that goes on from a definition. */
export function builderOf(definition: Definition): Builder {
  return { __proto__: prototype, '~define': () => definition } as never
}

/** Makes a leaf whose builder, with its schemas, is made on the first call and then kept. */
export function lazy<Types>(create: () => Leaf<Types>): Leaf<Types> {
  let definition: Definition | undefined
  return { '~define': () => (definition ??= create()['~define']()) } as Leaf<Types>
}
