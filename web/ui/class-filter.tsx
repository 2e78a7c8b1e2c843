import type { ReactNode } from 'react';
import { TIERS } from '../../core/class/names.ts';

export interface ClassFilter {
  /** Empty for any. */
  tier: string;
  kind: '' | 'abstract' | 'concrete';
}

export const ANY_CLASS: ClassFilter = { tier: '', kind: '' };

export function passes(filter: ClassFilter, entry: { tier: string; abstract: boolean }): boolean {
  const kind = entry.abstract ? 'abstract' : 'concrete';
  return [entry.tier, ''].includes(filter.tier) && [kind, ''].includes(filter.kind);
}

interface Props {
  value: ClassFilter;
  onChange: (filter: ClassFilter) => void;
}

export function ClassFilterInputs({ value, onChange }: Props): ReactNode {
  return (
    <>
      <select
        aria-label="Tier"
        value={value.tier}
        onChange={({ target }) => onChange({ ...value, tier: target.value })}
      >
        <option value="">Any tier</option>
        {TIERS.map((tier) => (
          <option key={tier}>{tier}</option>
        ))}
      </select>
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
