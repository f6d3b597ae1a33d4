// An app on the stored clients. Its annotations hold each option to the types that it gave.
import { type MiddlewareFunction, plainResult, recordHar, type UnitInput } from '@fetchtree/fetch'
import * as z from 'zod'
import * as mini from 'zod/mini'
import * as described from './generated/described/index'
import * as initial from './generated/init/src/api/index'
import * as learned from './generated/learned/index'
import * as small from './generated/mini/index'
import * as overlaid from './generated/overlaid/index'
import * as stripping from './generated/stripping/index'

const auth = { session: { token: 't' }, key: { value: 'k' } }
const first = { params: { id: 1 } }

export async function weigh(baseUrl: string): Promise<number | undefined> {
  return (await overlaid.createClient({ baseUrl, auth }).parcels.$id.GET(first)).weight
}

export async function isBulky(baseUrl: string): Promise<boolean> {
  const { size } = await learned.createClient({ baseUrl, auth }).parcels.$id.GET(first)
  return size === 'bulky'
}

/** A result without methods, as a server action returns it. */
export async function findParcel(baseUrl: string) {
  return plainResult(await initial.createClient({ baseUrl, auth }).parcels.$id.GET.safe(first))
}

type Plan = UnitInput<stripping.Client['delivery']['PUT']>['body']

export async function sendToLocker(baseUrl: string, box: bigint, from: Date) {
  const body: Plan = { place: { kind: 'Locker', box, code: '1234' }, window: { from } }
  const { place, receipt } = await stripping.createClient({ baseUrl, auth }).delivery.PUT({ body })
  const given: bigint | undefined = place.kind === 'Locker' ? place.box : undefined
  const signedAt: Date | undefined = receipt?.signedAt
  return { box: given, signedAt }
}

export const SizeForm = mini.object(mini.pick(small.ParcelInput, { size: true }).shape)

export function addParcelTool(baseUrl: string) {
  const client = described.createClient({ baseUrl, auth })
  const { body } = described.schemasOf(client.parcels.POST)
  return {
    inputSchema: z.toJSONSchema(body),
    run: (input: unknown) => client.parcels.POST({ body: body.parse(input) }),
  }
}

/** The traffic of one call, for `fetchtree learn`. */
export async function record(baseUrl: string): Promise<string> {
  const recorder = recordHar()
  const middleware: MiddlewareFunction = recorder
  await learned.createClient({ baseUrl, auth, middleware, validate: 'off' }).parcels.$id.GET(first)
  return JSON.stringify(recorder.har())
}
