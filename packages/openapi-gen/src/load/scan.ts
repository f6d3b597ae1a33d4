import { isObject, type JsonObject } from '../json.ts'
import { DescriptionError } from '../problems.ts'
import { type Description, type SourceFile, splitReference } from './description.ts'
import { LIMITS } from './limits.ts'

/**
 * Walks a file once: checks its nesting, notes what its references are relative to, and returns
 * the other files that they name.
 */
export function scan(file: SourceFile, description: Description): URL[] {
  const referenced = new Map<string, URL>()
  const isRoot = file === description.root

  const note = (holder: object, reference: string, scope: JsonObject | undefined): void => {
    if (scope || !isRoot) description.bases.set(holder, { file, scope })
    if (reference.startsWith('#')) return
    const [url] = splitReference(reference, file.url)
    if (url) referenced.set(url.href, url)
  }

  const visit = (value: object, depth: number, outer: JsonObject | undefined): void => {
    if (depth > LIMITS.nesting) {
      throw new DescriptionError(
        `nesting is deeper than the limit of ${LIMITS.nesting} levels`,
        value,
      )
    }
    let scope = outer
    if (isObject(value)) {
      const { $id, $anchor, $ref, $defs, definitions, propertyName, mapping } = value
      if (typeof $id === 'string') description.identified.set($id.replace(/#$/, ''), value)
      if (typeof $anchor === 'string') description.identified.set(`#${$anchor}`, value)
      if (depth > 1 && (typeof $id === 'string' || $defs || definitions)) scope = value
      if (typeof $ref === 'string') note(value, $ref, scope)
      if (typeof propertyName === 'string' && isObject(mapping)) {
        for (const target of Object.values(mapping)) {
          // Anything else in a discriminator's mapping is a schema's name.
          if (typeof target === 'string' && /[#/]|\.(json|ya?ml)$/.test(target))
            note(mapping, target, scope)
        }
      }
    }
    for (const member of Array.isArray(value) ? value : Object.values(value)) {
      if (typeof member === 'object' && member !== null) visit(member, depth + 1, scope)
    }
  }

  if (typeof file.value === 'object' && file.value !== null) visit(file.value, 1, undefined)
  return [...referenced.values()].filter((url) => !description.identified.has(url.href))
}
