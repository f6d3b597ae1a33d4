// A codec of the user's, as a keyword.
import { rethrowControlFlow } from '../contracts/errors.ts'
import { andThen, type MaybePromise } from '../contracts/maybe-promise.ts'
import type { OutputOf, StandardSchema } from '../contracts/validator.ts'
import { evaluate } from '../schema/evaluate.ts'
import { addFault, type Fault, wrongType } from '../schema/fault.ts'
import type { ConversionContext, Converted, Direction, Keyword } from '../schema/node.ts'
import { zodCodecOf } from '../zod/custom-codec.ts'

/**
 * Converts the values of one format. Either function may be asynchronous, and throws to refuse a value.
 * @example const cents: Codec<string, number> = { decode: (text) => Number(text) * 100, encode: (amount) => String(amount / 100) }
 */
export interface Codec<Wire, Value> {
  decode(wire: Wire): Value | Promise<Value>
  encode(value: Value): Wire | Promise<Wire>
}

/** The type that a zod codec or a plain one decodes to. */
export type DecodedBy<Given> = Given extends StandardSchema
  ? OutputOf<Given>
  : Given extends { decode(wire: never): infer Value }
    ? Awaited<Value>
    : never

/** What `Number('abc')` and `new Date('abc')` give in place of throwing. */
const isMadeUp = (value: unknown): boolean =>
  Number.isNaN(value instanceof Date ? value.getTime() : value)

/** Takes the place of `type` for a value that is converted by a zod codec, or by a plain one. */
export function withCodec(
  type: 'string' | 'number' | 'integer',
  codec: StandardSchema | Codec<never, unknown> | { decode: object; encode: object },
): Keyword {
  const schema = { type }
  const kind = type === 'string' ? type : 'number'
  const zodCodec = zodCodecOf(codec)

  const run = (
    direction: Direction,
    value: unknown,
    isLenient?: boolean,
  ): MaybePromise<Converted> => {
    if (zodCodec) {
      return andThen(zodCodec.run(value, direction, isLenient), (result) => {
        let fault: Fault | undefined
        for (const { message } of result.issues) fault = addFault(fault, wrongType(message))
        return fault ? { value, fault } : { value: result.value }
      })
    }
    if (direction === 'decode' && typeof value !== kind)
      return { value, fault: wrongType(`expected ${type}`, schema) }
    const output = (codec as Codec<unknown, unknown>)[direction](value)
    return andThen(output, (converted) => ({ value: converted }))
  }

  const guarded = (direction: Direction) => (value: unknown, context: ConversionContext) => {
    // What it threw may quote the value, or be no business of a server's clients.
    const refuse = (cause?: unknown): Converted => {
      rethrowControlFlow(cause)
      const fault = wrongType('')
      return { value, fault: { ...fault, issue: { message: `cannot be ${direction}d`, cause } } }
    }
    const accept = (result: Converted): Converted => (isMadeUp(result.value) ? refuse() : result)
    try {
      const result = run(direction, value, context.isLenient)
      return result instanceof Promise ? result.then(accept, refuse) : accept(result)
    } catch (cause) {
      return refuse(cause)
    }
  }

  return {
    schema,
    kinds: [kind],
    conversion: { isCustom: true, decode: guarded('decode'), encode: guarded('encode') },
    check(value, evaluation) {
      // Servers send a number where the description says string. A zod codec shows if it takes that.
      const isOtherKind = typeof value !== kind && zodCodec?.takes(value)
      return isOtherKind ? undefined : evaluate(schema, value, evaluation)
    },
  }
}
