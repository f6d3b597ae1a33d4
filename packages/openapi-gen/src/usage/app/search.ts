import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { globSync } from 'tinyglobby'
import { OUTPUT_FILES } from '../../shared/generated-files.ts'
import { findUp, realPath } from './paths.ts'

/** Folders of packages, and those in which frameworks keep their builds. */
const IGNORED =
  '**/{node_modules,.git,.yarn,.next,.nuxt,.output,.svelte-kit,.astro,.vercel,.wrangler}/**'

const BUILD_FOLDERS = '{dist,build,out,coverage}/**'

const CODE_EXTENSIONS = '{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte,astro,mdx}'
/** The `ts` of `*.ts`, or the `{ts,tsx}` of `*.{ts,tsx}`. */
const GLOB_EXTENSION = /(?<=\*\.)(\w+|\{[\w,]+\})$/

/** The files to look through. */
export interface AppFiles {
  matched: string[]
  /** Files that the globs may leave out by mistake. */
  nearby: string[]
}

function search(globs: readonly string[], cwd: string, ...ignored: string[]): string[] {
  return globSync([...globs], { cwd, absolute: true, dot: true, ignore: [IGNORED, ...ignored] })
}

/** Whether the compiler wrote a file beside its source. */
function isCompiled(path: string): boolean {
  const extension = /\.([cm]?)js$/
  if (!extension.test(path)) return false
  return existsSync(path.replace(extension, '.$1ts')) || existsSync(path.replace(extension, '.tsx'))
}

/** The folders of the packages or projects that hold these files. */
function projectsOf(paths: readonly string[]): string[] {
  const folders = [...new Set(paths.map((path) => dirname(path)))].map((folder) => {
    const manifest = findUp(folder, ['package.json', 'tsconfig.json', 'jsconfig.json'])
    return manifest === undefined ? folder : dirname(manifest)
  })
  return [...new Set(folders)]
}

/**
 * Finds what the globs match, dot folders too. Nearby are the files that they would match with
 * another extension, and the components of the same project. Our own files in `output` are left out.
 */
export function searchApp(globs: readonly string[], cwd: string, output: string): AppFiles {
  const matched = search(globs, cwd)
  const isNegated = (glob: string): boolean => glob.startsWith('!')
  const widened = globs.map((glob) =>
    isNegated(glob) ? glob : glob.replace(GLOB_EXTENSION, CODE_EXTENSIONS),
  )
  const components = projectsOf(matched).flatMap((folder) =>
    search(['**/*.{vue,svelte}'], folder, BUILD_FOLDERS),
  )
  const negated = globs.filter(isNegated).map((glob) => glob.slice(1))
  const excluded = search(negated, cwd)
  const decided = new Set([...matched, ...excluded])
  const nearby = [...search(widened, cwd, `**/${BUILD_FOLDERS}`), ...components].filter(
    (path) => !decided.has(path) && !isCompiled(path),
  )

  const generated = OUTPUT_FILES.map((name) => `${output}/${name}`)
  const distinct = (paths: string[]): string[] =>
    [...new Set(paths.map(realPath))].filter((path) => !generated.includes(path)).sort()
  return { matched: distinct(matched), nearby: distinct(nearby) }
}
