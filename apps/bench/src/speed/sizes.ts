import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { format, mustRun, printTable } from '../measure.ts'
import { bundle, bundleWithVite, gzippedSize } from './bundle.ts'
import { type Repository, validRepository } from './github.ts'
import { freshProject, GENERATORS, type Generator, LIBRARIES, type Library } from './peers.ts'

// They differ in which unused schemas they drop, and that changes which client is lightest.
const BUNDLERS = { Vite: bundleWithVite, esbuild: bundle }

/** Runs a bundle on a `fetch` that answers with this body, and returns what it prints. */
function printedFor(file: string, body: object): string {
  const app = `globalThis.fetch = async () => Response.json(${JSON.stringify(body)})
    await import(${JSON.stringify(pathToFileURL(file))})`
  return spawnSync(process.execPath, ['--input-type=module'], { input: app, encoding: 'utf8' })
    .stdout
}

/** A bundle that has lost its call or its validation would be small, but no fair figure. */
function mustValidate(file: string, repository: Repository): void {
  const accepts = (body: object): boolean => printedFor(file, body).includes(repository.full_name)
  if (!accepts(repository)) throw new Error(`${file} fails on a valid response`)
  // The fault is in a schema that the response refers to, since a bundler might drop only that one.
  if (accepts({ ...repository, owner: { ...repository.owner, login: 7 } }))
    throw new Error(`${file} accepts an invalid response`)
}

/** Generates a client, and gives the size of its one call under each bundler. */
function sizesOf(name: string, generator: Generator, library: Library, input: string): string[] {
  if (!generator.libraries.includes(library)) return []
  console.error(`Bundling ${name} with ${library}`)
  const project = freshProject('sizes', name, library.replace('/', '-'))
  mustRun(generator.setUp(project, input, library), project)
  generator.mend?.(project)
  const repository = validRepository(input)
  return Object.entries(BUNDLERS).map(([bundler, build]) => {
    const code = build(generator.oneCall, project)
    const file = join(project, `${bundler}.mjs`)
    writeFileSync(file, code)
    mustValidate(file, repository)
    return format(gzippedSize(code), 'kB')
  })
}

/** Compares what a browser downloads for one validated call, with each library that a generator offers. */
export function compareSizes(input: string): void {
  const validating = Object.entries(GENERATORS).filter(([, { libraries }]) => libraries.length > 0)
  const measured = LIBRARIES.map((library) => ({
    library,
    columns: validating.map(([name, generator]) => sizesOf(name, generator, library, input)),
  }))
  const rows = Object.keys(BUNDLERS).flatMap((bundler, index) =>
    measured.map(({ library, columns }) => [
      bundler,
      library,
      ...columns.map((sizes) => sizes[index] ?? ''),
    ]),
  )
  printTable(['Bundler', 'One call, validated with', ...validating.map(([name]) => name)], rows)
}
