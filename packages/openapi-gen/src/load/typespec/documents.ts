// The emitter gives a document for each version of each service, and a run takes one.
import { pathToFileURL } from 'node:url'
import { GenerateError } from '../../shared/problems.ts'
import { displayName } from '../read.ts'
import type { Entry } from './entry.ts'

/** Has the emitter name each file by what it holds, so that `documentsIn` can tell them apart. */
export const OUTPUT_FILE = 'service={service-name}|version={version}|'

export interface EmittedDocument {
  /** The full name of the service's namespace. Empty if no namespace is a service. */
  service: string
  /** Empty unless the service is versioned. */
  version: string
  text: string
}

/** The documents among some files. Versions come in the order of their declaration. */
export function documentsIn(files: ReadonlyMap<string, string>): EmittedDocument[] {
  return [...files].flatMap(([path, text]) => {
    const [, service, version = ''] = /service=([^|]*)\|version=(.*)\|$/.exec(path) ?? []
    return service === undefined ? [] : [{ service, version, text }]
  })
}

function selectorOf({ service, version }: EmittedDocument): string {
  return version ? `${service}@${version}` : service
}

/** Without a service, the emitter takes only what stands outside of every namespace. */
function isBlank({ service, text }: EmittedDocument): boolean {
  if (service) return false
  const { paths, components } = JSON.parse(text)
  return Object.keys({ ...paths, ...components?.schemas }).length === 0
}

/** The one service that an entry selects, in the version that it names or else in its last. */
export function chooseDocument(
  documents: readonly EmittedDocument[],
  { path, selector }: Entry,
): EmittedDocument {
  const name = displayName(pathToFileURL(path))
  if (documents.every(isBlank)) {
    throw new GenerateError(
      `${name} has no service, and nothing at its top level. Write @service before the namespace that holds its models or operations.`,
    )
  }
  const selected = documents.filter((document) =>
    ['', document.service, document.version, selectorOf(document)].includes(selector),
  )
  const last = selected.at(-1)
  if (last && selected.every(({ service }) => service === last.service)) return last

  const problem = last
    ? `${name} has several services, and a client is for one.`
    : `${name} has no service or version "${selector}".`
  const choices = (last ? selected : documents).map((document) =>
    document.service ? `${name}#${selectorOf(document)}` : name,
  )
  throw new GenerateError([`${problem} Name one of these as the input:`, ...choices].join('\n  '))
}
