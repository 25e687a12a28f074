name: Range-diff
on:
  pull_request:
    types: [opened, reopened, synchronize, edited, ready_for_review]
  pull_request_review:
  issue_comment:
    types: [created]
  workflow_dispatch:
    inputs:
      pull-request: { type: string, description: Pull request number }
      before: { type: string, description: "Earlier version, such as v1.0" }
      after: { type: string, description: "Later version, such as v3" }
permissions: { contents: read, pull-requests: write }
jobs:
  range-diff:
    if: github.event_name != 'issue_comment' || startsWith(github.event.comment.body, '/range-diff') || startsWith(github.event.comment.body, '`/range-diff')
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      # Only to run this repository's own version of the Action.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: diff
        uses: ./
        with:
          status: true
          on-push: merges
          pull-request: ${{ inputs.pull-request }}
          before: ${{ inputs.before }}
          after: ${{ inputs.after }}
          exclude: /dist
