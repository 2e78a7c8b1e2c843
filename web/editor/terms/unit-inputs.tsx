import { useId, useMemo, type ReactNode } from 'react';
import { isSameName } from '../../../core/terms/same-name.ts';
import {
  conversionText,
  isCanonical,
  isUnit,
  NO_CONVERSION,
  OPEN_CONVERSION,
  tableConversion,
} from '../../../core/terms/unit-terms.ts';
import { settingPath } from '../draft/edits.ts';
import { newTerm } from '../draft/term-item.ts';
import { useEditing, useSetAfter } from '../editor-context.ts';
import { Control, InlineFindings, inputId } from '../inputs/control.tsx';
import { numberFormat, type InputFormat } from '../inputs/formats.ts';
import { ParsedInput } from '../inputs/parsed-input.tsx';
import { TextInput } from '../inputs/text-input.tsx';
import { withTerm } from '../registries/edits.ts';
import { editTerm } from './edits.ts';
import type { TermProps } from './term-inputs.tsx';

const FACTOR: InputFormat = {
  ...numberFormat({}),
  // A registry has `false` where a term has no factor.
  read: (text) => (text.trim() === '' ? { value: false } : numberFormat({}).read(text)),
};

/** Whether the term is a unit, and if so what it converts to. */
export function UnitInputs({
  id,
  path,
  operation: { term, base },
  reviewed,
  data: { registry },
}: TermProps): ReactNode {
  const { store } = useEditing();
  const after = useSetAfter().registry ?? registry;
  const canonicals = useMemo(() => after.terms.filter(isCanonical), [after]);
  const listId = useId();
  // The registry gives a quantity its unit under the same keys, and that is for a maintainer.
  if (!registry.keys.includes('factor') || (base?.canonical_unit && !isUnit(base))) return null;

  const [tickPath, unitPath] = [
    [...path, ...settingPath('unit')],
    [...path, 'canonical_unit'],
  ];
  const isTicked = term.canonical_unit !== false || term.factor !== '';
  const known = tableConversion(term.name, canonicals);
  const tick = (isOn: boolean): void => {
    const published = base?.canonical_unit && {
      canonical_unit: base.canonical_unit,
      factor: base.factor,
    };

    editTerm(store, id, isOn ? published || (known ?? OPEN_CONVERSION) : NO_CONVERSION);
  };

  const unitName = term.canonical_unit ? term.canonical_unit.name.trim() : '';
  const meant = reviewed?.term.canonical_unit;
  const isMissing =
    meant &&
    meant.name === unitName &&
    unitName !== '' &&
    !after.terms.some(({ name }) => isSameName(name, unitName));
  const addUnit = (): void => {
    const unit = newTerm({
      name: unitName,
      canonical_unit: { node: '', name: unitName },
      factor: '1',
    });
    store.edit(({ items }) => withTerm(items, unit));
  };
  const result = unitName && conversionText(term);

  return (
    <>
      <Control path={tickPath} label="It is a unit" layout="checkbox">
        <input
          id={inputId(tickPath)}
          type="checkbox"
          checked={isTicked}
          onChange={({ target }) => tick(target.checked)}
        />
      </Control>
      {!isTicked && <InlineFindings path={unitPath} />}
      {isTicked && (
        <>
          <div className="unit-inputs">
            <Control
              path={unitPath}
              label="Canonical unit"
              help="The one that it converts to. A canonical unit names itself."
            >
              <TextInput
                path={unitPath}
                list={listId}
                value={term.canonical_unit ? term.canonical_unit.name : ''}
                onText={(name) =>
                  editTerm(store, id, { canonical_unit: { node: '', name } }, { isTyping: true })
                }
              />
              <datalist id={listId}>
                {canonicals.map(({ name }) => (
                  <option key={name} value={name} />
                ))}
              </datalist>
            </Control>
            <Control
              path={[...path, 'factor']}
              label="Factor"
              help="How many of those make one of this."
            >
              <ParsedInput path={[...path, 'factor']} format={FACTOR} />
            </Control>
          </div>
          <p className="row-result" role="status">
            <strong>{result}</strong>{' '}
            {isMissing && (
              <button type="button" className="link-button" onClick={addUnit}>
                Propose “{unitName}” too
              </button>
            )}
          </p>
        </>
      )}
    </>
  );
}
