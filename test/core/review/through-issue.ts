import { readIssue } from '../../../core/issue/read-issue.ts';
import type { Proposal, ProposedClass } from '../../../core/review/proposal.ts';
import type { Review } from '../../../core/review/review.ts';
import { example, issueBody, review } from '../../support/sets.ts';

export function proposalIn(body: string): Proposal {
  const issue = readIssue(body);
  if (issue.kind !== 'proposal') throw new Error(JSON.stringify(issue));
  return issue.proposal;
}

/** The review that the Action would make, after the class has been through an issue body. */
export function throughIssue(proposed: ProposedClass, on = example): Review {
  return review(proposalIn(issueBody([proposed], '', on)).classes, on);
}
