import { readFileSync } from 'node:fs'
import { globSync } from 'tinyglobby'
import { GenerateError } from '../problems.ts'

/** How many folders deep to look. */
const DEPTH = 4

/** Folders with other people's files, or with copies that a build made. */
const IGNORED = ['node_modules', 'vendor', 'dist', 'build', 'coverage'].map(
  (name) => `**/${name}/**`,
)

/** The two keys that every description has, in JSON or in YAML. */
const REQUIRED_KEYS = [
  /(^|[{,]\s*)["']?(openapi|swagger)["']?\s*:\s*["']?[23]/m,
  /(^|[{,]\s*)["']?info["']?\s*:/m,
]

function isDescription(path: string): boolean {
  try {
    // Without its zero bytes, the ASCII in UTF-16 reads as it does in UTF-8.
    const text = readFileSync(path, 'latin1').replace(/^[\xbb-\xff]+|\0/g, '')
    return REQUIRED_KEYS.every((key) => key.test(text))
  } catch {
    return false
  }
}

/** The path of the only OpenAPI description in or below the working directory. */
export function findDescription(): string {
  const [found, ...others] = globSync('**/*.{json,yaml,yml}', { deep: DEPTH, ignore: IGNORED })
    .filter(isDescription)
    .sort()
  if (found === undefined) {
    throw new GenerateError(
      'Found no OpenAPI description in this project. Name its file or URL: fetchtree init -i <file|url>',
    )
  }
  if (others.length === 0) return found
  const advice = 'Found several OpenAPI descriptions. Choose one with fetchtree init -i <file>:'
  throw new GenerateError([advice, found, ...others].join('\n  '))
}
