// Any text of a description, as a name, a key, a value and a comment.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { lettersOf } from '../../src/emit/words.ts'
import { description, INTEGER, object, ref } from '../support.ts'
import { buildGo, buildPython, HAS_GO, HAS_PYTHON } from './support.ts'

const PIECES = [
  ...[
    '"',
    '"""',
    "'",
    "''",
    '`',
    '```',
    '\\',
    '\\N',
    '\\u12',
    '*/',
    '/*',
    '//',
    '#',
    '# ',
    '{',
    '%s',
  ],
  ...[
    '\n',
    '\n\n',
    '\r',
    '\n  ',
    '\n\t',
    '\n- ',
    '\n1. ',
    ' ',
    '\0',
    '\f',
    '\x85',
    '\u2028',
    '\ufeff',
  ],
  ...['# type: ignore', '# pyright: basic', 'coding: rot13', '+build ignore', 'go:generate x'],
  ...['\n\nA Heading\n\n', '\n\n[link]: https://example.com\n\n', '[a]', 'Deprecated: ', '\u202e'],
  ...['a', 'B', '1', '_', '-', '$', '.', ',', 'é', 'e\u0301', 'ß', 'ǰ', 'ﬁ', '名', '😀', '𝐀', 'ﷺ'],
]

const WORDS =
  `None True Any Literal TypedDict NotRequired TypeAlias Union StrEnum class def str list dict
  int func type string error nil json time init main MarshalJSON UnmarshalJSON NullFields Unknown
  AdditionalProperties RawMessage name value mro _ignore_ __class__ __proto__ constructor user_id userId
  UserID user-id User UserInput UserEnum UserKind UserObject`.split(/\s+/)

const pieces = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 })
const TEXTS = [
  ...new Set([
    '',
    ...WORDS,
    ...PIECES,
    ...fc.sample(pieces, { seed: 1, numRuns: 250 }).map((parts) => parts.join('')),
  ]),
]

const docsOf = (text: string) => ({ title: text, description: `Start\n\n${text}\n\nEnd${text}` })
const keysOf = (texts: string[], schema: (text: string) => object) =>
  Object.fromEntries(texts.map((text) => [text, schema(text)]))

function describeWith(texts: string[], title: string) {
  const branch = (text: string) => object({ kind: { const: text } }, 'kind')
  const schemas = {
    ...keysOf(texts, (text) => ({
      ...object({ kind: { enum: [text, 'other'] } }),
      ...docsOf(text),
    })),
    AllKeys: object(keysOf(texts, (text) => ({ ...INTEGER, ...docsOf(text), default: text }))),
    AllParts: object(keysOf(texts, () => object({ n: INTEGER }))),
    AllValues: { enum: texts, 'x-enum-descriptions': texts },
    AllTags: { oneOf: texts.slice(0, 150).map(branch) },
    AllBranches: { anyOf: [...texts.slice(0, 150).map(branch), ref('AllValues')] },
  }
  const values = {
    AllKeys: [Object.fromEntries(texts.map((text, index) => [text, index]))],
    AllParts: [keysOf(texts, () => ({ n: 1 }))],
    AllValues: texts,
    AllTags: texts.slice(0, 100).map((kind) => ({ kind })),
  }
  return { input: description({}, schemas, { info: { title, version: '1' } }), values }
}

const { input, values } = describeWith(TEXTS, PIECES.join(' '))

/** Every letter and digit that a name may hold, each at the start of a key and inside one. */
function allLetters() {
  const characters = Array.from({ length: 0xffff }, (_, code) => String.fromCharCode(code))
  const usable = characters.filter((character) => lettersOf(character).length > 0)
  const isPlain = (character: string) => /[\u3400-\u9ff0\uac00-\ud7a3]/.test(character)
  const keys = usable.filter((character) => !isPlain(character))
  const chunks = Array.from({ length: Math.ceil(keys.length / 200) }, (_, index) =>
    keys.slice(index * 200, index * 200 + 200),
  )
  const schemas = chunks.flatMap((chunk, index) => [
    [`Enum${index}`, { enum: [...chunk, chunk.join('')] }],
    [`Keys${index}`, object({ [`a${chunk.join('')}`]: INTEGER })],
  ])
  return description({}, Object.fromEntries(schemas))
}

describe.skipIf(!HAS_PYTHON)('in Python', () => {
  it('stays text, and every model keeps a name of its own', async () => {
    const python = await buildPython(input)
    // pyright knows no empty key.
    const valid = describeWith(TEXTS.slice(1), '').values
    await python.typecheck({ valid, mistyped: { AllValues: ['unlisted'] } })
    const found = await python.evaluate(`
import ast
kinds = {type(node).__name__ for node in ast.parse(read("models.py")).body}
classes = [value for value in vars(models).values() if typing.is_typeddict(value)]
result = {
    "statements": sorted(kinds),
    "keys": list(models.AllKeys.__annotations__),
    "values": list(models.AllValuesEnum),
    "literals": typing.get_args(models.AllValues),
    "documented": sum("Start" in (model.__doc__ or "") for model in classes),
}`)
    expect(found.statements).toEqual(['AnnAssign', 'Assign', 'ClassDef', 'Expr', 'ImportFrom'])
    expect(found.keys.sort()).toEqual(TEXTS.toSorted())
    expect(found.values.sort()).toEqual(TEXTS.toSorted())
    expect([found.literals, found.documented]).toEqual([TEXTS, TEXTS.length])
  })

  it('keeps a docstring word for word', async () => {
    const text = 'Say "hi" \\n or """ and C:\\new\\"'
    const python = await buildPython(
      description({}, { A: { ...object({ a: INTEGER }), title: text } }),
    )
    expect(await python.evaluate('result = models.A.__doc__')).toBe(text)
  })

  it('makes names only of letters that Python knows', async () => {
    await (await buildPython(allLetters())).typecheck()
  })
})

describe.skipIf(!HAS_GO)('in Go', () => {
  it('stays text, and every key and tag comes back', async () => {
    const go = await buildGo(input)
    await go.expectRoundTrip(values)
    const lines = await go.run(`
      for _, text := range []string{${values.AllTags.map((value) => JSON.stringify(JSON.stringify(value)).replace('\ufeff', '\\ufeff'))}} {
        var tagged types.AllTags
        decode(text, &tagged)
        show(tagged.Unknown == nil)
      }`)
    expect(lines).toEqual(values.AllTags.map(() => [true]))
  })

  it('makes names only of letters that Go knows', async () => {
    await (await buildGo(allLetters())).expectRoundTrip({ Enum0: ['A'] })
  })
})
