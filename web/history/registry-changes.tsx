/** @file A commit's changes to bindings, prefixes and the meta-schema. */
import type { ReactNode } from 'react';
import type { SetDiff } from '../../core/compare/compare-sets.ts';
import { META_SCHEMA_CHANGE, reachLines, tally } from '../../core/compare/describe-diff.ts';
import { isBreaking, reachedBy, type RecordChange } from '../../core/compare/record-change.ts';
import { changeLine } from '../../core/report/change-report.ts';
import { count } from '../../core/text/wording.ts';
import { ReportView } from '../review/report-view.tsx';
import { Badge } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';
import { concerning } from './change-components.tsx';

const MAX_UNFOLDED = 5;

/** For the filter. No class can have this name. */
const REGISTRIES = '(registries)';

function concernsOf(changes: readonly RecordChange<unknown>[]): ReturnType<typeof concerning> {
  const reached = (change: RecordChange<unknown>): string[] => [
    REGISTRIES,
    ...reachedBy(change, 'binding'),
  ];
  const namesIn = (list: typeof changes): string[] => [...new Set(list.flatMap(reached))];
  return concerning(namesIn(changes), namesIn(changes.filter(isBreaking)));
}

interface GroupProps {
  title: string;
  changes: readonly RecordChange<unknown>[];
}

function Group({ title, changes }: GroupProps): ReactNode {
  if (changes.length === 0) return null;
  return (
    <details
      className="many-classes"
      open={changes.length <= MAX_UNFOLDED}
      {...concernsOf(changes)}
    >
      <summary>
        {title} {changes.some(isBreaking) && <Badge tone="warning">breaking</Badge>}
      </summary>
      {changes.map((change, at) => (
        <div key={at} {...concernsOf([change])}>
          <ReportView
            report={[
              { kind: 'changes', lines: change.changes.map((found) => changeLine(found, false)) },
            ]}
          />
          {reachLines(change).map((line) => (
            <p key={line} className="change-summary muted">
              <Prose text={line} />
            </p>
          ))}
        </div>
      ))}
    </details>
  );
}

export function registryTallies({ bindings, prefixes, changesMetaSchema }: SetDiff): string[] {
  return [
    bindings.length > 0 && tally(bindings, 'binding'),
    prefixes.length > 0 && tally(prefixes, 'prefix', 'prefixes'),
    changesMetaSchema && 'The meta-schema',
  ].filter((text) => text !== false);
}

export function RegistryChanges({ bindings, prefixes, changesMetaSchema }: SetDiff): ReactNode {
  return (
    <>
      <Group title={count(bindings.length, 'binding')} changes={bindings} />
      <Group title={count(prefixes.length, 'prefix', 'prefixes')} changes={prefixes} />
      {changesMetaSchema && (
        <p className="change-summary" {...concerning([REGISTRIES], [])}>
          {META_SCHEMA_CHANGE}
        </p>
      )}
    </>
  );
}
