import type { JsonObject } from '../../shared/json.ts'
import type { Direction, Judge } from '../judge.ts'
import type { Instance } from '../privacy.ts'
import type { Fault } from './fault.ts'

/** How the rules for members and unions go on searching for faults in their subschemas. */
export interface FaultSearch {
  readonly judge: Judge
  readonly direction: Direction
  /** Whether a value passes a schema object by itself. */
  acceptsRaw(raw: unknown, value: unknown): boolean
  /** The faults of a value to which all these schemas apply. */
  faultsOf(schemas: readonly JsonObject[], instance: Instance): Fault[]
  /** The faults of a value by these parts alone, once every union has been resolved. */
  ownFaults(parts: readonly JsonObject[], instance: Instance): Fault[]
}
