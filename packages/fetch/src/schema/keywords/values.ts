// The keywords that list values, where a node's `enum` will not do.
import { isBlob } from '../../request/host.ts'
import { type Fault, wrongType } from '../fault.ts'
import { createFingerprinter } from '../fingerprint.ts'
import type { Evaluation, JsonKeywords, Keyword, Literal } from '../node.ts'

function listing(
  schema: JsonKeywords,
  isListed: (value: unknown, evaluation: Evaluation) => boolean,
): Keyword {
  const fault: Fault = wrongType('not one of the allowed values', schema)
  return { schema, check: (value, evaluation) => (isListed(value, evaluation) ? undefined : fault) }
}

/** `enum` and `const` with arrays, objects or bigints. */
export function equalsOneOf(values: readonly unknown[]): Keyword {
  return listing({ enum: values }, (value, evaluation) => {
    evaluation.fingerprint ??= createFingerprinter()
    return values.map(evaluation.fingerprint).includes(evaluation.fingerprint(value))
  })
}

/** Whether a value is a flag or combines some: numbers by their bits, and names as in `Mon, Tue`. */
export function isFlagCombination(listed: readonly Literal[], value: unknown): boolean {
  if (listed.includes(value as Literal)) return true
  if (typeof value === 'string')
    return value.split(',').every((name) => listed.includes(name.trim()))
  if (!Number.isInteger(value)) return false
  // `|` on numbers keeps only 32 bits.
  const bits = BigInt(value as number)
  const held = listed
    .filter((flag) => Number.isInteger(flag))
    .map(BigInt)
    .filter((flag) => (flag & bits) === flag)
  return held.reduce((all, flag) => all | flag, BigInt(0)) === bits
}

/** An enum with `x-enumFlags`, whose values combine. */
export function flags(values: readonly Literal[]): Keyword {
  return listing({}, (value) => isFlagCombination(values, value))
}

/** A keyword that holds only for what a server sends under `strictReplies`. */
function whenClosed({ check }: Keyword, examples: readonly Literal[]): Keyword {
  return {
    schema: { examples },
    isOpenEnum: true,
    check: (value, evaluation, host) =>
      evaluation.closesEnums ? check(value, evaluation, host) : undefined,
  }
}

/** The values of an enum that `--open-enums` has opened. */
export function openEnum(values: readonly Literal[]): Keyword {
  const closed = listing({ enum: values }, (value) => values.includes(value as Literal))
  return whenClosed(closed, values)
}

/** The flags of an enum that `--open-enums` has opened. */
export function openFlags(values: readonly Literal[]): Keyword {
  return whenClosed(flags(values), values)
}

/** Takes the place of `type` for a file in a multipart body. */
export function file(): Keyword {
  return {
    schema: { type: 'string', format: 'binary' },
    kinds: ['file'],
    check: (value) => (isBlob(value) ? undefined : wrongType('expected a file')),
  }
}
