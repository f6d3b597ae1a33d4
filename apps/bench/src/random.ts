export const MODULUS = 2 ** 31 - 1

/** Makes a function that gives integers from 1 up to `MODULUS`, the same ones in each run (MINSTD). */
export function randomIntegers(seed: number): () => number {
  let state = seed
  return () => {
    state = (state * 48271) % MODULUS
    return state
  }
}
