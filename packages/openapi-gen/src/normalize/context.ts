import type { Reader } from './reader.ts'
import type { SchemaReader } from './schema/convert.ts'
import type { Security } from './security.ts'
import type { Servers } from './servers.ts'

/** All that reading an operation needs. */
export interface Context {
  reader: Reader
  schemas: SchemaReader
  security: Security
  servers: Servers
}
