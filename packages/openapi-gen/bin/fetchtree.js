#!/usr/bin/env node
// A file of its own, so that a package manager can link the command before anything is built.
import '../dist/cli.mjs'
