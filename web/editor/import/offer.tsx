import type { ReactNode } from 'react';
import type { DocumentClass } from '../../../core/class/model.ts';
import { entryRows, entryTables } from '../../../core/report/entry-rows.ts';
import { ReportView } from '../../review/report-view.tsx';
import { Lines } from '../../ui/prose.tsx';
import { useEditing } from '../editor-context.ts';

const MAX_PREVIEWED_FIELDS = 200;

interface Props {
  lines: readonly string[];
  model?: DocumentClass;
  /** The buttons that take it. */
  children: ReactNode;
}

export function Offer({ lines, model, children }: Props): ReactNode {
  const { format } = useEditing().set;
  const rows =
    model && entryRows(format, { ...model, fields: model.fields.slice(0, MAX_PREVIEWED_FIELDS) });
  return (
    <section aria-label="What would be imported">
      <Lines lines={lines} />
      <div className="actions">{children}</div>
      {rows && <ReportView report={entryTables(rows, 'Imported')} />}
      {model && model.fields.length > MAX_PREVIEWED_FIELDS && (
        <p className="muted">These are the first {MAX_PREVIEWED_FIELDS}.</p>
      )}
    </section>
  );
}
