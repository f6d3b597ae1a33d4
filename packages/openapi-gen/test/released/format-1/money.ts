import * as z from 'zod'

export const cents: z.ZodCodec<z.ZodString, z.ZodNumber> = z.codec(z.string(), z.number(), {
  decode: (text) => Math.round(Number(text) * 100),
  encode: (amount) => (amount / 100).toFixed(2),
})
