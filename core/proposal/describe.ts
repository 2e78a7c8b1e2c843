/** @file A review in words, the same on the site, in the issue and in the pull request. */
import { largestBump } from '../class/version.ts';
import type { Format } from '../format/format.ts';
import { findingCounts } from '../report/finding-groups.ts';
import { sentences, type Report } from '../report/report.ts';
import { classNameOf, type Finding } from '../rules/finding.ts';
import { quoteAll } from '../text/quote.ts';
import { capitalise } from '../text/wording.ts';
import type { Section } from './kind.ts';
import {
  byKind,
  KINDS,
  type Named,
  type Operation,
  type Proposal,
  type ReviewedOperation,
} from './proposal.ts';
import type { Review } from './review.ts';

const MAX_TITLE_LENGTH = 256;

export const SUMMARY_SEPARATOR = ' · ';

/** For the issue, the commit and the pull request. Needs a review with no errors. */
export function proposalTitle({ operations }: Review): string {
  const kinds = byKind(operations.filter(({ action }) => action !== 'none'));
  const room = MAX_TITLE_LENGTH / kinds.length - 2 * (kinds.length - 1);
  return kinds.map(([kind, own]) => kind.describe(own).title(room)).join('; ');
}

export function proposalSummary({ operations }: Review): string[] {
  return byKind(operations).flatMap(([kind, own]) => kind.describe(own).summary);
}

export function reviewSections({ operations, after }: Review): Section<ReviewedOperation>[] {
  return byKind(operations).flatMap(([kind, own]) => kind.describe(own).sections(after));
}

/** What a reviewer needs first, as the parts of one line. */
export function summaryParts({ operations, findings }: Review): string[] {
  const phrases = byKind(operations).flatMap(([kind, own]) => kind.describe(own).headline);
  const bumps = operations.flatMap((one) => one.bump ?? []);
  const bump = largestBump(bumps);
  const needs =
    bump === 'major' ? 'major bump (breaking)' : `${bump === 'none' ? 'no' : bump} bump`;
  return [
    capitalise(phrases.join(' and ')) || 'Proposes nothing yet',
    ...(bumps.length > 0 ? [needs] : []),
    findingCounts(findings),
  ];
}

/** False when the findings are all about a proposal's only operation. */
export function needsClassNames({ operations }: Review, findings: readonly Finding[]): boolean {
  const [only] = operations;
  return operations.length > 1 || findings.some((finding) => classNameOf(finding) !== only?.name);
}

/** How one operation differs between two versions of a submission. */
export interface Revision extends Named {
  change: 'added' | 'removed' | 'changed';
  /** Empty unless it changed. */
  report: Report;
}

/** Only the operations that differ. */
export function compareProposals(
  format: Format,
  earlier: Pick<Proposal, 'operations'>,
  later: Pick<Proposal, 'operations'>,
): Revision[] {
  return KINDS.flatMap((kind) => {
    const byName = ({ operations }: typeof later): Map<string | undefined, Operation> =>
      new Map(
        operations.filter((one) => one.kind === kind.name).map((one) => [kind.nameOf(one), one]),
      );
    const [old, now] = [byName(earlier), byName(later)];
    return [...new Set([...now.keys(), ...old.keys()])].flatMap((name): Revision[] => {
      if (name === undefined) return [];
      const [from, to, named] = [old.get(name), now.get(name), { kind: kind.name, name }];
      if (!from || !to) return [{ ...named, change: to ? 'added' : 'removed', report: [] }];
      const report = kind.compare(format, from, to);
      return report.length > 0 ? [{ ...named, change: 'changed', report }] : [];
    });
  });
}

const MAX_NAMES = 100;

export function revisionReport(revisions: readonly Revision[]): Report {
  const listed = (change: Revision['change'], words: string): Report => {
    const names = revisions.filter((one) => one.change === change).map(({ name }) => name);
    const verb = names.length > 1 ? 'are' : 'is';
    return sentences(
      names.length > 0 && `${quoteAll(names, MAX_NAMES)} ${verb} ${words} this submission.`,
    );
  };
  return [
    ...listed('added', 'new in'),
    ...listed('removed', 'no longer in'),
    ...revisions.flatMap(({ report }) => report),
  ];
}
