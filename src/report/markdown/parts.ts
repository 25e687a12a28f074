import { allMessageBlocks } from '../view/messages.js'
import type { Phrase } from '../view/phrases.js'
import type { View } from '../view/view.js'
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

export function messageParts({ commits }: View): Part[] {
  const blocks = allMessageBlocks(commits)
  return blocks.length ? [{ chunks: blocks.flatMap(chunksOf), notes: [] }] : []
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
