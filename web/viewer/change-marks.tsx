import { createContext, use, type ReactNode } from 'react';
import type { Change } from '../../core/changes/change.ts';
import { entryPointer } from '../../core/class/place.ts';
import { toPointer, type JsonPath } from '../../core/json/path.ts';
import { Badge } from '../ui/badge.tsx';
import { Prose } from '../ui/prose.tsx';

/** The changes of a proposal to the class that is shown. */
export const ChangesContext = createContext<readonly Change[]>([]);

export function ChangeMarks({ path }: { path: JsonPath }): ReactNode {
  const pointer = toPointer(path);
  return use(ChangesContext)
    .filter((change) => !change.removed && entryPointer(change.pointer) === pointer)
    .map((change, index) => (
      <p key={index} className="change-mark">
        <Badge tone="info">changed</Badge> <Prose text={change.message} />
      </p>
    ));
}
