import { groupBy } from '../../basics/collections.js'
import { isContext } from '../../text/signs.js'
import type { Phrase } from '../view/phrases.js'
import type { Block } from '../view/sections.js'
import type { EntryView, View } from '../view/view.js'
import { leadCommit } from '../view/wording.js'
import { type Chunk, chunksOf, fenceOf } from './chunks.js'
import { code, inline } from './inline.js'

/** One diff, with a line above it where there are several. */
export interface Part {
  readonly title?: string
  readonly chunks: readonly Chunk[]
  readonly notes: readonly Phrase[]
}

export function netParts({ net }: View): Part[] {
  return net.blocks.length ? [{ chunks: net.blocks.flatMap(chunksOf), notes: [] }] : []
}

export function commitParts({ commits }: View): Part[] {
  const differing = commits.filter(({ code }) => code().blocks.length || code().notes.length)
  // Where the table has just one commit whose code can differ, its diff needs no title.
  const needsTitles = commits.filter(({ entry }) => entry.hunks.length || entry.moves.length).length > 1
  return differing.map((commit) => {
    const { entry } = commit
    const { blocks, notes } = commit.code()
    const { position, subject } = leadCommit(entry)
    const title = needsTitles ? `**${position}.** ${code(subject)} · ${entry.status}` : undefined
    return { title, chunks: blocks.flatMap(chunksOf), notes }
  })
}

/** A change that several messages share, such as a new trailer, is shown once. */
export function messageParts({ commits }: View): Part[] {
  const changes = commits.flatMap(({ entry, message }: EntryView) =>
    message.map((block) => ({ block, entry, changed: block.lines.filter((line) => !isContext(line)) })),
  )
  const alike = groupBy(changes, ({ block, changed }) => changed.join('') || block)
  const blocks = [...alike.values()].map((group): Block => {
    const [{ block, entry, changed }] = group
    const { position, subject } = leadCommit(entry)
    const positions = group.map((each) => leadCommit(each.entry).position)
    if (group.length > 1) return { ...block, heading: `each message of ${positionList(positions)}`, lines: changed }
    return entry.status === 'split' ? block : { ...block, heading: `message of ${position}. ${subject}` }
  })
  return blocks.length ? [{ chunks: blocks.flatMap(chunksOf), notes: [] }] : []
}

/** `1–3, 5` for 1, 2, 3 and 5. */
function positionList(positions: readonly number[]): string {
  const all = new Set(positions.toSorted((a, b) => a - b))
  const [firsts, lasts] = [-1, 1].map((step) => [...all].filter((position) => !all.has(position + step)))
  return firsts.map((first, at) => (first === lasts[at] ? first : `${first}–${lasts[at]}`)).join(', ')
}

/** The paragraphs for the chunks that are `shown`. A part's notes go with its first chunk. */
export function renderParts(parts: readonly Part[], shown: (chunk: Chunk) => boolean, withBare = true): string[] {
  return parts.flatMap(({ title, chunks, notes }) => {
    const own = chunks.filter(shown)
    if (chunks.length ? !own.length : !withBare) return []
    const small = notes.length && own.at(0) === chunks.at(0) ? `<sub>${notes.map(inline).join(' ')}</sub>` : ''
    return [title, own.length ? fenceOf(own) : '', small].filter((paragraph) => !!paragraph) as string[]
  })
}
