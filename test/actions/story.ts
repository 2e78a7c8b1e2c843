/** @file One submission in memory. Each run takes a snapshot of it, calls `plan`, and makes the plan its state. */
import { changesOf } from '../../actions/submission/branch/approval.ts';
import type { PlannedCommit } from '../../actions/submission/plan/plan-branch.ts';
import { type Plan, plan } from '../../actions/submission/plan/plan.ts';
import { reviewBody } from '../../actions/submission/snapshot/read-snapshot.ts';
import type { RunSnapshot } from '../../actions/submission/snapshot/snapshot.ts';
import { renderReviewComment } from '../../actions/submission/text/review-comment.ts';
import type { Loss } from '../../core/compare/losses.ts';
import { compareSets, type SetDiff } from '../../core/compare/compare-sets.ts';
import { isReverted } from '../../core/proposal/merged.ts';
import type { Proposal, Operation } from '../../core/proposal/proposal.ts';
import {
  reviewProposal,
  hasErrors,
  leftOutOf,
  withoutLeftOut,
} from '../../core/proposal/review.ts';
import { parsePullBody, renderPullBody } from '../../core/state/pull-body.ts';
import { isPartlyMerged } from '../../core/state/decide.ts';
import {
  type Trigger,
  isReviewComment,
  mergedFiles,
  mergedPulls,
} from '../../core/state/thread.ts';
import { noticeMarker, type Label } from '../../core/submission.ts';
import { lossesIn } from '../../repository/generator/check-result.ts';
import type { TreeFile } from '../../repository/tree-files.ts';

import type { Files } from '../support/layouts.ts';
import { blobIdOf, checkoutOf, treeOf, review } from '../support/sets.ts';
import { termFiles, withTermSet } from '../support/terms.ts';
import { ThreadBuilder, BOT } from '../support/threads.ts';
import type { Pull } from './harness.ts';

const asTexts = (files: readonly TreeFile[]) =>
  Object.fromEntries(files.map(({ path, bytes }) => [path, bytes?.toString() ?? null]));

export class Story extends ThreadBuilder {
  main: Files = termFiles();
  head = 1;
  /** What it makes of the review's files. */
  generator: ((files: TreeFile[]) => TreeFile[]) | undefined;
  commit:
    | {
        planned: PlannedCommit;
        sha: string;
        parent: number;
        on: Files;
        proposal: Proposal;
        losses: Loss[];
      }
    | undefined;
  hasReviewerCommits = false;
  #checkout = withTermSet;
  #commits = 0;
  #mergedDiff: SetDiff | undefined;
  /** Every text that was ever committed, as git would have it. */
  #blobs = new Map(Object.values(this.main).map((text) => [blobIdOf(text), text]));

  /** A maintainer's commit, which has what these operations write. */
  push(...operations: Operation[]): void {
    const { files, findings } = review(operations, this.#checkout, this.#blobs);
    if (files.length === 0) throw new Error(findings.map(({ message }) => message).join('\n'));
    this.#commit(files.map(({ path, text }) => [path, text]));
  }

  /** Merges the newest pull request as it is, whatever its body says. */
  merge({ closesIssue = this.pulls[0]!.body.hold === undefined } = {}): Trigger | undefined {
    const { planned, sha } = this.commit!;
    const before = this.#checkout.set;
    this.#commit(planned.files.map(({ path, id }) => [path, id && this.#blobs.get(id)!]));
    this.#mergedDiff = compareSets(before, this.#checkout.set);
    const [pull, ...older] = this.pulls;
    this.pulls = [{ ...pull!, state: 'merged', headSha: sha, closedAt: this.at }, ...older];
    return closesIssue ? this.setOpen(false, 'maintainer') : undefined;
  }

  #commit(files: [path: string, text: string | null][]): void {
    const all = Object.entries({ ...this.main, ...Object.fromEntries(files) });
    this.reset(Object.fromEntries(all.filter(([, text]) => text !== null)) as Files);
  }

  get checkout() {
    return this.#checkout;
  }

