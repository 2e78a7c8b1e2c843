import { useMemo, useRef, type ReactNode } from 'react';
import { knownTerm } from '../../../core/format/curie-in-text.ts';
import { guideOf } from '../../../core/guide/guide.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import {
  isObject,
  listAt,
  member,
  textAt,
  textsIn,
  type JsonObject,
} from '../../../core/json/value.ts';
import {
  limitOf,
  withLimit,
  withRoot,
  withStatements,
  withValueKind,
  type Limit,
} from '../../../core/proposal/binding/binding-edits.ts';
import { UNITS, VALUES } from '../../../core/terms/bindings.ts';
import { activeItem } from '../draft/draft-store.ts';
import { nameOf, type DraftRow } from '../draft/draft.ts';
import { editEntry, settingPath, setValue } from '../draft/edits.ts';
import { withJson } from '../draft/entry.ts';
import { rowOperation } from '../draft/row-item.ts';
import { useEditing, useEditorState, useSetAfter } from '../editor-context.ts';
import type { FormProps } from '../form-props.ts';
import { Control, InlineFindings, inputId } from '../inputs/control.tsx';
import { TextInput } from '../inputs/text-input.tsx';
import { MemberList } from './member-list.tsx';
import { PrefixOffer } from './prefix-offer.tsx';
import { RowStep } from './row-step.tsx';

const LIMITS: Record<Limit, string> = {
  none: 'Any term',
  list: 'A closed list',
  root: 'Any term under a root',
};

const LIMIT_PATH = settingPath('limit');
const UNIT_LIMIT_PATH = settingPath('units');
const ROOT = ['root_node'];

function BindingForm({ item }: { item: DraftRow }): ReactNode {
  const { store } = useEditing();
  const set = useSetAfter();
  const guide = useMemo(() => guideOf(set), [set]);
  const { name, values, base } = rowOperation(item);
  const statements = textsIn([member(values, 'class') ?? []].flat());
  const [kindName, root, limit] = [
    textAt(values, 'value_kind'),
    textAt(values, 'root_node'),
    limitOf(values),
  ];
  const kind = guide?.kinds.find((known) => known.name === kindName);
  const hasUnits = Object.hasOwn(values, UNITS);

  const edit = (path: JsonPath, change: (now: JsonObject) => JsonObject, isTyping = false): void =>
    editEntry(
      store,
      { entry: item.root.id, path },
      (entry) => withJson(entry, change(isObject(entry.json) ? entry.json : {})),
      { isTyping },
    );
  // What a choice hides comes back with that choice.
  const hidden = useRef<Partial<Record<Limit | typeof UNITS, JsonObject>>>({});
  const chooseLimit = (next: Limit): void => {
    hidden.current[limit] = values;
    edit(LIMIT_PATH, (now) => withLimit(set, now, hidden.current[next] ?? base ?? {}, next));
  };
  const tickUnits = (isTicked: boolean): void => {
    if (!isTicked) hidden.current[UNITS] = values;
    const units = listAt(hidden.current[UNITS] ?? base, UNITS);
    setValue(store, { entry: item.root.id, path: [UNITS] }, isTicked ? units : undefined);
  };
  const tick = (statement: string, isTicked: boolean): void =>
    edit(['class'], (now) =>
      withStatements(
        now,
        isTicked ? [...statements, statement] : statements.filter((other) => other !== statement),
      ),
    );
  const respellRoot = (): void => {
    const { prefixes } = set.format;
    const given = knownTerm(root, prefixes);
    if (given && given.node !== root) edit(ROOT, (now) => withRoot(now, given.node), true);
  };
  const namesOf = (known: readonly { name: string }[] = [], own: readonly string[]): string[] => [
    ...new Set([...known.map((entry) => entry.name), ...own.filter(Boolean)]),
  ];
  const takesTerms = limit !== 'none' || (kind ? kind.holds === 'term' : !hasUnits);
  const takesUnits =
    hasUnits ||
    member(base, UNITS) !== undefined ||
    (kind ? kind.units.length > 0 : limit === 'none');

  return (
    <>
      <p className="lead">
        A binding says how “{name}” is stored as a variable, and which values or units it admits.
        Give only what has to hold for every dataset.
      </p>
      <InlineFindings path={['name']} />
      <Control
        path={['class']}
        label="Statement"
        layout="group"
        help="With none ticked, any will do."
      >
        <div className="row-choices">
          {namesOf(guide?.statements, statements).map((statement) => (
            <label key={statement}>
              <input
                type="checkbox"
                checked={statements.includes(statement)}
                onChange={({ target }) => tick(statement, target.checked)}
              />{' '}
              {statement}
            </label>
          ))}
        </div>
      </Control>
      <Control path={['value_kind']} label="Value kind">
        <select
          id={inputId(['value_kind'])}
          value={kindName}
          onChange={({ target }) =>
            edit(['value_kind'], (now) =>
              withValueKind(
                now,
                guide?.kinds.find((known) => known.name === target.value),
              ),
            )
          }
        >
          <option value="">Any</option>
          {namesOf(guide?.kinds, [kindName]).map((option) => (
            // Such a kind would drop the list or the root, which has to be a choice of its own.
            <option
              key={option}
              disabled={
                limit !== 'none' &&
                option !== kindName &&
                guide?.kinds.find((known) => known.name === option)?.holds !== 'term'
              }
            >
              {option}
            </option>
          ))}
        </select>
      </Control>
      {takesTerms && (
        <Control path={LIMIT_PATH} label="Its values" layout="group">
          <div className="row-choices">
            {(Object.keys(LIMITS) as Limit[]).map((option) => (
              <label key={option}>
                <input
                  type="radio"
                  name="limit"
                  checked={option === limit}
                  onChange={() => chooseLimit(option)}
                />{' '}
                {LIMITS[option]}
              </label>
            ))}
          </div>
        </Control>
      )}
      {limit === 'list' && <MemberList item={item} listKey={VALUES} label="Values" noun="value" />}
      {limit === 'root' && (
        <Control
          path={ROOT}
          label="Root"
          help="The id or the address of the term that all its values lie under."
        >
          <TextInput
            path={ROOT}
            className="code-input"
            value={root}
            onText={(text) => edit(ROOT, (now) => withRoot(now, text), true)}
            onBlur={respellRoot}
          />
          <PrefixOffer text={root} />
        </Control>
      )}
      {takesUnits && (
        <Control path={UNIT_LIMIT_PATH} label="It admits only certain units" layout="checkbox">
          <input
            id={inputId(UNIT_LIMIT_PATH)}
            type="checkbox"
            checked={hasUnits}
            onChange={({ target }) => tickUnits(target.checked)}
          />
        </Control>
      )}
      {hasUnits && <MemberList item={item} listKey={UNITS} label="Units" noun="unit" />}
      {[
        'term_valued',
        'entity_type',
        'subject_defining',
        'additional_roots',
        'ontology',
        'node_form',
      ].map((key) => (
        <InlineFindings key={key} path={[key]} />
      ))}
    </>
  );
}

export default function BindingStep(props: FormProps): ReactNode {
  const item = useEditorState(activeItem);
  return (
    <RowStep {...props} title={`What “${nameOf(item)}” admits`}>
      {item.kind === 'binding' && <BindingForm item={item} />}
    </RowStep>
  );
}
