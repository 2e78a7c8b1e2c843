import { compareText } from '../../../core/json/compare.ts';
import {
  toIssue,
  toEvent,
  toComment,
  toPulls,
  mergedPulls,
  type Comment,
} from '../../../core/state/thread.ts';
import { decodeText } from '../../../core/text/decode.ts';
import type { GitHub } from './client.ts';
import { connect, type Sleep } from './connect.ts';
import { createTree } from './create-tree.ts';
import { ignoring, unlessLocked } from './github-error.ts';

export interface Access {
  apiUrl: string;
  repository: string;
  token: string;
  appToken: string | undefined;
  sleep?: Sleep;
}

export function createGitHub({ apiUrl, repository, token, appToken, sleep }: Access): GitHub {
  const [owner = '', repo = ''] = repository.split('/');
  const here = { owner, repo };
  const paged = { ...here, per_page: 100 };
  const { rest, paginate } = connect(apiUrl, token, false, sleep);
  const rights = new Map<string, boolean>();
  // What the App does starts workflows. Labels and comments should not, so they stay with `token`.
  const publisher = appToken ? connect(apiUrl, appToken, true, sleep).rest : rest;

  return {
    async getIssue(number) {
      return toIssue((await rest.issues.get({ ...here, issue_number: number })).data);
    },
    async listOpenIssues() {
      const issues = await paginate(rest.issues.listForRepo, { ...paged, state: 'open' });
      return issues.filter((issue) => !issue.pull_request).map(toIssue);
    },
    async listEvents(number) {
      return (await paginate(rest.issues.listEvents, { ...paged, issue_number: number })).map(
        toEvent,
      );
    },
    async reopenIssue(number) {
      await rest.issues.update({ ...here, issue_number: number, state: 'open' });
    },
    async canWrite(username) {
      const known = rights.get(username);
      if (known !== undefined) return known;
      const asked = rest.repos.getCollaboratorPermissionLevel({ ...here, username });
      const permission = (await ignoring(404, asked))?.data.permission;
      const isWriter = permission === 'admin' || permission === 'write';
      rights.set(username, isWriter);
      return isWriter;
    },

    async listLabels() {
      const labels = await paginate(rest.issues.listLabelsForRepo, paged);
      return labels.map(({ name }) => name.toLowerCase());
    },
    async createLabel(label) {
      await ignoring(422, rest.issues.createLabel({ ...here, ...label }), /already_exists/);
    },
    async addLabels(number, labels) {
      await rest.issues.addLabels({ ...here, issue_number: number, labels });
    },
    async removeLabel(number, name) {
      await ignoring(404, rest.issues.removeLabel({ ...here, issue_number: number, name }));
    },

    async listComments(number) {
      const comments = await paginate(rest.issues.listComments, { ...paged, issue_number: number });
      return comments.map(toComment);
    },

    async listAllComments(since) {
      const byNumber = new Map<number, Comment[]>();
      for (const reply of await paginate(rest.issues.listCommentsForRepo, { ...paged, since })) {
        const number = Number(reply.issue_url.split('/').at(-1));
        byNumber.set(number, [...(byNumber.get(number) ?? []), toComment(reply)]);
      }
      return byNumber;
    },
    async createComment(number, body) {
      await rest.issues.createComment({ ...here, issue_number: number, body });
    },
    async updateComment(id, body) {
      await rest.issues.updateComment({ ...here, comment_id: id, body });
    },

    async acknowledge(id) {
      const reaction = { ...here, comment_id: id, content: 'eyes' as const };
      await unlessLocked(ignoring(404, rest.reactions.createForIssueComment(reaction)));
    },

    async getBlob(id) {
      const found = await ignoring(404, rest.git.getBlob({ ...here, file_sha: id }));
      return found && decodeText(Buffer.from(found.data.content, 'base64'));
    },
    async getCommit(sha) {
      const found = await ignoring(404, rest.git.getCommit({ ...here, commit_sha: sha }));
      return found && { message: found.data.message, parent: found.data.parents[0]?.sha };
    },
    createTree: (baseTree, files) => createTree(rest, here, baseTree, files),
    async createCommit({ parent, ...commit }) {
      return (await rest.git.createCommit({ ...here, ...commit, parents: [parent] })).data.sha;
    },
    async getBranch(branch) {
      const found = await ignoring(404, rest.git.getRef({ ...here, ref: `heads/${branch}` }));
      return found?.data.object.sha;
    },
    async createBranch(branch, sha) {
      await publisher.git.createRef({ ...here, ref: `refs/heads/${branch}`, sha });
    },
    async forceBranch(branch, sha) {
      await publisher.git.updateRef({ ...here, ref: `heads/${branch}`, sha, force: true });
    },
    async deleteBranch(branch) {
      await publisher.git.deleteRef({ ...here, ref: `heads/${branch}` });
    },

    async listPulls(since) {
      const replies = await paginate(
        rest.pulls.list,
        { ...paged, state: 'all' },
        ({ data }, done) => {
          if (data.some(({ number }) => number < since)) done();
          return data;
        },
      );
      return toPulls(replies);
    },

    async listMergedPulls() {
      const order = { sort: 'updated', direction: 'desc' } as const;
      const { data } = await rest.pulls.list({ ...paged, ...order, state: 'closed' });
      return mergedPulls(toPulls(data)).sort((a, b) =>
        compareText(b.closedAt ?? '', a.closedAt ?? ''),
      );
    },

    async listReviews(number) {
      const reviews = await paginate(rest.pulls.listReviews, { ...paged, pull_number: number });
      return reviews.map(toComment);
    },

    async findPulls(branch) {
      const head = `${owner}:${branch}`;
      return toPulls(await paginate(rest.pulls.list, { ...paged, state: 'all', head }));
    },
    async getMergeCommit(number) {
      const events = await paginate(rest.issues.listEvents, { ...paged, issue_number: number });
      return events.findLast(({ event }) => event === 'merged')?.commit_id ?? undefined;
    },
    async createPull(head, base, text) {
      const { data } = await publisher.pulls.create({ ...here, head, base, ...text });
      return { number: data.number, url: data.html_url };
    },
    async updatePull(number, change) {
      await publisher.pulls.update({ ...here, pull_number: number, ...change });
    },
  };
}
