/** Tested against a name in snake case. An `author` or a `token_type` is no secret. */
const SECRET_NAME =
  /(pass(word|wd|phrase|code)?|secret|token|(api|access|private|secret|auth|app|subscription)_?key|credential|authorization|assertion|signature|cookie|session_?(id)?|verifier)s?(_(confirmation|hash|value))?\d?$|(^|_)(auth|jwt|otp|pwd)$/

/** These count anywhere in a name, as in `secret_id` and `passwordrepeat`. */
const SECRET_STEM =
  /pass(w|phrase|code)|secret|token|credential|authori[sz]ation|signature|(api|access|private)_?key/

/** These count as a word, since they are part of harmless ones. `key` may also end one, as in `sshkey`. */
const SECRET_WORD = /(keys?|(^|_)(pass|pwd?|pin|auth|jwt|otp|bearer))\d*(_|$)/

function toSnakeCase(name: string): string {
  const words = name.replace(/([a-z\d])([A-Z])/g, '$1_$2')
  return words.replace(/\W/g, '_').toLowerCase()
}

/** Whether a field's name says that it holds a credential. `fetchtree learn` goes by this too. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(toSnakeCase(name))
}

/** Whether a field is named like a password, a token or a key. A recording leaves out too much rather than too little. */
export function mayNameSecret(name: string): boolean {
  const words = toSnakeCase(name)
  const isKindOfSecret = words.endsWith('_type')
  return !isKindOfSecret && [SECRET_NAME, SECRET_STEM, SECRET_WORD].some((each) => each.test(words))
}
