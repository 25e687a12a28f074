name: Range-diff
on:
  pull_request:
    types: [synchronize, edited]
  workflow_dispatch:
    inputs:
      pull-request: { description: Pull request number }
      before: { description: "Earlier side, such as v1" }
      after: { description: "Later side, such as v3" }
permissions:
  contents: read
  pull-requests: write
jobs:
  range-diff:
    runs-on: ubuntu-latest
    steps:
      # Only to run this repository's own version of the Action.
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        with:
          pull-request: ${{ inputs.pull-request }}
          before: ${{ inputs.before }}
          after: ${{ inputs.after }}
          on-push: merges
          exclude: /dist