  reset(main: Files): void {
    [this.main, this.#checkout] = [main, checkoutOf(main)];
    this.head += 1;
    for (const text of Object.values(main)) this.#blobs.set(blobIdOf(text), text);
  }

  #review({ operations }: Pick<Proposal, 'operations'>, { set, validate } = this.#checkout) {
    return reviewProposal(set, { operations }, validate, this.#blobs);
  }

  #branch(): Pick<RunSnapshot, 'branch' | 'content'> {
    const name = 'schema-submission/1';
    if (!this.commit) return { branch: { kind: 'absent', name }, content: undefined };
    const { planned, sha, parent, on, proposal, losses } = this.commit;
    if (this.pulls[0]?.state === 'merged')
      return { branch: { kind: 'merged', name, sha }, content: undefined };
    const now = this.#review(proposal);
    const isBehind = parent !== this.head;
    const isChanged = changesOf(now) !== planned.approval.changes;
    return {
      branch: this.hasReviewerCommits
        ? { kind: 'reviewer-commits', name, sha, approval: planned.approval, isBehind }
        : {
            kind: 'ours',
            name,
            sha,
            parent: String(parent),
            ...planned,
            merged: isBehind ? undefined : planned.files,
          },
      content: {
        ...{ proposal, review: now, losses, written: [], isGenerationStale: isBehind },
        staleReason: hasErrors(now) ? 'errors' : isChanged ? 'changed' : undefined,
        leftOut: leftOutOf(this.#review(proposal, checkoutOf(on))),
      },
    };
  }

  snapshot(trigger?: Trigger): RunSnapshot {
    const { thread } = this;
    const { set } = this.#checkout;
    const isPartial = isPartlyMerged(thread, trigger);
    const isLive = this.isOpen || isPartial;
    const lastMerged = isLive ? mergedFiles(mergedPulls(this.pulls).slice(0, 1)) : [];
    const workspace = { set: () => set, review: (proposal: Proposal) => this.#review(proposal) };
    const { branch, content } = this.#branch();
    return {
      setting: {
        ...{
          occasion: trigger ? 'issue' : 'sweep',
          defaultBranch: 'main',
          head: String(this.head),
        },
        ...{ format: this.#checkout.set.format, hasGenerator: this.generator !== undefined },
        ...{ note: undefined, pageUrl: () => undefined, checksStart: true, today: '2026-12-01' },
      },
      ...{
        thread,
        trigger,
        branch,
        hasSetChanged: false,
        revisionBases: this.#blobs,
        isReverted: isReverted(set, lastMerged),
        trueRecord: undefined,
        mergedDiff: isPartial ? this.#mergedDiff : undefined,
        generated: undefined,
      },
      reviewed: isLive
        ? reviewBody(workspace, thread.issue, mergedFiles(this.pulls), this.#blobs)
        : undefined,
      content: this.isOpen && this.pulls[0]?.state === 'open' ? content : undefined,
    };
  }

  /** Without a trigger, the run is that of a push. */
  run(trigger?: Trigger): Plan {
    const snapshot = this.snapshot(trigger);
    const input = plan(snapshot).toGenerate;
    if (input) {
      const [files, tree] = [this.generator!(input), treeOf(this.main)];
      const losses = lossesIn(tree, input, treeOf({ ...this.main, ...asTexts(files) }));
      snapshot.generated = {
        input,
        files,
        losses,
        generated: input.map(({ path }) => path),
        leftOut: [],
      };
    }
    const planned = plan(snapshot);
    this.#take(planned, snapshot);
    return planned;
  }

  #take(
    { issue, branch, pull, notices, outcome }: Plan,
    { generated, reviewed }: RunSnapshot,
  ): void {
    for (const { on, text, subject = '' } of notices) {
      const body = `${text}\n\n${noticeMarker(subject)}`;
      if (on === 'issue' && !this.comments.some((comment) => comment.body === body))
        this.comment(body, BOT);
    }
    if (branch === 'deleted') this.commit = undefined;
    else if (branch) {
      const proposal =
        outcome.kind === 'approved' && reviewed?.kind === 'valid'
          ? withoutLeftOut(reviewed.proposal, reviewed.review)
          : this.commit!.proposal;
      for (const { id, bytes } of branch.files)
        if (id && bytes) this.#blobs.set(id, bytes.toString());
      const sha = `commit-${++this.#commits}`;
      this.commit = {
        planned: branch,
        sha,
        parent: this.head,
        on: this.main,
        proposal,
        losses: generated?.losses ?? [],
      };
    }
    if (pull) {
      const isNew = pull.state === 'open' && this.pulls[0]?.state !== 'open';
      const number = isNew ? this.pulls.length + 2 : this.pulls[0]!.number;
      const body = parsePullBody(renderPullBody(pull.body), 1);
      const written = { ...(pull as Pull), number, url: `pull/${number}`, body };
      this.pulls = [written, ...this.pulls.slice(isNew ? 0 : 1)];
    }
    if (!issue) return;
    if (issue.isOpen && !this.isOpen) this.setOpen(true, BOT);
    for (const label of this.labels)
      if (!issue.labels.includes(label as Label)) this.unlabel(label, BOT);
    for (const label of issue.labels) if (!this.labels.includes(label)) this.label(label, BOT);
    if (!issue.review) return;
    const body = renderReviewComment(issue.review, this.pulls[0]);
    if (!this.comments.some(isReviewComment)) this.comment(body, BOT);
    this.comments = this.comments.map((comment) =>
      isReviewComment(comment) ? { ...comment, body } : comment,
    );
  }

  /** What people see. `pull` is `mergeable`, the reason of a hold, or its state. */
  get seen() {
    const [pull] = this.pulls;
    const ours = this.comments.filter(({ isOurs }) => isOurs);
    return {
      labels: this.labels.filter((label) => label !== 'schema-submission').sort(),
      pull: pull?.state === 'open' ? (pull.body.hold?.reason ?? 'mergeable') : pull?.state,
      title: pull?.title,
      pullBody: pull && renderPullBody(pull.body),
      review: ours.find(isReviewComment)?.body,
      notices: ours.filter((comment) => !isReviewComment(comment)).map(({ body }) => body),
    };
  }
}

export function submitted(body: string): Story {
  const story = new Story(body);
  story.run(story.trigger('author', 'opened'));
  return story;
}

export function approved(body: string, prepare?: (story: Story) => unknown): Story {
  const story = submitted(body);
  prepare?.(story);
  story.run(story.label('approved'));
  return story;
}
