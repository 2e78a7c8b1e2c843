import { Fragment, type ReactNode } from 'react';
import { isAboutSame, type Named } from '../../core/proposal/proposal.ts';
import { nearGroups } from '../../core/terms/near-groups.ts';
import { quoteAll } from '../../core/text/quote.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Prose } from '../ui/prose.tsx';

export interface Touching {
  number: number;
  names: readonly Named[];
}

const MAX_NAMES = 3;
const MAX_LINKS = 5;

/** For each submission, the others that touch the same class or term or nearly the same name, with those names. */
export function relatedAmong(all: readonly Touching[]): Map<number, Touching[]> {
  const holders = new Map<string, { number: number; named: Named }[]>();
  for (const { number, names } of all)
    for (const named of names)
      holders.set(named.name, [...(holders.get(named.name) ?? []), { number, named }]);
  const near = nearGroups(holders.keys());
  const relatedTo = (own: Touching): Touching[] => {
    const found = new Map<number, Set<Named>>();
    for (const { kind, name } of own.names)
      for (const { number, named } of near
        .get(name)
        ?.flatMap((other) => holders.get(other) ?? []) ?? [])
        if (number !== own.number && isAboutSame(named, { kind, name: named.name }))
          found.set(number, (found.get(number) ?? new Set()).add(named));
    return [...found]
      .sort(([a], [b]) => b - a)
      .map(([number, names]) => ({ number, names: [...names] }));
  };
  return new Map(all.map((own) => [own.number, relatedTo(own)]));
}

export function Related({ related = [] }: { related: readonly Touching[] | undefined }): ReactNode {
  const { root } = useSite();
  if (related.length === 0) return null;
  return (
    <p className="related">
      See also{' '}
      {related.slice(0, MAX_LINKS).map(({ number, names }, at) => (
        <Fragment key={number}>
          {at > 0 && '; '}
          <a href={root + routes.submissions(number)}>#{number}</a>, on{' '}
          <Prose
            text={quoteAll(
              names.map(({ name }) => name),
              MAX_NAMES,
            )}
          />
        </Fragment>
      ))}
      {related.length > MAX_LINKS && `; and ${related.length - MAX_LINKS} more`}.
    </p>
  );
}
