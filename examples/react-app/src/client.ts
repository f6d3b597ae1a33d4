import { type Client, createClient } from './generated/index'

export const session: { token?: string | undefined } = {}

/** Its base URL is the description's own, `/api`. The token is read on each call. */
export const client: Client = createClient({ auth: { session: { token: () => session.token } } })
