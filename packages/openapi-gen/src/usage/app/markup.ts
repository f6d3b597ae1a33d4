// Reads the code in Vue and Svelte components without their compilers, which we cannot depend on.
// Finding too much is harmless. What cannot be parsed is noted, and keeps every route.
import { Script, TEMPLATE } from './script.ts'

const ATTRIBUTES = `(?<attributes>(?:"[^"]*"|'[^']*'|[^'">])*)`
const COMMENT = '<!--.*?-->'
/** A `<script>` or a `<style>`, self-closing or with its content. */
const BLOCK = `<(?<block>script|style)(?=[\\s>])${ATTRIBUTES}(?:(?<=/)>|>(?<content>.*?)</\\k<block>\\s*>)`

/** A comment, a block, a `{{ mustache }}` or an opening tag. */
const VUE_PARTS = new RegExp(
  `${COMMENT}|${BLOCK}|\\{\\{(?<mustache>.*?)\\}\\}|<(?<tag>[a-zA-Z](?:"[^"]*"|'[^']*'|[^'">])*)>`,
  'dgs',
)
/** A name, and perhaps a value with or without quotes. */
const VUE_ATTRIBUTE =
  /(?<name>[^\s=/]+)(?:\s*=\s*(?<quote>["']?)(?<value>(?<=["']).*?|\S+)\k<quote>)?/dgs
const VUE_DIRECTIVE = /^(v-|[:@#.])/

/** A comment, a block, or the brace that opens a tag. */
const SVELTE_PARTS = new RegExp(`${COMMENT}|${BLOCK}|\\{`, 'dgs')
/** What a tag may start with, such as `#if`, `:else if`, `@html` or `/each`. */
const SVELTE_KEYWORD = /^\s*(:else if|[#:@/][a-z]+|const|let)\b/
const SVELTE_SNIPPET = /^\s*#snippet[^(]*\(/
/** The word before the names that `#each` and `#await` bind. */
const SVELTE_SEPARATOR = /(?<=\s)(as(?!\s+const\b)|then|catch)(?=[\s{[]|$)/g

/** The specifier in `from '…'`, `import '…'` or `import('…')`. */
const IMPORTED = /\b(?:from|import)\s*\(?\s*(?<specifier>"[^"\n]+"|'[^'\n]+')/g

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

const startOf = (match: RegExpExecArray, group: string): number =>
  match.indices?.groups?.[group]?.[0] ?? match.index

const attributeOf = (attributes: string, name: string): string | undefined =>
  new RegExp(`(?:^|\\s)${name}\\s*=\\s*["']?([^"'\\s]+)`).exec(attributes)?.[1]

function addScript(script: Script, match: RegExpExecArray): void {
  const { block, attributes = '', content = '' } = match.groups ?? {}
  if (block !== 'script' || /json/.test(attributeOf(attributes, 'type') ?? '')) return
  const language = attributeOf(attributes, 'lang') ?? 'js'
  const external = attributeOf(attributes, 'src')
  if (!/^([jt]sx?|typescript)$/.test(language)) script.unreadable.push(match.index)
  if (external?.startsWith('.')) script.add(JSON.stringify(external), match.index, 'import ')
  script.hasJsx ||= language.endsWith('x')
  script.add(content, startOf(match, 'content'))
}

function addExpression(script: Script, text: string, offset: number): void {
  if (!script.tryExpression(text, offset)) script.unreadable.push(offset)
}

function addVueTag(script: Script, tag: string, offset: number): void {
  // A template in another language, such as Pug, or in another file.
  if (/^template\s(.*\s)?(lang=(?!["']?html)|src=)/s.test(tag)) script.unreadable.push(offset)
  for (const match of tag.matchAll(VUE_ATTRIBUTE)) {
    const { name = '', value } = match.groups ?? {}
    if (!VUE_DIRECTIVE.test(name)) continue
    // `:user-api` is short for `:user-api="userApi"`.
    const shorthand = /^(?:v-bind)?:([\w-]+)/.exec(name)?.[1] ?? ''
    const text = value ?? shorthand.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
    // `item of list` is read as `item , list`, which keeps every offset.
    const expression = name === 'v-for' ? text.replace(/(?<=[\s)])(of|in)(?=\s)/, ', ') : text
    addExpression(script, decodeEntities(expression), offset + startOf(match, 'value'))
  }
}

function decodeEntities(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name] ?? '')
}

function readVue(script: Script): void {
  for (const match of script.source.matchAll(VUE_PARTS)) {
    const { mustache, tag } = match.groups ?? {}
    if (tag) addVueTag(script, tag, startOf(match, 'tag'))
    else if (mustache) addExpression(script, decodeEntities(mustache), startOf(match, 'mustache'))
    else addScript(script, match)
  }
}

const blank = (text: string): string => ' '.repeat(text.length)

/** A tag as a list of expressions, each in its place: `#each list as item` is `list , item`. */
function svelteExpressions(tag: string): string {
  if (SVELTE_SNIPPET.test(tag)) return tag.replace(SVELTE_SNIPPET, blank).replace(/\)\s*$/, '')
  const list = /^\s*#(each|await)\b/.test(tag)
    ? tag.replace(SVELTE_SEPARATOR, (word) => ','.padEnd(word.length))
    : tag
  return list.replace(SVELTE_KEYWORD, blank)
}

/** Adds the tag that starts here, and gives its end: the first brace up to which it can be parsed. */
function addSvelteTag(script: Script, start: number): number {
  const { source } = script
  for (let end = source.indexOf('}', start); end !== -1; end = source.indexOf('}', end + 1)) {
    if (script.tryExpression(svelteExpressions(source.slice(start, end)), start)) return end
  }
  script.unreadable.push(start)
  return source.length
}

function readSvelte(script: Script): void {
  const parts = new RegExp(SVELTE_PARTS)
  for (let match = parts.exec(script.source); match; match = parts.exec(script.source)) {
    if (match[0] === '{') parts.lastIndex = addSvelteTag(script, parts.lastIndex)
    else addScript(script, match)
  }
}

/** Of any other markup only the imports are read. All that they give counts as used. */
function readImports(script: Script): void {
  for (const { groups, index } of script.source.matchAll(IMPORTED))
    script.add(groups?.specifier ?? '', index, `${TEMPLATE}(import(`, '))')
}

/** The code in a file of markup. */
export function readMarkup(path: string, source: string): Script {
  const script = new Script(source)
  if (path.endsWith('.vue')) readVue(script)
  else if (path.endsWith('.svelte')) readSvelte(script)
  else readImports(script)
  // Its names are its own, even if it imports nothing.
  script.add('export {}', source.length)
  return script
}
