import { isObject, type JsonObject } from '../shared/json.ts'
import { DescriptionError } from '../shared/problems.ts'
import {
  type Description,
  NESTED_POINTER,
  type Resource,
  resolveUrl,
  type Scope,
} from './description.ts'
import { type KeyContext, keyContextOf } from './key-context.ts'
import { LIMITS } from './limits.ts'
import type { SourceFile } from './source-file.ts'

/** A reference, and the object that `Description.find` knows its scope by. */
type Reference = [reference: string, holder: object]

/** The references that an object makes itself, those of a discriminator included. */
export function referencesIn(value: JsonObject): Reference[] {
  const { $ref, $dynamicRef, $recursiveRef, propertyName, mapping, defaultMapping } = value
  const references: Reference[] = []
  if (typeof $ref === 'string') references.push([$ref, value])
  if (typeof $dynamicRef === 'string') references.push([$dynamicRef, value])
  if (typeof $recursiveRef === 'string') references.push([$recursiveRef, value])
  if (typeof propertyName !== 'string') return references
  const addTarget = (target: unknown, holder: object): void => {
    // Anything else in a mapping is a schema's name.
    if (typeof target === 'string' && /[#/]|\.(json|ya?ml)$/.test(target))
      references.push([target, holder])
  }
  addTarget(defaultMapping, value)
  if (isObject(mapping)) for (const target of Object.values(mapping)) addTarget(target, mapping)
  return references
}

/** The names that an object can be referred to by, after a `#`. */
function anchorsOf({ $anchor, $dynamicAnchor, $id }: JsonObject): string[] {
  // Before `$anchor`, JSON Schema spelled one as `$id: '#name'`.
  const legacy = typeof $id === 'string' ? /^#([^/].*)/.exec($id)?.[1] : undefined
  return [$anchor, $dynamicAnchor, legacy].filter((name) => typeof name === 'string')
}

/**
 * Walks a file once: checks its nesting, and notes its resources, its anchors and the scope of each
 * reference. Returns whether any reference may lead to another file.
 */
export function scan(file: SourceFile, description: Description): boolean {
  const top: Resource = { file, value: file.value, url: file.url, anchors: new Map() }
  const topScope: Scope = { resource: top }
  /** Most references stand here, and noting each would slow every run. */
  const usualScope = file === description.root ? topScope : undefined
  let leavesFile = false

  /** Makes a resource known by its `$id` or `$self`, unless that is only a fragment. */
  const identify = (resource: Resource, id: unknown): Resource => {
    if (typeof id !== 'string' || !/^[^#]/.test(id)) return resource
    const url = resolveUrl(id, resource.url)
    resource.url = url ?? resource.url
    if (url) description.identified.set(url.href, resource)
    description.identified.set(id.replace(/#$/, ''), resource)
    return resource
  }

  /** The scope inside an object of keywords. Notes the anchors that it declares. */
  const enter = (value: JsonObject, outer: Scope): Scope => {
    const { $id, $anchor, $dynamicAnchor, $recursiveAnchor, $defs, definitions } = value
    let scope = outer
    if (value !== file.value && typeof $id === 'string' && /^[^#]/.test($id)) {
      const resource = { ...outer.resource, value, anchors: new Map(), outer: outer.resource }
      scope = { resource: identify(resource, $id) }
    } else if (value !== file.value && ($defs || definitions)) scope = { ...outer, definer: value }
    if (!($id || $anchor || $dynamicAnchor || $recursiveAnchor)) return scope

    description.scopes.set(value, scope)
    for (const name of anchorsOf(value)) {
      scope.resource.anchors.set(name, value)
      // Strictly it is hidden from the rest of the file, but a reference to it can mean nothing else.
      if (!top.anchors.has(name)) top.anchors.set(name, value)
    }
    return scope
  }

  const path: string[] = []
  const visit = (value: object, context: KeyContext, outer: Scope, schema?: object): void => {
    if (path.length >= LIMITS.nesting) {
      const reason = `nesting is deeper than the limit of ${LIMITS.nesting} levels`
      throw new DescriptionError(reason, value)
    }
    let scope = outer
    if (isObject(value)) {
      if (context === 'keywords') scope = enter(value, outer)
      for (const [reference, holder] of referencesIn(value)) {
        leavesFile ||= !reference.startsWith('#')
        if (reference.startsWith(NESTED_POINTER))
          description.scopes.set(holder, { ...scope, outermostSchema: schema })
        else if (scope !== usualScope) description.scopes.set(holder, scope)
      }
    }
    for (const key of Object.keys(value)) {
      const member = (value as JsonObject)[key]
      if (typeof member !== 'object' || member === null) continue
      const isSchema = !schema && (key === 'schema' || path.at(-1) === 'schemas')
      path.push(key)
      visit(member, keyContextOf(context, key, member), scope, isSchema ? member : schema)
      path.pop()
    }
  }

  if (typeof file.value !== 'object' || file.value === null) return false
  if (isObject(file.value)) identify(top, file.value.$self ?? file.value.$id)
  description.scopes.set(file.value, topScope)
  visit(file.value, 'keywords', topScope)
  return leavesFile
}
