import type { Plan } from '../plan.ts'

/** A function that is printed into the generated files that use it. */
export type Helper =
  | 'object'
  | 'define'
  | 'tagged'
  | 'openTag'
  | 'unlistedKey'
  | 'judgeFirst'
  | 'hiding'
  | 'openedEnumOf'
  | 'strippedKey'
  | 'withMetadata'
  | 'urlText'
  | 'email'
  | 'dateTime'
  | 'int64'
  | 'unroundedNumber'
  | 'withRole'
  | 'convertedBy'
  | 'withCodec'
  | 'numberOrBigint'
  | 'asBigint'
  | 'asDouble'
  | 'dateOfText'
  | 'dateCodec'
  | 'asDate'
  | 'asLimitedDate'

/** What zod's code may ask of the generated file that it stands in. Each method gives a name to print. */
export interface ZodScope {
  readonly plan: Plan
  zod(member: string): string
  codegen(member: string): string
  helper(name: Helper): string
}
