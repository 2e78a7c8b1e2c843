import type { ReactNode } from 'react';
import { groupFindings } from '../../core/report/finding-groups.ts';
import {
  classNameOf,
  isError,
  messageOf,
  standsOut,
  type Finding,
} from '../../core/rules/finding.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { Badge } from './badge.tsx';
import { Prose } from './prose.tsx';

interface Props {
  findings: readonly Finding[];
  /** Names each finding's class, where there can be several. */
  withClass?: boolean;
  /** What follows a finding's message. */
  action?: (finding: Finding) => ReactNode;
}

const MAX_NAMES = 8;

/** One row for each rule. Further findings of that rule are folded below the first. */
export function FindingList({ findings, withClass, action }: Props): ReactNode {
  const line = (finding: Finding): ReactNode => (
    <>
      {withClass && classNameOf(finding) && <strong>{classNameOf(finding)}: </strong>}
      <Prose text={messageOf(finding)} /> {action?.(finding)}
    </>
  );
  return (
    <ul className="labelled-list">
      {groupFindings(findings).map(({ first, others, names }) => (
        <li key={first.rule} className={standsOut(first) ? 'stands-out tone-warning' : undefined}>
          <Badge tone={first.severity}>{first.severity}</Badge>
          <div>
            {line(first)}
            {others.length > 0 && (
              // Errors that differ are each needed to fix them, so they start unfolded.
              <details open={isError(first) && !names && others.length <= MAX_NAMES}>
                <summary>
                  <Prose
                    text={
                      names
                        ? `The same for ${quoteAll(names, MAX_NAMES)}`
                        : `${others.length} more of this kind`
                    }
                  />
                </summary>
                {others.map((finding, index) => (
                  <p key={index}>{line(finding)}</p>
                ))}
              </details>
            )}
          </div>
        </li>
      ))}
    </ul>
  );
}
