/** Tested against a name in snake case. An `author` or a `token_type` is no secret. */
const SECRET_NAME =
  /(pass(word|wd|phrase|code)?|secret|token|(api|access|private|secret|auth|app|subscription)_?key|credential|authorization|assertion|signature|cookie|session_?(id)?|verifier)s?(_(confirmation|hash|value))?\d?$|(^|_)(auth|jwt|otp|pwd)$/

/** Whether a field's name says that it holds a credential. `fetchtree learn` goes by this too. */
export function isSecretName(name: string): boolean {
  const snakeCase = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/\W/g, '_')
  return SECRET_NAME.test(snakeCase.toLowerCase())
}
