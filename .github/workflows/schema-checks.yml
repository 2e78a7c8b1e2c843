name: Schema checks

on:
  pull_request:
  merge_group:

permissions: {}

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: ./actions/check
        with:
          base: ${{ github.event.merge_group.base_sha || format('origin/{0}', github.base_ref) }}
