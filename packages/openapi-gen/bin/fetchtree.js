#!/usr/bin/env node
// A file of its own, so that a package manager can link the command before anything is built.
import { existsSync } from 'node:fs'

const NO_BUILD = `error fetchtree is not built. Either it was installed from git by a package manager that did not
run its build script, or this is a fresh clone.

To install it, with any package manager, run this in a clone and then the line that it prints:
  npm run tarballs

If your project has the package "fetchtree" from git, remove that first.
To run it from the clone itself, build it there with: npm run build`

const command = new URL('../dist/cli.mjs', import.meta.url)
if (existsSync(command)) await import(command.href)
else {
  console.error(NO_BUILD)
  process.exitCode = 1
}
