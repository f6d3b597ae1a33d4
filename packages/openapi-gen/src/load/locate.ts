import { spendWork } from '../budget.ts'
import type { DescriptionError, GenerateError, Place } from '../problems.ts'
import type { Description, SourceFile } from './description.ts'
import { errorAt, errorAtOffset } from './frame.ts'
import { LIMITS } from './limits.ts'
import { pointerOf } from './pointer.ts'

/** Where an object is: its file, and the keys that lead to it. */
export interface DocumentPath {
  file: SourceFile
  keys: string[]
}

/** Finds objects by identity, all in one walk. */
export function findPaths(
  description: Description,
  objects: Iterable<object>,
): Map<object, DocumentPath> {
  const sought = new Set(objects)
  const paths = new Map<object, DocumentPath>()
  const keys: string[] = []
  const visit = (value: unknown, file: SourceFile): void => {
    if (typeof value !== 'object' || value === null) return
    if (sought.delete(value)) paths.set(value, { file, keys: [...keys] })
    if (keys.length > LIMITS.nesting) return
    for (const key of Object.keys(value)) {
      if (sought.size === 0) return
      keys.push(key)
      visit((value as Record<string, unknown>)[key], file)
      keys.pop()
    }
  }
  for (const file of description.files.values())
    if (!(file instanceof Error)) visit(file.value, file)
  return paths
}

function pathOf(
  { holder, key }: Place,
  paths: Map<object, DocumentPath>,
  description: Description,
): DocumentPath {
  const path = paths.get(holder)
  if (!path) return { file: description.root, keys: [] }
  return key === undefined ? path : { file: path.file, keys: [...path.keys, key] }
}

/** Makes a function that gives each of these places as a file and a JSON pointer. */
export function placesOf(
  description: Description,
  places: readonly Place[],
): (place: Place) => string {
  const paths = findPaths(
    description,
    places.map(({ holder }) => holder),
  )
  return (place) => {
    const { file, keys } = pathOf(place, paths, description)
    const text = file.name + pointerOf(keys)
    spendWork(text.length >> 3)
    return text
  }
}

/** Gives a flaw its file, line, column and code frame. */
export async function locate(
  { place, message }: DescriptionError,
  description: Description,
): Promise<GenerateError> {
  const { file, keys } = pathOf(place, findPaths(description, [place.holder]), description)
  // Imported only now: loading it takes longer than a whole run on most descriptions.
  const { getLineColLocation, Source } = await import('@redocly/openapi-core')
  try {
    const pointer = pointerOf(keys.map((key) => key.replaceAll('%', '%25')))
    const source = new Source(file.name, file.text)
    const { start } = getLineColLocation({ source, pointer, reportOnKey: place.key !== undefined })
    return errorAt(file, start.line, start.col, message)
  } catch {
    // Text that is nested too deep to parse again has no better place than its start.
    return errorAtOffset(file, 0, message)
  }
}
