name: Force-push range-diff
description: Tells reviewers what a force-push really changed, in a dual-coloured pull request comment. No checkout needed.
branding:
  icon: git-pull-request
  color: purple

inputs:
  token:
    description: "Needs `contents: read` and `pull-requests: write`."
    default: ${{ github.token }}
  pull-request:
    description: The pull request's number. By default it comes from the event.
  before:
    description: The earlier side. `v3`, `review`, `review:LOGIN`, a commit, a branch, a tag, `#6` for another pull request, `C^!`, `C^-` or `BASE..HEAD`. By default, the head before the last force-push.
  after:
    description: The later side, in the same forms. By default, the head after the last force-push, or the current head if `before` is given.
  backport-of:
    description: The branch that holds the originals, such as `main`. The pull request is then checked as a backport, in place of the report on its pushes.
  creation-factor:
    description: The cost of leaving a commit unpaired, in percent of its size, as in `git range-diff`.
    default: "60"
  comment:
    description: "`new` posts one comment for each force-push and hides earlier ones. `update` edits one comment. `none` writes only the job summary."
    default: new
  status:
    description: Whether to also keep one comment that says what each reviewer has left to read, and what became of their threads.
    default: "false"
  on-push:
    description: "`force` reports force-pushes. `merges` also reports a push with a merge commit that has edits or resolutions of its own. `any` reports every push."
    default: force
  skip:
    description: Pushes to leave without a comment. Any of `drafts`, `bots` and `unchanged`, separated by commas, spaces or lines.
  exclude:
    description: Paths to name but not show, one glob a line. They still count for the verdict.
  html-report:
    description: When to upload the HTML report. `auto` (if the comment was cut), `always` or `never`.
    default: auto
  approvals:
    description: "`check` works out which approvals still stand. `dismiss` also dismisses the others. `ignore` does neither."
    default: ignore
  approvals-by-owner:
    description: "Whether a code owner's approval outlives changes to files that only others own. It needs `approvals: dismiss`, and the branch rule that requires a review from code owners."
    default: "false"
  request-review:
    description: "Whether to ask each dismissed reviewer for a new review. It needs `approvals: dismiss`."
    default: "false"
  trust-own-pushes:
    description: "With `false`, nobody approves a change that they were the last to make."
    default: "true"
  trust-resolutions:
    description: Whether an approval outlives conflicts that were resolved with no new code.
    default: "false"
  max-commits:
    description: A side with more commits is not compared, and counts as changed.
    default: "5000"
  max-patch-mib:
    description: A side with more MiB of patches is not compared, and counts as changed.
    default: "256"

outputs:
  verdict:
    description: "`changed`, `reorganized`, `reworded` or `unchanged`. Empty if there was nothing to report."
  code-changed:
    description: "`false` only if the code is proved to be the same, and otherwise `true`."
  resolved-only:
    description: "`true` if the only change is conflicts in which both sides were kept, and otherwise `false`."
  undoes-base:
    description: "`true` if the update was found to take work of the base branch out again, and otherwise `false`."
  approved-by:
    description: A JSON array of the reviewers who can push and whose approval stands. It is `[]` until that is proved.
  stale-approvals:
    description: A JSON array of the reviewers whose approval does not stand.
  comment-url:
    description: The comment's address, if one was written.
  json-path:
    description: The path of the JSON report, if a comparison was made.
  patch-path:
    description: The path of the net diff as a patch, if a comparison was made. It has the author's changes and none of the base's.
  html-path:
    description: The path of the HTML report, if a comparison was made.

runs:
  using: node24
  main: dist/index.js
