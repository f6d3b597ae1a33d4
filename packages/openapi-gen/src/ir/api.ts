import type { Docs, Literal, Schema } from './schema.ts'

/** The object of the description that a part was read from. Only messages look at it. */
export type Origin = object

/** A named schema. */
export interface Model {
  /** What references call it. It never appears in the output. */
  id: string
  /** The description's own name for it, or else one made from the keys that lead to it. */
  title: string
  /** It is an entry of `components.schemas` or `definitions`, and so wins a clash of names. */
  isListed: boolean
  schema: Schema
  docs?: Docs | undefined
  /** The names that `x-enum-varnames` gives to its values. */
  constants?:
    | {
        name: string
        value: Literal
        description?: string | undefined
        deprecated?: boolean | undefined
      }[]
    | undefined
  /** The id of the model that this is the request shape of. */
  inputOf?: string | undefined
  /** The id of the model that this stood inside. Its title then continues that one's name. */
  partOf?: string | undefined
}

export type ParameterLocation = 'path' | 'query' | 'header' | 'cookie'

/** How a parameter or a form field is spelled. */
export interface Style {
  name:
    | 'simple'
    | 'label'
    | 'matrix'
    | 'multiSegment'
    | 'href'
    | 'form'
    | 'spaceDelimited'
    | 'pipeDelimited'
    | 'tabDelimited'
    | 'deepObject'
    | 'cookie'
    | 'json'
    | 'jsonQuerystring'
    | 'textQuerystring'
  explode: boolean
  allowReserved: boolean
  /** For an array of arrays: what joins the items of each inner level, the outermost first. */
  itemDelimiters?: string[] | undefined
}

export interface Parameter {
  name: string
  location: ParameterLocation
  required: boolean
  schema: Schema
  style: Style
  docs?: Docs | undefined
}

/** How one field of a form or a multipart body is sent. */
export interface FieldEncoding {
  name: string
  style?: Style | undefined
  contentType?: string | undefined
}

/** A request body in one media type. */
export interface Body {
  mediaType: string
  format: 'json' | 'text' | 'binary' | 'lines' | 'urlencoded' | 'multipart'
  schema: Schema
  fields: FieldEncoding[]
  /** The multipart fields that are described as URLs, and so may be files. */
  urlFields?: string[] | undefined
}

/** The body of a webhook or a callback. */
export interface Payload extends Body {
  /** Words for the call that sends it. */
  title: string
}

/** A response body in one media type. For a stream, the schema is that of one item. */
export interface Content {
  mediaType: string
  /** `eventData` checks the `data` of each event, and `events` the whole event. */
  format: 'json' | 'text' | 'binary' | 'any' | 'lines' | 'eventData' | 'events'
  schema: Schema
  /** Which events have JSON in their `data`: all, none, or those with these names. */
  jsonEvents?: boolean | string[] | undefined
  examples: unknown[]
}

export interface ResponseHeader {
  name: string
  required: boolean
  schema: Schema
  docs?: Docs | undefined
}

export interface Response {
  /** A status, a range such as `4XX`, or `default`. */
  status: string
  /** The preferred one first. None if there is no body. */
  contents: Content[]
  /** For an error whose body a client does not read, such as an image: its media type. */
  unreadType?: string | undefined
  /** The names of the headers that it must have. */
  requiredHeaders?: string[] | undefined
}

/** One alternative: the schemes that it needs together, each with its scopes. */
export type SecurityRequirement = { scheme: string; scopes: string[] }[]

export interface Operation {
  operationId?: string | undefined
  /** In upper case, as names and tree keys have it. */
  method: string
  /** As it is sent: HTTP's methods are case-sensitive. */
  wireMethod: string
  /** The template to send, with each parameter as `{name}`. */
  path: string
  /** The path as the description spells it. */
  writtenPath: string
  tags: string[]
  docs: Docs
  parameters: Parameter[]
  /** The default first. */
  bodies: Body[]
  isBodyRequired: boolean
  bodyDocs?: Docs | undefined
  successes: Response[]
  errors: Response[]
  responseHeaders: ResponseHeader[]
  accept?: string | undefined
  /** Absent if the description never says what needs credentials. */
  security?: SecurityRequirement[] | undefined
  /** What a server must ask for. It holds what a client cannot send, such as a certificate. */
  serverSecurity?: SecurityRequirement[] | 'unreadable' | undefined
  /** The URL template of its own server. */
  server?: string | undefined
  /** Its Operation Object first, then the parameters, servers and security that it inherits. */
  origins: Origin[]
  /** It stands behind a reference that cannot be followed, so only its path is sure. */
  isUnread?: boolean | undefined
}

export type SecurityScheme = { name: string; docs: Docs } & (
  | { kind: 'basic' }
  | { kind: 'bearer'; prefix: string }
  | { kind: 'apiKey'; location: 'header' | 'query' | 'cookie'; parameter: string }
  | {
      kind: 'oauth2'
      tokenUrl?: string | undefined
      refreshUrl?: string | undefined
      /** The password flow's token URL, if it is not `tokenUrl`. */
      passwordUrl?: string | undefined
      discoveryUrl?: string | undefined
    }
)

export interface Server {
  url: string
  /** An operation's own server is not one of the API as a whole. */
  isRoot: boolean
  variables: { name: string; default: string | undefined; values: string[]; docs: Docs }[]
}

/** A description as a client sees it. `described.ts` holds the whole. */
export interface Api {
  title: string
  version: string | undefined
  servers: Server[]
  schemes: SecurityScheme[]
  /** By id. */
  models: Map<string, Model>
  operations: Operation[]
  /** What the API sends to its user, in webhooks and callbacks. */
  payloads: Payload[]
}
