import { readdirSync, readFileSync } from 'node:fs'
import { join, posix, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

export interface Import {
  /** The importing file, as a path from the source folder. */
  file: string
  /** A path from the source folder, or a package's name. */
  target: string
  isPackage: boolean
}

/** Each import in a source folder, types included and tests left out. */
export function importsOf(folder: URL): Import[] {
  const root = fileURLToPath(folder)
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test(-d)?)\.ts$/.test(name))
    .map((name) => name.replaceAll(sep, '/'))
  return files.flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(root, file), 'utf8'))
    return importedFiles.map(({ fileName }) => {
      const isPackage = !fileName.startsWith('.')
      const target = isPackage ? fileName : posix.join(posix.dirname(file), fileName)
      return { file, target, isPackage }
    })
  })
}

/** The files that import each other in a circle, each circle as `a.ts -> b.ts -> a.ts`. */
export function circlesIn(imports: Import[]): string[] {
  const targetsOf = new Map<string, Set<string>>()
  for (const { file, target } of imports) {
    targetsOf.set(file, (targetsOf.get(file) ?? new Set<string>()).add(target))
  }
  const circles: string[] = []
  const finished = new Set<string>()
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' -> '))
    else if (!finished.has(file)) {
      for (const target of targetsOf.get(file) ?? []) visit(target, [...trail, file])
      finished.add(file)
    }
  }
  for (const file of targetsOf.keys()) visit(file, [])
  return circles
}
