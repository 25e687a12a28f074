import { ALL_FLAGS, flagName, HELP_SECTIONS, type Option, SHORT_NAMES } from '../options/table.js'

const [USAGE_COLUMNS, COLUMNS] = [26, 80]

/** One option's usage, and beside or below it what that does, broken between words. */
function row({ flags = [], switches = {}, help }: Option): string {
  if (!help) return ''
  const name = flagName([...flags, ...Object.keys(switches)][0])
  const letter = name === '--unified' ? 'U<n>' : Object.keys(SHORT_NAMES).find((each) => SHORT_NAMES[each] === name)
  const usage = `${letter ? `-${letter}, ` : ''}${ALL_FLAGS.find((each) => flagName(each) === name)}`
  const indent = `\n${' '.repeat(USAGE_COLUMNS)}`
  const start = `  ${usage}  `.length > USAGE_COLUMNS ? `  ${usage}${indent}` : `  ${usage}`.padEnd(USAGE_COLUMNS)
  return `${start}${help.match(new RegExp(`\\S.{0,${COLUMNS - USAGE_COLUMNS - 1}}(?= |$)`, 'g'))?.join(indent)}\n`
}

const sections = (): string[] =>
  Object.entries(HELP_SECTIONS).map(([title, options]) => `${title}\n${options.map(row).join('')}`)

export const helpText = (): string => `Shows what changed between two versions of a series of commits.

Examples
  range-diff                        what would a force-push of this branch change?
  range-diff topic@{1}              an earlier version of this branch, and HEAD
  range-diff main old new           two branches, each from where it left main
  range-diff https://github.com/OWNER/NAME/pull/12
                                    the last force-push of a pull request
  range-diff v1.mbox v2.mbox        two versions of a series that was mailed
  range-diff --backport-of=main release..topic
                                    is this backport the same as its originals?

usage: range-diff [options] <before> [<after>] [-- <path>...]
       range-diff [options] <rev1>...<rev2>
       range-diff [options] <base> <rev1> <rev2>
       range-diff [options] <pull request's URL> [<before> [<after>]]
       range-diff [options] --pr=<number> [<before> [<after>]]
       range-diff [options]

One side alone is compared with HEAD.

A side is a branch (from its fork point), a range (A..B, C^!, C^-), a mailbox
or a folder of patches (FILE#v2 picks a version), a patch, a bundle (FILE or
FILE#ref), a stash entry (stash@{N}, stash^{/text}), or - for standard input.

A side of a pull request is an iteration (v2), review, review:LOGIN, a commit
or a range. Without any, the last force-push is shown.

${sections().join('\n')}
  -h, --help              show this text
  --version               show the version
`
