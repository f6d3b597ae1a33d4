import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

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

/** What a browser downloads for an app, in kB. */
export function shippedSize(contents: string, resolveDir: string): number {
  return gzipSync(bundle(contents, resolveDir)).length / 1000
}
