import type { ObjectSchema, Schema } from '../../ir/schema.ts'

/** Prints the validators of routes. A method gives nothing if there is nothing to check. */
export interface ValidatorPrinter {
  /** For a body or a group of parameters. */
  request(schema: Schema, isRequired?: boolean): string | undefined
  /** For declared headers. The runtime sends the others as they are. */
  headers(schema: ObjectSchema): string | undefined
  response(schema: Schema): string | undefined
  /** For a body that may be any JSON, which a server must be able to tell from no body. */
  anyBody(): string
}
