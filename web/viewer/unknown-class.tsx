import type { ReactNode } from 'react';
import { similarNames } from '../../core/text/near-names.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Notice } from '../ui/notice.tsx';
import { ClassLink } from './class-link.tsx';

export default function UnknownClass({
  name,
  known,
}: {
  name: string;
  known: readonly string[];
}): ReactNode {
  const { root } = useSite();
  const near = similarNames(name, known);
  return (
    <Notice tone="warning">
      <p>
        There is no class named <code>{name}</code>.{' '}
        {near.length > 0 && 'Did you mean one of these?'}
      </p>
      <ul className="references">
        {near.map((other) => (
          <li key={other}>
            <ClassLink name={other} />
          </li>
        ))}
      </ul>
      <p>
        A class that was just merged can take ten minutes to appear. You can also{' '}
        <a href={root + routes.new({ name })}>propose it as a new class</a>.
      </p>
    </Notice>
  );
}
