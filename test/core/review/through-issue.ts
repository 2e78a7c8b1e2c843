import { readIssue } from '../../../core/issue/read-issue.ts';
import type { ClassOperation } from '../../../core/proposal/class/operation.ts';
import type { Proposal } from '../../../core/proposal/proposal.ts';
import { example, issueBody, review, type TestReview } from '../../support/sets.ts';

export function proposalIn(body: string): Proposal {
  const issue = readIssue(body);
  if (issue.kind !== 'proposal') throw new Error(JSON.stringify(issue));
  return issue.proposal;
}

/** The review that the Action would make, after the class has been through an issue body. */
export function throughIssue(proposed: ClassOperation, on = example): TestReview {
  return review(proposalIn(issueBody([proposed], '', on)).operations, on);
}
