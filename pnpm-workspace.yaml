packages:
  - packages/*
  - apps/*
  - "!apps/hosts"
  - "!apps/servers"
  - examples/*

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msw
