// Like the overlay, the summary holds nothing from the traffic but names and enum members. It points
// to an entry by its number instead.
import { addTo } from '../ir/graph.ts'
import type { Settings } from '../options/settings.ts'
import { counted, printable } from '../shared/text.ts'
import type { Direction } from './judge.ts'
import type { LearnResult } from './learn.ts'
import type { Mend } from './mend/mend.ts'
import { parseBody } from './traffic/bodies.ts'
import type { Traffic } from './traffic/calls.ts'
import type { Call } from './traffic/recording.ts'

/** How many items of a section are shown, without `--verbose`. */
const MAX_ITEMS = 50

function section(title: string, items: string[], isVerbose: boolean): string[] {
  if (items.length === 0) return []
  const lines = items.slice(0, isVerbose ? undefined : MAX_ITEMS)
  const hidden = items.length - lines.length
  if (hidden > 0) lines.push(`and ${hidden} more; --verbose lists all`)
  return ['', title, ...lines.map((line) => line.replace(/^/gm, '  '))]
}

/** A line for each group of entries, with how many there are and the first of them. */
function groupLines(groups: ReadonlyMap<string, string[]>): string[] {
  return [...groups].map(
    ([text, [first, ...others]]) =>
      `${text} (${first}${others.length ? ` and ${others.length} more` : ''})`,
  )
}

function reasonOf({ route, exchange }: Call, direction: Direction, { int64 }: Settings): string {
  const { text } = exchange[direction]
  const start = `${route}: the ${direction === 'request' ? 'request' : `${exchange.status} response`}`
  if (direction === 'response' && text === '') return `${start} was empty, but has a described body`
  const isLarge = int64 !== 'bigint' && /(?<!["\d.])\d{16}/.test(`${text} ${exchange.url.search}`)
  return isLarge
    ? `${start} has an integer beyond 2^53, which needs --int64 bigint`
    : `${start} does not fit`
}

/** How many entries there were of each kind, and how many responses could not be read. */
function trafficLines({ calls, unmatched, ignored, elsewhere }: Traffic): string[] {
  const operations = new Set(calls.map(({ route }) => route)).size
  const unmatchedCount = [...unmatched.values()].flat().length
  const total = calls.length + unmatchedCount + elsewhere + ignored
  const counts = [
    `${counted(calls.length, 'call')} of ${counted(operations, 'operation')}`,
    unmatchedCount && `${unmatchedCount} unmatched`,
    elsewhere && `${elsewhere} to other hosts`,
    ignored && `${ignored} ignored (pages, assets, redirects, no answer)`,
  ]
  const lines = [
    `Read ${counted(total, 'entry', 'entries')}: ${counts.filter(Boolean).join(', ')}.`,
  ]
  const unreadable = calls.filter(
    ({ exchange: { response } }) =>
      response.type.includes('json') && response.text !== '' && !parseBody(response),
  ).length
  if (unreadable)
    lines.push(
      `The response was missing, cut short or nested too deep for ${counted(unreadable, 'call')}.`,
    )
  return lines
}

function changeOf({ 'x-file': file, target, description }: Mend): string {
  return `${file ? `${file} ` : ''}${target}\n  ${description}`
}

/** What a person needs to review a run: what was read, what changes, and what is left. */
export function summaryOf(result: LearnResult, settings: Settings, isVerbose: boolean): string {
  const { traffic, mends, mismatchesBefore, mismatchesAfter } = result
  const notMended = new Map<string, string[]>()
  for (const [call, direction] of mismatchesAfter)
    addTo(notMended, reasonOf(call, direction, settings), call.entry)
  const after = mends.length ? `, and ${mismatchesAfter.size} after these changes` : ''
  const lines = [
    ...trafficLines(traffic),
    `Calls that do not fit the description: ${mismatchesBefore.size}${after}.`,
    ...section('Changes', mends.map(changeOf), isVerbose),
    ...section('Not mended', groupLines(notMended), isVerbose),
    ...section(
      'No operation matches (* is a segment that the description does not have)',
      groupLines(traffic.unmatched),
      isVerbose,
    ),
  ]
  return printable(lines.join('\n'))
}
