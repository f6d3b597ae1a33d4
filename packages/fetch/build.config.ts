import { defineBuildConfig } from 'unbuild'

export default defineBuildConfig({
  entries: [
    'src/index',
    { input: 'src/codegen/index', name: 'codegen' },
    { input: 'src/server/index', name: 'server' },
    { input: 'src/integrations/tanstack', name: 'tanstack' },
    { input: 'src/integrations/msw', name: 'msw' },
    { input: 'src/integrations/zod', name: 'zod' },
    { input: 'src/integrations/zod-mini', name: 'zod-mini' },
  ],
  declaration: 'node16',
  rollup: {
    emitCJS: true,
    esbuild: { target: 'es2022' },
    // esbuild warns of a bare import in a package that has no side effects.
    output: { hoistTransitiveImports: false },
  },
})
