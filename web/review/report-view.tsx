import type { ReactNode } from 'react';
import type { Bump } from '../../core/class/version.ts';
import {
  isWebAddress,
  type ChangeLine,
  type Inline,
  type Report,
  type Table,
  type ValueDiff,
} from '../../core/report/report.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { count } from '../../core/text/wording.ts';
import { useSite } from '../site/site-context.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Name } from '../ui/name.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassNames } from '../viewer/class-link.tsx';
import './review.css';

const TONES: Record<Bump, Tone> = {
  none: 'plain',
  patch: 'plain',
  minor: 'info',
  major: 'warning',
};

export function BumpBadge({ bump }: { bump: Bump }): ReactNode {
  return <Badge tone={TONES[bump]}>{bump}</Badge>;
}

function Diff({ diff }: { diff: ValueDiff }): ReactNode {
  if (diff.kind === 'values') {
    return (
      <code className="value-diff">
        <del>{diff.before}</del> → <ins>{diff.after}</ins>
      </code>
    );
  }
  return (
    <span className="value-diff">
      {diff.spans.map(({ kind, text }, index) =>
        kind === 'same' ? (
          text
        ) : kind === 'added' ? (
          <ins key={index}>{text}</ins>
        ) : (
          <del key={index}>{text}</del>
        ),
      )}
    </span>
  );
}

function Changes({ lines }: { lines: readonly ChangeLine[] }): ReactNode {
  return (
    <ul className="labelled-list">
      {lines.map(({ bump, message, reason, diff }, index) => (
        <li key={index} data-bump={bump}>
          <BumpBadge bump={bump} />
          <span>
            <Prose text={message} /> <span className="muted">{reason}</span>
            {diff && <Diff diff={diff} />}
          </span>
        </li>
      ))}
    </ul>
  );
}

function InlineView({ inline }: { inline: Inline }): ReactNode {
  const { root } = useSite();
  if (typeof inline === 'string') return inline;
  switch (inline.kind) {
    case 'code':
      return (
        <code>
          <Name text={inline.text} />
        </code>
      );
    case 'prose':
      return <Prose text={inline.text} />;
    case 'link':
      return (
        <a href={isWebAddress(inline.href) ? inline.href : root + inline.href}>{inline.text}</a>
      );
    default:
      return <Diff diff={inline} />;
  }
}

function TableView({ label, headings, rows }: Table): ReactNode {
  const lines = (phrases: Inline[] = []): ReactNode =>
    phrases.map((inline, index) => (
      <div key={index}>
        <InlineView inline={inline} />
      </div>
    ));
  return (
    <table className="review-table" aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{lines(name)}</th>
            {cells.map((cell, column) => (
              <td key={column} data-label={headings[column + 1]}>
                {lines(cell)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const MAX_UNFOLDED = 10;

function Related({
  set,
  verb,
  names,
}: {
  set: SchemaSet;
  verb: string;
  names: string[];
}): ReactNode {
  const published = names.filter((name) => set.classes.has(name));
  if (published.length === 0) return null;
  return (
    <details open={published.length <= MAX_UNFOLDED}>
      <summary>
        {verb} by {count(published.length, 'class', 'classes')}
      </summary>
      <ClassNames set={set} names={published} />
    </details>
  );
}

/** `set` is the published one. Without it, related classes are left out. */
export function ReportView({ report, set }: { report: Report; set?: SchemaSet }): ReactNode {
  return report.map((block, index) => {
    switch (block.kind) {
      case 'text':
        return (
          <p key={index}>
            <Prose text={block.text} />
          </p>
        );
      case 'changes':
        return <Changes key={index} {...block} />;
      case 'table':
        return <TableView key={index} {...block} />;
      case 'classes':
        return set && <Related key={index} set={set} {...block} />;
    }
  });
}
