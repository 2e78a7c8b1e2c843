import type { ReactNode } from 'react';
import type { CuriePrefixes } from '../../../core/format/prefixes.ts';
import { TermId } from '../../terms/term-components.tsx';

export interface Choice {
  name: ReactNode;
  node: string;
  definition: string;
  badge?: ReactNode;
  action?: ReactNode;
}

/** Terms to compare with, or to take. They stay in view, so Tab and Esc lose nothing. */
export function TermChoices({
  label,
  choices,
  prefixes,
}: {
  label: string;
  choices: readonly Choice[];
  prefixes: CuriePrefixes;
}): ReactNode {
  if (choices.length === 0) return null;
  return (
    <ul className="term-choices" aria-label={label}>
      {choices.map(({ name, node, definition, badge, action }, at) => (
        <li key={at}>
          <div>
            <strong>{name}</strong> <TermId node={node} prefixes={prefixes} /> {badge}
            {definition && <p className="muted">{definition}</p>}
          </div>
          {action}
        </li>
      ))}
    </ul>
  );
}
