import { UserError } from '../basics/errors.js'
import { didYouMean, oneOf, parseCount } from '../basics/values.js'
import type { CompareOptions } from '../options/compare-options.js'
import type { TextOptions } from '../report/text/text.js'
import { parseMergeFormat } from '../series/merge-format.js'

const FORMATS = ['text', 'markdown', 'html', 'json', 'patch'] as const
const COLOR_CHOICES = ['always', 'never', 'auto'] as const

export interface Flags extends CompareOptions, Pick<TextOptions, 'show' | 'only' | 'dualColor'> {
  /** The number of a pull request to this clone's repository. */
  readonly pr?: number
  /** Diffs were asked for, so a diffstat comes beside them and not in their place. */
  readonly withDiffs?: boolean
  readonly format?: (typeof FORMATS)[number]
  readonly color?: (typeof COLOR_CHOICES)[number]
  readonly coverLetter?: boolean
  readonly interdiff?: boolean
  /** The version that a cover letter compares against. */
  readonly against?: number
  readonly exitCode?: boolean
  readonly noPager?: boolean
  readonly help?: boolean
  readonly version?: boolean
}

export interface Arguments {
  readonly flags: Flags
  readonly operands: readonly string[]
  /** What follows `--`, if that was given. */
  readonly paths?: readonly string[]
}

const SWITCHES: Readonly<Record<string, Flags>> = {
  '--classic': { classic: true },
  '--worktree': { worktree: true },
  '--exit-code': { exitCode: true },
  '--no-color': { color: 'never' },
  '--dual-color': { dualColor: true },
  '--no-dual-color': { dualColor: false },
  '--left-only': { only: 'before' },
  '--right-only': { only: 'after' },
  '--no-patch': { show: 'commits', withDiffs: false },
  '--patch': { withDiffs: true },
  '--stat': { show: 'stat' },
  '--ignore-all-space': { ignoreWhitespace: true },
  '--ignore-space-change': { ignoreSpaceChange: true },
  '--no-notes': { notes: [] },
  '--remerge-diff': { merges: 'remerge' },
  '--no-diff-merges': { merges: 'off' },
  '--no-abbrev': { abbrev: 64 },
  '--no-pager': { noPager: true },
  '--help': { help: true },
  '--version': { version: true },
}
const SHORT_NAMES: Readonly<Record<string, string>> = {
  s: '--no-patch',
  p: '--patch',
  u: '--patch',
  w: '--ignore-all-space',
  b: '--ignore-space-change',
  h: '--help',
}
/** Git takes these, but they have no say here: renames are always found, and there is one way to diff. */
const WITHOUT_EFFECT =
  /^(-[MC]\d*%?|--(find-(renames|copies)|submodule)(=.*)?|--(diff-algorithm|max-memory)=.+|--(no-)?(ext-diff|textconv|indent-heuristic)|--(no-renames|patience|histogram|minimal))$/

/** The other options of `git diff` and `git log` that people try. Git has them, and we do not. */
const ONLY_IN_GIT =
  /^(-[zRWaBDSGOlIt].*|--(no-)?(word-diff|color-words|color-moved|name-only|name-status|numstat|shortstat|dirstat|summary|compact-summary|raw|patch-with|stat-|check|binary|full-index|text|ignore-(blank-lines|space-at-eol|cr-at-eol|matching-lines|submodules)|inter-hunk|function-context|diff-filter|relative|(src|dst|line|default)-prefix|prefix|output|anchored|break-rewrites|irreversible|pickaxe|find-|rotate-to|skip-to|ws-error|quiet|cached|staged|oneline|pretty|graph|reverse|first-parent|merges|author|since|until|max-count|cumulative|rename-empty).*)$/

