import { spendWork } from '../shared/budget.ts'
import { extend } from '../shared/extend.ts'
import type { Api, Operation } from './api.ts'
import type { Check, Property, Schema } from './schema.ts'

export type Mapper = (schema: Schema) => Schema

const STEPS_PER_CHARGE = 1000

/** Maps a list, and returns the same list if nothing changed. */
export function mapList<Item>(items: Item[], map: (item: Item) => Item): Item[] {
  let mapped = items
  items.forEach((item, index) => {
    const result = map(item)
    if (result === item) return
    if (mapped === items) mapped = [...items]
    mapped[index] = result
  })
  return mapped
}

/** A node with some members replaced, or the same node if they are the same. */
export function patch<Node extends object>(node: Node, changes: Partial<Node>): Node {
  for (const key in changes) if (changes[key] !== node[key]) return extend(node, changes)
  return node
}

/** Maps the schemas inside a check. */
export function mapCheck(check: Check, map: Mapper): Check {
  if (check.kind === 'conditional') {
    const { condition, whenTrue, whenFalse } = check
    return patch(check, {
      condition: map(condition),
      whenTrue: map(whenTrue),
      whenFalse: map(whenFalse),
    })
  }
  return 'schema' in check ? patch(check, { schema: map(check.schema) }) : check
}

/** Maps the schemas inside a node's checks. */
export function mapChecks(schema: Schema, map: Mapper): Schema {
  return schema.checks
    ? patch(schema, { checks: mapList(schema.checks, (check) => mapCheck(check, map)) })
    : schema
}

/** Maps the schemas directly inside a node, less those of its checks. Unchanged nodes are kept. */
export function mapParts(schema: Schema, map: Mapper): Schema {
  switch (schema.kind) {
    case 'array':
      return patch(schema, { prefix: mapList(schema.prefix, map), items: map(schema.items) })
    case 'object':
      return patch(schema, {
        properties: mapList(schema.properties, (property: Property) =>
          patch(property, {
            schema: map(property.schema),
            convertedAs: property.convertedAs && map(property.convertedAs),
          }),
        ),
        additional: schema.additional && map(schema.additional),
        patterns:
          schema.patterns &&
          mapList(schema.patterns, (entry) => patch(entry, { schema: map(entry.schema) })),
      })
    case 'union':
      return patch(schema, {
        members: mapList(schema.members, map),
        fallback: schema.fallback && map(schema.fallback),
      })
    case 'intersection':
      return patch(schema, { members: mapList(schema.members, map) })
    case 'tagged':
      return patch(schema, { schema: map(schema.schema) })
    default:
      return schema
  }
}

/** Maps all schemas directly inside a node. */
export function mapChildren(schema: Schema, map: Mapper): Schema {
  return mapChecks(mapParts(schema, map), map)
}

/** All schemas directly inside a node. */
export function childrenOf(schema: Schema): Schema[] {
  const children: Schema[] = []
  mapChildren(schema, (child) => {
    children.push(child)
    return child
  })
  return children
}

/** Makes a function that rewrites a tree from the leaves up. A shared node stays shared. */
export function rewriter(rewrite: Mapper): Mapper {
  const done = new Map<Schema, Schema>()
  const map: Mapper = (schema) => {
    const result = done.get(schema) ?? rewrite(mapChildren(schema, map))
    done.set(schema, result)
    return result
  }
  return map
}

/** Calls a function on a node and on every node inside it. It does not follow references. */
export function visit(schema: Schema, visitor: (schema: Schema) => void): void {
  let steps = 0
  const map: Mapper = (node) => {
    // A node is visited once for each way to it, and shared nodes can make those very many.
    if (++steps % STEPS_PER_CHARGE === 0) spendWork(STEPS_PER_CHARGE)
    visitor(node)
    return mapChildren(node, map)
  }
  map(schema)
}

/** The ids of the models that a schema refers to. */
export function referencesOf(schema: Schema): string[] {
  const ids: string[] = []
  visit(schema, (node) => {
    if (node.kind === 'ref') ids.push(node.id)
  })
  return ids
}

/** Maps an operation's schemas, with one function for what is sent and one for what comes back. */
export function mapOperation(operation: Operation, request: Mapper, response: Mapper): Operation {
  const each = <Holder extends { schema: Schema }>(holders: Holder[], map: Mapper): Holder[] =>
    mapList(
      holders,
      (holder) => patch<{ schema: Schema }>(holder, { schema: map(holder.schema) }) as Holder,
    )
  const responses = (list: Operation['errors']) =>
    mapList(list, (entry) => patch(entry, { contents: each(entry.contents, response) }))
  return patch(operation, {
    parameters: each(operation.parameters, request),
    bodies: each(operation.bodies, request),
    successes: responses(operation.successes),
    errors: responses(operation.errors),
    responseHeaders: each(operation.responseHeaders, response),
  })
}

/** The schemas at the top of an operation. */
export function schemasOf(operation: Operation): Schema[] {
  const contents = [...operation.successes, ...operation.errors].flatMap(
    (response) => response.contents,
  )
  return [
    ...operation.parameters,
    ...operation.bodies,
    ...contents,
    ...operation.responseHeaders,
  ].map(({ schema }) => schema)
}

/** Maps every schema of an API. */
export function mapApi(api: Api, map: Mapper): Api {
  return {
    ...api,
    models: new Map(
      [...api.models].map(([id, model]) => [id, patch(model, { schema: map(model.schema) })]),
    ),
    operations: api.operations.map((operation) => mapOperation(operation, map, map)),
  }
}
