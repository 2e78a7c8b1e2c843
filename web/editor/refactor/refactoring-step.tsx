import { use, type ReactNode } from 'react';
import { toSnakeCase } from '../../../core/class/names.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { textAt, type Json } from '../../../core/json/value.ts';
import { reviewSections } from '../../../core/proposal/describe.ts';
import {
  readRefactoring,
  refactoringOperation,
  refactoringsIn,
  type Refactoring,
} from '../../../core/proposal/refactoring/operation.ts';
import { usersOf } from '../../../core/proposal/refactoring/users.ts';
import { isError } from '../../../core/rules/finding.ts';
import { isRetired } from '../../../core/set/dispositions.ts';
import { withClasses, type ClassFile } from '../../../core/set/schema-set.ts';
import { ReportView } from '../../review/report-view.tsx';
import { Notice } from '../../ui/notice.tsx';
import { activeItem } from '../draft/draft-store.ts';
import { classesOf, editedClass, nameOf, type DraftRow } from '../draft/draft.ts';
import { addItem, setValue } from '../draft/edits.ts';
import { titleOf } from '../draft/items.ts';
import { draftRow, rowOperation } from '../draft/row-item.ts';
import { useEditing, useEditorState, useSetAfter } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { PickedChips } from '../inputs/chips.tsx';
import { classOption } from '../inputs/class-picker.tsx';
import { Control, InlineFindings } from '../inputs/control.tsx';
import { TextInput } from '../inputs/text-input.tsx';
import { ReviewContext } from '../live-review.tsx';
import { RowStep } from '../registries/row-step.tsx';

import type { Option } from '../inputs/combobox.tsx';

const WARNINGS: Record<Refactoring['action'], string> = {
  rename:
    'Stored documents have the old name, and have to be migrated. All that names the class in the set follows.',
  retire:
    'The class stays, so that its stored documents can be read. No new ones are to be made of it.',
  remove: 'Its stored documents become invalid. If any exist, retire the class instead.',
};

const [TO, SUCCESSORS_PATH] = [['to'], ['successors']];

/** The classes that hold a removal back, each with the two ways to let go. */
function Users({ name }: { name: string }): ReactNode {
  const { store, set } = useEditing();
  const { classes } = usersOf(
    withClasses(useSetAfter(), [set.classes.get(name) ?? []].flat()),
    name,
  );
  const users = [...new Set(Object.values(classes).flat())].flatMap(
    (user) => set.classes.get(user) ?? [],
  );
  const edit = (file: ClassFile): void => {
    const own = classesOf(store.state.draft).find((item) => nameOf(item) === file.name);
    if (own) store.show({ active: own.root.id, open: undefined });
    else addItem(store, editedClass(file));
  };
  const remove = (file: ClassFile): void =>
    addItem(store, draftRow(refactoringOperation({ name: file.name, action: 'remove' })));
  if (users.length === 0) return null;
  return (
    <ul className="needing-classes" aria-label="Classes that need it">
      {users.map((file) => (
        <li key={file.name}>
          <code>{file.name}</code>
          <button
            type="button"
            className="link-button"
            aria-label={`Edit ${file.name}`}
            onClick={() => edit(file)}
          >
            Edit
          </button>
          <button
            type="button"
            className="link-button"
            aria-label={`Remove ${file.name} too`}
            onClick={() => remove(file)}
          >
            Remove too
          </button>
        </li>
      ))}
    </ul>
  );
}

function RefactoringForm({
  item,
  refactoring: { name, action, to, successors },
}: {
  item: DraftRow;
  refactoring: Refactoring;
}): ReactNode {
  const { store, set } = useEditing();
  const review = use(ReviewContext);
  const write = (path: JsonPath, value: Json | undefined, isTyping = false): void =>
    setValue(store, { entry: item.root.id, path }, value, { isTyping });
  const section =
    review &&
    reviewSections(review).find(({ operations }) =>
      refactoringsIn({ operations }).some((own) => own.name === name),
    );
  const isBlocked = review?.findings.some(
    (finding) => isError(finding) && finding.record.name === name,
  );
  const others = (): Option<string>[] =>
    [...set.classes.values()]
      .filter((file) => file.name !== name && !isRetired(set, file.name))
      .map((file) => classOption(set, file, file.name));
  return (
    <>
      <Notice tone="warning">
        <p>
          <strong>This is a breaking change.</strong> {WARNINGS[action]}
        </p>
      </Notice>
      {action === 'rename' && (
        <Control path={TO} label="New name" help="In snake_case, such as spike_train.">
          <TextInput
            path={TO}
            className="code-input"
            value={textAt(item.root.json, 'to')}
            onText={(text) => write(TO, text, true)}
            onBlur={() =>
              to !== toSnakeCase(to) && toSnakeCase(to) && write(TO, toSnakeCase(to), true)
            }
          />
        </Control>
      )}
      {action === 'retire' && (
        <Control
          path={SUCCESSORS_PATH}
          label="Successors"
          help="Optional. The classes to use in its place."
        >
          <PickedChips
            path={SUCCESSORS_PATH}
            names={successors}
            options={others}
            placeholder="Add a class"
            onChange={(names) => write(SUCCESSORS_PATH, names.length > 0 ? names : undefined)}
          />
        </Control>
      )}
      <InlineFindings path={[]} ownOnly />
      {action === 'remove' && <Users name={name} />}
      {section && !isBlocked && (
        <section aria-label="What follows">
          <h2>What follows</h2>
          <ReportView set={set} report={section.report.slice(1)} />
        </section>
      )}
    </>
  );
}

export default function RefactoringStep(props: FormProps): ReactNode {
  const item = useEditorState(activeItem);
  const refactoring = item.kind === 'refactoring' ? readRefactoring(rowOperation(item)) : undefined;
  return (
    <RowStep {...props} title={titleOf(item)} hasOwnFindings={refactoring !== undefined}>
      {item.kind === 'refactoring' && refactoring && (
        <RefactoringForm item={item} refactoring={refactoring} />
      )}
    </RowStep>
  );
}
