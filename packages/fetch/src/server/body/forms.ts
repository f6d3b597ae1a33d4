import type { MaybePromise } from '../../contracts/maybe-promise.ts'
import { isJsonType } from '../../contracts/media-type.ts'
import type { Validator } from '../../contracts/validator.ts'
import { holdsFile, mapFiles } from '../../request/files.ts'
import { STAND_IN_URL } from '../../request/multipart-validation.ts'
import { decodeQuery } from '../parameters/escapes.ts'
import { addPair, fromPairs, type PairRules, parsePairs } from '../parameters/pairs.ts'
import { EXPLODED, type Syntax, syntaxesOf, syntaxOf } from '../parameters/syntax.ts'
import { readValues } from '../schema/read-values.ts'
import type { Shape } from '../schema/shape.ts'
import type { Reading } from '../schema/validate.ts'
import { type BodyRules, type BodySettings, formatOfType } from './accepted.ts'
import { decodeText, readBytes } from './bytes.ts'
import { type Part, partText, readParts, toFile, tooManyParts } from './multipart.ts'
import { watchFor } from './watch-for.ts'

type Values = Record<string, unknown>

function readFields(
  validator: Validator | undefined,
  { filter }: BodySettings,
  read: (group: Shape) => Values,
): MaybePromise<Reading> {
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

/** Reads and judges a urlencoded body. */
export async function readUrlencoded(
  request: Request,
  { validator, styles }: BodyRules,
  settings: BodySettings,
): Promise<Reading> {
  const pairs = parsePairs(await readFormText(request, settings), '&', decodeQuery)
  const rules: PairRules = {
    source: settings.source,
    syntaxes: syntaxesOf(styles),
    decoderOf: () => decodeQuery,
  }
  return readFields(validator, settings, (group) => fromPairs(pairs, group, rules))
}

/** A form as the web class that a call would have been given. */
export async function readReadyForm(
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

function partSyntaxes({ encoding = {} }: BodyRules): Map<string, Syntax> {
  const syntaxes = new Map<string, Syntax>()
  for (const [name, { style, contentType = '' }] of Object.entries(encoding)) {
    const declared = contentType.split(',').find((type) => !type.includes('*')) ?? ''
    const syntax = syntaxOf(style) ?? (isJsonType(declared) && { ...EXPLODED, format: 'json' })
    if (syntax) syntaxes.set(name, syntax as Syntax)
  }
  return syntaxes
}

/** Reads and judges a multipart body. */
export async function readMultipart(
  request: Request,
  rules: BodyRules,
  settings: BodySettings,
): Promise<Reading | undefined> {
  const parts = await readParts(request, request.headers.get('content-type') ?? '', settings.limits)
  if (!parts) return undefined
  const pairs = new Map<string, Part[]>()
  for (const part of parts) addPair(pairs, part.name, part)
  const pairRules: PairRules = {
    source: settings.source,
    syntaxes: partSyntaxes(rules),
    decoderOf: () => String,
  }

  // The schema knows these fields as the URLs that their files will get.
  const uploads: Values = {}
  const reading = await readFields(rules.validator, settings, (group) => {
    const values = fromPairs(pairs, group, pairRules)
    for (const name of rules.urlFields?.filter((name) => holdsFile(values[name])) ?? []) {
      uploads[name] = values[name]
      values[name] = mapFiles(values[name], () => STAND_IN_URL)
    }
    return values
  })
  for (const name of Object.keys(uploads)) {
    for (const values of [reading.wire, reading.value] as (Values | undefined)[])
      if (values?.[name] !== undefined) values[name] = uploads[name]
  }
  return reading
}