/** Their value follows `=`, or is the next argument. */
const WITH_VALUE: Readonly<Record<string, (value: string, name: string) => Flags>> = {
  '--format': (value, name) => ({ format: oneOf(name, value, FORMATS) }),
  '--creation-factor': (value, name) => ({ creationFactor: parseCount(name, value) }),
  '--unified': (value, name) => ({ context: parseCount(name, value), withDiffs: true }),
  '--max-commits': (value, name) => ({ maxCommits: parseCount(name, value) }),
  '--max-patch-mib': (value, name) => ({ maxPatchMib: parseCount(name, value) }),
  '--pr': (value, name) => ({ pr: parseCount(name, value.replace(/^#/, '')) }),
  '--base': (base) => ({ base }),
  '--backport-of': (backportOf) => ({ backportOf }),
  '--diff-merges': (value, name) => ({ merges: parseMergeFormat(name, value) }),
}

const against = (value: string | undefined, name: string): Flags =>
  value === undefined ? {} : { against: parseCount(name, value.replace(/^v/, '')) }

/** Their value can only follow `=`. */
const WITH_OPTIONAL_VALUE: Readonly<Record<string, (value: string | undefined, name: string, flags: Flags) => Flags>> =
  {
    '--color': (value, name) => ({ color: oneOf(name, value ?? 'always', COLOR_CHOICES) }),
    '--abbrev': (value, name) => ({ abbrev: value === undefined ? undefined : parseCount(name, value) }),
    '--notes': (value, _, { notes = [''] }) => ({ notes: [...new Set([...notes, value ?? ''])] }),
    '--cover-letter': (value, name) => ({ coverLetter: true, ...against(value, name) }),
    '--interdiff': (value, name) => ({ interdiff: true, ...against(value, name) }),
  }

export function parseArguments(args: readonly string[]): Arguments {
  const split = args.includes('--') ? args.indexOf('--') : args.length
  const waiting = args.slice(0, split).flatMap(expandShort)
  const operands: string[] = []
  let flags: Flags = {}
  for (let arg = waiting.shift(); arg !== undefined; arg = waiting.shift()) {
    if (arg === '-' || !arg.startsWith('-')) operands.push(arg)
    else if (!WITHOUT_EFFECT.test(arg)) flags = { ...flags, ...readOption(arg, flags, () => waiting.shift()) }
  }
  checkCombination(flags)
  if (flags.withDiffs && flags.show === 'stat') flags = { ...flags, show: 'stat and diffs' }
  return { flags, operands, paths: split < args.length ? args.slice(split + 1) : undefined }
}

function expandShort(arg: string): string[] {
  const [, letters, context] = /^-(?=.)([spuwbh]*)(?:U(.*))?$/.exec(arg) ?? []
  if (letters === undefined) return [arg]
  const unified = context === undefined ? [] : [context ? `--unified=${context}` : '--unified']
  return [...[...letters].map((letter) => SHORT_NAMES[letter]), ...unified]
}

function readOption(arg: string, flags: Flags, takeNext: () => string | undefined): Flags {
  const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? []
  if (name in WITH_OPTIONAL_VALUE) return WITH_OPTIONAL_VALUE[name](value, name, flags)
  if (name in WITH_VALUE) {
    const given = value ?? takeNext()
    if (given === undefined) throw new UserError(`${name} needs a value. See --help.`)
    return WITH_VALUE[name](given, name)
  }
  if (!(name in SWITCHES)) throw new UserError(`${whyNotTaken(name)} See --help.`)
  if (value !== undefined) throw new UserError(`${name} takes no value. See --help.`)
  if (name === '--patch' && flags.show === 'commits') return { ...SWITCHES[name], show: 'diffs' }
  if (SWITCHES[name].only && flags.only && flags.only !== SWITCHES[name].only)
    throw new UserError('--left-only and --right-only cannot be used together. Choose one.')
  return SWITCHES[name]
}

function whyNotTaken(name: string): string {
  const suggestion = didYouMean(name, Object.keys({ ...SWITCHES, ...WITH_VALUE, ...WITH_OPTIONAL_VALUE }))
  if (ONLY_IN_GIT.test(name)) return `${name} is an option of git that range-diff does not take.`
  return `unknown option '${name}'.${suggestion}`
}

function checkCombination({ format = 'text', coverLetter, interdiff, classic, backportOf }: Flags): void {
  if (classic && backportOf !== undefined)
    throw new UserError('--classic needs both ranges, and --backport-of finds one of them. Leave out one of the two.')
  if ((coverLetter || interdiff) && format !== 'text')
    throw new UserError(`--cover-letter and --interdiff print text for a mail. Leave out --format=${format}.`)
}
