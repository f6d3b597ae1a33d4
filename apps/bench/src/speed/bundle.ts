import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { mustRun } from '../measure.ts'
import { bin, writeConfig } from './peers.ts'

/** An app as one module, with all that it imports. */
export function bundle(contents: string, resolveDir: string, minify = true): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir, loader: 'ts' },
    bundle: true,
    format: 'esm',
    minify,
    write: false,
    logLevel: 'error',
  })
  return outputFiles[0]?.text ?? ''
}

/** The bundle from Vite's production build of a page that holds only the app. */
export function bundleWithVite(contents: string, project: string): string {
  writeFileSync(join(project, 'app.ts'), contents)
  writeFileSync(join(project, 'index.html'), '<script type="module" src="/app.ts"></script>')
  // The polyfill is Vite's own code, which a page has with any client or none.
  writeConfig(project, 'vite.config.mjs', { build: { modulePreload: { polyfill: false } } })
  mustRun([bin('vite'), 'build'], project)

  const assets = join(project, 'dist/assets')
  const [script, ...others] = readdirSync(assets)
  // No app here is split. If one were, a single file would understate its size.
  if (!script || others.length > 0) throw new Error(`Expected exactly one file in ${assets}`)
  return readFileSync(join(assets, script), 'utf8')
}

/** What a browser downloads for a bundle, in kB. */
export function gzippedSize(code: string): number {
  return gzipSync(code).length / 1000
}

/** What a browser downloads for an app that esbuild bundles, in kB. */
export function shippedSize(contents: string, resolveDir: string): number {
  return gzippedSize(bundle(contents, resolveDir))
}
