import type { Call } from '../contracts/call.ts'
import { accepts, type Validator } from '../contracts/validator.ts'
import { checkBody } from './body.ts'
import { type FileContent, holdsFile, mapFiles } from './files.ts'
import { isBlob, isBytes, isEncoded, isInstance } from './host.ts'
import { createBlobLike } from './native-file.ts'
import { isRecord } from './values.ts'

/** Stands for a file in a field that the schema knows as a URL. */
export const STAND_IN_URL = 'https://file.invalid/'

/**
 * Validates a multipart body. A schema knows a file as a Blob, or in `urlFields` as the URL that it
 * will get, so one that refuses the body as it is gets to see stand-ins for the files.
 */
export async function checkMultipart(
  body: unknown,
  validator: Validator | undefined,
  urlFields: readonly string[],
  call: Call,
): Promise<unknown> {
  // The schema describes an object, so it could only refuse a FormData or make `{}` of it.
  if (isInstance(body, 'FormData')) return body
  if (!validator || !isRecord(body) || isEncoded(body)) return checkBody(call, validator, body)

  const originals = new Map<unknown, FileContent>()
  const asBlob = (file: FileContent): unknown => {
    if (isBlob(file)) return file
    const standIn = createBlobLike(isBytes(file) ? { size: file.byteLength, type: '' } : file)
    originals.set(standIn, file)
    return standIn
  }
  const uploads = urlFields.filter((name) => holdsFile(body[name]))
  const mapUploads = (replace: (field: unknown) => unknown): object =>
    Object.fromEntries(uploads.map((name) => [name, replace(body[name])]))
  const withStandIns = {
    ...(mapFiles(body, asBlob) as object),
    ...mapUploads((field) => mapFiles(field, () => STAND_IN_URL)),
  }
  const hasStandIns = originals.size > 0 || uploads.length > 0
  // `accepts` only chooses what to check, since `call.check` alone knows the call's `validate`.
  if (!hasStandIns || (await accepts(validator, body))) return call.check('body', validator, body)

  const valid = await call.check('body', validator, withStandIns)
  const restored = mapFiles(valid, (file) => originals.get(file) ?? file)
  return { ...(restored as object), ...mapUploads((field) => field) }
}
