import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { isJsonType } from '../../contracts/media-type.ts'
import type { Validator } from '../../contracts/validator.ts'
import { holdsFile, mapFiles } from '../../request/files.ts'
import { STAND_IN_URL } from '../../request/multipart-validation.ts'
import { decodeQuery, noDecoding } from '../parameters/escapes.ts'
import { addPair, fromPairs, type PairRules, parsePairs } from '../parameters/pairs.ts'
import { EXPLODED, type Syntax, syntaxesOf, syntaxOf } from '../parameters/syntax.ts'
import { readValues } from '../schema/read-values.ts'
import type { ExpectedShape } from '../schema/shape.ts'
import type { ParseResult } from '../schema/validate.ts'
import { type BodyRules, type BodySettings, formatOfType } from './accepted.ts'
import { decodeText, readBytes } from './bytes.ts'
import { type Part, partText, readParts, toFile, tooManyParts } from './multipart.ts'
import { watchFor } from './watch-for.ts'

type Values = Record<string, unknown>

function readFields(
  validator: Validator | undefined,
  { filter }: BodySettings,
  read: (group: ExpectedShape) => Values,
): MaybePromise<ParseResult> {
  return readValues(validator, (group) => filter(validator, read(group)) as Values)
}

/** The text of a urlencoded body. */
async function readFormText(request: Request, { limits }: BodySettings): Promise<string> {
  let fields = 1
  const count = watchFor('&', () => {
    if (++fields > limits.parts) throw tooManyParts(limits.parts)
  })
  return decodeText(await readBytes(request, limits.bodySize, count), '')
}

/** Reads and validates a urlencoded body. */
export async function readUrlencoded(
  request: Request,
  { validator, styles }: BodyRules,
  settings: BodySettings,
): Promise<ParseResult> {
  const pairs = parsePairs(await readFormText(request, settings), '&', decodeQuery)
  const rules: PairRules = {
    source: settings.source,
    syntaxes: syntaxesOf(styles),
    decoderOf: () => decodeQuery,
  }
  return readFields(validator, settings, (group) => fromPairs(pairs, group, rules))
}

/** A form as the `FormData` or `URLSearchParams` that a call would have been given. */
export async function readWebForm(
  request: Request,
  type: string,
  settings: BodySettings,
): Promise<FormData | URLSearchParams> {
  if (formatOfType(type) === 'urlencoded')
    return new URLSearchParams(await readFormText(request, settings))
  const form = new FormData()
  for (const part of (await readParts(request, type, settings.limits)) ?? [])
    form.append(part.name, part.filename === undefined ? partText(part) : toFile(part))
  return form
}

const JSON_PART: Syntax = { ...EXPLODED, format: 'json' }

function partSyntaxes({ encoding = {} }: BodyRules): Map<string, Syntax> {
  const syntaxes = new Map<string, Syntax>()
  for (const [name, { style, contentType = '' }] of Object.entries(encoding)) {
    const declared = contentType.split(',').find((type) => !type.includes('*')) ?? ''
    const syntax = syntaxOf(style) ?? (isJsonType(declared) ? JSON_PART : undefined)
    if (syntax) syntaxes.set(name, syntax)
  }
  return syntaxes
}

/** Reads and validates a multipart body. */
export async function readMultipart(
  request: Request,
  rules: BodyRules,
  settings: BodySettings,
): Promise<ParseResult | undefined> {
  const parts = await readParts(request, request.headers.get('content-type') ?? '', settings.limits)
  if (!parts) return undefined
  const pairs = new Map<string, Part[]>()
  for (const part of parts) addPair(pairs, part.name, part)
  const pairRules: PairRules = {
    source: settings.source,
    syntaxes: partSyntaxes(rules),
    decoderOf: () => noDecoding,
  }

  // The schema knows these fields as the URLs that their files will get.
  const uploads: Values = {}
  const parsed = await readFields(rules.validator, settings, (group) => {
    const values = fromPairs(pairs, group, pairRules)
    for (const name of rules.urlFields?.filter((name) => holdsFile(values[name])) ?? []) {
      uploads[name] = values[name]
      values[name] = mapFiles(values[name], () => STAND_IN_URL)
    }
    return values
  })
  for (const name of Object.keys(uploads)) {
    for (const values of [parsed.wire, parsed.value] as (Values | undefined)[])
      if (values?.[name] !== undefined) values[name] = uploads[name]
  }
  return parsed
}
