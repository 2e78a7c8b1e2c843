import { useState, type ReactNode } from 'react';
import type { TermOperation } from '../../../core/proposal/term/operation.ts';
import type { TermRole } from '../../../core/proposal/term/term-columns.ts';
import { quote } from '../../../core/text/quote.ts';
import { count } from '../../../core/text/wording.ts';
import { IntakeFrame } from '../../intake/intake-frame.tsx';
import type { Intake } from '../../intake/intake.ts';
import type { IntakeControl } from '../../intake/use-intake.ts';
import type { TermData } from '../../site/load-terms.ts';
import { Notice } from '../../ui/notice.tsx';
import { Lines } from '../../ui/prose.tsx';
import type { Entry } from '../draft/entry.ts';
import { TABLE_KEY } from '../draft/term-item.ts';
import { useEditing, useEditorState } from '../editor-context.ts';
import { focusAt } from '../form/jump.ts';
import { inputId } from '../inputs/control.tsx';
import { activeTerms, takeTerms, type Taken } from './edits.ts';
import { TermTable } from './term-table.tsx';

interface Props {
  control: IntakeControl<TermRole, TermOperation[]>;
  data: TermData;
}

/** Where a batch is given, and then its grid. */
export function TermBatch({ control, data }: Props): ReactNode {
  const { store, set } = useEditing();
  const terms = useEditorState(activeTerms);
  // The message about added rows shows for as long as the draft has just these terms.
  const [outcome, setOutcome] = useState<{ lines: string[]; terms: readonly Entry[] }>();
  const { sheet, other } = control;
  const take = (taken: Taken, rest?: Intake, remarks: string[] = []): void => {
    takeTerms(store, set, taken, rest);
    setOutcome({
      lines: [
        `Added ${count(taken.terms.length, 'term')}.`,
        ...taken.bindings.map(
          ({ name }) => `What ${quote(name)} admits has a tab of its own above.`,
        ),
        ...remarks,
      ],
      terms: activeTerms(store.state),
    });
    // The next Ctrl+Z is for this step, which is the form's.
    focusAt([TABLE_KEY], 'nearest');
  };

  return (
    <section aria-labelledby={inputId([TABLE_KEY])}>
      <h2 id={inputId([TABLE_KEY])} tabIndex={-1}>
        {sheet ? 'Rows of your table' : 'Many at once'}
      </h2>
      {outcome?.terms === terms && (
        <Notice tone="good">
          <Lines lines={outcome.lines} />
        </Notice>
      )}
      <IntakeFrame
        control={control}
        label="A table of terms"
        help="Paste cells with the headings `name`, `node` and `definition`, or a list of names. NDI's export of missing terms works as it is."
        accept=",.json"
      >
        {sheet && (
          <TermTable
            key={sheet.name}
            control={control}
            grid={sheet.grid}
            data={data}
            onTake={take}
          />
        )}
        {other && (
          <button
            type="button"
            className="primary"
            onClick={() => take({ terms: other, bindings: [] })}
          >
            Add {count(other.length, 'term')}
          </button>
        )}
      </IntakeFrame>
    </section>
  );
}
