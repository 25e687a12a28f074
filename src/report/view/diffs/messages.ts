import { groupBy } from '../../../basics/collections.js'
import type { Entry } from '../../../compare/comparison.js'
import { isContext, withoutSign } from '../../../text/signs.js'
import type { EntryView } from '../view.js'
import { leadCommit } from '../words/wording.js'
import type { Block } from './changed-lines.js'

/** The changes to an entry's commit message. For a new commit, the body of its message. */
export function messageBlocks({ status, message }: Entry): Block[] {
  const block = (lines: readonly string[], position?: string): Block => ({
    path: null,
    line: null,
    heading: position ? `commit message of ${position}` : 'commit message',
    lines,
  })
  if (status !== 'added') return message.map((hunk) => block(hunk.lines, hunk.heading))
  // The subject is in the list of commits already. The body replaces nothing, so it is shown without colour.
  const lines = message.flatMap((hunk) => hunk.lines)
  const body = lines.includes('+\n') ? lines.slice(lines.indexOf('+\n') + 1) : []
  return body.length ? [block(body.map((line) => ` ${withoutSign(line)}`))] : []
}

/** The changes to all messages. One that several messages share, such as a new trailer, is shown once. */
export function allMessageBlocks(commits: readonly EntryView[]): Block[] {
  const changes = commits.flatMap(({ entry, message }) =>
    message.map((block) => ({ block, entry, changed: block.lines.filter((line) => !isContext(line)) })),
  )
  const alike = groupBy(changes, ({ block, changed }) => changed.join('') || block)
  return [...alike.values()].map((group): Block => {
    const [{ block, entry, changed }] = group
    const { position, subject } = leadCommit(entry)
    const positions = group.map((each) => leadCommit(each.entry).position)
    if (group.length > 1) return { ...block, heading: `each message of ${positionList(positions)}`, lines: changed }
    return entry.status === 'split' ? block : { ...block, heading: `message of ${position}. ${subject}` }
  })
}

/** `1–3, 5` for 1, 2, 3 and 5. */
function positionList(positions: readonly number[]): string {
  const all = new Set(positions.toSorted((a, b) => a - b))
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)))
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ')
}
