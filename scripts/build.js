// Builds both packages. It is also `prepare`, which npm runs when it installs this repository.
import { fileURLToPath } from 'node:url'
import { build } from 'unbuild'

for (const name of ['fetch', 'openapi-gen']) {
  await build(fileURLToPath(new URL(`../packages/${name}`, import.meta.url)), false)
}
