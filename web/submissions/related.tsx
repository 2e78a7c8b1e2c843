import { Fragment, useMemo, type ReactNode } from 'react';
import type { Named } from '../../core/proposal/proposal.ts';
import { areNearNames } from '../../core/terms/search.ts';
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

/** Links the other open submissions that touch the same class or term, or nearly the same name. */
export function Related({
  own,
  others,
}: {
  own: Touching;
  others: readonly Touching[];
}): ReactNode {
  const { root } = useSite();
  const related = useMemo(
    () =>
      others.flatMap(({ number, names }) => {
        const alike = names.filter((one) =>
          own.names.some(({ kind, name }) => kind === one.kind && areNearNames(name, one.name)),
        );
        return number !== own.number && alike.length > 0
          ? { number, names: alike.map(({ name }) => name) }
          : [];
      }),
    [own, others],
  );
  if (related.length === 0) return null;
  return (
    <p className="related">
      See also{' '}
      {related.slice(0, MAX_LINKS).map(({ number, names }, at) => (
        <Fragment key={number}>
          {at > 0 && '; '}
          <a href={root + routes.submissions(number)}>#{number}</a>, on{' '}
          <Prose text={quoteAll(names, MAX_NAMES)} />
        </Fragment>
      ))}
      {related.length > MAX_LINKS && `; and ${related.length - MAX_LINKS} more`}.
    </p>
  );
}
