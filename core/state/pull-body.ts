/**
 * @file A pull request's body as a record. It is parsed once and rendered whole, so no other code
 * knows its markers. Only people with write access can edit that body, and it outlives the branch,
 * so it tells what was merged. It never decides what an approval covers.
 */
import { MAX_BODY_LENGTH } from '../issue/write-issue.ts';
import type { Written } from '../proposal/kind.ts';
import { REVIEW_MARKER } from '../submission.ts';
import { quote } from '../text/quote.ts';

/** On the default branch as it is now, an approved change has errors, or does something else. */
export type StaleReason = 'errors' | 'changed';

/** Why an open pull request says "do not merge". With `altered`, the generator has changed what was approved. */
export type Hold = StaleReason | 'altered' | 'revised' | 'changes-requested' | 'unapproved';

/** What the pull request holds. */
export interface PullRecord {
  approver: string;
  digest: string;
  /** Empty in a pull request of the first release. */
  written: Written[];
}

/** The highest ids of an issue's events and comments up to some moment. */
export interface Position {
  event: number;
  comment: number;
}

/** The event or comment that approved the pull request, which places it among the issue's decisions. */
export interface ApprovalMark {
  id: string;
  at: string;
  /** What the approving run had read. Pull requests of earlier releases do not say. */
  after: Position | undefined;
}

/** Each text is Markdown, and is empty where the body lacks it. */
export interface PullBody {
  issue: number;
  /** Its text is one line. */
  hold: { reason: Hold; text: string } | undefined;
  /** What maintainers wrote before the Action's part. */
  above: string;
  /** The review's first line. */
  summary: string;
  mark: ApprovalMark | undefined;
  /** With its heading. */
  rationale: string;
  review: string;
  record: PullRecord | undefined;
  generator: { hasFailed: boolean; text: string } | undefined;
  /** What maintainers wrote within the Action's part, or after it. */
  below: string;
}

const marker = (name: string): string => `<!-- did-studio:${name} -->`;

const MARKERS = {
  hold: marker('out-of-date'),
  summary: marker('verdict'),
  reviewEnd: marker('review-end'),
  generated: marker('generated'),
  generatorFailed: marker('generator-failed'),
  generatorEnd: marker('generator-end'),
};

