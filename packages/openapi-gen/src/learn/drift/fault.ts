import type { Literal } from '../../ir/schema.ts'
import type { JsonObject } from '../../shared/json.ts'
import type { ParsedBody } from '../traffic/bodies.ts'

/**
 * One way in which a call contradicts the description. `holder` is the object that has to change,
 * and `values` are what a new schema there is inferred from. A `missing` request body has no name.
 */
export type Fault = { holder: JsonObject; values?: unknown[] } & (
  | { kind: 'missing'; name: string }
  | { kind: 'null' }
  | { kind: 'type' }
  /** A whole number is beyond 2^53. */
  | { kind: 'large' }
  /** An enum lacks a value. `member` is absent if the value may be private. */
  | { kind: 'unlisted'; member: Literal | undefined }
  /** A format, a pattern, a bound or the like. */
  | { kind: 'keyword'; key: string }
  /** A closed object had further keys. Each of `values` is an object with only those. */
  | { kind: 'extra' }
  /** The schema under `key` is `false`. */
  | { kind: 'forbidden'; key: string }
  /** No branch of the union under `key` is near. The new one is `member`, or has it as its `property`. */
  | { kind: 'branch'; key: string; property?: string; member?: Literal | undefined }
  /** A parent's discriminator knows no child by this tag. */
  | { kind: 'unmapped'; member: string }
  /** A schema says nothing, or with `key`, is absent. */
  | { kind: 'blank'; key?: string }
  /** An operation has no such response. `like` is the schema of another that it resembles. */
  | { kind: 'status'; status: number; body: BodyType | undefined; like?: JsonObject | undefined }
  /** A response has no such body. */
  | { kind: 'content'; body: BodyType; operation: JsonObject }
  /** An operation has no body for its requests. */
  | { kind: 'requestBody'; body: BodyType }
)

export type FaultOf<Kind extends Fault['kind']> = Fault & { kind: Kind }

export type BodyType = Pick<ParsedBody, 'kind' | 'type'>

/** What one side of a call showed. */
export interface Verdict {
  /** Whether the client would refuse or mistype it. That may be so though no fault is found. */
  isMismatch: boolean
  faults: Fault[]
}

export const PASSED: Verdict = { isMismatch: false, faults: [] }

export const undescribed = (fault: Fault): Verdict => ({ isMismatch: true, faults: [fault] })

export function combined(verdicts: readonly Verdict[]): Verdict {
  return {
    isMismatch: verdicts.some(({ isMismatch }) => isMismatch),
    faults: verdicts.flatMap(({ faults }) => faults),
  }
}

/** Groups the faults of one holder: those with the same key are mended by the same change. */
export function faultKeyOf(fault: Fault): string {
  switch (fault.kind) {
    case 'missing':
      return `missing ${fault.name}`
    case 'keyword':
    case 'forbidden':
      return `${fault.kind} ${fault.key}`
    case 'branch':
      return `branch ${JSON.stringify([fault.property, fault.member])}`
    case 'unmapped':
      return `unmapped ${fault.member}`
    case 'status':
      return `status ${fault.status} ${fault.body?.kind}`
    case 'content':
      return `content ${fault.body.type}`
    default:
      return fault.kind
  }
}
