// Like the overlay, the summary holds nothing from the traffic but names and enum members. It points
// to an entry by its number instead.
import { addTo } from '../ir/graph.ts'
import type { Settings } from '../options/settings.ts'
import type { Direction } from './judge.ts'
import type { Lesson } from './learn.ts'
import { bodyOf } from './traffic/bodies.ts'
import type { Call } from './traffic/calls.ts'
import { counted } from './words.ts'

/** How many items of a section are shown, without `--verbose`. */
const MAX_ITEMS = 50

function section(title: string, items: string[], isVerbose: boolean): string[] {
  const shown = isVerbose ? items : items.slice(0, MAX_ITEMS)
  const more =
    items.length > shown.length
      ? [`and ${items.length - shown.length} more; --verbose lists all`]
      : []
  return items.length
    ? ['', title, ...[...shown, ...more].map((item) => item.replace(/^/gm, '  '))]
    : []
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

/** What a person needs to review a run: what was read, what changes, and what is left. */
export function summaryOf(lesson: Lesson, settings: Settings, isVerbose: boolean): string {
  const { traffic, mends, misfitsBefore, misfitsAfter } = lesson
  const { calls, unmatched, ignored, elsewhere } = traffic
  const unreadable = calls.filter(
    ({ exchange: { response } }) =>
      response.type.includes('json') && response.text !== '' && !bodyOf(response),
  ).length
  const unmatchedCount = [...unmatched.values()].flat().length
  const counts = [
    `${counted(calls.length, 'call')} of ${counted(new Set(calls.map(({ route }) => route)).size, 'operation')}`,
    unmatchedCount && `${unmatchedCount} unmatched`,
    elsewhere && `${elsewhere} to other hosts`,
    ignored && `${ignored} ignored (pages, assets, redirects, no answer)`,
  ]
  const left = new Map<string, string[]>()
  for (const [call, direction] of misfitsAfter)
    addTo(left, reasonOf(call, direction, settings), call.entry)
  const total = calls.length + unmatchedCount + elsewhere + ignored
  const lines = [
    `Read ${counted(total, 'entry', 'entries')}: ${counts.filter(Boolean).join(', ')}.`,
    ...(unreadable
      ? [
          `The response was missing, cut short or nested too deep for ${counted(unreadable, 'call')}.`,
        ]
      : []),
    `Calls that do not fit the description: ${misfitsBefore.size}${mends.length ? `, and ${misfitsAfter.size} after these changes` : ''}.`,
    ...section(
      'Changes',
      mends.map(
        (mend) =>
          `${[mend['x-file'], mend.target].filter(Boolean).join(' ')}\n  ${mend.description}`,
      ),
      isVerbose,
    ),
    ...section('Not mended', groupLines(left), isVerbose),
    ...section(
      'No operation matches (* is a segment that the description does not have)',
      groupLines(unmatched),
      isVerbose,
    ),
  ]
  // A name must not be able to send the terminal an escape sequence.
  return lines.join('\n').replace(/[^\P{Cc}\n]/gu, ' ')
}
