import { handle } from '../support/served.ts'

export default { fetch: handle }
