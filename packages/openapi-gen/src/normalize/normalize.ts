import type { Origin } from '../ir/api.ts'
import { type DescribedApi, type DescribedOperation, mapDescribed } from '../ir/described.ts'
import type { Schema } from '../ir/schema.ts'
import type { Description } from '../load/description.ts'
import { workingOn } from '../shared/budget.ts'
import { asObject, asText } from '../shared/json.ts'
import type { Context } from './context.ts'
import type { Findings } from './findings.ts'
import { SchemaInspector } from './inspector.ts'
import { warnOfMisspellings } from './misspellings.ts'
import { readOperations, readWebhooks } from './operations.ts'
import { Reader } from './reader.ts'
import { Composer } from './schema/compose.ts'
import { SchemaReader } from './schema/schema-reader.ts'
import { Security } from './security.ts'
import { readRootServers } from './servers.ts'

/** A description as IR, and what is wrong with it. */
export interface Normalized {
  api: DescribedApi
  /** Must be judged before `api` is trusted: a broken reference is read as "any value". */
  findings: Findings
  /** By model id. */
  modelOrigins: Map<string, Origin>
  /**
   * The whole `webhooks` map. A webhook behind a broken reference has no operation to give its
   * origin.
   */
  webhooksOrigin: Origin
  /** For `learn`, which reads the description's objects again by the same rules. */
  context: Context
  /** The IR of any schema object, which refers to `api.models`. */
  schemaOf(raw: unknown): Schema
}

/** Turns a description of any version into IR. */
export function normalize(description: Description): Normalized {
  const reader = new Reader(description)
  warnOfMisspellings(reader.root, 'root', reader)
  warnOfMisspellings(asObject(reader.root.components), 'components', reader)
  const schemas = new SchemaReader(reader)
  const security = new Security(reader)
  const servers = readRootServers(reader)
  const context = { reader, schemas, security, inspector: new SchemaInspector(reader) }
  const operations = readOperations(context)
  const webhooks = readWebhooks(context)
  schemas.readModels()

  const composer = new Composer(schemas)
  const finish = (operation: DescribedOperation) =>
    workingOn(`${operation.method} ${operation.writtenPath}`, () =>
      mapDescribed(operation, composer.finish),
    )
  const info = asObject(reader.root.info)
  const api: DescribedApi = {
    title: asText(info.title) ?? 'API',
    version: asText(info.version),
    servers,
    schemes: security.schemes,
    models: composer.models(),
    operations: operations.map(finish),
    webhooks: webhooks.map(finish),
  }
  const origins = [...schemas.registry.entries].map(([id, { raw }]) => [id, Object(raw)] as const)
  return {
    api,
    findings: reader.findings,
    modelOrigins: new Map(origins),
    webhooksOrigin: Object(reader.root.webhooks ?? reader.root['x-webhooks']),
    context,
    schemaOf: (raw) => composer.finish(schemas.read(raw, reader.root)),
  }
}
