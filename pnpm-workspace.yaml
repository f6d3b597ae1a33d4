packages:
  - packages/*
  - apps/*
  - "!apps/hosts"
  - examples/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw
