import { realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseClass } from '../../core/class/parse-class.ts';
import { openFamilies } from '../../core/format/format.ts';
import { indexRows, rowName } from '../../core/format/index-rows.ts';
import { rewriteJson } from '../../core/json/rewrite.ts';
import { classesIn, type ClassOperation } from '../../core/proposal/class/operation.ts';
import { withNextVersion } from '../../core/proposal/class/remainder.ts';
import type { Operation } from '../../core/proposal/proposal.ts';
import { reviewProposal, type Review } from '../../core/proposal/review.ts';
import type { RowOperation } from '../../core/proposal/row/operation.ts';
import { unreadableFinding } from '../../core/rules/check-class.ts';
import { locationFindings } from '../../core/rules/check-set.ts';
import { toFindings, type Finding } from '../../core/rules/finding.ts';
import {
  folderOfClass,
  modelOf,
  withClasses,
  type ClassFile,
  type SchemaSet,
} from '../../core/set/schema-set.ts';
import { gitText } from '../../repository/git.ts';
import type { Checkout } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';
import { asOld, locate, setFileOf, type LocatedFinding, type ShownFile } from './locate.ts';
import { setAt } from './since-base.ts';
import { locateTerm, type TermFile } from './term-file.ts';

export interface FileReview {
  operations: Operation[];
  review: Review;
  /** The findings that the files cause. */
  findings: LocatedFinding[];
  /** What their classes had before. */
  oldFindings: LocatedFinding[];
}

interface GivenFile extends ShownFile {
  /** Set when the file is one of the set's own, edited in place. */
  own: ClassFile | undefined;
}

/** The set before the given files were edited in place: by git, or without git, by the index. */
function baseline(checkout: Checkout, own: ClassFile[], ref: string | undefined): SchemaSet {
  const { root, set } = checkout;
  const names = own.map(({ name }) => name);
  const isTracked = (): boolean =>
    Boolean(gitText(root, ['ls-tree', 'HEAD', `${set.format.dir}/`]));
  if (ref !== undefined || (own.length > 0 && isTracked())) {
    const earlier = setAt(checkout, ref ?? 'HEAD');
    return withClasses(
      set,
      names.flatMap((name) => earlier?.classes.get(name) ?? []),
      names,
    );
  }
  const indexed = indexRows(set.index).map(rowName);
  return withClasses(
    set,
    [],
    names.filter((name) => !indexed.includes(name)),
  );
}

/** An edited class's text, with at least the version that its changes need. */
export function withBumpedVersion(text: string, { classes, format }: SchemaSet): string {
  const parsed = parseClass(text);
  const published = parsed.kind === 'parsed' && modelOf(classes.get(parsed.model.name));
  return published ? rewriteJson(text, withNextVersion(published, parsed.value, format)) : text;
}

function isAboutClass({ record }: Finding): boolean {
  return record.kind === 'class' || record.kind === 'refactoring';
}

interface ReviewSettings {
  ref?: string;
  family?: string;
  bump?: boolean;
  refactorings?: readonly RowOperation[];
  terms: TermFile | undefined;
  judge: typeof reviewProposal;
}

/** Reviews class files and a batch of terms as a proposal. A file whose class exists is an edit of that class. */
export function reviewFiles(
  checkout: Checkout,
  paths: readonly string[],
  { ref, family, bump, terms, refactorings = [], judge }: ReviewSettings,
): FileReview {
  const { root, set, validate } = checkout;
  const given = paths.map((shownPath): GivenFile => {
    const text = readText(shownPath);
    const isFile = ({ path }: ClassFile): boolean =>
      basename(path) === basename(shownPath) &&
      realpathSync(join(root, path)) === realpathSync(shownPath);
    return { shownPath, text, own: set.classFiles.find(isFile) };
  });
  const before = baseline(
    checkout,
    given.flatMap(({ own }) => own ?? []),
    ref,
  );

  const findings: LocatedFinding[] = [];
  const readable: GivenFile[] = [];
  const classes: ClassOperation[] = [];
  for (const file of given) {
    const parsed = parseClass(file.text);
    const subject = { name: basename(file.shownPath, '.json'), path: file.shownPath };
    if (parsed.kind === 'unreadable') {
      findings.push(...locate(toFindings(subject, [unreadableFinding(parsed)]), () => file));
      continue;
    }
    if (file.own)
      findings.push(...locate(toFindings(file.own, locationFindings(file.own, set)), () => file));
    readable.push(file);
    const previous = before.classes.get(parsed.model.name);
    // A file that was made or moved in place shows its family by where it lies.
    const isPlaced =
      file.own && file.own.path !== previous?.path && openFamilies(set.format).length > 0;
    const chosen =
      (previous ? undefined : family) ?? (isPlaced ? folderOfClass(set, file.own) : undefined);
    classes.push({
      kind: 'class',
      text: bump ? withBumpedVersion(file.text, before) : file.text,
      base: previous?.blobId ?? null,
      family: chosen,
    });
  }

  const operations = [
    ...(terms?.rows.map(({ operation }) => operation) ?? []),
    ...classes,
    ...(terms?.bindings ?? []),
    ...refactorings,
  ];
  const review = judge(before, { operations }, validate);
  const givenAs = (path: string): GivenFile | undefined =>
    readable[classesIn(review).findLastIndex(({ file }) => file.path === path)];
  const fileOf = (path: string): ShownFile => givenAs(path) ?? setFileOf(checkout, path);
  // For a file inside the set, old findings count like new ones.
  const old = locate(review.oldFindings, fileOf).map((finding) =>
    givenAs(finding.file)?.own && ref === undefined ? finding : asOld(finding),
  );
  return {
    operations,
    review,
    findings: [
      ...(terms?.findings ?? []),
      ...review.findings.flatMap((finding) =>
        terms && !isAboutClass(finding) ? locateTerm(terms, finding, set) : [],
      ),
      ...findings,
      ...locate(
        review.findings
          .filter(isAboutClass)
          .map((finding) =>
            finding.record.kind === 'class' ? finding : { ...finding, pointer: '' },
          ),
        fileOf,
      ),
    ],
    oldFindings: old,
  };
}
