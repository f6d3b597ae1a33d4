import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import type { DescribedStyle, ParameterStyle } from '../../contracts/style.ts'
import * as runtime from '../../index.ts'
import { createHandler } from '../index.ts'
import { syntaxOf } from './syntax.ts'

const { f, nestedStyle, optionalSegment, jsonStyle, delimitedStyle } = runtime

const SAMPLES = {
  text: [z.string(), 'a b,c%41=é'],
  path: [z.string(), 'a b/c'],
  link: [z.string(), '/a/b'],
  word: [z.string(), 'a%41'],
  list: [z.array(z.string()), ['a', 'b']],
  object: [z.object({ r: z.int(), g: z.int() }), { r: 1, g: 2 }],
  deep: [z.object({ a: z.object({ b: z.array(z.int()) }) }), { a: { b: [1, 2] } }],
  lists: [z.array(z.array(z.int())), [[1, 2], [3]]],
} as const

type Part = 'params' | 'query' | 'headers' | 'cookies'
type Row = [name: string, part: Part, style: ParameterStyle, samples: (keyof typeof SAMPLES)[]]

/** A row for each combination of options. Under `allowReserved`, an escape in text is not kept apart. */
function withOptions(name: string, part: Part, create: (options: object) => ParameterStyle): Row[] {
  return [undefined, false, true].flatMap((explode) =>
    [false, true].map(
      (allowReserved): Row => [
        `${name} ${JSON.stringify({ explode, allowReserved })}`,
        part,
        create({ explode, allowReserved }),
        allowReserved ? ['list', 'object'] : ['word', 'list', 'object'],
      ],
    ),
  )
}

const ROWS: Row[] = [
  ...withOptions('simple', 'params', runtime.simpleStyle),
  ...withOptions('label', 'params', runtime.labelStyle),
  ...withOptions('matrix', 'params', runtime.matrixStyle),
  ...withOptions('optional label', 'params', (options) =>
    optionalSegment(runtime.labelStyle(options)),
  ),
  ...withOptions('form', 'query', runtime.formStyle),
  ...withOptions('form', 'cookies', runtime.formStyle),
  ...withOptions('deepObject', 'query', runtime.deepObjectStyle),
  ...withOptions('header', 'headers', runtime.headerStyle),
  ...withOptions('cookie', 'cookies', runtime.cookieStyle),
  ...([' ', '|', '\t'] as const).flatMap((delimiter) =>
    withOptions(`delimited by "${delimiter}"`, 'query', (options) =>
      delimitedStyle(delimiter, options),
    ),
  ),
  ['optional', 'params', optionalSegment(), ['text', 'list', 'object']],
  ['multiSegment', 'params', runtime.multiSegmentStyle(), ['text', 'path']],
  ['href', 'params', runtime.hrefStyle(), ['link']],
  ['deepObject', 'query', runtime.deepObjectStyle(), ['text', 'deep']],
  ['querystring', 'query', runtime.querystringStyle(), ['word']],
  ['json', 'params', jsonStyle('path'), ['text', 'deep']],
  ['json', 'query', jsonStyle('query'), ['text', 'deep']],
  ['json querystring', 'query', jsonStyle('querystring'), ['text', 'deep']],
  ['json', 'headers', jsonStyle('header'), ['text', 'deep']],
  ['json', 'cookies', jsonStyle('cookie'), ['text', 'deep']],
  ['nested delimited', 'query', nestedStyle(delimitedStyle('|'), [' ']), ['lists']],
  ['nested form', 'query', nestedStyle(runtime.formStyle(), [',']), ['lists']],
  ['nested simple', 'params', nestedStyle(runtime.simpleStyle(), ['|']), ['lists']],
]

const METHODS = {
  params: 'def_params',
  query: 'def_searchparams',
  headers: 'def_headers',
  cookies: 'def_cookies',
}

/** What a handler gets for a value that a client sends in a style. */
async function roundTrip(part: Part, style: ParameterStyle, schema: z.ZodType, value: unknown) {
  const GET = (f.builder() as any)[METHODS[part]](z.object({ p: schema }), { p: style })
  const at = (leaf: unknown): any => (part === 'params' ? { $p: { GET: leaf } } : { GET: leaf })
  let received: unknown
  const handler = (input: any) => {
    received = input[part].p
    return new Response()
  }
  const handle = createHandler(f.router('', at(GET)) as any, at(handler))
  const client: any = f.router({ fetch: handle }, at(GET))
  await (client.$p ?? client).GET({ [part]: { p: value } })
  return received
}

describe.each(ROWS)('%s in %s', (_, part, style, samples) => {
  it.each(samples)('reads back %s, by its syntax and as a function of the user’s', async (name) => {
    const [schema, value] = SAMPLES[name]
    expect(await roundTrip(part, style, schema, value)).toEqual(value)
    expect(await roundTrip(part, (...given) => style(...given), schema, value)).toEqual(value)
  })

  it('is not called to find its syntax', () => {
    const silent = Object.assign(() => [], { '~syntax': (style as DescribedStyle)['~syntax'] })
    expect(syntaxOf(silent)).toBeDefined()
    expect(syntaxOf(silent)).toEqual(syntaxOf(style))
  })
})

it('probes a style of the user’s inside one of ours', async () => {
  const starred: ParameterStyle = (name, value) => [`${name}=${[value].flat().join('*')}`]
  const [schema, value] = SAMPLES.lists
  expect(await roundTrip('query', nestedStyle(starred, ['~']), schema, value)).toEqual(value)
  expect(syntaxOf(optionalSegment(starred))?.delimiter).toBe('*')
})
