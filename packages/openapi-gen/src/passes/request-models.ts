// A request leaves out what is `readOnly`, and a response what is `writeOnly`. A model in which
// that makes a difference, however deep, gets a twin for requests.
//   before: Book = { id: readOnly, title }
//   after:  Book = { id, title }   BookInput = { title }
import type { Api, Model } from '../ir/api.ts'
import { getOrInsert } from '../ir/graph.ts'
import { modelsHolding } from '../ir/reach.ts'
import { type Check, type ObjectSchema, type Property, type Schema, UNKNOWN } from '../ir/schema.ts'
import { type Mapper, mapCheck, mapList, mapOperation, mapParts, patch } from '../ir/walk.ts'
import { type Access, accessOf, spreadAccess } from './one-way-properties.ts'

/** The options that make requests and responses differ further. */
export interface DirectionOptions {
  openEnums: boolean
  /** Whether any values are converted, and would have to be in a hidden property too. */
  converts: boolean
  /** The main model keeps what is `writeOnly`, as optional. For types that drop what they do not name. */
  keepsWriteOnly?: boolean
}

/** How schemas are rewritten for one use. Views refer to each other, so those members are functions. */
interface View {
  /** The properties that are meant for the other direction. */
  hides: Access
  /** They are not hidden after all, only optional. */
  keepsAsOptional?: boolean | undefined
  opensEnums: boolean
  /** The id of a model's twin in this view. */
  idOf(id: string): string
  /** The view of the schemas that only test a value: `if`, `not` and `contains`. */
  ofConditions(): Mapper
  /** The view of the schemas in the other checks. */
  ofChecks(): Mapper
  /** The view of a hidden property's schema, if that is needed. */
  ofHidden(): Mapper | undefined
}

const inputId = (id: string): string => `${id}:input`

/** An enum of one value is a constant or a tag, so `--open-enums` leaves it closed. */
const isOpenable = (schema: Schema): boolean => schema.kind === 'enum' && schema.values.length > 1

/** A schema as `--open-enums` leaves it. Only an enum changes. */
export function opened(schema: Schema): Schema {
  if (schema.kind !== 'enum' || !isOpenable(schema)) return schema
  const others = schema.checks?.filter(({ kind }) => kind !== 'flags')
  const closedTo = others?.length === schema.checks?.length ? 'values' : 'flags'
  return { ...schema, open: true, closedTo, checks: others?.length ? others : undefined }
}

const hasOneWayProperty = (schema: Schema): boolean =>
  schema.kind === 'object' && schema.properties.some(accessOf)

function viewCheck(check: Check, view: View): Check {
  if (check.kind === 'conditional') {
    return patch(check, {
      condition: view.ofConditions()(check.condition),
      whenTrue: view.ofChecks()(check.whenTrue),
      whenFalse: view.ofChecks()(check.whenFalse),
    })
  }
  const isCondition = check.kind === 'not' || check.kind === 'contains'
  return mapCheck(check, isCondition ? view.ofConditions() : view.ofChecks())
}

/**
 * Hides the properties of the other direction. They stay allowed, so a response can be sent back as
 * it is.
 */
function hideProperties(written: ObjectSchema, mapped: ObjectSchema, view: View): ObjectSchema {
  if (view.keepsAsOptional) {
    const properties = mapList(mapped.properties, (property) =>
      accessOf(property) === view.hides ? patch(property, { required: false }) : property,
    )
    return patch(mapped, { properties })
  }
  const hidden = new Map<string, Property>()
  for (const property of written.properties) {
    if (accessOf(property) !== view.hides) continue
    const { name, schema } = property
    const convertedAs = view.ofHidden()?.(schema)
    hidden.set(name, { name, schema: UNKNOWN, required: false, hidden: true, convertedAs })
  }
  if (hidden.size === 0) return mapped
  const checks = mapped.checks?.map((check) =>
    check.kind === 'dependentRequired'
      ? { ...check, required: check.required.filter((name) => !hidden.has(name)) }
      : check,
  )
  const properties = mapped.properties.map((property) => hidden.get(property.name) ?? property)
  return { ...mapped, properties, checks }
}

function mapperOf(view: View): Mapper {
  const apply = (schema: Schema): Schema => {
    const checks = schema.checks && mapList(schema.checks, (check) => viewCheck(check, view))
    const mapped = patch(mapParts(schema, map), { checks })
    if (mapped.kind === 'ref') return patch(mapped, { id: view.idOf(mapped.id) })
    if (mapped.kind === 'enum' && view.opensEnums) return opened(mapped)
    if (mapped.kind !== 'object') return mapped
    const bases = mapped.bases && mapList(mapped.bases, view.idOf)
    return patch(hideProperties(schema as ObjectSchema, mapped, view), { bases })
  }
  const done = new Map<Schema, Schema>()
  const map: Mapper = (schema) => {
    const result = done.get(schema) ?? apply(schema)
    done.set(schema, result)
    return result
  }
  return map
}

/** Gives each model that needs one a request shape of its own, and points requests at those. */
export function splitRequestModels(written: Api, options: DirectionOptions): Api {
  const { openEnums, converts, keepsWriteOnly } = options
  const withOneWayProperty = modelsHolding(hasOneWayProperty, written.models)
  const withOpenEnum = openEnums ? modelsHolding(isOpenable, written.models) : new Set<string>()
  const needsRequestModel = (id: string) => withOneWayProperty.has(id) || withOpenEnum.has(id)
  const api = spreadAccess(written)

  const toRequest: Mapper = mapperOf({
    hides: 'readOnly',
    opensEnums: false,
    idOf: (id) => (needsRequestModel(id) ? inputId(id) : id),
    ofConditions: () => toRequest,
    ofChecks: () => toRequest,
    ofHidden: () => (converts ? toResponse : undefined),
  })
  const response: View = {
    hides: 'writeOnly',
    keepsAsOptional: keepsWriteOnly,
    opensEnums: openEnums,
    idOf: (id) => id,
    ofConditions: () => toCondition,
    ofChecks: () => toCheck,
    ofHidden: () => (converts ? toRequest : undefined),
  }
  const toResponse: Mapper = mapperOf(response)
  const toCheck: Mapper = mapperOf({ ...response, opensEnums: false })
  // An open enum would make a condition true for every value, so conditions use a closed copy of its
  // model. The request's twin is such a copy, unless it also hides properties.
  const closedTwins = new Map<string, string>()
  const closedId = (id: string): string => {
    if (!withOpenEnum.has(id)) return id
    if (!withOneWayProperty.has(id)) return inputId(id)
    return getOrInsert(closedTwins, id, () => `${id}:closed`)
  }
  const toCondition: Mapper = mapperOf({
    ...response,
    opensEnums: false,
    idOf: closedId,
    ofChecks: () => toCondition,
  })

  const models = new Map<string, Model>()
  const addTwin = (model: Model, twin: Partial<Model> & { id: string }, map: Mapper) =>
    models.set(twin.id, { ...model, ...twin, schema: map(model.schema), constants: undefined })
  for (const [id, model] of api.models) {
    models.set(id, patch(model, { schema: toResponse(model.schema) }))
    if (needsRequestModel(id)) addTwin(model, { id: inputId(id), inputOf: id }, toRequest)
  }
  const operations = api.operations.map((operation) =>
    mapOperation(operation, toRequest, toResponse),
  )
  for (const [id, twinId] of closedTwins) {
    const model = api.models.get(id) as Model
    addTwin(model, { id: twinId, title: `${model.title} Closed`, isListed: false }, toCondition)
  }
  return { ...api, models, operations }
}
