import * as z from 'zod'

// Without this, zod tries `eval` once, and the Content Security Policy reports a violation.
z.config({ jitless: true })
