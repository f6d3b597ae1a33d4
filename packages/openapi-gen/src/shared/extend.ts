/**
 * A copy of an object with further members, for a path that makes many. Node 20 gives each
 * `{ ...object, added }` a hidden class of its own, which takes 300 bytes and slows every later read.
 */
export function extend<Base extends object, const Added extends object>(
  base: Base,
  added: Added,
): Base & Added {
  return Object.assign({}, base, added)
}
