/** The shapes of formats that are checked more loosely than zod would, so that real servers pass. */
export const FORMAT_SHAPES = {
  email: /^.+@[^\s@]+$/,
  dateTime:
    /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])[T ]([01]\d|2[0-3]):[0-5]\d(:([0-5]\d|60)(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/i,
} as const

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

/** Whether text fits a format as generated code checks it. A format that it ignores fits all. */
export function fitsFormat(format: string | undefined, text: string): boolean {
  switch (format) {
    case 'email':
      return FORMAT_SHAPES.email.test(text)
    case 'date-time':
      return FORMAT_SHAPES.dateTime.test(text)
    case 'date':
      return new Date(text).toJSON()?.slice(0, 10) === text
    case 'uuid':
      return GUID.test(text)
    case 'uri':
      return URL.canParse(text)
    default:
      return true
  }
}
