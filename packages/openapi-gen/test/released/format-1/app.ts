// An app on the client with conversions. Its one call is what `usedIn` keeps.
import { createClient, type ParcelModel } from './generated/converting/index'

export function addParcel(baseUrl: string, sentAt: Date): Promise<ParcelModel | undefined> {
  return createClient({ baseUrl }).parcels.POST({ body: { sentAt, price: 150 } })
}
