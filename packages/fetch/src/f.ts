import { builderOf, lazy } from './builder.ts'
import { middleware } from './middleware/compose.ts'
import { router } from './router.ts'
import type { Builder } from './types/builder.ts'
import { guard } from './validator.ts'

/** The entry points for describing an API. */
export const f = {
  /** Starts a route. Each `def_*` returns a new builder, so a base can be shared. */
  builder: (): Builder => builderOf({}),
  /** Makes a client of a tree shaped like the API's URLs. */
  router,
  /** Makes a leaf whose builder is made on its first call. */
  lazy,
  /** Makes a reusable group of middleware. */
  middleware,
  /** Makes a validator of a type guard. */
  guard,
}
