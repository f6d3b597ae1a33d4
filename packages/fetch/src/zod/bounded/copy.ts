import { CHILD_KEYS, CHILD_LIST_KEYS, type ZodDefinition, type ZodSchema } from '../internals.ts'
import { containerRun, memberRun } from './issue-limit.ts'

/** What makes the relaxed copy of a schema that runs code of ours, which no definition shows. */
export function customRelaxOf({ _zod: { def, run } }: ZodSchema): ZodDefinition['~relax'] {
  // `z.compile` wraps a schema's `run`.
  return def['~relax'] ?? (run.__originalRun ?? run)['~relax']
}

/** Stands for a schema inside an array or an object, and answers for it in all but its `run`. */
function asMember({ _zod }: ZodSchema): ZodSchema {
  const run = memberRun((payload, context) => _zod.run(payload, context))
  return { _zod: Object.create(_zod, { run: { value: run } }) } as ZodSchema
}

/**
 * A copy of a schema that collects only so many issues. `copyChild` gives what stands for each schema
 * inside it, and `changes` are made to its definition first.
 */
export function copySchema(
  { _zod }: ZodSchema,
  copyChild: (child: ZodSchema) => ZodSchema,
  changes?: Partial<ZodDefinition>,
): ZodSchema {
  // Descriptors, since a spread would freeze a default that a function gives.
  const { shape, _cachedInner, ...kept } = Object.getOwnPropertyDescriptors(_zod.def)
  const def = Object.assign(Object.defineProperties({}, kept) as ZodDefinition, changes)
  const isContainer = shape || def.element || def.items || def.valueType
  const copy = (child: ZodSchema) => (isContainer ? asMember(copyChild(child)) : copyChild(child))

  for (const key of [...CHILD_KEYS, 'catchall'] as const) def[key] &&= copy(def[key])
  for (const key of CHILD_LIST_KEYS) def[key] &&= def[key].map(copy)
  def.getter &&= () => copy(_zod.innerType as ZodSchema)
  // Built on first use, since a shape may lead back to its own object.
  const get = () => {
    const members = Object.entries(_zod.def.shape ?? {}).map(([name, each]) => [name, copy(each)])
    return Object.defineProperty(def, 'shape', { value: Object.fromEntries(members) }).shape
  }
  if (shape) Object.defineProperty(def, 'shape', { get, enumerable: true, configurable: true })

  const schema = new _zod.constr(def)
  const { run } = schema._zod
  if (isContainer) schema._zod.run = containerRun(run.__originalRun ?? run)
  return schema
}
