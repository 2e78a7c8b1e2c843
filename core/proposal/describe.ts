/** @file A review in words, the same on the site, in the issue and in the pull request. */
import { largestBump } from '../class/version.ts';
import type { Format } from '../format/format.ts';
import { findingCounts } from '../report/finding-groups.ts';
import { sentences, type Report } from '../report/report.ts';
import { classNameOf, type Finding } from '../rules/finding.ts';
import { quote, quoteAll } from '../text/quote.ts';
import { capitalise } from '../text/wording.ts';
import type { BaseTexts, Section } from './kind.ts';
import {
  byKind,
  KINDS,
  type Named,
  type Operation,
  type Proposal,
  type ReviewedOperation,
} from './proposal.ts';
import { refactoringKind } from './refactoring/kind.ts';
import { findRenames } from './renames.ts';
import type { Review } from './review.ts';

const MAX_TITLE_LENGTH = 256;

export const SUMMARY_SEPARATOR = ' · ';

/** For the issue, the commit and the pull request. Needs a review with no errors. */
export function proposalTitle({ operations }: Review): string {
  const kinds = inTellingOrder(operations.filter(({ action }) => action !== 'none'));
  const room = MAX_TITLE_LENGTH / kinds.length - 2 * (kinds.length - 1);
  return kinds.map(([kind, own]) => kind.describe(own).title(room)).join('; ');
}

/** A refactoring is applied last, and told first, since it breaks the most. */
function inTellingOrder(
  operations: readonly ReviewedOperation[],
): ReturnType<typeof byKind<ReviewedOperation>> {
  const kinds = byKind(operations);
  return [
    ...kinds.filter(([kind]) => kind === refactoringKind),
    ...kinds.filter(([kind]) => kind !== refactoringKind),
  ];
}

export function proposalSummary({ operations }: Review): string[] {
  return inTellingOrder(operations).flatMap(([kind, own]) => kind.describe(own).summary);
}

export function reviewSections({ operations, after }: Review): Section<ReviewedOperation>[] {
  return inTellingOrder(operations).flatMap(([kind, own]) => kind.describe(own).sections(after));
}

/** What a reviewer needs first, as the phrases of one line. */
export function summaryPhrases({ operations, findings }: Review): string[] {
  const phrases = inTellingOrder(operations).flatMap(([kind, own]) => kind.describe(own).headline);
  const bumps = operations.flatMap((operation) => operation.bump ?? []);
  const bump = largestBump(bumps);
  const needs =
    bump === 'major' ? 'major bump (breaking)' : `${bump === 'none' ? 'no' : bump} bump`;
  return [
    capitalise(phrases.join(phrases.length > 2 ? '; ' : ' and ')) || 'Proposes nothing yet',
    ...(bumps.length > 0 ? [needs] : []),
    ...(bump !== 'major' && operations.some(({ isBreaking }) => isBreaking) ? ['breaking'] : []),
    findingCounts(findings),
  ];
}

/** False when the findings are all about a proposal's only operation. */
export function needsClassNames({ operations }: Review, findings: readonly Finding[]): boolean {
  const [only] = operations;
  return operations.length > 1 || findings.some((finding) => classNameOf(finding) !== only?.name);
}

/** How one operation differs between two versions of a submission. */
export interface RevisionSummary extends Named {
  /** One that is renamed has its later name. */
  change: 'added' | 'removed' | 'changed' | 'renamed';
  /** Empty for one that is added or removed. */
  report: Report;
}

function renameSentence(from: string, to: string, isCertain: boolean): string {
  const [old, now] = [quote(from), quote(to)];
  return isCertain
    ? `${old} is now called ${now}.`
    : `${old} is no longer in this submission, and ${now} is new in it. It may be the same under a new name, so the two are compared.`;
}

/** Only the operations that differ. `baseTexts` has the files that the edits of both started from. */
export function compareProposals(
  format: Format,
  earlier: Pick<Proposal, 'operations'>,
  later: Pick<Proposal, 'operations'>,
  baseTexts: BaseTexts = new Map(),
): RevisionSummary[] {
  return KINDS.flatMap((kind) => {
    const byName = ({ operations }: typeof later): Map<string | undefined, Operation> =>
      new Map(
        operations.filter((own) => own.kind === kind.name).map((own) => [kind.nameOf(own), own]),
      );
    const [old, now] = [byName(earlier), byName(later)];
    const onlyIn = (side: typeof old, other: typeof old): Operation[] =>
      [...side].flatMap(([name, operation]) => (other.has(name) ? [] : operation));
    const renames = findRenames(onlyIn(old, now), onlyIn(now, old));
    return [...new Set([...now.keys(), ...old.keys()])].flatMap((name): RevisionSummary[] => {
      if (name === undefined) return [];
      const [from, to, named] = [old.get(name), now.get(name), { kind: kind.name, name }];
      if (from && to) {
        const report = kind.compare(format, from, to, baseTexts);
        return report.length > 0 ? [{ ...named, change: 'changed', report }] : [];
      }
      const rename = renames.find((pair) => pair.from === from || pair.to === to);
      if (!rename) return [{ ...named, change: to ? 'added' : 'removed', report: [] }];
      if (!to) return [];
      const report = [
        ...sentences(renameSentence(kind.nameOf(rename.from) ?? '', name, rename.isCertain)),
        ...kind.compare(format, rename.from, to, baseTexts),
      ];
      return [{ ...named, change: 'renamed', report }];
    });
  });
}

const MAX_NAMES = 100;

export function revisionReport(revisions: readonly RevisionSummary[]): Report {
  const listed = (change: RevisionSummary['change'], words: string): Report => {
    const names = revisions
      .filter((revision) => revision.change === change)
      .map(({ name }) => name);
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
