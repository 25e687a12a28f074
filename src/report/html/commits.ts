import type { Commit, Comparison, Entry } from '../../compare/comparison.js'
import { allMessageBlocks } from '../view/diffs/messages.js'
import type { EntryView, View } from '../view/view.js'
import { inOrderOfNeed, sharedCopies, sizeOfCopy } from '../view/words/backport.js'
import { CAPTIONS, gutterKey, PAGE_WORDS } from '../view/words/captions.js'
import { count } from '../view/words/phrases.js'
import { entryRuns, leadCommit, type RenderOptions, sideNames, statusWord } from '../view/words/wording.js'
import { blockHtml } from './diff.js'
import { fileHtml, fileId } from './files.js'
import { anchor, folded, note, phrase, text } from './markup.js'
import { pairingHtml, runId } from './pairing.js'

/** The view by commit. A commit with something to read gets a card, any other a row, and a run of unchanged ones one row. */
export function commitsHtml(comparison: Comparison, view: View, options: RenderOptions): string {
  const byEntry = new Map(view.commits.map((commit) => [commit.entry, commit]))
  const names = sideNames(comparison, options).map(phrase)
  const shared = sharedCopies(comparison)
  const ofBackport = (): Entry[][] => [
    ...inOrderOfNeed(comparison).flatMap((entry) => (shared.entries.has(entry) ? [] : [[entry]])),
    ...(shared.entries.size ? [[...shared.entries]] : []),
  ]
  const entries = comparison.backport ? ofBackport() : entryRuns(comparison.entries, ['unchanged'])
  const runs = entries.map((run) => run.map((entry) => byEntry.get(entry) as EntryView))
  const stops = [...runs.keys()].filter((at) => runs[at][0].needsLook)
  const places = new Map(stops.map((run, at) => [run, at]))
  const files = new Map(view.files.map(({ path }, at) => [path, fileId(at)]))

  const cards = runs.map((run, at) => {
    if (run.length > 1) {
      const words = comparison.backport ? shared.words : `${count(run.length, 'commit')} unchanged`
      return `<section class="commit" id="${runId(at)}">${folded(words, run.map((commit) => headerHtml(commit, names, options)).join(''))}</section>`
    }
    const [commit] = run
    const place = places.get(at) ?? Number.NaN
    const neighbours = [
      [PAGE_WORDS.previous, stops[place - 1]],
      [PAGE_WORDS.next, stops[place + 1]],
    ] as const
    const links = neighbours
      .map(([words, target]) => (target === undefined ? '' : anchor(words, `#${runId(target)}`)))
      .join('')
    const { files: own, blocks, notes } = commit.code()
    const body = [
      ...notes.map(note),
      ...commit.inNetDiff.map(
        (path) =>
          `<p class="note">${anchor(phrase([{ quoted: path }]), files.has(path) ? `#${files.get(path)}` : undefined)} ${CAPTIONS.onlyInNetDiff}.</p>`,
      ),
      note(gutterKey(comparison, options, blocks)),
      ...own.map((file) => fileHtml(file, options)),
    ]
    return `<section class="commit${commit.needsLook ? ' needs-look' : ''}" id="${runId(at)}">${headerHtml(commit, names, options, links)}${body.join('')}</section>`
  })

  // A change that many messages share is shown once. Where the code is the same, the messages are all there is to read.
  const messages = allMessageBlocks(view.commits)
    .map((block) => blockHtml(block, {}))
    .join('')
  const isOpen = comparison.verdict !== 'changed' && !comparison.backport
  const messageCard =
    messages &&
    `<section class="commit"><details${isOpen ? ' open' : ''}><summary>${CAPTIONS.messages}</summary>${messages}</details></section>`
  const picture = comparison.backport || !runs.length ? '' : pairingHtml(runs, names)
  return `${picture}${cards.join('\n')}${messageCard}`
}

function headerHtml(
  { entry, word, remarks, hasWarning }: EntryView,
  names: readonly string[],
  { commitUrl }: RenderOptions,
  links = '',
): string {
  const link = ({ id, shortId, position }: Commit): string =>
    `commit&nbsp;${position}&nbsp;${anchor(`<code>${text(shortId)}</code>`, commitUrl && commitUrl + id)}`
  const commits = [entry.before, entry.after].flatMap((side, at) =>
    side.length ? `${names[at]}: ${side.map(link).join(', ')}` : [],
  )
  const members = [entry.before, entry.after].flatMap((side) => (side.length > 1 ? side : []))
  const said = [sizeOfCopy(entry), ...remarks.map(phrase)].filter(Boolean)
  return [
    `<header class="${statusWord(entry)}${hasWarning ? ' warned' : ''}"><h3><span class="status">${word}</span> <span>${text(leadCommit(entry).subject)}</span></h3>`,
    links && `<span class="controls">${links}</span>`,
    `<p>${[...said.map((remark) => `<strong>${remark}</strong>`), commits.join(' → ')].join(' · ')}</p>`,
    members.length
      ? `<ul>${members.map(({ position, subject }) => `<li>${position}. ${text(subject)}</li>`).join('')}</ul>`
      : '',
    '</header>',
  ].join('')
}
