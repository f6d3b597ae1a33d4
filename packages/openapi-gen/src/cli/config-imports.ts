import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'

/** A relative import in any syntax. Matching too much, as in a comment, only watches one file more. */
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"`](\.\.?(?:\/[^'"`\n]*)?)['"`]/g

const EXTENSIONS = ['.ts', '.mts', '.cts', '.tsx', '.js', '.mjs', '.cjs', '.json']

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Every path that an import may stand for. */
function candidatesOf(path: string): string[] {
  return [
    path,
    path.replace(/\.([cm]?)js$/, '.$1ts'),
    ...EXTENSIONS.flatMap((extension) => [path + extension, resolve(path, `index${extension}`)]),
  ]
}

/**
 * A config file and the local files that it imports, however deep. They are found in the text, so
 * also if the config cannot be loaded. For an import that leads nowhere, any file that would mend it.
 */
export function filesOfConfig(config: string): string[] {
  const files = new Set([resolve(config)])
  for (const file of files) {
    if (!isFile(file) || file.endsWith('.json')) continue
    for (const [, specifier = ''] of readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)) {
      const candidates = candidatesOf(resolve(dirname(file), specifier))
      const found = candidates.filter(isFile)
      for (const path of found.length ? found : candidates) files.add(path)
    }
  }
  return [...files]
}
