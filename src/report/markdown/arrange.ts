import { sum } from '../../basics/collections.js'
import type { Comparison } from '../../compare/comparison.js'
import { MAX_FILES_LISTED } from '../view/diffs/files.js'
import { allMessageBlocks } from '../view/diffs/messages.js'
import type { View } from '../view/view.js'
import { inOrderOfNeed } from '../view/words/backport.js'
import { CAPTIONS, gutterKey, ROUTINE_TITLES } from '../view/words/captions.js'
import type { RenderOptions } from '../view/words/wording.js'
import { type Fold, partsFold } from './folds.js'
import { inline } from './inline.js'
import { commitFileParts, commitParts, filePart, fileParts, heightOfPart, type Part, plainPart } from './parts.js'

/** Which diffs a comment starts with, and which it folds. */
export interface Arrangement {
  /** Explains the gutter of the `lead`, if that has one. */
  readonly key: string
  readonly lead: readonly Part[]
  /** From the most important to the least. */
  readonly folds: readonly Fold[]
}

const bold = (words: string): string => `<b>${words}</b>`

/** `room` is how many lines the open diffs may take. */
export function arrange(comparison: Comparison, view: View, options: RenderOptions, room: number): Arrangement {
  const { verdict, resolvedOnly, backport, netDiff } = comparison
  const order = inOrderOfNeed(comparison)
  const key = (): string => {
    const words = gutterKey(
      comparison,
      options,
      view.commits.flatMap(({ code }) => code().blocks),
    )
    return words.length ? `<sub>${inline(words)}</sub>` : ''
  }
  const messageBlocks = allMessageBlocks(view.commits)
  const messages = messageBlocks.length ? [plainPart([], messageBlocks)] : []
  const messageFold = partsFold(bold(CAPTIONS.messages), messages)
  const commitFold = (): Fold => partsFold(bold(CAPTIONS.byCommit), commitParts(view, order), key())
  const routineFolds = Object.entries(ROUTINE_TITLES).map(([kind, title]) =>
    partsFold(
      bold(title),
      fileParts(
        view.net.files.map((file) => ({ ...file, remarks: [] })),
        view,
        options,
        ({ routine }) => routine.filter((block) => block.routine === kind),
      ),
    ),
  )
  const baseFold = partsFold(
    bold(CAPTIONS.byBase),
    view.alsoChanged.map((file) => filePart(file, view, {})),
  )
  const net = fileParts(view.files, view, options)
  if (resolvedOnly || (backport && !netDiff?.length))
    return { key: '', lead: net, folds: [...routineFolds, baseFold, messageFold, commitFold()] }
  if (verdict !== 'changed') return { key: '', lead: messages, folds: [baseFold, commitFold()] }

  const folds = [...routineFolds, baseFold, messageFold]
  const byCommit = view.lead === 'commits' ? commitFileParts(view, order, options) : undefined
  // What is too long to read at once is read file by file.
  if (!byCommit || (net.length && sum(byCommit, (part) => heightOfPart(part, true)) > room))
    return { key: '', lead: net, folds: view.offersOtherDiff() ? [...folds, commitFold()] : folds }
  const netFold = partsFold(`${bold(`${CAPTIONS.net}:`)} ${CAPTIONS.aboutNet}`, fileParts(view.files, view, {}))
  return { key: key(), lead: byCommit, folds: view.offersOtherDiff() ? [...folds, netFold] : folds }
}

/**
 * How many of the parts are open, and how many are in sight at all, if together they may take this many lines. Of many
 * files, only whole groups are open, so that a large update starts with a list to choose from.
 */
export function shareRoom(parts: readonly Part[], room: number): { openCount: number; listedCount: number } {
  let [left, listedCount, openCount] = [room, 0, 0]
  for (; listedCount < parts.length && heightOfPart(parts[listedCount], false) <= left; listedCount++)
    left -= heightOfPart(parts[listedCount], false)
  for (const [at, part] of parts.slice(0, listedCount).entries()) {
    left -= heightOfPart(part, true) - heightOfPart(part, false)
    if (left < 0) break
    if (parts.length <= MAX_FILES_LISTED || at === parts.length - 1 || parts[at + 1].title) openCount = at + 1
  }
  return { openCount, listedCount }
}
