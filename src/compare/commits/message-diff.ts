import { type Patch, subjectOf } from '../../series/series.js'
import { diffLines } from '../../text/diff/diff.js'
import type { Hunk } from '../../text/hunk.js'
import type { Link, Role } from './pairing/links.js'

/** Prose needs less context than code. */
const MESSAGE_CONTEXT = 1

/**
 * A plain diff of the author, the message and the notes. In a squash or a split, the two commits that share a subject
 * are compared, or else the first of each side. The other messages of a split are shown as new.
 */
export function messageDiff(
  patches: Readonly<Record<Role, readonly Patch[]>>,
  link: Link,
  context = MESSAGE_CONTEXT,
): Hunk[] {
  const [before, after] = (['before', 'after'] as const).map((side) => link[side].map((at) => patches[side][at]))
  const namesake = (own: Patch[], others: Patch[]): Patch | undefined =>
    own.find((patch) => others.some((other) => subjectOf(other) === subjectOf(patch))) ?? own.at(0)
  const [original, heir] = [namesake(before, after), namesake(after, before)]
  return after.flatMap((rewritten, index) => {
    const showAuthor = original !== undefined && rewritten.author !== original.author
    const hunks = diffLines(
      original && rewritten === heir ? messageLines(original, showAuthor) : [],
      messageLines(rewritten, showAuthor),
      {
        context,
      },
    )
    return after.length > 1 ? hunks.map((hunk) => ({ ...hunk, heading: `${link.after[index] + 1}` })) : hunks
  })
}

function messageLines({ author, message, notes }: Patch, showAuthor: boolean): string[] {
  return [
    ...(showAuthor ? [`Author: ${author}`, ''] : []),
    ...message,
    ...notes.flatMap(({ title, lines }) => ['', `${title}:`, ...lines]),
  ].map((line) => `${line}\n`)
}
