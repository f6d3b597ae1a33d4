import type { Codec } from '@fetchtree/fetch'

export const cents: Codec<string, number> = {
  decode: (text) => Math.round(Number(text) * 100),
  encode(amount) {
    if (!Number.isInteger(amount)) throw new RangeError('A cent cannot be divided.')
    return (amount / 100).toFixed(2)
  },
}
