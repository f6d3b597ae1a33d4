import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

// The aim is 6 kB. This limit is today's size, so that any growth is a decision.
it('ships the core, as built, in at most 11.6 kB', async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { f } from './dist/index.mjs'",
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(gzipSync(outputFiles[0]!.contents).length).toBeLessThanOrEqual(11_600)
})
