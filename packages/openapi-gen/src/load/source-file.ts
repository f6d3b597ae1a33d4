import type { SourceText } from './frame.ts'

/** One parsed file of a description. */
export interface SourceFile extends SourceText {
  url: URL
  value: unknown
  /** Parses other text the way that this file's was. */
  parser: (text: string) => unknown
  /** Set if TypeSpec gave the text. It is then in no file, so its lines mean nothing to the user. */
  compiled?: {
    /** Where `tsp compile` would write it. A `@useRef` may be written to work from there. */
    outputUrl: URL
  }
}
