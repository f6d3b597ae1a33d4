import type { Api } from '../ir/api.ts'
import { mapOperation } from '../ir/walk.ts'
import { asObject, asText } from '../json.ts'
import type { Description } from '../load/description.ts'
import { placesOf } from '../load/locate.ts'
import type { Warning } from '../problems.ts'
import { readOperations } from './operations.ts'
import { Reader } from './reader.ts'
import { Composer } from './schema/compose.ts'
import { SchemaReader } from './schema/convert.ts'
import { Security } from './security.ts'
import { Servers } from './servers.ts'
import { type Occurrence, WARNINGS } from './warnings.ts'

function listWarnings({ warnings, description }: Reader): Warning[] {
  const placeOf = placesOf(description, [...warnings.byKind.values()].flat())
  const describe = ({ detail, ...place }: Occurrence): string => {
    const words = typeof detail === 'function' ? detail() : detail
    return words ? `${placeOf(place)} (${words})` : placeOf(place)
  }
  return [...warnings.byKind].map(([kind, places]) => ({
    kind,
    message: WARNINGS[kind],
    places: places.map(describe),
  }))
}

/** Turns a description of any version into IR. Throws a `DescriptionError` where its meaning is not clear. */
export function normalize(description: Description): { api: Api; warnings: Warning[] } {
  const reader = new Reader(description)
  const schemas = new SchemaReader(reader)
  const security = new Security(reader)
  const servers = new Servers(reader)
  const drafts = readOperations({ reader, schemas, security, servers })
  schemas.readModels()

  const composer = new Composer(schemas)
  const info = asObject(reader.root.info)
  const api: Api = {
    title: asText(info.title) ?? 'API',
    version: asText(info.version),
    servers: servers.all,
    schemes: security.schemes,
    payloads: [],
    models: composer.models(),
    operations: drafts.map((operation) =>
      mapOperation(operation, composer.finish, composer.finish),
    ),
  }
  return { api, warnings: listWarnings(reader) }
}
