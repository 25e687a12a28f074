import type { Comparison, FileHunk } from '../../../compare/comparison.js'
import type { Purpose } from '../../../compare/file-kinds.js'
import type { OwnView } from '../../../pull/status.js'
import type { Block } from '../diffs/changed-lines.js'
import { count, type Phrase, pathList } from './phrases.js'
import { type RenderOptions, sideNames } from './wording.js'

// The fixed words around the diffs: titles, keys and explanations. Each format only lays them out.

export const CAPTIONS = {
  net: 'Net diff',
  aboutNet: 'what changed in the end, without the base’s changes',
  commit: 'Commit',
  messages: 'Commit messages',
  byCommit: 'Commit by commit',
  diff: 'The diff',
  commits: 'Commits',
  commentOn: 'comment on',
  withoutDiff: 'Without a diff',
  showDiff: 'Show the diff',
  inFull: 'The whole diff, with what is shortened above',
  alsoChanged: 'Also changed',
  byBase: 'What the base changed in the same files',
  changedNearby: 'changed within ten lines of this pull request’s changes',
  nothingNearby: 'no diff near this pull request’s changes',
  continued: 'continued',
  sameCode: 'same code',
  cut: 'Cut to fit',
  allIsCut: 'all details',
  moreRow: 'more row',
  howToRead: 'How to read this',
  stale: 'Stale approvals',
  refused: 'Could not compare',
  unknown: 'could not compare, so assume that the code changed',
  afterUnknown: 'review the whole pull request again',
  spaces: 'Where spaces or tabs have changed, · stands for a space and → for a tab.',
  conflict:
    'In a conflict, the base’s own diff comes first. The author’s diff follows, and has the base’s new lines without a colour.',
  onlyInNetDiff: 'conflicted, so it is shown in the net diff',
  signs: 'Key: 1st sign: only in the old (-) or new (+) patch. 2nd: it adds (+) or removes (-).',
  nameToUnfold: 'To see the conflicts and the base’s changes that are left out, name their file after --.',
  versions: 'Versions',
  askForMore: 'Comment `/range-diff review` for all that is new to you.',
  askForHelp: 'Comment `/range-diff help` to see what you can ask for.',
  takenBack: 'This change of the base was taken back, so there is nothing to read here.',
  status: 'review status',
  help: 'How to ask for a comparison',
  command: 'To see the same in your clone, install the command once and run it:',
} as const

export const PURPOSE_TITLES: Readonly<Record<Purpose, string>> = { source: 'Source', docs: 'Docs', tests: 'Tests' }

/** The words of a link to the server's own view of the same changes. */
export const OWN_VIEWS: Readonly<Record<OwnView['kind'], string>> = {
  'changed files': 'review these changes',
  comparison: 'compare',
}

/** The controls of the HTML report. */
export const PAGE_WORDS = {
  views: 'Views',
  files: 'Files',
  byCommit: 'By commit',
  sideBySide: 'Side by side',
  viewed: 'Viewed',
  viewFile: 'View file',
  previous: 'Previous',
  next: 'Next',
  linesLink: 'A line’s number leads to where you can comment on it.',
} as const

/** The gutter, by what the commit does to a line. Their shapes tell them apart as well as their colours. */
export const GUTTER: Readonly<Record<string, string>> = { '-': '🔴', '+': '🟩', ' ': '⬜' }

/** Goes before a remark in a dual diff, by which of the two patches has it. */
export const REMARK_OF: Readonly<Record<string, string>> = { '-': ' before:', '+': ' after:', ' ': '' }

export const ROUTINE_TITLES: Readonly<Record<NonNullable<FileHunk['routine']>, string>> = {
  'given up': 'What was given up in conflicts',
  indented: 'Conflicts in which only whitespace is new',
  resolved: 'Resolved conflicts',
}

/** The key above the diffs of commits. Empty if none of these blocks has a gutter. */
export function gutterKey(comparison: Comparison, options: RenderOptions, blocks: readonly Block[]): Phrase {
  const [before, after] = sideNames(comparison, options)
  const has = (signs: string): boolean => blocks.some(({ patchSigns }) => patchSigns?.includes(signs))
  if (!blocks.some(({ patchSigns }) => patchSigns)) return []
  const sentences = [
    `The commit adds ${GUTTER['+']}, removes ${GUTTER['-']} or leaves ${GUTTER[' ']} each line.`,
    has('-+') && `-${GUTTER['+']} is no longer added.`,
    has('+-') && `-${GUTTER['-']} is now removed.`,
    has('--') && `+${GUTTER['-']} is no longer removed.`,
  ]
  return ['Green and red lines changed from ', ...before, ' to ', ...after, `. ${sentences.filter(Boolean).join(' ')}`]
}

export const ABOUT_UPDATES =
  'This report compares two versions of the pull request, and leaves out what changed only in its base branch. Green and red lines are what this update added and removed.'
export const ABOUT_BACKPORTS =
  'Each commit is compared with its original, as if that had been cherry-picked here. Green and red lines are what the backport has and lacks beside that. An exact copy can still be wrong for this branch, so let the tests run.'
export const ABOUT_GUTTER = `Where a diff has a gutter, that says what the commit does to the line: ${GUTTER['+']} adds it, ${GUTTER['-']} removes it, ${GUTTER[' ']} leaves it alone. So a green line with ${GUTTER['-']} was removed before and is back.`

export interface PageLink {
  readonly kind: 'job summary' | 'HTML report'
  readonly url: string
  readonly hasAll: boolean
}

/** Where to find what was cut from a comment. */
export type Elsewhere = PageLink | 'footer' | 'html-path' | 'command' | 'other formats'

/** `link` writes a link in the format at hand. */
export function pointTo(elsewhere: Elsewhere, link: (page: PageLink) => string): string {
  if (typeof elsewhere === 'object') return `The ${link(elsewhere)} has ${elsewhere.hasAll ? 'it all' : 'more'}.`
  return {
    footer: `The command in “${CAPTIONS.howToRead}” shows it all.`,
    'html-path': 'The file that the `html-path` output names has it all.',
    command: 'The command shows it all.',
    'other formats': 'The text and HTML formats have it all.',
  }[elsewhere]
}

const MAX_CUT_PATHS_NAMED = 3

/** What a comment lacks. `lines` are those of the open diff, which are in `paths` or else in commit messages. */
export function describeCuts(cuts: {
  lines: number
  paths: string[]
  foldedLines: number
  rows: number
  clipped: boolean
}): Phrase {
  const { lines, paths, foldedLines, rows, clipped } = cuts
  const files =
    paths.length > MAX_CUT_PATHS_NAMED ? [`${count(paths.length, 'file')}, which are marked below`] : pathList(paths)
  const clauses: Phrase[] = [
    lines ? [`${count(lines, 'line')} of `, ...(paths.length ? files : ['commit messages'])] : [],
    foldedLines ? [`${count(foldedLines, 'line')} of the folds at the end`] : [],
    rows ? [`${count(rows, 'row')} of the lists`] : [],
    clipped ? ['parts of very long lines'] : [],
  ]
  return clauses.flatMap((clause) => (clause.length ? ['; ', ...clause] : [])).slice(1)
}
