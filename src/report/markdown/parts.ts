import type { Entry } from '../../compare/comparison.js'
import type { Block } from '../view/diffs/changed-lines.js'
import type { View } from '../view/view.js'
import type { Phrase } from '../view/words/phrases.js'
import { leadCommit } from '../view/words/wording.js'
import { type Chunk, chunksOf, fenceOf } from './chunks.js'
import { code, inline } from './inline.js'

/** One diff, with a line above it where there are several. */
export interface Part {
  readonly title?: string
  readonly chunks: readonly Chunk[]
  readonly notes: readonly Phrase[]
}

export function partsOfBlocks(blocks: readonly Block[]): Part[] {
  return blocks.length ? [{ chunks: blocks.flatMap(chunksOf), notes: [] }] : []
}

/** The net diff for a reviewer's fold. It ends with the conflicts that have no new code but count as a change. */
export function netParts({ net }: View): Part[] {
  return partsOfBlocks([...net.blocks, ...net.routine.filter(({ routine }) => routine !== 'resolved')])
}

export function commitParts({ commits }: View, order: readonly Entry[]): Part[] {
  const byEntry = new Map(commits.map((commit) => [commit.entry, commit]))
  const differing = order
    .flatMap((entry) => byEntry.get(entry) ?? [])
    .filter(({ code }) => code().blocks.length || code().notes.length)
  // Where the table has just one commit whose code can differ, its diff needs no title.
  const areCopies = commits.length > 1 && commits.some(({ entry }) => entry.differences)
  const needsTitles = areCopies || commits.filter(({ entry }) => entry.hunks.length || entry.moves.length).length > 1
  return differing.map((commit) => {
    const { entry } = commit
    const { blocks, notes } = commit.code()
    const { position, subject } = leadCommit(entry)
    const title = needsTitles ? `**${position}.** ${code(subject)} · ${commit.word}` : undefined
    return { title, chunks: blocks.flatMap(chunksOf), notes }
  })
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
