// Sample values for the models of a description. The zod output picks the valid ones and strips the
// keys that nothing declares, so the types of Python and Go do not mark their own work.
import { rmSync } from 'node:fs'
import { generate } from '@fetchtree/openapi-gen'
import type { ZodType } from 'zod'
import { allSchemas, schemasOf, withProbes } from '../differential/schemas.ts'
import { valuesFor } from '../differential/values.ts'
import { isObject, type Json, schemaReference, targetOf } from '../json.ts'
import { loadGenerated } from '../load.ts'
import type { Sample } from './command.ts'
import { mockValues } from './mock-values.ts'

const SAMPLES_PER_MODEL = 6

/** A description with an alias for each listed schema, and samples of those aliases. */
export interface Sampled {
  input: Json
  /** The names of the listed schemas, by their aliases. */
  names: Map<string, string>
  samples: Sample[]
  /** The samples, less what Python's types leave out. */
  forPython: Sample[]
}

async function validIn(input: Json, candidates: Sample[], output: string): Promise<Sample[]> {
  await generate({ input, output, modelsOnly: true, unknownKeys: 'strip' })
  const models = await loadGenerated<Record<string, ZodType>>(output)
  rmSync(output, { recursive: true })
  const byType = new Map<string, Set<string>>()
  for (const { type, json } of candidates) {
    const found = byType.get(type) ?? new Set()
    byType.set(type, found)
    if (found.size >= SAMPLES_PER_MODEL) continue
    const result = models[type]?.safeParse(JSON.parse(json))
    if (result?.success) found.add(JSON.stringify(result.data))
  }
  return [...byType].flatMap(([type, found]) => [...found].map((json) => ({ type, json })))
}

/**
 * Takes from a description what the manual says that Python's types leave out: further keys beside
 * fields, and a child of a discriminator's parent that nobody listed. Returns whether it had any.
 */
function closeForPython(document: Json): boolean {
  const before = JSON.stringify(document)
  const withFields = [...allSchemas(document)].flatMap((schema) => {
    const members = [schema.allOf].flat().filter(isObject)
    const hasFields = Object.keys(schema.properties ?? {}).length > 0
    const isComposed = members.length > 0 || schema.anyOf || schema.oneOf
    const targets = members.map((member) => targetOf(member, document)).filter(isObject)
    return hasFields || isComposed ? [schema, ...members, ...targets] : []
  })
  for (const schema of withFields) {
    if (schema.additionalProperties) delete schema.additionalProperties
    delete schema.patternProperties
  }
  for (const [name, schema] of Object.entries(schemasOf(document))) {
    if (!isObject(schema) || !isObject(schema.discriminator) || schema.oneOf || schema.anyOf)
      continue
    // A parent with a tag of its own no longer stands in for unknown tags.
    const mapping = {
      ...Object(schema.discriminator.mapping),
      'no such tag': schemaReference(name),
    }
    schema.discriminator.mapping = mapping
  }
  return JSON.stringify(document) !== before
}

/** `scratch` is a directory for the zod output. */
export async function sample(document: Json, scratch: string): Promise<Sampled> {
  const listed = Object.entries(schemasOf(document))
  const { input, probes } = withProbes(
    document,
    listed.map(([name]) => name),
  )
  const mocks = await mockValues(document)
  const candidates = listed.flatMap(([name, schema]) =>
    [mocks.get(name), ...(isObject(schema) ? valuesFor(schema, document) : [])]
      .filter((value) => value !== undefined)
      .map((value) => ({ type: probes.get(name) as string, json: JSON.stringify(value) })),
  )
  // zod's models are for responses, and let a `writeOnly` property pass unchecked.
  const judge = structuredClone(input)
  for (const schema of allSchemas(judge)) delete schema.writeOnly
  const samples = await validIn(judge, candidates, `${scratch}/all`)
  // The bodies are listed too, and printed twice they can be more than pyright takes.
  const needsPaths = JSON.stringify(input).includes('"#/paths/')
  return {
    input: needsPaths ? input : { ...input, paths: {} },
    names: new Map([...probes].map(([name, probe]) => [probe, name])),
    samples,
    forPython: closeForPython(judge) ? await validIn(judge, samples, `${scratch}/closed`) : samples,
  }
}
