packages:
  - packages/*
  - apps/*
  - examples/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw
