name: DID schema site
description: Builds the static site of the schema set.

inputs:
  out:
    description: The folder to write the site to.
    default: _site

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
    - run: node "$GITHUB_ACTION_PATH/../../dist/node/cli.js" build --out "$INPUT_OUT"
      shell: bash
      env:
        INPUT_OUT: ${{ inputs.out }}
