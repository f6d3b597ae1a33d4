import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createUtf8Decoder } from './utf8.ts'

it('decodes any text without TextDecoder, wherever it is cut', () => {
  vi.stubGlobal('TextDecoder', undefined)
  onTestFinished(() => void vi.unstubAllGlobals())
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.integer({ min: 1, max: 5 }), (text, size) => {
      const bytes = Buffer.from(`\ufeff${text}`)
      const decode = createUtf8Decoder()
      let decoded = ''
      for (let at = 0; at < bytes.length; at += size)
        decoded += decode(bytes.subarray(at, at + size))
      expect(decoded + decode(Uint8Array.of(0xff, 0xe2)) + decode()).toBe(`${text}\ufffd\ufffd`)
    }),
    { seed: 1 },
  )
})
