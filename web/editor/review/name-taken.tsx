import { useState, type ReactNode } from 'react';
import { diffClasses } from '../../../core/changes/diff-classes.ts';
import { readClass } from '../../../core/class/model.ts';
import { newClass } from '../../../core/format/new-entry.ts';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { parsedValue } from '../../../core/json/parse.ts';
import { printJson } from '../../../core/json/print.ts';
import { classesIn } from '../../../core/proposal/class/operation.ts';
import { modelOf, type SchemaSet } from '../../../core/set/schema-set.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ConflictChooser } from '../draft/conflict-chooser.tsx';
import { classesOf, nameOf, type Draft } from '../draft/draft.ts';
import { rebase, type Choices, type Rebased } from '../draft/rebase.ts';
import { useEditing, useEditorState } from '../editor-context.ts';

/** A new class has no base. If its submitted version is the one that was merged, the edit starts from that, else from nothing. */
function asEdit(draft: Draft, name: string, { format, classes }: SchemaSet): Draft {
  const read = readIssue(draft.issueBody ?? '');
  const earlier = classesIn(read.kind === 'proposal' ? read.proposal : { operations: [] })
    .map(({ text }) => ({ text, model: readClass(parsedValue(text) ?? {}) }))
    .find(
      ({ model }) =>
        model.name === name &&
        diffClasses(model, modelOf(classes.get(name)) ?? model, format).changes.length === 0,
    );
  return {
    ...draft,
    parts: draft.parts.map((part) =>
      part.kind === 'class' && !part.base && nameOf(part) === name
        ? {
            ...part,
            family: undefined,
            base: { blobId: '', text: earlier?.text ?? printJson(newClass(format, name)) },
          }
        : part,
    ),
  };
}

/** Offers to turn a new class into an edit of the class that has its name now. */
export function NameTakenNotice(): ReactNode {
  const { store, set } = useEditing();
  const parts = useEditorState(({ draft }) => draft.parts);
  const [asking, setAsking] = useState<{ name: string; conflicts: Rebased['conflicts'] }>();
  const convert = (name: string, choices?: Choices): void => {
    const { draft, conflicts } = rebase(asEdit(store.state.draft, name, set), set, choices);
    setAsking(conflicts.length > 0 ? { name, conflicts } : undefined);
    if (conflicts.length === 0) store.edit({ draft });
  };
  const taken = classesOf({ parts })
    .filter(
      (part) => !part.base && Object.keys(part.typed).length === 0 && set.classes.has(nameOf(part)),
    )
    .map(nameOf);
  return (
    <>
      {taken.map((name, at) => (
        <Notice key={at} tone="warning">
          <p>
            The set has a class <code>{name}</code> now. If it is the one that you mean, yours can
            be merged into it.
          </p>
          <button type="button" onClick={() => convert(name)}>
            Make this an edit of {name}
          </button>
        </Notice>
      ))}
      {asking && (
        <Dialog
          wide
          title={`Make this an edit of ${asking.name}`}
          onClose={() => setAsking(undefined)}
        >
          <p>The two differ here. Choose what to keep; all the rest is merged.</p>
          <ConflictChooser
            conflicts={asking.conflicts}
            otherSide="Use the published one"
            onChosen={(choices) => convert(asking.name, choices)}
          />
        </Dialog>
      )}
    </>
  );
}
