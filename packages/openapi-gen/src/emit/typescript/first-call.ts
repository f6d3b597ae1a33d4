import type { Operation } from '../../ir/api.ts'
import { dereference } from '../../ir/build.ts'
import { access, literal, valueKey } from './code.ts'
import type { Plan } from './plan.ts'

/** The call that is easiest to try: a GET that needs the fewest arguments. */
export function printFirstCall(plan: Plan, kept?: ReadonlySet<Operation>): string | undefined {
  const required = ({ parameters }: Operation) =>
    parameters.filter((parameter) => parameter.required)
  const cost = (operation: Operation): number =>
    required(operation).length +
    (operation.method === 'GET' ? 0 : 10) +
    (operation.isBodyRequired ? 10 : 0) +
    (operation.docs.deprecated ? 5 : 0)
  const candidates = plan.api.operations.filter((operation) => kept?.has(operation) ?? true)
  const easiest = candidates.reduce<Operation | undefined>(
    (best, operation) => (best && cost(best) <= cost(operation) ? best : operation),
    undefined,
  )
  if (!easiest || plan.options.modelsOnly) return undefined

  const groups = { path: 'params', query: 'query', header: 'headers', cookie: 'cookies' }
  const parts = Object.entries(groups).flatMap(([location, key]) => {
    const values = required(easiest)
      .filter((parameter) => parameter.location === location)
      .map(({ name, schema }) => {
        const target = dereference(schema, plan.api.models)
        const byKind: Record<string, unknown> = { number: 1, boolean: true, array: [], object: {} }
        return `${valueKey(name)}: ${literal(target.kind === 'enum' ? target.values[0] : (byKind[target.kind] ?? name))}`
      })
    return values.length ? [`${key}: { ${values.join(', ')} }`] : []
  })
  if (easiest.isBodyRequired) parts.push('body')
  return `await client${plan.keys.get(easiest)?.map(access).join('')}(${parts.length ? `{ ${parts.join(', ')} }` : ''})`
}
