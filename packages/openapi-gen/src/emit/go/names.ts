import type { Model } from '../../ir/api.ts'
import { splitNull } from '../../ir/build.ts'
import { modelOf, type NamedTypes } from '../../ir/named-types.ts'
import type { Literal } from '../../ir/schema.ts'
import { compareText } from '../../shared/text.ts'
import { enumMembersOf, nameMembers } from '../enum-members.ts'
import { claimTypeNames, NamePool } from '../names.ts'
import { capitalizedWords, joinWords, spelledOut } from '../words.ts'

/** Go writes these in one case: `ID`, not `Id`. https://go.dev/wiki/CodeReviewComments#initialisms */
const INITIALISMS = new Set(
  `ACL API ASCII CPU CSS CSV DB DNS EOF GID GUID HTML HTTP HTTPS ID IP JSON JWT OS PDF RAM RPC SDK SKU
  SLA SMS SMTP SQL SSH SSL TCP TLS TTL UDP UI UID URI URL UTF8 UUID VM XML XSS`.split(/\s+/),
)

function withInitialism(word: string): string {
  const upper = word.toUpperCase()
  if (INITIALISMS.has(upper)) return upper
  const singular = upper.slice(0, -1)
  return /[^sS]s$/.test(word) && INITIALISMS.has(singular) ? `${singular}s` : word
}

/** `user_ids` is `UserIDs`. */
export function mixedCaps(text: string): string {
  return joinWords(capitalizedWords(text).map(withInitialism))
}

/** Only a name that starts with a capital is exported, and only an exported field is encoded. */
export function exported(name: string, prefix: string): string {
  return /^\p{Lu}/u.test(name) ? name : prefix + name
}

/** What everything at the top of `models.go` is called. */
export interface Names {
  /** By model id. */
  types: Map<string, string>
  /** By model id, and then by value. */
  constants: Map<string, Map<Literal, string>>
}

function nameConstants(model: Model, type: string, pool: NamePool): Map<Literal, string> {
  const [schema] = splitNull(model.schema)
  const members = schema.kind === 'enum' ? enumMembersOf(model, schema) : []
  return nameMembers(members, pool, (title) => {
    const words = mixedCaps(/\p{Ll}/u.test(title) ? title : title.toLowerCase())
    return joinWords([type, words || 'Value'])
  })
}

/** Names types first, since constants share their scope. */
export function assignNames(named: NamedTypes): Names {
  const pool = new NamePool()
  const types = claimTypeNames(named.models, pool, {
    ofTitle: (title) => exported(mixedCaps(title), 'Model'),
    ofPart: (owner, title) => joinWords([owner, mixedCaps(spelledOut(title))]),
  })
  const sorted = [...types].sort(([, a], [, b]) => compareText(a, b))
  const constants = new Map(
    sorted.map(([id, type]) => [id, nameConstants(modelOf(named, id), type, pool)]),
  )
  return { types, constants }
}
