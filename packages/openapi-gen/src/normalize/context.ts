import type { SchemaInspector } from './inspector.ts'
import type { Reader } from './reader.ts'
import type { SchemaReader } from './schema/schema-reader.ts'
import type { Security } from './security.ts'

/** All that reading an operation needs. */
export interface Context {
  reader: Reader
  schemas: SchemaReader
  inspector: SchemaInspector
  security: Security
}

/** What a parameter, a response, a header or a media type costs of the run's budget. */
export const WORK_PER_PART = 20

const CHARACTERS_PER_STEP = 8

/** What going through some text costs of the run's budget. */
export const workForText = (text: string): number => Math.floor(text.length / CHARACTERS_PER_STEP)
