import { checkNodes, having, INTEGER, object, optional, STRING } from '../../../test/nodes.ts'
import { allOf, anyOf, dependentSchema, ifThenElse, not, taggedUnion } from './composition.ts'
import { maxLength } from './strings.ts'

const SHORT = { ...STRING, keywords: [maxLength(1)] }
const NONE = 'matches none of the allowed schemas'
const cat = object({ kind: optional({ enum: ['cat', 'kitten'] }), lives: INTEGER })
const dog = object({ kind: optional({ enum: ['dog'] }), name: STRING })
const pet = (mayBeUntagged: boolean) =>
  having(taggedUnion('kind', [['cat', 'kitten'], ['dog']], [cat, dog], mayBeUntagged))

checkNodes({
  allOf: [
    having(allOf([object({ a: STRING }), object({ b: STRING })])),
    [{ a: '', b: '' }],
    [{}, 'a: missing', 'b: missing'],
    [1, 'expected object'],
  ],
  'anyOf, where more than one may match': [
    having(anyOf([STRING, SHORT, INTEGER])),
    ['a', 'ab', 1],
    [null, NONE],
  ],
  'anyOf with no branch': [having(anyOf([])), [], [1, NONE]],
  'anyOf blames the branch of the right kind': [
    having(anyOf([STRING, object({ a: STRING, b: STRING })])),
    [],
    [{}, 'a: missing', 'b: missing'],
  ],
  'anyOf prefers broken limits to a wrong type': [
    having(anyOf([object({ a: INTEGER }), object({ a: SHORT, b: SHORT })])),
    [],
    [
      { a: 'ab', b: 'ab' },
      '~a: must have at most 1 character',
      '~b: must have at most 1 character',
    ],
  ],
  'anyOf does not blame a branch that rules the value out': [
    having(anyOf([pet(false), having(not(object({ kind: { enum: ['cat', 'dog'] } })))])),
    [{ kind: 'fish' }],
    [{ kind: 'dog' }, 'name: missing'],
  ],
  'a tagged union': [
    pet(false),
    [{ kind: 'kitten', lives: 9 }],
    [{ kind: 'dog', lives: 9 }, 'name: missing'],
    [{ kind: 'fish', lives: 9 }, 'kind: not one of the allowed values'],
    [{ lives: 9 }, 'kind: missing'],
    [null, 'expected object'],
  ],
  'a union whose tag may be absent': [
    pet(true),
    [{ lives: 9 }, { name: '' }],
    [{ kind: 'dog', lives: 9 }, 'name: missing'],
    [null, NONE],
  ],
  not: [having(not(SHORT)), ['ab', 1], ['a', '~matches a schema that it must not match']],
  'if, then and else': [
    having(ifThenElse(SHORT, { enum: ['a'] }, INTEGER)),
    ['a', 1],
    ['b', 'not one of the allowed values'],
    ['ab', 'expected integer'],
  ],
  'if alone': [having(ifThenElse(STRING)), ['', 1]],
  dependentSchemas: [
    having(dependentSchema('constructor', object({ b: STRING }))),
    [{}, { constructor: undefined }, { constructor: 1, b: '' }, 1],
    [{ constructor: null }, 'b: missing'],
  ],
})
