import { defineBuildConfig } from 'unbuild'

export default defineBuildConfig({
  entries: ['src/index', { input: 'src/cli/main', name: 'cli', declaration: false }],
  declaration: 'node16',
  rollup: { esbuild: { target: 'node20' } },
})
