packages:
  - packages/*
  - apps/*
  - "!apps/hosts"
  - "!apps/servers"
  - "!apps/typespec"
  - examples/*

allowBuilds:
  esbuild: true
  msw: false

# pnpm would install these optional peers here too. They need a newer Node, so apps/typespec has them.
overrides:
  "@typespec/compiler": "-"
  "@typespec/openapi3": "-"
