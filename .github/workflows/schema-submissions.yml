name: Schema submissions

on:
  issues:
    types: [opened, edited, labeled, unlabeled, closed, reopened, deleted, transferred]
  issue_comment:
    types: [created]
  push:
    branches: [main]
  # For a push that has started no run, such as a bot's.
  workflow_dispatch:

permissions: {}

jobs:
  submission:
    # An issue that is no submission starts no job. The action looks again, more closely.
    if: >-
      github.event_name == 'push' || github.event_name == 'workflow_dispatch' ||
      (
        !github.event.issue.pull_request &&
        (
          contains(github.event.issue.body, 'DID Schema Studio submission') ||
          contains(github.event.issue.body, '### Class `') ||
          contains(github.event.changes.body.from, 'DID Schema Studio submission') ||
          contains(github.event.issue.labels.*.name, 'schema-submission')
        ) &&
        (
          (github.event_name == 'issues' && (!github.event.label || github.event.label.name == 'approved' || github.event.label.name == 'changes-requested')) ||
          (github.event_name == 'issue_comment' && contains(github.event.comment.body, '/approve'))
        )
      )
    runs-on: ubuntu-latest
    # Long enough for the config's generator. Without one, a run takes seconds.
    timeout-minutes: 60
    # One run at a time, so that two never write one branch. Without `queue`, a waiting approval would be cancelled.
    concurrency:
      group: schema-submissions
      queue: max
    permissions:
      contents: write
      issues: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v7
        with:
          # The branch as it is now, not as it was when the event was queued, with the history that merging needs.
          ref: ${{ github.event.repository.default_branch }}
          fetch-depth: 0
          persist-credentials: false
      # Optional: with a private App's token, the pull request's checks start by themselves.
      - id: app
        if: vars.DID_STUDIO_APP_CLIENT_ID != ''
        # A wrong key must not leave submissions unanswered. The action goes on without the App.
        continue-on-error: true
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.DID_STUDIO_APP_CLIENT_ID }}
          private-key: ${{ secrets.DID_STUDIO_APP_PRIVATE_KEY }}
          permission-contents: write
          permission-pull-requests: write
      - uses: ./actions/submission
        with:
          token: ${{ github.token }}
          app_token: ${{ steps.app.outputs.token }}
