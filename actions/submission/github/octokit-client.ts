import type { RestEndpointMethodTypes } from '@octokit/rest';
import { isUtf8 } from 'node:buffer';
import { ACTIONS_BOT, isFromFork, pullState } from '../../../core/github.ts';
import { readPullRecord } from '../../../core/pull-record.ts';
import { decodeText } from '../../../core/text/decode.ts';
import type { GitHub, Issue, Pull } from './client.ts';
import { connect, type Sleep } from './connect.ts';
import { ignoring, unlessLocked } from './github-error.ts';

export interface Access {
  apiUrl: string;
  repository: string;
  token: string;
  appToken: string | undefined;
  sleep?: Sleep;
}

type NewTree = RestEndpointMethodTypes['git']['createTree']['parameters']['tree'];

interface PullData {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  state: string;
  merged_at: string | null;
  head: { ref: string; sha: string; repo: { id: number } | null };
  base: { ref: string; repo: { id: number } };
}

function toIssue(data: RestEndpointMethodTypes['issues']['get']['response']['data']): Issue {
  const labels = data.labels.map((label) => (typeof label === 'string' ? label : label.name));
  return {
    number: data.number,
    body: data.body ?? '',
    isOpen: data.state === 'open',
    isCompleted: data.state === 'closed' && data.state_reason === 'completed',
    labels: labels.flatMap((name) => name?.toLowerCase() ?? []),
    author: data.user ?? undefined,
  };
}

function toPull(data: PullData): Pull {
  return {
    number: data.number,
    url: data.html_url,
    title: data.title,
    body: data.body ?? '',
    state: pullState(data),
    branch: data.head.ref,
    base: data.base.ref,
    headSha: data.head.sha,
    mergedAt: data.merged_at ?? undefined,
    record: readPullRecord(data.body ?? ''),
  };
}

function ownPulls(list: PullData[]): Pull[] {
  return list.filter((pull) => !isFromFork(pull)).map(toPull);
}

export function createGitHub({ apiUrl, repository, token, appToken, sleep }: Access): GitHub {
  const [owner = '', repo = ''] = repository.split('/');
  const here = { owner, repo };
  const paged = { ...here, per_page: 100 };
  const { rest, paginate } = connect(apiUrl, token, false, sleep);
  // What the App does starts workflows. Labels and comments should not, so they stay with `token`.
  const publisher = appToken ? connect(apiUrl, appToken, true, sleep).rest : rest;

  const listPulls = async (filter: { state: 'open' | 'all'; head?: string }): Promise<Pull[]> =>
    ownPulls(await paginate(rest.pulls.list, { ...paged, ...filter }));

  return {
    async getIssue(number) {
      return toIssue((await rest.issues.get({ ...here, issue_number: number })).data);
    },
    async listOpenIssues() {
      const issues = await paginate(rest.issues.listForRepo, { ...paged, state: 'open' });
      return issues.filter((issue) => !issue.pull_request).map(toIssue);
    },
    async listActivity(number) {
      const events = await paginate(rest.issues.listEvents, { ...paged, issue_number: number });
      return events.map((one) => ({
        id: one.id,
        at: one.created_at,
        login: (one.actor as typeof one.actor | null)?.login ?? 'ghost',
        event: one.event,
        label: 'label' in one ? one.label.name.toLowerCase() : undefined,
      }));
    },
    async reopenIssue(number) {
      await rest.issues.update({ ...here, issue_number: number, state: 'open' });
    },
    async canWrite(username) {
      const asked = rest.repos.getCollaboratorPermissionLevel({ ...here, username });
      const permission = (await ignoring(404, asked))?.data.permission;
      return permission === 'admin' || permission === 'write';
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
      return comments.map(({ id, body = '', user, created_at }) => ({
        id,
        at: created_at,
        login: user?.login ?? 'ghost',
        body,
        isOurs: user?.login === ACTIONS_BOT.login,
      }));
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
    async getCommitMessage(sha) {
      return (await ignoring(404, rest.git.getCommit({ ...here, commit_sha: sha })))?.data.message;
    },
    async createTree(baseTree, files) {
      const tree: NewTree = [];
      for (const { path, bytes, isExecutable } of files) {
        const entry = { path, mode: isExecutable ? '100755' : '100644', type: 'blob' } as const;
        if (!bytes) tree.push({ ...entry, sha: null });
        else if (isUtf8(bytes) && !bytes.includes(0))
          tree.push({ ...entry, content: bytes.toString() });
        else {
          const blob = { ...here, content: bytes.toString('base64'), encoding: 'base64' };
          tree.push({ ...entry, sha: (await rest.git.createBlob(blob)).data.sha });
        }
      }
      return (await rest.git.createTree({ ...here, base_tree: baseTree, tree })).data.sha;
    },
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

    listOpenPulls: () => listPulls({ state: 'open' }),
    async listRecentlyClosedPulls() {
      const order = { sort: 'updated', direction: 'desc' } as const;
      return ownPulls((await rest.pulls.list({ ...paged, ...order, state: 'closed' })).data);
    },
    async findPulls(branch) {
      const pulls = await listPulls({ state: 'all', head: `${owner}:${branch}` });
      const rank = ({ state }: Pull): number => Number(state === 'open');
      return pulls.sort((a, b) => rank(b) - rank(a) || b.number - a.number);
    },
    async getMergeCommit(number) {
      const events = await paginate(rest.issues.listEvents, { ...paged, issue_number: number });
      return events.findLast(({ event }) => event === 'merged')?.commit_id ?? undefined;
    },
    async createPull(head, base, text) {
      return toPull((await publisher.pulls.create({ ...here, head, base, ...text })).data);
    },
    async updatePull(number, change) {
      await publisher.pulls.update({ ...here, pull_number: number, ...change });
    },
  };
}
