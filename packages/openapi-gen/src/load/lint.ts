import {
  BaseResolver,
  createConfig,
  type Document,
  getLineColLocation,
  lintDocument,
  type NormalizedProblem,
  Source,
} from '@redocly/openapi-core'
import { asObject, isObject } from '../shared/json.ts'
import { LINT_PREFIX, messageOf, type Warning } from '../shared/problems.ts'
import type { Description } from './description.ts'
import { followPointer, keysOf, pointerOf } from './pointer.ts'
import type { DocumentPath } from './provenance.ts'
import type { SourceFile } from './source-file.ts'

/** Redocly's rules for what the specification demands, and none for style. */
const RULES: Record<string, string> = {
  struct: 'This does not have the structure that the specification gives.',
  'no-unresolved-refs': 'This reference leads nowhere.',
  'no-identical-paths': 'Two paths differ only in the names of their parameters.',
  'path-declaration-must-exist': 'A path has a parameter without a name.',
  'path-not-include-query': 'A path holds a query.',
  'path-parameters-defined': 'A path and its parameters do not agree.',
  'operation-operationId-unique': 'Two operations have the same id.',
  'operation-parameters-unique': 'A parameter is listed twice.',
  'no-undefined-server-variable': 'A server URL has a variable that is not defined.',
}

/** Hands Redocly the files that are loaded already, so that it reads and fetches nothing itself. */
class LoadedFiles extends BaseResolver {
  readonly #description: Description
  /** By the name that Redocly knows each under. A URL would put its query into messages. */
  readonly #files = new Map<string, SourceFile>()
  readonly #documents = new Map<SourceFile, Document>()

  constructor(description: Description) {
    super()
    this.#description = description
  }

  documentOf(file: SourceFile): Document {
    const document = this.#documents.get(file) ?? {
      source: new Source(`/${this.#files.size}`, file.text),
      parsed: file.value,
    }
    this.#files.set(document.source.absoluteRef, file)
    this.#documents.set(file, document)
    return document
  }

  fileOf({ absoluteRef }: Pick<Source, 'absoluteRef'>): SourceFile {
    return this.#files.get(absoluteRef) ?? this.#description.root
  }

  override resolveExternalRef(base: string | null, reference: string): string {
    const holder = Object(this.fileOf({ absoluteRef: base ?? '' }).value)
    const file = this.#description.fileBehind(reference, holder)
    return file ? this.documentOf(file).source.absoluteRef : ''
  }

  override async resolveDocument<T>(base: string | null, reference: string): Promise<Document<T>> {
    const file = this.#files.get(this.resolveExternalRef(base, reference))
    if (file) return this.documentOf(file) as Document<T>
    throw new Error('its file cannot be read')
  }
}

/** Redocly knows a version only by its full spelling. */
function withFullVersion(root: unknown): unknown {
  const { openapi, swagger } = asObject(root)
  const version = String(openapi ?? swagger).trim()
  if (version.startsWith('2')) return { ...asObject(root), swagger: '2.0' }
  return { ...asObject(root), openapi: `${/^3\.\d/.exec(version)?.[0] ?? '3.0'}.0` }
}

/** Redocly does not know `$id` or `$self`, and asks for files that were left unread as unneeded. */
function isSoundReference(holder: unknown, description: Description): boolean {
  if (!isObject(holder) || typeof holder.$ref !== 'string') return false
  if (description.find(holder.$ref, holder) !== undefined) return true
  const urls = description.urlsOf(holder.$ref, holder)
  return urls.length > 0 && !urls.some(({ href }) => description.files.has(href))
}

/** Whether Redocly objects to a value that the specification allows. */
function isFalseAlarm(
  { ruleId, message }: NormalizedProblem,
  value: unknown,
  description: Description,
): boolean {
  if (ruleId === 'no-unresolved-refs') return isSoundReference(value, description)
  const version = Number.parseFloat(String(asObject(description.root.value).openapi))
  if (typeof value === 'boolean') return version >= 3.1 && message.includes('`Schema`')
  return value === 'cookie' && version >= 3.2 && message.startsWith('`style`')
}

function placeOf(problem: NormalizedProblem, written: DocumentPath, files: LoadedFiles): string {
  const [location] = problem.location
  const { file, keys } = written
  const hint = problem.suggest[0] === undefined ? '' : ` Did you mean \`${problem.suggest[0]}\`?`
  const detail = `(${problem.message}${hint})`
  if (file.compiled) return `${file.name}${pointerOf(keys)} ${detail}`
  const { source } = files.documentOf(file)
  const start =
    location && getLineColLocation({ ...location, source, pointer: pointerOf(keys) }).start
  return `${file.name}:${start?.line ?? 1}:${start?.col ?? 1} ${detail}`
}

/** A warning for each kind of structural fault, with the line of each place. */
export async function lint(description: Description): Promise<Warning[]> {
  const files = new LoadedFiles(description)
  const places = new Map<string, Set<string>>()
  try {
    const problems = await lintDocument({
      document: {
        ...files.documentOf(description.root),
        parsed: withFullVersion(description.root.value),
      },
      config: await createConfig({
        rules: Object.fromEntries(Object.keys(RULES).map((rule) => [rule, 'error' as const])),
      }),
      externalRefResolver: files,
    })
    for (const problem of problems) {
      const { source = { absoluteRef: '' }, pointer = '#' } = problem.location[0] ?? {}
      const file = files.fileOf(source)
      if (isFalseAlarm(problem, followPointer(file.value, pointer), description)) continue
      const listed = places.get(problem.ruleId) ?? new Set()
      const written = description.provenance.trace({ file, keys: keysOf(pointer) })
      places.set(problem.ruleId, listed.add(placeOf(problem, written, files)))
    }
  } catch (error) {
    const place = `${description.root.name} (${messageOf(error)})`
    const message = 'The description could not be checked.'
    return [{ kind: `${LINT_PREFIX}unchecked`, message, places: [place] }]
  }
  return [...places].map(([rule, listed]) => ({
    kind: LINT_PREFIX + rule,
    message: RULES[rule] ?? '',
    places: [...listed],
  }))
}
