// One description with each kind of schema, and values that are valid in it.
import { description, INTEGER, json, object, ref, STRING } from '../support.ts'
import { listOf, mapOf, nullable, type Values } from './support.ts'

const mapping = (targets: Record<string, string>) =>
  Object.fromEntries(Object.entries(targets).map(([tag, name]) => [tag, ref(name).$ref]))

const schemas = {
  Entity: {
    ...object({ id: { ...INTEGER, description: 'Never reused.' } }, 'id'),
    title: 'A row.',
  },
  Stamped: object({ created_at: { ...STRING, format: 'date-time' } }),
  Book: {
    allOf: [
      ref('Entity'),
      ref('Stamped'),
      object(
        {
          title: STRING,
          subtitle: nullable(STRING),
          isbn: nullable(STRING),
          status: { enum: ['in-stock', 'SOLD_OUT'] },
          tags: listOf(object({ name: STRING }, 'name')),
          prices: mapOf({ type: 'number' }),
          extra: {},
        },
        'title',
        'subtitle',
      ),
    ],
  },
  Draft: { allOf: [ref('Book'), object({ status: { const: 'in-stock' } }, 'status')] },
  Priority: { ...INTEGER, enum: [1, 2, -1], 'x-enum-varnames': ['Low', 'High', 'NotSet'] },
  Order: { enum: ['name', '-name', '<=', '', '2x', null] },
  Ratio: { enum: [0.5, 1.5, 15] },
  Mixed: { enum: ['auto', 0, false] },
  Extensible: { anyOf: [{ enum: ['red', 'blue'] }, STRING] },
  Sizes: object({
    small: { ...INTEGER, format: 'int32' },
    large: { ...INTEGER, format: 'int64' },
    unsigned: { ...INTEGER, format: 'uint64' },
    huge: { ...INTEGER, maximum: 1e30 },
    edge: { ...INTEGER, format: 'int32', maximum: 2 ** 31 },
    single: { type: 'number', format: 'float' },
    double: { type: 'number' },
    bytes: { ...STRING, format: 'byte' },
    encoded: { ...STRING, contentEncoding: 'base64' },
    octets: listOf({ ...INTEGER, format: 'uint8' }),
    day: { ...STRING, format: 'date' },
  }),
  Cat: object({ kind: STRING, lives: INTEGER }, 'kind', 'lives'),
  Dog: object({ kind: { const: 'dog' }, friend: ref('Pet') }, 'kind'),
  Fish: object({ fins: INTEGER }),
  Pet: {
    oneOf: [ref('Cat'), ref('Dog'), ref('Fish')],
    discriminator: {
      propertyName: 'kind',
      mapping: mapping({ cat: 'Cat', kitten: 'Cat', fish: 'Fish' }),
    },
  },
  Vehicle: { ...object({ type: STRING }, 'type'), discriminator: { propertyName: 'type' } },
  Car: { allOf: [ref('Vehicle'), object({ doors: INTEGER })] },
  Boat: { allOf: [ref('Vehicle'), object({ sails: INTEGER })] },
  Garage: { oneOf: [ref('Car'), ref('Boat')] },
  Racer: { allOf: [ref('Car'), object({ speed: INTEGER })] },
  Message: {
    oneOf: [
      {
        ...object({ constructor: { enum: ['text', null] }, text: STRING }),
        type: ['object', 'null'],
      },
      object({ constructor: { const: 'image' }, url: STRING }),
    ],
  },
  Filter: object({ status: { $ref: '#/components/schemas/Invoice/properties/status' } }),
  Invoice: object({ status: { enum: ['paid', 'Paid', 'due'], title: 'Status' } }),
  Choice: {
    anyOf: [
      ref('Priority'),
      listOf(object({ size: { enum: ['s', 'm'] } }, 'size')),
      listOf(object({ size: { enum: ['m', 'l'] }, name: STRING }, 'name')),
    ],
  },
  Rare: {
    ...object({ 'x-a': object({ a: INTEGER }) }),
    patternProperties: { '^x-': object({ b: INTEGER }) },
  },
  Rarer: {
    ...object({ list: { ...listOf(object({ a: INTEGER })), contains: object({ b: INTEGER }) } }),
    dependentRequired: { list: ['since'] },
  },
  Event: {
    ...object({ at: INTEGER }, 'at'),
    oneOf: [
      object({ version: { const: 1 }, name: STRING }, 'version'),
      object({ version: { const: 2 }, names: listOf(STRING) }, 'version'),
    ],
  },
  Owner: { anyOf: [STRING, INTEGER, ref('Dog'), ref('Entity'), listOf(ref('Entity'))] },
  Contact: {
    ...object({ email: STRING, phone: STRING }),
    anyOf: [{ required: ['email'] }, { required: ['phone'] }],
  },
  Payment: {
    ...object({ method: STRING, address: object({ country: STRING }) }),
    if: object({ method: { const: 'card' } }),
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    then: object({ last4: STRING, address: object({ zip: STRING }) }),
  },
  EmptyKey: object({ '': INTEGER }),
  Labelled: { ...object({ name: STRING }), additionalProperties: STRING },
  Point: { type: 'array', prefixItems: [STRING, INTEGER], items: false },
  Node: object({ parent: nullable(ref('Node')), children: listOf(ref('Node')), link: ref('Link') }),
  Link: object({ to: ref('Node') }, 'to'),
  Folder: object({ 'sub-folders': listOf(ref('Folder')), shared: ref('Share') }),
  Share: { allOf: [ref('Folder'), object({ by: STRING })] },
  Thing: object({ photo: ref('Photo') }),
  Work: { allOf: [ref('Thing'), object({ clip: ref('Clip') })] },
  Media: { allOf: [ref('Work'), object({ width: INTEGER })] },
  Photo: { allOf: [ref('Media'), object({ caption: STRING })] },
  Clip: { allOf: [ref('Media'), object({ seconds: INTEGER })] },
  Endless: object({ next: ref('Endless') }, 'next'),
  Nested: { anyOf: [STRING, listOf(ref('Nested')), mapOf(ref('Nested')), { type: 'null' }] },
  Tree: listOf(ref('Tree')),
  Novel: ref('Book'),
  MaybeShelf: { ...object({ row: INTEGER }, 'row'), type: ['object', 'null'] },
  Room: object({ shelf: ref('MaybeShelf'), spare: ref('MaybeShelf') }, 'shelf'),
  User: object(
    { id: { ...STRING, readOnly: true }, password: { ...STRING, writeOnly: true }, name: STRING },
    'id',
    'password',
  ),
  Odd: object(
    Object.fromEntries(
      [
        'class',
        'list',
        'Book',
        '@type',
        'type',
        'a,b',
        '"',
        '`',
        '',
        '-',
        '+1',
        '-1',
        '__x',
        'ﬁ',
        '名',
      ].map((key) => [key, key === 'type' ? listOf(ref('Book')) : INTEGER]),
    ),
    '-',
    'a,b',
  ),
}

