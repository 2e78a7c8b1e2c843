import type { ReactNode } from 'react';
import type { ClassFacets, Facet } from '../site/facets.ts';
import { useSite } from '../site/site-context.ts';

/** An empty value lets every class pass. */
export interface ClassFilter extends Record<Facet['key'], string> {
  kind: '' | 'abstract' | 'concrete';
}

export const ANY_CLASS: ClassFilter = { folder: '', disposition: '', kind: '' };

export function passes(filter: ClassFilter, entry: ClassFacets & { abstract: boolean }): boolean {
  return (
    [entry.folder, ''].includes(filter.folder) &&
    [entry.disposition, ''].includes(filter.disposition) &&
    [entry.abstract ? 'abstract' : 'concrete', ''].includes(filter.kind)
  );
}

interface Props {
  value: ClassFilter;
  onChange: (filter: ClassFilter) => void;
}

export function ClassFilterInputs({ value, onChange }: Props): ReactNode {
  return (
    <>
      {useSite()
        .site.facets.filter(({ values }) => values.length > 1)
        .map(({ key, label, values }) => (
          <select
            key={key}
            aria-label={label}
            value={value[key]}
            onChange={({ target }) => onChange({ ...value, [key]: target.value })}
          >
            <option value="">Any {label.toLowerCase()}</option>
            {values.map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        ))}
      <select
        aria-label="Abstract or concrete"
        value={value.kind}
        onChange={({ target }) => onChange({ ...value, kind: target.value as ClassFilter['kind'] })}
      >
        <option value="">Abstract or not</option>
        <option>abstract</option>
        <option>concrete</option>
      </select>
    </>
  );
}
