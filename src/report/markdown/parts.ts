import { sum } from '../../basics/collections.js'
import type { Entry } from '../../compare/comparison.js'
import { purposeOf } from '../../compare/file-kinds.js'
import { isChange, isInLaterFile, withoutSign } from '../../text/signs.js'
import { hasWord } from '../../text/text.js'
import { fileUrl } from '../links.js'
import { type Block, heightOf } from '../view/diffs/changed-lines.js'
import { MAX_FILES_LISTED, type ShownFile } from '../view/diffs/files.js'
import type { EntryView, View } from '../view/view.js'
import { CAPTIONS, PURPOSE_TITLES } from '../view/words/captions.js'
import { count, type Phrase, spell } from '../view/words/phrases.js'
import { leadCommit, type RenderOptions } from '../view/words/wording.js'
import type { Optional } from './budget.js'
import { type Chunk, chunksOf, fenceOf, linesIn } from './chunks.js'
import { code, details, IN_HTML, IN_MARKDOWN, inline, type Markup } from './inline.js'

/** A diff with the line that names it. As an `Optional`, it stands for that line. */
export interface Part extends Optional {
  /** Goes above it if it is the first of a group: a commit, or a kind of file. */
  readonly title?: string
  /** Its name and remarks. The first `shown` of its chunks follow, and need links. */
  readonly name: (markup: Markup, shown: number) => string
  readonly chunks: readonly Chunk[]
  readonly notes: readonly Phrase[]
}

const MAX_LINE_LINKS = 5

export function plainPart(name: Phrase, blocks: readonly Block[], notes: readonly Phrase[] = []): Part {
  return { text: inline(name), name: (markup) => spell(name, markup.code), chunks: blocks.flatMap(chunksOf), notes }
}

/** The name leads to the file, and each number to that line among the pull request's changed files. */
export function filePart(file: ShownFile, view: View, options: RenderOptions, blocks = file.blocks): Part {
  const chunksByBlock = blocks.map(chunksOf)
  const chunks = chunksByBlock.flat()
  const name = (markup: Markup, shown: number): string => {
    // Links are long, so a file whose diff was cut has none.
    const url = chunks.length && !shown ? undefined : fileUrl(file, options)
    const path = markup.code(file.path)
    const links = options.lineUrl ? lineLinks(markup, shown) : []
    const toLines = links.length
      ? `${CAPTIONS.commentOn} ${links.length > 1 ? 'lines' : 'line'} ${links.join(', ')}`
      : []
    return [url ? markup.link(path, url) : path, ...file.remarks.map((remark) => spell(remark, markup.code))]
      .concat(toLines)
      .join(' · ')
  }
  const lineLinks = (markup: Markup, shown: number): string[] => {
    const links = new Map<number, string>()
    for (let [at, first] = [0, 0]; first < shown && links.size < MAX_LINE_LINKS; first += chunksByBlock[at++].length) {
      const line = view.lineInHead(blocks[at])
      const url = line && options.lineUrl?.(file.path, line, firstWordsOf(blocks[at]))
      if (url) links.set(line, markup.link(String(line), url))
    }
    return [...links.values()]
  }
  return { text: file.path, name, chunks, notes: [] }
}

/** The first line of the later file that has a word, from a block's first change on. */
function firstWordsOf({ lines }: Block): string {
  return withoutSign(
    lines.slice(Math.max(0, lines.findIndex(isChange))).find((line) => isInLaterFile(line) && hasWord(line)) ?? '',
  )
}

/** Many files are grouped by what they are for. */
export function fileParts(
  files: readonly ShownFile[],
  view: View,
  options: RenderOptions,
  blocksOf = (file: ShownFile) => file.blocks,
): Part[] {
  const withDiffs = files.filter((file) => blocksOf(file).length)
  const purposes = withDiffs.map(({ path }) => purposeOf(path))
  const isGrouped =
    withDiffs.length > MAX_FILES_LISTED && new Set(purposes).size > 1 && withDiffs.every(({ blocks }) => blocks.length)
  return withDiffs.map((file, at) => {
    const purpose = purposes[at]
    const amount = (): string => count(purposes.lastIndexOf(purpose) + 1 - at, 'file')
    const title = isGrouped && purpose !== purposes[at - 1] ? `**${PURPOSE_TITLES[purpose]}** · ${amount()}` : undefined
    return { ...filePart(file, view, options, blocksOf(file)), title }
  })
}

/** All that is new to a reviewer. Conflicts that have no new code but count as a change come with it. */
export function newsParts(view: View, options: RenderOptions): Part[] {
  const blocksOf = ({ blocks, routine }: ShownFile): Block[] => [
    ...blocks,
    ...routine.filter((block) => block.routine !== 'resolved'),
  ]
  const withoutDiff = view.files.filter((file) => !blocksOf(file).length)
  return [...fileParts(view.files, view, options, blocksOf), ...withoutDiff.map((file) => filePart(file, view, {}))]
}

