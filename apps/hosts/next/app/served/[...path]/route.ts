// The test puts served.ts beside the app.
import { handle } from '../../../served'

export { handle as GET, handle as POST, handle as PUT }