// Each pattern matches whole lines. A contributor's text can contain a marker, but never starts a line.
const HOLD = new RegExp(
  `^(${MARKERS.hold})$\\s*(?:> (\\*\\*.*?)(?: <!-- ([a-z-]+) -->)?$\\s*)?`,
  'm',
);
const GENERATOR = new RegExp(
  `^(${MARKERS.generatorFailed}|${MARKERS.generated})$([^]*?)^${MARKERS.generatorEnd}$\\s*`,
  'm',
);
const SUMMARY = new RegExp(`^${MARKERS.summary}\\s+(.*)\\s*`, 'm');
const REVIEW = new RegExp(`^${REVIEW_MARKER}$([^]*?)^${MARKERS.reviewEnd}$`, 'm');
const RATIONALE = /^(### Rationale\n+(?:(?:>.*(?:\n|$))+|_.*_$))\s*/m;
const MARK =
  /^<!-- did-studio:approval (\d+) (\S+) -->$\s*(?:<!-- did-studio:after (\d+) (\d+) -->$\s*)?/m;
const APPROVED_BY = /^Approved by `(.*)` with the digest `([0-9a-f]{32})`\.$\s*/m;
const WRITTEN = /^<!-- did-studio:(\w+) (\w+) (none|[0-9a-f]{40}) (none|[0-9a-f]{40}) -->$\s*/m;

/** Reads the bodies of all releases, and whatever a maintainer has made of one. */
export function parsePullBody(text: string, issue: number): PullBody {
  let rest = text.replaceAll('\r\n', '\n');
  /** Takes a part out of the rest, and gives the pattern's groups. */
  const take = (pattern: RegExp): (string | undefined)[] => {
    const groups = pattern.exec(rest)?.slice(1) ?? [];
    rest = rest.replace(pattern, '');
    return groups;
  };

  // The second release had one reason for a hold, and did not name it.
  const [holdMarker, holdText = '', reason = 'revised'] = take(HOLD);
  const [generatorMarker, generatorText] = take(GENERATOR);
  const [id, at, event, comment] = take(MARK);
  const [approver = '', digest] = take(APPROVED_BY);
  const written: Written[] = [];
  while (WRITTEN.test(rest)) {
    const [kind = '', name = '', before = '', after = ''] = take(WRITTEN);
    written.push({
      kind,
      name,
      before: before === 'none' ? null : before,
      after: after === 'none' ? null : after,
    });
  }

  // The first release had no summary, so its part starts at the link to the issue.
  const link = new RegExp(`^(?:Closes|Part of) #${issue}(?!\\w)[,.;]?\\s*`, 'm');
  const starts = [SUMMARY, link, REVIEW].map((pattern) => rest.search(pattern));
  const start = Math.min(rest.length, ...starts.filter((index) => index >= 0));
  const above = rest.slice(0, start);
  rest = rest.slice(start);
  const [summary = ''] = take(SUMMARY);
  take(link);
  const [rationale = ''] = take(RATIONALE);
  const [review = ''] = take(REVIEW);
  const after = event && comment ? { event: Number(event), comment: Number(comment) } : undefined;
  return {
    issue,
    hold: holdMarker === undefined ? undefined : { reason: reason as Hold, text: holdText },
    above: above.trim(),
    summary,
    mark: id && at ? { id, at, after } : undefined,
    rationale: rationale.trim(),
    review: review.trim(),
    record: digest === undefined ? undefined : { approver, digest, written },
    generator:
      generatorText === undefined
        ? undefined
        : { hasFailed: generatorMarker === MARKERS.generatorFailed, text: generatorText.trim() },
    below: rest.trim(),
  };
}

function markLines({ id, at, after }: ApprovalMark): string {
  const position = after ? [marker(`after ${after.event} ${after.comment}`)] : [];
  return [marker(`approval ${id} ${at}`), ...position].join('\n');
}

function recordParagraphs({ approver, digest, written }: PullRecord): string[] {
  const lines = written.map(({ kind, name, before, after }) =>
    marker(`${kind} ${name} ${before ?? 'none'} ${after ?? 'none'}`),
  );
  return [`Approved by ${quote(approver)} with the digest ${quote(digest)}.`, lines.join('\n')];
}

function joinParagraphs(body: PullBody): string {
  const { hold, summary, mark, record, generator } = body;
  const failure = generator?.hasFailed && generator.text;
  const generated = generator?.hasFailed === false && generator.text;
  return [
    ...(hold ? [MARKERS.hold, `> ${hold.text} <!-- ${hold.reason} -->`] : []),
    body.above,
    ...(failure ? [MARKERS.generatorFailed, failure, MARKERS.generatorEnd] : []),
    ...(summary ? [MARKERS.summary, summary] : []),
    // A held pull request must not close the issue, should it be merged all the same.
    `${hold ? 'Part of' : 'Closes'} #${body.issue}`,
    mark && markLines(mark),
    body.rationale,
    REVIEW_MARKER,
    body.review,
    ...(record ? recordParagraphs(record) : []),
    MARKERS.reviewEnd,
    ...(generated ? [MARKERS.generated, generated, MARKERS.generatorEnd] : []),
    body.below,
  ]
    .filter(Boolean)
    .join('\n\n');
}

const LEFT_OUT = '_Left out for length. See the issue._';

/** Where GitHub's limit is near, what the issue has too goes first, and what maintainers wrote goes last. */
export function renderPullBody(body: PullBody): string {
  const generator = body.generator && {
    ...body.generator,
    text: body.generator.text.split('\n\n', 2).join('\n\n'),
  };
  const shortest = { ...body, generator, review: LEFT_OUT, rationale: '' };
  const versions = [
    body,
    { ...body, generator },
    { ...body, generator, review: LEFT_OUT },
    shortest,
  ];
  const withinLimit = versions.map(joinParagraphs).find((text) => text.length <= MAX_BODY_LENGTH);
  if (withinLimit) return withinLimit;
  const room =
    Math.floor(
      (MAX_BODY_LENGTH - joinParagraphs({ ...shortest, above: '', below: '' }).length) / 2,
    ) - 2;
  return joinParagraphs({
    ...shortest,
    above: body.above.slice(0, room),
    below: body.below.slice(0, room),
  });
}
