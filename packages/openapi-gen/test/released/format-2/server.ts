// A server on a stored client.
import {
  type AuthenticateInput,
  createHandler,
  type ErrorInput,
  type FetchHandler,
  type Handler,
  notImplemented,
  RequestError,
} from '@fetchtree/fetch/server'
import { api, type Client, type ParcelInputModel } from './generated/mini/index'

function authenticate({ credentials }: AuthenticateInput) {
  return credentials.session?.token === 't' || credentials.key?.value === 'k'
}

function onError({ error, phase, status }: ErrorInput): Response | undefined {
  return error instanceof RequestError ? Response.json({ phase }, { status }) : undefined
}

/** Each parcel goes into `parcels` as the handler got it. */
export function createDepot(parcels: Map<bigint, ParcelInputModel>): FetchHandler {
  const getParcel: Handler<Client['parcels']['$id']['GET']> = ({ params: { id } }) => {
    const parcel = parcels.get(id)
    if (!parcel) throw new RequestError(404, 'No such parcel')
    return { status: 200, body: { ...parcel, id } }
  }
  return createHandler(
    api,
    {
      parcels: {
        POST({ body }) {
          const id = 2n ** 53n + 1n + BigInt(parcels.size)
          parcels.set(id, body)
          return { status: 201, headers: { Location: `/v2/parcels/${id}` }, body: { ...body, id } }
        },
        $id: { GET: getParcel },
      },
      delivery: { PUT: ({ body }) => ({ status: 200, body }) },
      rules: notImplemented,
    },
    { authenticate, onError, limits: { bodySize: 1000 } },
  )
}
