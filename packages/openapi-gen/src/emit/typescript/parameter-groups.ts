import type { Parameter, ParameterLocation } from '../../ir/api.ts'
import type { ValueKind } from '../../ir/composition.ts'
import type { Plan } from './plan.ts'

/** The parameters of one location, which a call takes as one object. */
export interface ParameterGroup {
  location: ParameterLocation
  /** Its key in the argument of a call. */
  key: string
  /** The builder method that declares it. */
  method: string
  parameters: Parameter[]
}

const GROUPS = [
  { location: 'path', key: 'params', method: 'def_params' },
  { location: 'query', key: 'query', method: 'def_searchparams' },
  { location: 'header', key: 'headers', method: 'def_headers' },
  { location: 'cookie', key: 'cookies', method: 'def_cookies' },
] as const

/** The groups that have any of these parameters. */
export function groupParameters(parameters: readonly Parameter[]): ParameterGroup[] {
  return GROUPS.map(({ location, key, method }) => ({
    location,
    key,
    method,
    parameters: parameters.filter((parameter) => parameter.location === location),
  })).filter((group) => group.parameters.length > 0)
}

/** Whether every value of a parameter is known to be of these kinds, null aside. */
export function hasOnlyKinds(
  { schema }: Parameter,
  kinds: readonly ValueKind[],
  plan: Plan,
): boolean {
  return plan.kindsOf(schema).every((kind) => kind === 'null' || kinds.includes(kind))
}
