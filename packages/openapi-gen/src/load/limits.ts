/** What a description may ask of us. Each limit is well above what real ones need. */
export const LIMITS = {
  /** Bytes in all files together. Microsoft Graph beta has 47 MB. */
  bytes: 200_000_000,
  files: 10_000,
  /** Levels of objects and arrays. */
  nesting: 200,
  /** Values that YAML aliases may add to a file. */
  aliasedValues: 2_000_000,
  downloadMilliseconds: 120_000,
  redirects: 10,
} as const
