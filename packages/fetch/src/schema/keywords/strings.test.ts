import { checkNodes, having } from '../../../test/nodes.ts'
import { maxLength, minLength, pattern } from './strings.ts'

checkNodes({
  minLength: [
    having(minLength(2)),
    ['ab', '😀😀', '\ud800\ud800', 1],
    ['😀', '~must have at least 2 characters'],
  ],
  maxLength: [having(maxLength(1)), ['', '😀', [1, 2]], ['😀a', '~must have at most 1 character']],
  pattern: [having(pattern(/b+/)), ['abc', 1], ['a', '~must match /b+/']],
})
