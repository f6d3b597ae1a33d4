import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'

/** Loads generated TypeScript as one module, with its packages left as imports. */
export async function loadGenerated<Exports>(
  directory: string,
  files = ['index'],
): Promise<Exports> {
  const outfile = join(directory, 'bundle.mjs')
  await build({
    stdin: {
      contents: files.map((name) => `export * from './${name}.ts'`).join('\n'),
      resolveDir: directory,
    },
    outfile,
    bundle: true,
    format: 'esm',
    packages: 'external',
    logLevel: 'error',
  })
  return import(pathToFileURL(outfile).href)
}
