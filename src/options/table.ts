import type { CompareOptions } from './compare-options.js'
import { choice, count, type Kind, lines, list, listener, side, someOf, text, yesOrNo } from './kinds.js'

// Every option of the command, the library and the Action is declared here, once. The command's parser and help, the
// library's checks and the Action's inputs are all made from this table, and a test holds action.yml against it.

export interface Option<Value = unknown> {
  readonly kind: Pick<Kind<Value>, 'noun' | 'accepts'> & Partial<Kind<Value>>
  readonly default?: Value
  /** The flags that take its value, as in `--base=<commit>`. With `--notes[=<ref>]` the value may be left out. */
  readonly flags?: readonly string[]
  /** The flags that set it to a fixed value. */
  readonly switches?: Readonly<Record<string, Value | undefined>>
  /** The Action's input. */
  readonly input?: string
  /** What its first flag or switch does, for `--help`. */
  readonly help?: string
}

/** A switch that turns something on. */
function onOff(flag: string, help?: string): { kind: Kind<boolean>; switches: Record<string, boolean>; help?: string } {
  return { kind: yesOrNo, switches: { [flag]: true }, help }
}

/** A flag with a value. */
function valued<Value>(
  kind: Kind<Value>,
  flag: string,
  help?: string,
): { kind: Kind<Value>; flags: string[]; help?: string } {
  return { kind, flags: [flag], help }
}

/** An input of the Action, with its default. */
function input<Value>(
  name: string,
  kind: Kind<Value>,
  fallback: NoInfer<Value>,
): { input: string; kind: Kind<Value>; default: Value } {
  return { input: name, kind, default: fallback }
}

const MERGE_FORMATS = ['off', 'remerge', 'first-parent', 'separate', 'combined'] as const
const SHORT_FORMATS = { none: 'off', r: 'remerge', 1: 'first-parent', m: 'separate', on: 'separate' } as const
const mergeFormat = choice(MERGE_FORMATS, {
  ...SHORT_FORMATS,
  c: 'combined',
  cc: 'combined',
  'dense-combined': 'combined',
})
const notesRefs = list<string>((ref, _, previous = ['']) => [...new Set([...previous, ref])])
const versionOrNone: Kind<number | undefined> = {
  ...count(),
  parse: (typed, name, previous) => (typed ? count('v').parse(typed, name) : previous),
}
const format = choice(['text', 'markdown', 'html', 'json', 'patch'])

/** The library takes these two groups. It also takes their flags as names, such as `unified` for `--unified`. */
const INPUT = {
  before: { kind: side, input: 'before' },
  after: { kind: side, input: 'after' },
  cwd: { kind: text },
  creationFactor: {
    ...valued(count(), '--creation-factor=<n>', 'the cost of leaving a commit unpaired, in percent (60)'),
    ...input('creation-factor', count(), 60),
  },
  worktree: onOff('--worktree', 'add uncommitted changes to <after>'),
  backportOf: {
    ...valued(text, '--backport-of=<branch>', 'compare one side, a backport, with its originals there'),
    input: 'backport-of',
  },
  base: valued(text, '--base=<commit>', 'the base branch, or where mail applies'),
  notes: {
    ...valued(notesRefs, '--notes[=<ref>]', 'compare these notes too; --no-notes compares none'),
    default: [''],
    switches: { '--no-notes': [] },
  },
  merges: {
    kind: mergeFormat,
    default: 'remerge',
    flags: ['--diff-merges=<format>'],
    switches: { '--remerge-diff': 'remerge', '--no-diff-merges': 'off' },
    help: 'remerge (the default; also --remerge-diff), off (the default with --classic), first-parent, separate or combined',
  },
  maxCommits: {
    ...valued(count(), '--max-commits=<n>', 'refuse a side with more commits (5000)'),
    ...input('max-commits', count(), 5000),
  },
  maxPatchMib: {
    ...valued(count(), '--max-patch-mib=<n>', 'refuse a side with more MiB of patches (256)'),
    ...input('max-patch-mib', count(), 256),
  },
} as const

const OUTPUT = {
  classic: onOff('--classic', "git's pairing and git's text, with nothing added"),
  leftOnly: onOff('--left-only', 'leave out the commits that only <after> has'),
  rightOnly: onOff('--right-only', 'leave out the commits that only <before> has'),
  context: valued(count(), '--unified=<n>', 'lines of context (3)'),
  ignoreWhitespace: onOff('--ignore-all-space', 'hide changes of whitespace; the verdict counts them'),
  ignoreSpaceChange: onOff('--ignore-space-change', 'hide only changes in the amount of whitespace'),
  abbrev: {
    ...valued(count(), '--abbrev[=<n>]', 'the least length of commit ids'),
    switches: { '--abbrev': undefined, '--no-abbrev': 64 },
  },
  paths: { kind: lines },
  exclude: input('exclude', lines, []),
  patch: { kind: yesOrNo },
  onProgress: { kind: listener },
  onWarning: { kind: listener },
} as const