/** Each file of each commit that differs. One that only this commit changes has the line that the net diff gives it. */
export function commitFileParts(view: View, order: readonly Entry[], options: RenderOptions): Part[] {
  const commits = differing(view, order)
  const paths = commits.flatMap(({ code }) => code().files.flatMap(({ path, blocks }) => (blocks.length ? path : [])))
  const netFiles = new Map(view.files.map((file) => [file.path, file]))
  // Where the table has just one commit whose code can differ, its diff needs no title.
  const needsTitles =
    view.commits.filter(({ entry }) => entry.hunks.length || entry.moves.length || entry.differences).length > 1 ||
    (view.commits.length > 1 && !view.files.length)
  return commits.flatMap((commit) => {
    const { files, notes } = commit.code()
    const parts = files
      .filter(({ blocks, saysMore }) => blocks.length || (saysMore && !view.files.length))
      // A file that the net diff tells in one line, such as a rename, is listed once, below the diffs.
      .filter(({ path }) => netFiles.get(path)?.blocks.length !== 0)
      .map((file) => {
        const net = netFiles.get(file.path)
        const isOnlyHere = paths.indexOf(file.path) === paths.lastIndexOf(file.path)
        return filePart(
          { ...file, ...net, remarks: net && isOnlyHere ? net.remarks : file.remarks },
          view,
          options,
          file.blocks,
        )
      })
    const { position, subject } = leadCommit(commit.entry)
    const title = needsTitles ? `**${position}.** ${code(subject)} · ${commit.word}` : undefined
    return (parts.length ? parts : [plainPart([], [])]).map((part, at, all) => ({
      ...part,
      title: at ? undefined : title,
      notes: at === all.length - 1 ? notes : [],
    }))
  })
}

/** One part for each commit that differs, for a fold. */
export function commitParts(view: View, order: readonly Entry[]): Part[] {
  return differing(view, order).map(({ entry, word, code }) => {
    const { position, subject } = leadCommit(entry)
    return plainPart([`${position}. `, { quoted: subject }, ` · ${word}`], code().blocks, code().notes)
  })
}

function differing({ commits }: View, order: readonly Entry[]): EntryView[] {
  const byEntry = new Map(commits.map((commit) => [commit.entry, commit]))
  const hasSomething = ({ code }: EntryView): boolean =>
    code().notes.length > 0 || code().files.some(({ blocks, saysMore }) => blocks.length || saysMore)
  return order.flatMap((entry) => byEntry.get(entry) ?? []).filter(hasSomething)
}

/** What can be left out of these parts, with what goes last at the start. */
export function optionalIn(parts: readonly Part[]): Optional[] {
  return [...parts, ...parts.flatMap(({ chunks }) => chunks)]
}

/** How many lines of Markdown a part takes, open or folded. */
export function heightOfPart({ title, chunks, notes }: Part, isOpen: boolean): number {
  const [above, below] = [title ? 3 : 0, notes.length ? 2 : 0]
  if (!chunks.length) return above + 2 + below
  return above + (isOpen ? 5 + sum(new Set(chunks.map(({ block }) => block)), (block) => heightOf([block])) + below : 1)
}

/** The first `openCount` parts are open, and each of the others is a fold. A part without a diff is an item of a list. */
export function renderParts(parts: readonly Part[], chosen: ReadonlySet<Optional>, openCount = Infinity): string {
  let [text, lastKind] = ['', '']
  const add = (kind: 'paragraph' | 'item' | 'fold', more: string): void => {
    if (!more) return
    text += (text && (kind === lastKind && kind !== 'paragraph' ? '\n' : '\n\n')) + more
    lastKind = kind
  }
  for (const [at, part] of parts.entries()) {
    if (!chosen.has(part)) continue
    const shown = part.chunks.filter((chunk) => chosen.has(chunk))
    const missing = linesIn(part.chunks) - linesIn(shown)
    const cut = missing
      ? ` · <b>${shown.length ? `${count(missing, 'more line')} ` : 'diff '}${CAPTIONS.cut.toLowerCase()}</b>`
      : ''
    const name = (markup: Markup): string => part.name(markup, shown.length) + cut
    const notes = part.notes.length ? `<sub>${part.notes.map(inline).join(' ')}</sub>` : ''
    add('paragraph', part.title ?? '')
    if (!shown.length) add('item', name(IN_MARKDOWN) && `- ${name(IN_MARKDOWN)}`)
    else if (at < openCount) add('paragraph', [name(IN_MARKDOWN), fenceOf(shown)].filter(Boolean).join('\n\n'))
    else add('fold', details(name(IN_HTML) || CAPTIONS.diff, [fenceOf(shown), notes].filter(Boolean).join('\n\n')))
    if (!shown.length || at < openCount) add('paragraph', notes)
  }
  return text
}
