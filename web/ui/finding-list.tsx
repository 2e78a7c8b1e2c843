import type { ReactNode } from 'react';
import { isError, type Finding } from '../../core/rules/finding.ts';
import { Badge } from './badge.tsx';
import { Prose } from './prose.tsx';

interface Props {
  findings: readonly Finding[];
  /** Names each finding's class, where there can be several. */
  withClass?: boolean;
  /** What follows a finding's message. */
  action?: (finding: Finding) => ReactNode;
}

export function FindingList({ findings, withClass, action }: Props): ReactNode {
  const errorsFirst = findings.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  return (
    <ul className="labelled-list">
      {errorsFirst.map((finding, index) => (
        <li key={index}>
          <Badge tone={finding.severity}>{finding.severity}</Badge>
          <span>
            {withClass && finding.className && <strong>{finding.className}: </strong>}
            <Prose text={finding.message} /> {action?.(finding)}
          </span>
        </li>
      ))}
    </ul>
  );
}
