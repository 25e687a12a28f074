export const HELP = `Shows what changed between two versions of a series of commits.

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

Output
  --format=<format>       text (the default), markdown, html, json, or patch
                          (the net diff, for git apply)
  --classic               git's pairing and git's text, with nothing added
  --cover-letter[=<n>]    a "Range-diff against v<n>:" block for a mail
  --interdiff[=<n>]       the net diff as an "Interdiff against v<n>:" block
  --exit-code             exit with 1 if the code changed; errors exit with 2
  -s, --no-patch          list the commits without their diffs
  --stat                  a diffstat in place of the diffs
  -p, --patch             show the diffs, also beside --stat
  --left-only             leave out the commits that only <after> has
  --right-only            leave out the commits that only <before> has
  -U<n>, --unified=<n>    lines of context (3)
  -w, --ignore-all-space  hide changes of whitespace; the verdict counts them
  -b, --ignore-space-change
                          hide only changes in the amount of whitespace
  --abbrev[=<n>]          the least length of commit ids
  --color[=<when>]        always, never or auto; also --no-color and NO_COLOR
  --no-dual-color         colour by the outer sign alone; --dual-color undoes it
  --no-pager              never start a pager

Input
  --creation-factor=<n>   the cost of leaving a commit unpaired, in percent (60)
  --worktree              add uncommitted changes to <after>
  --backport-of=<branch>  compare one side, a backport, with its originals there
  --base=<commit>         the base branch, or where mail applies
  --notes[=<ref>]         compare these notes too; --no-notes compares none
  --diff-merges=<format>  remerge (the default; also --remerge-diff), off (the
                          default with --classic), first-parent, separate or
                          combined
  --max-commits=<n>       refuse a side with more commits (5000)
  --max-patch-mib=<n>     refuse a side with more MiB of patches (256)

  -h, --help              show this text
  --version               show the version
`
