name: DID schema submission
description: Reviews schema submissions, and turns approved ones into pull requests.

inputs:
  token:
    description: The workflow's own token, with write access to contents, issues and pull requests.
    default: ${{ github.token }}
  # With an underscore, because a shell may drop a variable whose name has a hyphen.
  app_token:
    description: A private App's token. With it, a pull request's checks start by themselves.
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
    - run: node "$GITHUB_ACTION_PATH/../../dist/node/submission-action.js"
      shell: bash
      env:
        INPUT_TOKEN: ${{ inputs.token }}
        INPUT_APP_TOKEN: ${{ inputs.app_token }}
