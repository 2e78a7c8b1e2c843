name: DID schema check
description: Checks the schema set, and shows the findings beside a pull request's diff.

inputs:
  base:
    description: A git commit. Only what changed since then is checked, version bumps included.
    default: ''

runs:
  using: node24
  main: run.js
