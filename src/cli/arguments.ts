import { didYouMean } from '../basics/did-you-mean.js'
import { UserError } from '../basics/errors.js'
import { ALL_FLAGS, type Flags, flagName, OPTIONS, type Option, SHORT_NAMES } from '../options/table.js'

export interface Arguments {
  readonly flags: Flags
  readonly operands: readonly string[]
  /** What follows `--`, if that was given. */
  readonly paths?: readonly string[]
}

/** Git takes these, but they have no say here: renames are always found, and there is one way to diff. */
const WITHOUT_EFFECT =
  /^(-[MC]\d*%?|--(find-(renames|copies)|submodule)(=.*)?|--(diff-algorithm|max-memory)=.+|--(no-)?(ext-diff|textconv|indent-heuristic)|--(no-renames|patience|histogram|minimal))$/

/** The other options of `git diff` and `git log` that people try. Git has them, and we do not. */
const ONLY_IN_GIT =
  /^(-[zRWaBDSGOlIt].*|--(no-)?(word-diff|color-words|color-moved|name-only|name-status|numstat|shortstat|dirstat|summary|compact-summary|raw|patch-with|stat-|check|binary|full-index|text|ignore-(blank-lines|space-at-eol|cr-at-eol|matching-lines|submodules)|inter-hunk|function-context|diff-filter|relative|(src|dst|line|default)-prefix|prefix|output|anchored|break-rewrites|irreversible|pickaxe|find-|rotate-to|skip-to|ws-error|quiet|cached|staged|oneline|pretty|graph|reverse|first-parent|merges|author|since|until|max-count|cumulative|rename-empty).*)$/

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
  return { flags, operands, paths: split < args.length ? args.slice(split + 1) : undefined }
}

function expandShort(arg: string): string[] {
  const [, letters, context] = /^-(?=.)([spuwbh]*)(?:U(.*))?$/.exec(arg) ?? []
  if (letters === undefined) return [arg]
  const unified = context === undefined ? [] : [context ? `--unified=${context}` : '--unified']
  return [...[...letters].map((letter) => SHORT_NAMES[letter]), ...unified]
}

/** What one flag sets. That can be several options: `-U1` sets the context, and also asks for diffs. */
function readOption(arg: string, flags: Readonly<Record<string, unknown>>, takeNext: () => string | undefined): Flags {
  const [, name, attached] = /^([^=]*)(?:=(.*))?$/s.exec(arg) ?? []
  const usage = ALL_FLAGS.find((each) => flagName(each) === name)
  if (!usage) throw new UserError(`${whyNotTaken(name)} See --help.`)
  if (usage === name && attached !== undefined) throw new UserError(`${name} takes no value. See --help.`)
  const needsValue = usage.startsWith(`${name}=`)
  const value = needsValue ? (attached ?? takeNext()) : attached
  if (needsValue && value === undefined) throw new UserError(`${name} needs a value. See --help.`)

  const values: Record<string, unknown> = {}
  for (const [key, { kind, switches = {}, flags: usages = [] }] of Object.entries<Option>(OPTIONS)) {
    const takesValue = usages.includes(usage) && (value !== undefined || !(name in switches))
    if (takesValue) values[key] = kind.parse?.(value ?? '', name, flags[key])
    else if (name in switches) values[key] = switches[name]
  }
  return values
}

function whyNotTaken(name: string): string {
  if (ONLY_IN_GIT.test(name)) return `${name} is an option of git that range-diff does not take.`
  return `unknown option '${name}'.${didYouMean(name, ALL_FLAGS.map(flagName))}`
}

function checkCombination({
  format = 'text',
  coverLetter,
  interdiff,
  classic,
  backportOf,
  leftOnly,
  rightOnly,
}: Flags): void {
  if (leftOnly && rightOnly) throw new UserError('--left-only and --right-only cannot be used together. Choose one.')
  if (classic && backportOf !== undefined)
    throw new UserError('--classic needs both ranges, and --backport-of finds one of them. Leave out one of the two.')
  if ((coverLetter || interdiff) && format !== 'text')
    throw new UserError(`--cover-letter and --interdiff print text for a mail. Leave out --format=${format}.`)
}
