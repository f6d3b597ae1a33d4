import { spendWork } from '../shared/budget.ts'
import { asText, isObject } from '../shared/json.ts'
import { type DescriptionError, GenerateError, type Place } from '../shared/problems.ts'
import type { Description } from './description.ts'
import { errorAt, type Position } from './frame.ts'
import { LIMITS } from './limits.ts'
import { pointerOf } from './pointer.ts'
import type { DocumentPath } from './provenance.ts'
import type { SourceFile } from './source-file.ts'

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
  for (const file of [...description.loadedFiles, ...description.overlays]) visit(file.value, file)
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

/** The name of the parameter that a path goes through. The pointer has only its position. */
function parameterAt({ file, keys }: DocumentPath): string | undefined {
  let name: string | undefined
  let value: unknown = file.value
  for (const [index, key] of keys.entries()) {
    value = (value as Record<string, unknown> | undefined)?.[key]
    if (keys[index - 1] === 'parameters' && isObject(value) && value.in) name = asText(value.name)
  }
  return name
}

/** A place as a file and a JSON pointer, and the parameter that it is in. */
export interface PlaceText {
  pointer: string
  parameter: string | undefined
}

/** Makes a function that spells each of these places. */
export function placesOf(
  description: Description,
  places: readonly Place[],
): (place: Place) => PlaceText {
  const paths = findPaths(
    description,
    places.map(({ holder }) => holder),
  )
  return (place) => {
    const path = pathOf(place, paths, description)
    const { file, keys } = description.provenance.trace(path)
    const pointer = file.name + pointerOf(keys)
    spendWork(Math.floor(pointer.length / 8))
    return { pointer, parameter: parameterAt(path) }
  }
}

/** The line and column of each of some places in one file: of its last key, or else of its value. */
export async function findPositions(
  file: SourceFile,
  places: readonly string[][],
  isOnKey = true,
): Promise<Position[]> {
  if (places.length === 0) return []
  // Imported only now: loading it takes longer than a whole run on most descriptions.
  const { getLineColLocation, Source } = await import('@redocly/openapi-core')
  const source = new Source(file.name, file.text)
  try {
    return places.map((keys) => {
      const pointer = pointerOf(keys.map((key) => key.replaceAll('%', '%25')))
      const { start } = getLineColLocation({ source, pointer, reportOnKey: isOnKey })
      return { line: start.line, column: start.col }
    })
  } catch {
    // Text that is nested too deep to parse again has no better place than its start.
    return []
  }
}

/** Gives an error its file, line, column and code frame. */
export async function locate(
  { place, message }: DescriptionError,
  description: Description,
): Promise<GenerateError> {
  const path = pathOf(place, findPaths(description, [place.holder]), description)
  const { file, keys } = description.provenance.trace(path)
  if (file.compiled) return new GenerateError(`${file.name}${pointerOf(keys)}: ${message}`)
  const [start = { line: 1, column: 1 }] = await findPositions(
    file,
    [keys],
    place.key !== undefined,
  )
  return errorAt(file, start.line, start.column, message)
}