/** Only the command has these. */
const PRINTING = {
  format: valued(
    format,
    '--format=<format>',
    'text (the default), markdown, html, json, or patch (the net diff, for git apply)',
  ),
  coverLetter: onOff('--cover-letter', 'a "Range-diff against v<n>:" block for a mail'),
  interdiff: onOff('--interdiff', 'the net diff as an "Interdiff against v<n>:" block'),
  against: { kind: versionOrNone, flags: ['--cover-letter[=<n>]', '--interdiff[=<n>]'] },
  exitCode: onOff('--exit-code', 'exit with 1 if the code changed; errors exit with 2'),
  noPatch: {
    kind: yesOrNo,
    switches: { '--no-patch': true, '--stat': false },
    help: 'list the commits without their diffs',
  },
  stat: { kind: yesOrNo, switches: { '--stat': true, '--no-patch': false }, help: 'a diffstat in place of the diffs' },
  withDiffs: {
    kind: yesOrNo,
    switches: { '--patch': true, '--unified': true, '--no-patch': false },
    help: 'show the diffs, also beside --stat',
  },
  color: {
    ...valued(
      choice(['always', 'never', 'auto']),
      '--color[=<when>]',
      'always, never or auto; also --no-color and NO_COLOR',
    ),
    switches: { '--color': 'always', '--no-color': 'never' },
  },
  dualColor: {
    kind: yesOrNo,
    switches: { '--no-dual-color': false, '--dual-color': true },
    help: 'colour by the outer sign alone; --dual-color undoes it',
  },
  noPager: onOff('--no-pager', 'never start a pager'),
  help: onOff('--help'),
  version: onOff('--version'),
} as const

/** These are about a pull request on a server. */
const PULL_REQUEST = {
  token: { kind: text, input: 'token' },
  pullRequest: { kind: count('#', 1), flags: ['--pr=<number>'], input: 'pull-request' },
  status: {
    ...onOff('--status', 'for a pull request: what is left for each reviewer to read'),
    ...input('status', yesOrNo, false),
  },
  comment: input('comment', choice(['new', 'update', 'none']), 'new'),
  onPush: input('on-push', choice(['force', 'merges', 'any']), 'force'),
  skip: input('skip', someOf(['drafts', 'bots', 'unchanged']), []),
  htmlReport: input('html-report', choice(['auto', 'always', 'never']), 'auto'),
  approvals: input('approvals', choice(['ignore', 'check', 'dismiss']), 'ignore'),
  approvalsByOwner: input('approvals-by-owner', yesOrNo, false),
  requestReview: input('request-review', yesOrNo, false),
  trustOwnPushes: input('trust-own-pushes', yesOrNo, true),
  trustResolutions: input('trust-resolutions', yesOrNo, false),
} as const

type MainName = Exclude<keyof CompareOptions, 'unified' | 'ignoreAllSpace' | 'diffMerges'>

/** The compiler holds these against the library's published type. */
export const LIBRARY_OPTIONS = { ...INPUT, ...OUTPUT } satisfies {
  [Name in MainName]: Option<NonNullable<CompareOptions[Name]>>
}
export const OPTIONS = { ...PRINTING, ...LIBRARY_OPTIONS, ...PULL_REQUEST } satisfies Record<string, Option>
export const HELP_SECTIONS: Readonly<Record<string, readonly Option[]>> = {
  Output: Object.values({ ...PRINTING, ...OUTPUT }),
  Input: Object.values({ ...INPUT, ...PULL_REQUEST }),
}

type Table = typeof OPTIONS
type ValueOf<Name extends keyof Table> = Table[Name]['kind'] extends Kind<infer Value> ? Value : never
type NamesWith<Field> = { [Name in keyof Table]: Table[Name] extends Field ? Name : never }[keyof Table]

/** What the command's flags have set. */
export type Flags = { readonly [Name in NamesWith<{ flags: unknown } | { switches: unknown }>]?: ValueOf<Name> }

/** The Action's inputs. One that has a default is never absent. */
export type Inputs = { readonly [Name in NamesWith<{ input: string }>]?: ValueOf<Name> } & {
  readonly [Name in NamesWith<{ input: string; default: unknown }>]: ValueOf<Name>
}

/** `--base` for `--base=<commit>`. */
export function flagName(usage: string): string {
  return usage.replace(/[[=].*/, '')
}

/** The letter of each flag that has one. `-U<n>` stands for `--unified=<n>` too. */
export const SHORT_NAMES: Readonly<Record<string, string>> = {
  s: '--no-patch',
  p: '--patch',
  u: '--patch',
  w: '--ignore-all-space',
  b: '--ignore-space-change',
  h: '--help',
}

/** Every flag as it is written in the help, those that take a value first. */
export const ALL_FLAGS = [
  ...Object.values<Option>(OPTIONS).flatMap(({ flags = [] }) => flags),
  ...Object.values<Option>(OPTIONS).flatMap(({ switches = {} }) => Object.keys(switches)),
]