export const shop = description(
  {
    '/users': {
      post: {
        operationId: 'createUser',
        requestBody: json(object({ user: ref('User') }, 'user')),
        responses: { 201: json(listOf(ref('User'))), 409: json(object({ existing: STRING })) },
      },
    },
  },
  schemas,
  { webhooks: { restocked: { post: { requestBody: json(object({ book: ref('Book') })) } } } },
)

const book = { id: 1, title: 'Emma', subtitle: null }

/** Valid values that hold only keys that a `TypedDict` can declare. */
export const VALUES: Values = {
  Book: [
    book,
    { ...book, isbn: null, tags: [], prices: {}, extra: null },
    { ...book, id: 0, title: '', subtitle: '', isbn: '', extra: { deep: [1, null] } },
    { ...book, created_at: '2025-03-01T10:30:00+02:00', status: 'SOLD_OUT', prices: { eur: 9.5 } },
  ],
  BookTagsItem: [{ name: 'old' }],
  Draft: [{ ...book, status: 'in-stock' }],
  Novel: [book],
  Priority: [-1],
  Order: ['-name', '', null],
  Ratio: [0.5, 15],
  Mixed: ['auto', 0, false],
  Extensible: ['red', 'green'],
  Sizes: [
    {
      small: 0,
      edge: 2 ** 31,
      single: 0.1,
      bytes: 'aGk=',
      encoded: '',
      octets: [1, 2],
      day: '2025-03-01',
    },
  ],
  Pet: [
    { kind: 'kitten', lives: 9 },
    { kind: 'dog', friend: { kind: 'cat', lives: 0 } },
    { kind: 'fish', fins: 2 },
    { fins: 2 },
  ],
  Vehicle: [{ type: 'Car', doors: 4 }, { type: 'Boat', sails: 0 }, { type: 'Vehicle' }],
  Event: [
    { at: 1, version: 1, name: 'a' },
    { at: 1, version: 2, names: [] },
  ],
  Owner: ['me', 7, { kind: 'dog' }, { id: 1 }, [{ id: 1 }]],
  Garage: [{ type: 'Boat', sails: 1 }],
  Message: [{ constructor: 'image', url: 'a' }, { constructor: null, text: 'a' }, null],
  Rare: [{ 'x-a': { a: 1, b: 2 } }],
  Rarer: [{ list: [{ a: 1, b: 2 }], since: 3 }],
  Contact: [{ phone: '1' }],
  Payment: [
    { method: 'card', last4: '4242', address: { country: 'NL', zip: '1' } },
    { method: 'cash', last4: 0 },
  ],
  Point: [['x', 1]],
  Node: [{ parent: { parent: null }, children: [{ link: { to: {} } }] }],
  Folder: [{ 'sub-folders': [{ shared: { by: 'me', 'sub-folders': [] } }] }],
  Thing: [{ photo: { caption: 'a', clip: { seconds: 1, width: 2 } } }],
  Nested: [null, { a: ['b', null, {}] }],
  Tree: [[[], [[]]]],
  MaybeShelf: [{ row: 1 }, null],
  Room: [{ shelf: null }, { shelf: { row: 1 }, spare: null }],
  User: [{ id: 'a' }, { id: 'a', password: 'b' }],
  UserInput: [{ password: 'b', name: 'c' }],
  Odd: [
    { '-': 1, 'a,b': 2 },
    { '-': 1, 'a,b': 2, class: 3, list: 4, Book: 5, '@type': 6, type: [book], '"': 7, '`': 8 },
    { '-': 1, 'a,b': 2, '+1': 4, '-1': 5, __x: 6, ﬁ: 7, 名: 8 },
  ],
  CreateUserRequest: [{ user: { password: 'b' } }],
  CreateUserResponse: [[{ id: 'a' }]],
  CreateUserResponse409: [{ existing: 'a' }],
  RestockedPayload: [{ book }],
}
