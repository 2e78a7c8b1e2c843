import type { ReactNode } from 'react';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { Name } from '../ui/name.tsx';

export function ClassLink({ name }: { name: string }): ReactNode {
  return (
    <a className="class-link" href={useSite().root + routes.class(name)}>
      <Name text={name} />
    </a>
  );
}

/** Names as a class file gives them, so some may not exist. */
export function ClassNames({
  set,
  names,
}: {
  set: SchemaSet;
  names: readonly string[];
}): ReactNode {
  return names.map((name, index) => (
    <span key={index}>
      {index > 0 && ', '}
      {set.classes.has(name) ? (
        <ClassLink name={name} />
      ) : (
        <>
          <code>{name}</code> <Badge tone="error">unknown</Badge>
        </>
      )}
    </span>
  ));
}
