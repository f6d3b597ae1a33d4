packages:
  - packages/*
  - apps/*
  - "!apps/hosts"
  - "!apps/servers"
  - examples/*

allowBuilds:
  esbuild: true
  msw: false
