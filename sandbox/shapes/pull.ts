import { readChanges } from '../git/read-changes.ts';
import type { Hub } from '../hub/hub.ts';
import type { LineComment, Pull, PullDetails, Review } from '../hub/records.ts';
import { ORGANIZATION, OWNER } from '../identity.ts';
import { conversationJson, issueApiUrl, issuePageUrl, labelJson, pullUrls } from './issue.ts';
import { repositoryJson } from './repository.ts';
import { authorAssociation, nodeId, urlFields, userJson } from './user.ts';

function endJson(hub: Hub, { branch, sha }: PullDetails['head']): object {
  return {
    label: `${OWNER}:${branch}`,
    ref: branch,
    sha,
    user: userJson(hub, ORGANIZATION),
    repo: repositoryJson(hub),
  };
}

/** A pull request as lists give it: without `merged`, `mergeable` and the counts. */
export function listedPullJson(hub: Hub, pull: Pull): object {
  const { head, base, merged } = pull.pull;
  const urls = pullUrls(hub, pull);
  const related = {
    html: issuePageUrl(hub, pull),
    issue: issueApiUrl(hub, pull),
    comments: `${issueApiUrl(hub, pull)}/comments`,
    commits: `${urls.url}/commits`,
    review_comments: `${urls.url}/comments`,
    review_comment: `${hub.repoApiUrl}/pulls/comments{/number}`,
    statuses: `${hub.repoApiUrl}/statuses/${head.sha}`,
  };
  const links = Object.entries({ ...related, self: urls.url });
  return {
    ...conversationJson(hub, pull),
    ...urls,
    ...urlFields('', related),
    _links: Object.fromEntries(links.map(([name, href]) => [name, { href }])),
    // In this one shape, GitHub's description allows no null here.
    labels: pull.labels.map((label) =>
      labelJson(hub, { ...label, description: label.description ?? '' }),
    ),
    head: endJson(hub, head),
    base: endJson(hub, base),
    merged_at: merged?.at ?? null,
    // Newer versions of the API leave it out, so nothing may rely on it.
    merge_commit_sha: null,
    auto_merge: null,
    draft: false,
  };
}

const MERGEABLE = { clean: true, dirty: false, unknown: null };

/** GitHub works out whether a pull request merges only when asked, so writes and events say "unknown". */
export function pullJson(
  hub: Hub,
  pull: Pull,
  mergeState: keyof typeof MERGEABLE = 'unknown',
): object {
  const { head, base, merged } = pull.pull;
  const files = readChanges(hub.git, head.sha, base.sha);
  return {
    ...listedPullJson(hub, pull),
    merged: merged !== undefined,
    merged_by: merged ? userJson(hub, merged.by) : null,
    mergeable: MERGEABLE[mergeState],
    mergeable_state: mergeState,
    maintainer_can_modify: false,
    comments: pull.comments.length,
    review_comments: pull.pull.lineComments.length,
    commits: Number(hub.git.text(['rev-list', '--count', `${base.sha}..${head.sha}`])),
    additions: files.reduce((sum, file) => sum + file.additions, 0),
    deletions: files.reduce((sum, file) => sum + file.deletions, 0),
    changed_files: files.length,
  };
}

export function reviewJson(hub: Hub, pull: Pull, review: Review): object {
  const page = `${issuePageUrl(hub, pull)}#pullrequestreview-${review.id}`;
  const { url } = pullUrls(hub, pull);
  return {
    id: review.id,
    node_id: nodeId('PullRequestReview', review.id),
    user: userJson(hub, review.author),
    author_association: authorAssociation(review.author),
    state: review.state,
    body: review.body,
    commit_id: review.commit,
    submitted_at: review.submittedAt,
    html_url: page,
    pull_request_url: url,
    _links: { html: { href: page }, pull_request: { href: url } },
  };
}

export function lineCommentJson(hub: Hub, pull: Pull, comment: LineComment): object {
  const url = `${hub.repoApiUrl}/pulls/comments/${comment.id}`;
  const page = `${issuePageUrl(hub, pull)}#discussion_r${comment.id}`;
  const pullUrl = pullUrls(hub, pull).url;
  return {
    id: comment.id,
    node_id: nodeId('PullRequestReviewComment', comment.id),
    pull_request_review_id: null,
    user: userJson(hub, comment.author),
    author_association: authorAssociation(comment.author),
    ...{ body: comment.body, path: comment.path, line: comment.line, diff_hunk: '' },
    ...{ commit_id: comment.commit, original_commit_id: comment.commit },
    ...{ created_at: comment.createdAt, updated_at: comment.updatedAt },
    ...{ url, html_url: page, pull_request_url: pullUrl },
    _links: { self: { href: url }, html: { href: page }, pull_request: { href: pullUrl } },
  };
}
