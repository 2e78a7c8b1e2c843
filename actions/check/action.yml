name: DID schema check
description: Checks the schema set, and shows the findings beside a pull request's diff.

inputs:
  base:
    description: A git commit. Only what changed since then is checked, version bumps included.
    default: ''

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false
    # No built file is committed; the prepare script builds dist/.
    - run: npm ci --include=dev --no-audit --no-fund
      shell: bash
      working-directory: ${{ github.action_path }}/../..
    - run: node "$GITHUB_ACTION_PATH/run.js"
      shell: bash
      env:
        INPUT_BASE: ${{ inputs.base }}
