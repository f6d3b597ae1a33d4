import type { StandardSchema, Validator } from '../../contracts/validator.ts'

/** The schema inside `encoded()` or `decoded()`. Some libraries' own schemas have that key too. */
export function wrappedSchemaOf(validator: Validator): StandardSchema | undefined {
  return '~convert' in validator ? (validator as { schema?: StandardSchema }).schema : undefined
}
