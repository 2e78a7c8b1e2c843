import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { Badge, TierBadge } from '../ui/badge.tsx';
import { ClassNames } from './class-link.tsx';
import { Fact } from './field-facts.tsx';

interface Props {
  set: SchemaSet;
  model: DocumentClass;
  /** The tier folder that holds the file, once there is one. */
  folder?: string;
}

export function ClassFacts({ set, model, folder }: Props): ReactNode {
  return (
    <dl className="facts class-facts">
      <Fact name="Version">{model.version}</Fact>
      <Fact name="Maturity">
        <TierBadge tier={model.tier} /> {model.abstract && <Badge tone="info">abstract</Badge>}
      </Fact>
      {folder && (
        <Fact name="Tier">
          <code>{folder}/</code>
        </Fact>
      )}
      <Fact name="Superclasses">
        {model.superclasses.length > 0 ? (
          <ClassNames set={set} names={model.superclasses} />
        ) : (
          'none'
        )}
      </Fact>
    </dl>
  );
}
