// The overlay is the user's file too. So it is never written anew: actions are added to its text.
import { COLLECTION_STYLE, dump, EVENT_ID, type Event, getScalarValue, parseEvents } from 'js-yaml'
import type { Action } from '../load/overlay/actions.ts'
import type { SourceFile } from '../load/source-file.ts'
import { asArray, asObject, fingerprint } from '../shared/json.ts'
import { GenerateError } from '../shared/problems.ts'

const toYaml = (value: unknown): string => dump(value, { lineWidth: -1, noRefs: true })

const indented = (text: string, indent: string): string => text.replace(/^(?=.)/gm, indent)

/** The text of an overlay that has only these actions. */
export function newOverlay(path: string, actions: readonly Action[]): string {
  const info = { title: 'What traffic shows that the description does not', version: '1' }
  const overlay = { overlay: '1.1.0', info, actions }
  return /\.json$/i.test(path) ? `${JSON.stringify(overlay, null, 2)}\n` : toYaml(overlay)
}

/** The events of the `actions` key, of its value, and of the key after it. JSON is YAML too. */
function findActions(text: string): (Event | undefined)[] {
  const members: Event[] = []
  let depth = 0
  for (const event of parseEvents(text, {})) {
    if (event.type === EVENT_ID.POP) depth--
    // At depth 2, inside the document and its mapping, keys and values alternate.
    else if (depth === 2) members.push(event)
    if (event.type === EVENT_ID.DOCUMENT || 'start' in event) depth++
  }
  const isKey = (event: Event, index: number): boolean =>
    index % 2 === 0 && event.type === EVENT_ID.SCALAR && getScalarValue(text, event) === 'actions'
  return members.slice(members.findIndex(isKey))
}

/** Where the list in brackets that opens at `start` closes, and where its last item or comma ends. */
function endsOfFlowList(text: string, start: number): { close: number; last: number } {
  // A quoted string, a comment, or any other character.
  const tokens = /"(?:\\.|[^"\\])*"|(?<=[\s,:[{])'(?:''|[^'])*'|(?<=\s)#[^\n]*|\S/gs
  let [depth, last] = [0, start]
  tokens.lastIndex = start
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '[') depth++
    if (token === ']' && --depth === 0) return { close: index, last }
    if (!token.startsWith('#')) last = index + token.length
  }
  return { close: text.length, last }
}

const spliced = (text: string, start: number, end: number, added: string): string =>
  text.slice(0, start) + added + text.slice(end)

const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset) + 1

const indentAt = (text: string, offset: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset)))?.[0] ?? ''

/** Adds actions as JSON to the list in brackets that opens at `start`. */
function appendToFlowList(
  text: string,
  start: number,
  actions: readonly Action[],
  indent: string,
): string {
  const { close, last } = endsOfFlowList(text, start)
  const isJson = /^\s*\{/.test(text.replace(/^\s*(#.*|---)$/gm, ''))
  const isEmpty = text.slice(start + 1, close).trim() === ''
  if (isEmpty && !isJson) {
    // In YAML, `actions: []` loses its brackets and becomes a block list.
    const withoutList = spliced(text, start, close + 1, '').replace(/^(actions:) +$/m, '$1')
    return withActions(withoutList, actions)
  }
  const items = actions.map((action) => `\n${indented(JSON.stringify(action, null, 2), indent)}`)
  const comma = /[[,]/.test(text[last - 1] ?? '') ? '' : ','
  return spliced(text, last, last, comma + items.join(','))
}

/** Where a block list ends: before the comments above the next key, or before a closing `...`. */
function endOfBlockList(text: string, nextKey: Event | undefined): number {
  if (nextKey?.type !== EVENT_ID.SCALAR) return text.search(/(?<=\n)\.\.\.\s*$|$/)
  return text.slice(0, lineStart(text, nextKey.valueStart)).search(/(?<=\n)((#.*)?\n)*$/)
}

function withActions(text: string, actions: readonly Action[]): string {
  const [key, list, nextKey] = findActions(text)
  const belowKey = `${indentAt(text, key?.type === EVENT_ID.SCALAR ? key.valueStart : 0)}  `
  const isList = list?.type === EVENT_ID.SEQUENCE
  if (isList && list.style === COLLECTION_STYLE.FLOW)
    return appendToFlowList(text, list.start, actions, belowKey)
  const end = endOfBlockList(text, nextKey)
  const added = indented(toYaml(actions), isList ? indentAt(text, list.start) : belowKey)
  return spliced(text, end, end, (text[end - 1] === '\n' ? '' : '\n') + added)
}

/** An overlay's text with more actions after its own. Its comments and its layout stay. */
export function extendedOverlay(file: SourceFile, actions: readonly Action[]): string {
  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  const old = asObject(file.parser(file.text))
  const expected = { ...old, actions: [...asArray(old.actions), ...actions] }
  try {
    const text = withActions(file.text.replaceAll('\r\n', '\n'), actions).replaceAll('\n', lineEnd)
    if (fingerprint(file.parser(text)) === fingerprint(expected)) return text
  } catch {
    // Refused below, like text that reads back as something else.
  }
  throw new GenerateError(
    `Cannot add to the actions of ${file.name} as they are laid out. Write them as a plain list, or name a further file with --overlay.`,
  )
}
