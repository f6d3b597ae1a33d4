import { existsSync, readFileSync } from 'node:fs'
import { applyEdits, modify } from 'jsonc-parser'
import type { Change } from '../output/changes.ts'
import { asObject, isObject, type JsonObject } from '../shared/json.ts'
import { GenerateError, messageOf } from '../shared/problems.ts'

const MANIFEST = 'package.json'
const COMMAND = 'fetchtree generate'

/** The names for the script, in order of preference. */
const NAMES = ['generate', 'generate:api', 'generate:fetchtree']

/** The script that generates the client. */
export interface Script {
  name: string
  /** What adds it, unless it is there already. */
  change?: Change
}

function parseManifest(text: string): JsonObject {
  try {
    const manifest: unknown = JSON.parse(text.replace(/^\uFEFF/, ''))
    if (isObject(manifest) && isObject(manifest.scripts ?? {})) return manifest
    throw new Error('it and its "scripts" must be objects')
  } catch (error) {
    throw new GenerateError(`Cannot add a script to ${MANIFEST}: ${messageOf(error)}`)
  }
}

/** Plans a script under a name that is free, if there is a package.json. Its layout is kept. */
export function planScript(): Script | undefined {
  if (!existsSync(MANIFEST)) return undefined
  const before = readFileSync(MANIFEST)
  const text = before.toString()
  const scripts = asObject(parseManifest(text).scripts)
  const present = Object.keys(scripts).find((name) => scripts[name] === COMMAND)
  if (present !== undefined) return { name: present }
  const name = NAMES.find((candidate) => !Object.hasOwn(scripts, candidate))
  if (name === undefined) return undefined

  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  '
  const insertSpaces = indent.startsWith(' ')
  const formattingOptions = { insertSpaces, tabSize: insertSpaces ? indent.length : 4 }
  const after = applyEdits(text, modify(text, ['scripts', name], COMMAND, { formattingOptions }))
  return { name, change: { path: MANIFEST, before, after, isForeign: true } }
}
