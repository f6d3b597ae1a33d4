import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { GenerateError } from '../shared/problems.ts'

/** How many folders deep to look. */
const DEPTH = 4

/** Folders with other people's files, or with copies that a build made. */
const IGNORED = ['node_modules', 'vendor', 'dist', 'build', 'coverage'].map(
  (name) => `**/${name}/**`,
)

const TYPESPEC_ENTRY = 'main.tsp'

/** The two keys that every description has, in JSON or in YAML. */
const REQUIRED_KEYS = [
  /(^|[{,]\s*)["']?(openapi|swagger)["']?\s*:\s*["']?[23]/m,
  /(^|[{,]\s*)["']?info["']?\s*:/m,
]

function isDescription(path: string): boolean {
  try {
    // Without its byte-order mark and its zero bytes, the ASCII in UTF-16 reads as it does in UTF-8.
    const text = readFileSync(path, 'latin1').replace(/^[\xbb-\xff]+|\0/g, '')
    return REQUIRED_KEYS.every((key) => key.test(text))
  } catch {
    return false
  }
}

/** Each main.tsp, but those below another: that is how a folder is imported. */
function findTypeSpecEntries(): string[] {
  const paths = globSync(`**/${TYPESPEC_ENTRY}`, { deep: DEPTH, ignore: IGNORED })
  const folders = paths.map((path) => path.slice(0, -TYPESPEC_ENTRY.length))
  return paths.filter((path) => folders.filter((folder) => path.startsWith(folder)).length === 1)
}

/** The path of the only description in or below the working directory, in OpenAPI or TypeSpec. */
export function findDescription(): string {
  const entries = findTypeSpecEntries()
  // What TypeSpec has emitted is only a copy, if its source is here too.
  const ignore = entries.length > 0 ? [...IGNORED, '**/tsp-output/**'] : IGNORED
  const documents = globSync('**/*.{json,yaml,yml}', { deep: DEPTH, ignore }).filter(isDescription)
  const [found, ...others] = [...entries, ...documents].sort()
  if (found === undefined) {
    throw new GenerateError(
      'Found no OpenAPI description or main.tsp in this project. Name its file or URL: fetchtree init -i <file|url>',
    )
  }
  if (others.length === 0) return found
  const advice = 'Found several descriptions. Choose one with fetchtree init -i <file>:'
  throw new GenerateError([advice, found, ...others].join('\n  '))
}
