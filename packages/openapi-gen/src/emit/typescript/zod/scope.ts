import type { Plan } from '../plan.ts'

/** A function that is printed into the generated files that use it. */
export type Helper =
  | 'object'
  | 'define'
  | 'tagged'
  | 'openTag'
  | 'unlistedKey'
  | 'judgeFirst'
  | 'judgedObject'
  | 'hiding'
  | 'openedEnumOf'
  | 'convertOnly'
  | 'strippedKey'
  | 'asWritten'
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
  | 'multipleOfAny'
  | 'dateOfText'
  | 'dateCodec'
  | 'asDate'
  | 'asLimitedDate'

/** What zod's code may ask of the generated file that it stands in. Each method gives a name to print. */
export interface ZodScope {
  readonly plan: Plan
  zod(member: string): string
  runtime(name: 'composedSchemas' | 'describedSchema'): string
  helper(name: Helper): string
}
