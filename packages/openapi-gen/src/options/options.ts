import type { OperationIdentity } from '../emit/typescript/names.ts'

/** A zod codec of the user's own, named by where it is exported. */
export interface FormatCodec {
  /** A package, or a path from the config file (for `generate()`, from the working directory). */
  from: string
  /** The name of the export. */
  name: string
}

/** What to generate, and how. Each key but the hooks is also a flag, in kebab case. */
export interface GenerateOptions {
  /**
   * The description: a path, a URL, `'-'` for standard input, or the parsed document. A `.tsp` file
   * is compiled as TypeSpec, and `main.tsp#Service@version` chooses among several.
   */
  input: string | URL | object
  /** The directory to write to. */
  output: string
  /**
   * What to write: a TypeScript client, or only the models, as `models.py` or `models.go`.
   * @default 'typescript'
   */
  language?: 'typescript' | 'python' | 'go' | undefined
  /**
   * The package of `models.go`.
   * @default 'types'
   */
  goPackage?: string | undefined
  /** Headers for fetching the input. They go to its origin only. */
  headers?: Readonly<Record<string, string>> | undefined
  /** The code page of files that are not UTF-8 or UTF-16, such as `'windows-1252'`. */
  encoding?: string | undefined
  /**
   * Follows references to other origins.
   * @default false
   */
  allowRemoteRefs?: boolean | undefined
  /**
   * OpenAPI Overlays that mend the description before it is read, applied in order.
   * @example 'fixes.overlay.yaml'
   */
  overlay?: string | readonly string[] | undefined
  /**
   * Makes every warning an error.
   * @default false
   */
  strict?: boolean | undefined
  /**
   * Checks the description against the specification, and adds a warning for each kind of fault.
   * @default false
   */
  lint?: boolean | undefined
  /**
   * Keeps only the operations that one of these selects.
   * @example ['tag:pets', 'path:/store/**', 'method:GET', 'id:getUser*', 'deprecated']
   */
  include?: string | readonly string[] | undefined
  /** Drops the operations that one of these selects. */
  exclude?: string | readonly string[] | undefined
  /**
   * Keeps the code of only the operations that these files use. The types of all stay.
   * @example 'src/**\/*.{ts,tsx}'
   */
  usedIn?: string | readonly string[] | undefined
  /**
   * What an object's schema does with keys that the description does not mention.
   * @default 'keep'
   */
  unknownKeys?: 'keep' | 'strip' | 'reject' | undefined
  /**
   * Lets responses hold enum values that the description does not list.
   * @default false
   */
  openEnums?: boolean | undefined
  /**
   * Whether `email`, `uri`, `uuid`, `date` and `date-time` are checked.
   * @default 'on'
   */
  formats?: 'on' | 'off' | undefined
  /**
   * Gives `date` and `date-time` values as `Date`, and takes them so.
   * @default false
   */
  dates?: boolean | undefined
  /**
   * The type of `int64` values.
   * @default 'number'
   */
  int64?: 'number' | 'bigint' | undefined
  /**
   * With `false`, the output has the same client and types, and no schemas.
   * @default true
   */
  validation?: boolean | undefined
  /**
   * What the client does with a response that does not match its schema, unless `createClient` or
   * a call says otherwise.
   * @default 'throw'
   */
  responseValidation?: 'throw' | 'lenient' | 'warn' | undefined
  /**
   * What checks calls. `'builtin'` is the runtime's own evaluator, which is smaller and faster than
   * zod. It adds `schemas.ts`, and the zod models ship only if the app imports them.
   * @default 'zod'
   */
  validator?: 'zod' | 'builtin' | undefined
  /**
   * Which zod the output imports. `'mini'` is the smaller download. With `'none'`, which needs
   * `validator: 'builtin'`, `models.ts` has only types.
   * @default 'classic'
   */
  zod?: 'classic' | 'mini' | 'none' | undefined
  /**
   * Gives schemas their titles, descriptions, examples and defaults, for `z.toJSONSchema`.
   * @default false
   */
  describe?: boolean | undefined
  /**
   * Compiles each route's schemas with `z.compile`, which is faster but needs `eval`.
   * @default false
   */
  compile?: boolean | undefined
  /**
   * Writes only the schemas and their types.
   * @default false
   */
  modelsOnly?: boolean | undefined
  /**
   * Also writes `mocks.ts`, with an msw handler for each operation.
   * @default false
   */
  mocks?: boolean | undefined
  /**
   * Whether files start with `// @ts-nocheck`. `'auto'` puts it on large output.
   * @default 'auto'
   */
  tsNocheck?: 'auto' | 'always' | 'never' | undefined
  /**
   * The extension of imports between the generated files.
   * @default what the nearest tsconfig needs
   */
  importExtension?: 'none' | '.js' | '.ts' | undefined
  /**
   * The name to import the runtime by.
   * @default the one that is installed
   */
  runtimeImport?: string | undefined
  /**
   * Writes nothing. The result's `changed` lists the files that are stale.
   * @default false
   */
  check?: boolean | undefined
  /**
   * Compiles the output before writing it, and fails if it does not compile.
   * @default false
   */
  typecheck?: boolean | undefined
  /**
   * Overwrites files that fetchtree did not generate.
   * @default false
   */
  force?: boolean | undefined
  /**
   * Mends the parsed description before it is read: change it, or return another.
   * @example patch: (document) => { delete document.security }
   */
  patch?: ((document: Record<string, unknown>) => unknown) | undefined
  /** Names an operation's export. `undefined` keeps the usual name. */
  operationName?: ((operation: OperationIdentity) => string | undefined) | undefined
  /**
   * Formats each file before it is compared or written, so that `check` agrees with your formatter.
   * @example format: (code, path) => prettier.format(code, { filepath: path })
   */
  format?: ((code: string, path: string) => string | Promise<string>) | undefined
  /**
   * Maps a format to a zod codec of your own.
   * @example codecs: { decimal: { from: './src/money.ts', name: 'decimal' } }
   */
  codecs?: Readonly<Record<string, FormatCodec>> | undefined
}

/** One API in a config file. What it leaves out may come from flags. */
export type ApiConfig = Partial<GenerateOptions> & {
  /** What `--api` calls it. */
  name?: string | undefined
}

/** The default export of `fetchtree.config.ts`: one API, or several. */
export type Config = ApiConfig | readonly ApiConfig[]

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config
}
