// Bundles `main.js` with the Metro that React Native installs.
const { writeFileSync } = require('node:fs')
const { join } = require('node:path')
const Metro = require('metro')
const { getDefaultConfig, mergeConfig } = require('metro-config')

async function bundle() {
  const config = mergeConfig(await getDefaultConfig(__dirname), {
    watchFolders: [__dirname, join(__dirname, '../../node_modules')],
    maxWorkers: 1,
    cacheStores: [],
    reporter: { update() {} },
    resolver: {
      unstable_enablePackageExports: false,
      sourceExts: ['js', 'ts', 'json', 'cjs', 'mjs'],
      useWatchman: false,
    },
  })
  const { code } = await Metro.runBuild(config, { entry: 'main.js', minify: false })
  writeFileSync('bundle.cjs', code)
}

bundle()
