import { it } from 'vitest'
import { compile, project, STRICTEST } from './support.ts'

const EXPORTS = `import { byMediaType, f, jsonBody, multipartBody, oneOfBodies, plainResult, textResponse } from '@fetchtree/fetch'
import * as z from 'zod'

const Upload = z.object({ file: z.instanceof(Blob), pages: z.array(z.object({ scan: z.instanceof(Blob) })) })
export const upload = f.builder().def_url('/a/{id}').def_body(multipartBody(Upload))
export const either = upload.def_body(oneOfBodies(jsonBody(Upload), multipartBody(Upload)))
export const answer = either.def_response(byMediaType({ 'application/json': Upload, 'text/plain': textResponse() }))
export const client = f.router('/', { a: { POST: answer, PUT: upload } })
export const units = [upload.build(), either.build(), answer.build(), client.a.POST] as const
export const action = async (body: FormData) => plainResult(await client.a.PUT.safe({ params: { id: 1 }, body }))
`

it.each(['typescript', 'typescript7'])(
  'lets a library export builders, clients and units with inferred types, in %s',
  (compiler) => {
    const compilerOptions = { ...STRICTEST, isolatedDeclarations: false }
    return compile(
      project({ 'tsconfig.json': { compilerOptions }, 'library.ts': EXPORTS }),
      compiler,
    )
  },
)
