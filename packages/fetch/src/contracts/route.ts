/** What an error says about its call: the template, since a real URL may hold a credential. */
export interface RouteName {
  method: string
  /** The path template, such as `/users/{userId}`. */
  path: string
}

/** One way to authorise a call: the schemes that it needs together, each with its scopes. */
export type SecurityRequirement = Readonly<Record<string, readonly string[]>>

/** Where the credentials of a security scheme travel. OpenID Connect counts as `oauth2`. */
export type SecurityScheme =
  | { type: 'basic' }
  | { type: 'oauth2' }
  | { type: 'bearer'; prefix?: string }
  | { type: 'apiKey'; in: 'header' | 'query' | 'cookie'; name: string }

/** What generated code tells a server of the API as a whole. */
export interface ApiInfo {
  schemes?: Readonly<Record<string, SecurityScheme>>
  /** It was generated without validators. */
  isUnchecked?: true
  /** It was generated with `--validator builtin`, so `strictReplies` is the default. */
  hasNodes?: true
}

/** What generated code tells a server of one status, beside its schema. */
export interface ReplyInfo {
  /** The headers that it requires. */
  headers?: readonly string[]
  /** The media type of an error, unless that is `application/json`. */
  type?: string
}

/** What a description knows of an operation beside its shapes. Middleware sees it. */
export interface OperationInfo {
  /** The exact path template, in which a `$` is just a character. It wins over `def_url`. */
  path?: string
  operationId?: string
  /** The alternatives that authorise the call. Empty for a public one, absent if unknown. */
  security?: readonly SecurityRequirement[]
  /** The `accept` header to send unless the router or the call gives one. */
  accept?: string
  /** The operation's own server, as the description spells it. */
  server?: string
}

/** The route that a request belongs to. */
export interface RouteContext extends RouteName, Omit<OperationInfo, 'path'> {}
