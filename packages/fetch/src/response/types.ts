import type { ResponseReader } from '../contracts/call.ts'
import type { OutputOf } from '../contracts/validator.ts'

/** The data that a validator or a reader gives for one status. */
export type EntryData<Entry> = Entry extends null
  ? undefined
  : Entry extends ResponseReader<infer Data>
    ? Data
    : OutputOf<Entry>

/** The data of each entry in a status map. */
export type DataByStatus<Entries> = {
  -readonly [Status in keyof Entries]: EntryData<Entries[Status]>
}
