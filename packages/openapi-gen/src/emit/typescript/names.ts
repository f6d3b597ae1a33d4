import type { Api, Operation } from '../../ir/api.ts'
import { camelCase, pascalCase } from '../casing.ts'
import { claimModelNames, NamePool } from '../names.ts'

/** The exports of one model. */
export interface ModelNames {
  schema: string
  type: string
  /** The const object of an enum whose values have names. */
  constants?: string | undefined
}

/** What everything is called in the output. */
export interface Names {
  models: Map<string, ModelNames>
  /** By method and written path. */
  operations: Map<string, string>
}

/** What an operation is known by, when naming it. */
export interface OperationIdentity {
  operationId: string | undefined
  method: string
  path: string
  tags: string[]
}

export const operationKey = ({ method, writtenPath }: Operation): string =>
  `${method} ${writtenPath}`

const RESERVED_WORDS =
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function globalThis if implements import in instanceof interface let new null package
  private protected public return static super switch this throw true try typeof undefined var void while with yield
  exports module require then`.split(/\s+/)

function nameOfPath({ method, path }: Operation): string {
  return camelCase(`${method.toLowerCase()} ${path.replace(/\{([^{}]+)\}/g, ' by $1 ')}`)
}

function nameModels(api: Api, pool: NamePool, reserved: ReadonlySet<string>): Names['models'] {
  const stems = claimModelNames(api.models, pool, (title) => pascalCase(title) || 'Schema')
  return new Map(
    [...stems].map(([id, stem]) => [
      id,
      {
        schema: reserved.has(stem) ? pool.claim(`${stem}Schema`) : stem,
        type: `${stem}Model`,
        constants: api.models.get(id)?.constants && pool.claim(`${stem}Enum`),
      },
    ]),
  )
}

/**
 * Names every export. They share one pool, since `index.ts` exports them all. `taken` holds the
 * names that the generated files use themselves.
 */
export function assignNames(
  api: Api,
  taken: Iterable<string>,
  customName?: (operation: OperationIdentity) => string | undefined,
): Names {
  const reserved = new Set([...RESERVED_WORDS, ...taken])
  const pool = new NamePool()
  const models = nameModels(api, pool, reserved)

  const wanted = api.operations.map((operation) => {
    const { operationId, method, writtenPath: path, tags } = operation
    const given = camelCase(customName?.({ operationId, method, path, tags }) ?? operationId ?? '')
    const name = given || nameOfPath(operation)
    return {
      operation,
      name: reserved.has(name) ? `${name}Operation` : name,
      isExact: name === operationId,
      isGiven: given !== '',
    }
  })
  // A contested name goes to an id that is spelled that way, then to any id, and last to a path.
  wanted.sort(
    (a, b) => Number(b.isExact) - Number(a.isExact) || Number(b.isGiven) - Number(a.isGiven),
  )
  const claimed = pool.claimAll(wanted, ({ name }) => name)
  const operations = new Map(
    [...claimed].map(([{ operation }, name]) => [operationKey(operation), name]),
  )
  return { models, operations }
}
