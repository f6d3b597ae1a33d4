import type { Api, Model, Operation } from '../../ir/api.ts'
import { camelCase, pascalCase } from '../casing.ts'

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

/** Hands out names, each once. */
export class NamePool {
  readonly #taken: Set<string>
  readonly #lastSuffix = new Map<string, number>()

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken)
  }

  /** The name if it is free, else the name with the first free number. */
  claim(name: string): string {
    let claimed = name
    let suffix = this.#lastSuffix.get(name) ?? 1
    while (this.#taken.has(claimed)) claimed = `${name}${/\d$/.test(name) ? '_' : ''}${++suffix}`
    this.#lastSuffix.set(name, suffix)
    this.#taken.add(claimed)
    return claimed
  }
}

function nameOfPath({ method, path }: Operation): string {
  return camelCase(`${method.toLowerCase()} ${path.replace(/\{([^{}]+)\}/g, ' by $1 ')}`)
}

/** Who gets a contested name: a listed model, then one that is spelled that way, then by title. */
function byClaim(a: Model, b: Model, plain: Map<Model, string>): number {
  const rank = (model: Model) => (model.isListed ? (plain.get(model) === model.title ? 0 : 1) : 2)
  return rank(a) - rank(b) || (a.title < b.title ? -1 : Number(a.title > b.title))
}

function nameModels(api: Api, pool: NamePool, reserved: ReadonlySet<string>): Names['models'] {
  const originals = [...api.models.values()].filter(({ inputOf }) => inputOf === undefined)
  const plain = new Map(originals.map((model) => [model, pascalCase(model.title) || 'Schema']))
  originals.sort((a, b) => byClaim(a, b, plain))

  // Each name goes to its first claimant before any suffix is handed out, which might take it.
  const firsts = new Map(originals.toReversed().map((model) => [plain.get(model), model]))
  const isFirst = (model: Model) => firsts.get(plain.get(model)) === model
  const stems = new Map<string, string>()
  for (const model of [
    ...originals.filter(isFirst),
    ...originals.filter((other) => !isFirst(other)),
  ]) {
    stems.set(model.id, pool.claim(plain.get(model) as string))
  }
  for (const { id, inputOf } of api.models.values()) {
    if (inputOf !== undefined) stems.set(id, pool.claim(`${stems.get(inputOf)}Input`))
  }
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
      rank: name === operationId ? 0 : given ? 1 : 2,
    }
  })
  wanted.sort((a, b) => a.rank - b.rank)
  const firsts = new Map(wanted.toReversed().map((entry) => [entry.name, entry]))
  const ordered = [
    ...wanted.filter((entry) => firsts.get(entry.name) === entry),
    ...wanted.filter((entry) => firsts.get(entry.name) !== entry),
  ]
  return {
    models,
    operations: new Map(
      ordered.map(({ operation, name }) => [operationKey(operation), pool.claim(name)]),
    ),
  }
}
