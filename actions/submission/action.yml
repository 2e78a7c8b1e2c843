name: DID schema submission
description: Reviews schema submissions, and turns approved ones into pull requests.

inputs:
  token:
    description: The workflow's own token, with write access to contents, issues and pull requests.
    default: ${{ github.token }}
  app_token:
    description: A private App's token. With it, a pull request's checks start by themselves.
    default: ''

runs:
  using: node24
  main: run.js
