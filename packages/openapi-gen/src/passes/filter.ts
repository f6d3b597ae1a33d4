import type { Api, Operation } from '../ir/api.ts'
import { modelsUsedBy } from '../ir/reach.ts'
import { schemasOf } from '../ir/walk.ts'
import { GenerateError } from '../shared/problems.ts'

type Matcher = (operation: Operation) => boolean

/** `*` stays within a path segment, and `**` does not. Braces are plain text, as in a path. */
function globOf(glob: string, isPath: boolean): RegExp {
  const source = glob.replace(/\/\*\*$|\*+|[.+?^${}()|[\]\\]/g, (token) => {
    if (token === '/**') return '(/.*)?'
    if (token.startsWith('*')) return token === '*' && isPath ? '[^/]*' : '.*'
    return `\\${token}`
  })
  return new RegExp(`^${source}$`, 's')
}

function matcherOf(selector: string, nameOf: (operation: Operation) => string): Matcher {
  const [, kind, value = selector] = /^(tag|path|method|id):(.*)$/s.exec(selector) ?? []
  const text = globOf(value, false)
  const path = globOf(value, true)
  const matchers: Record<string, Matcher> = {
    tag: ({ tags }) => tags.some((tag) => text.test(tag)),
    path: (operation) => path.test(operation.writtenPath) || path.test(operation.path),
    method: ({ method }) => method === value.toUpperCase(),
    id: (operation) => text.test(operation.operationId ?? '') || text.test(nameOf(operation)),
  }
  if (kind) return matchers[kind] as Matcher
  if (selector === 'deprecated') return ({ docs }) => docs.deprecated === true
  return (operation) => Object.values(matchers).some((matches) => matches(operation))
}

/** Keeps the operations that some `include` and no `exclude` selects, and the models that they use. */
export function filterApi(
  api: Api,
  { include, exclude }: { include: readonly string[]; exclude: readonly string[] },
  nameOf: (operation: Operation) => string,
): Api {
  if (include.length + exclude.length === 0) return api
  const select = (flag: string, selectors: readonly string[]): Set<Operation> =>
    new Set(
      selectors.flatMap((selector) => {
        const isSelected = matcherOf(selector, nameOf)
        // What could not be read may have any tag or id, and must not be lost unnoticed.
        const mayBeUnread = flag === '--include' && !/^(path:|\/)/.test(selector)
        const matches = api.operations.filter(
          (operation) => isSelected(operation) || (mayBeUnread && operation.isUnread),
        )
        if (matches.length) return matches
        throw new GenerateError(
          `${flag} "${selector}" matches no operation. Select with tag:, path:, method:, id: or deprecated.`,
        )
      }),
    )
  const [included, excluded] = [select('--include', include), select('--exclude', exclude)]
  const operations = api.operations.filter(
    (operation) => (include.length === 0 || included.has(operation)) && !excluded.has(operation),
  )
  if (operations.length === 0)
    throw new GenerateError('--include and --exclude together leave no operation.')
  const used = modelsUsedBy(operations.flatMap(schemasOf), api.models)
  const models = new Map([...api.models].filter(([id]) => used.has(id)))
  return { ...api, operations, models, payloads: [] }
}
