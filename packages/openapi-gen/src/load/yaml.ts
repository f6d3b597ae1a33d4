import {
  CORE_SCHEMA,
  defineScalarTag,
  floatCoreTag,
  intCoreTag,
  loadAll,
  mergeTag,
  NOT_RESOLVED,
  type ScalarTagDefinition,
  YAMLException,
} from 'js-yaml'
import { spendWork, workingOn } from '../shared/budget.ts'
import { isObject } from '../shared/json.ts'
import { errorAt, errorAtOffset, type SourceText } from './frame.ts'
import { type KeyContext, keyContextOf } from './key-context.ts'
import { LIMITS } from './limits.ts'

// `1.0` and `007` lose their spelling as numbers. They are carried as marked text until it is
// known whether the place holds a number or, like a version or a key, text.
const MARK = '\0number\0'

function keepingSpelling(tag: ScalarTagDefinition<number>): ScalarTagDefinition {
  return defineScalarTag<unknown>(tag.tagName, {
    ...tag,
    resolve(source, isExplicit, tagName) {
      const value = tag.resolve(source, isExplicit, tagName)
      return value === NOT_RESOLVED || String(value) === source
        ? value
        : `${MARK}${value}\0${source}`
    },
  })
}

const SCHEMA = CORE_SCHEMA.withTags(
  mergeTag,
  keepingSpelling(intCoreTag),
  keepingSpelling(floatCoreTag),
)
const TEXT_KEYS = new Set([
  'version',
  'openapi',
  'swagger',
  'title',
  'summary',
  'description',
  'name',
  'operationId',
  'pattern',
])
const VALUE_KEYS = new Set(['enum', 'const', 'default', 'example'])

function unmark(text: string, wantsText: boolean): string | number {
  if (!text.startsWith(MARK)) return text
  const [value, spelling] = text.slice(MARK.length).split('\0') as [string, string]
  return wantsText ? spelling : Number(value)
}

/**
 * Copies a value, so that an aliased one is as separate as if it had been written twice. With
 * `wantsText` a number keeps its spelling, and on an object, so do the values that it describes.
 */
function expand(value: unknown, context: KeyContext, wantsText: boolean): unknown {
  if (typeof value === 'string') return unmark(value, wantsText)
  const inner = (key: string, member: unknown) => keyContextOf(context, key, Object(member))
  if (Array.isArray(value)) return value.map((item) => expand(item, inner('', item), wantsText))
  if (!isObject(value)) return value
  const holdsText = (key: string): boolean => {
    if (context !== 'keywords') return context === 'names' && wantsText
    // A server's variables are all text, and have no `type` that says so.
    if (TEXT_KEYS.has(key) || key === 'variables') return true
    return (wantsText || value.type === 'string') && VALUE_KEYS.has(key)
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [
      unmark(key, true),
      expand(member, inner(key, member), holdsText(key)),
    ]),
  )
}

/** What a copied value costs of the run's budget: it is read, composed and printed like any other. */
const WORK_PER_COPY = 25

/** A value with its aliases expanded: how many values it holds, and how deep. */
interface Extent {
  size: number
  height: number
}

/** Long text counts for more: each copy of it ends up in the output. */
const sizeOfText = (text: string): number => Math.floor(text.length / 64)

/** Measures without expanding. A value that holds itself has no end. */
function measure(value: unknown, measured: Map<object, Extent>): Extent {
  if (typeof value !== 'object' || value === null)
    return { size: 1 + sizeOfText(String(value)), height: 0 }
  const known = measured.get(value)
  if (known) return known
  measured.set(value, { size: Infinity, height: Infinity })
  const total = { size: 1, height: 1 }
  for (const [key, member] of Object.entries(value)) {
    const { size, height } = measure(member, measured)
    total.size += sizeOfText(key) + size
    total.height = Math.max(total.height, height + 1)
  }
  measured.set(value, total)
  return total
}

/** A `*name` where a value starts. */
const ALIAS = /(?<=[:,[-]\s{0,80})\*[^\s*]/

function assertExpandable(document: unknown, source: SourceText): void {
  const { size, height } = measure(document, new Map())
  const refusal = (reason: string) =>
    errorAtOffset(source, Math.max(0, source.text.search(ALIAS)), reason)
  // Without aliases, a value takes two characters at the least.
  const added = Math.max(0, size - source.text.length / 2)
  if (height === Infinity)
    throw refusal('a YAML alias refers to a node that holds it. Use $ref for a cycle')
  if (added > LIMITS.aliasedValues)
    throw refusal(`YAML aliases expand to more than the limit of ${LIMITS.aliasedValues} values`)
  if (height > LIMITS.nesting)
    throw refusal(
      `nesting through YAML aliases is deeper than the limit of ${LIMITS.nesting} levels`,
    )
  const errorFor = (reason: string) => refusal(`the expansion of YAML aliases ${reason}`)
  workingOn(errorFor, () => spendWork(added * WORK_PER_COPY))
}

/** Parses YAML 1.2 with merge keys. Dates stay text. */
export function parseYaml(source: SourceText): unknown {
  let documents: unknown[]
  try {
    const options = {
      schema: SCHEMA,
      maxDepth: LIMITS.nesting,
      // The parser copies these itself, before anything can be measured.
      maxTotalMergeKeys: Math.min(LIMITS.aliasedValues, 200_000 + source.text.length),
    }
    documents = loadAll(source.text, options).filter((document) => document !== null)
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error
    const { line = 0, column = 0 } = error.mark ?? {}
    // Text that was copied from a web page often has these, and they cannot be seen.
    const nearby = source.text
      .split('\n', line + 1)
      .slice(-2)
      .join()
    const hint = nearby.includes('\u00a0')
      ? '. This line or the one above has a no-break space'
      : ''
    throw errorAt(source, line + 1, column + 1, `invalid YAML: ${error.reason}${hint}`)
  }
  if (documents.length > 1) {
    const offset = source.text.search(/(?<=\n)---/)
    throw errorAtOffset(
      source,
      Math.max(0, offset),
      'the file holds several YAML documents, and a description is one',
    )
  }
  assertExpandable(documents[0], source)
  return expand(documents[0], 'keywords', false)
}
