/** @file A comparison for scripts. Other programs read this, so a key may be added, and never changed. */
import { modelOf } from '../set/schema-set.ts';
import type { ClassChange } from './compare-classes.ts';
import type { SetDiff } from './compare-sets.ts';
import { actionOf, isBreaking, reachedBy, type RecordChange } from './record-change.ts';

interface RecordJson {
  name: string;
  action: string;
  breaking: boolean;
}

function recordJson(change: RecordChange<unknown>): RecordJson {
  return { name: change.name, action: actionOf(change), breaking: isBreaking(change) };
}

function classJson(change: ClassChange): object {
  return {
    ...recordJson(change),
    ...(change.renamedFrom && { renamedFrom: change.renamedFrom }),
    ...(change.renamedTo && { renamedTo: change.renamedTo }),
    bump: change.bump,
    versionBefore: change.compared?.version ?? null,
    versionAfter: modelOf(change.after)?.version ?? null,
    changes: change.changes.map(({ pointer, bump, message }) => ({ pointer, bump, message })),
    inheritedBy: reachedBy(change, 'inheritance'),
    usedBy: reachedBy(change, 'type', 'value kind'),
    breaksHeirs: change.reach.some((reach) => reach.route === 'inheritance' && isBreaking(reach)),
  };
}

/** A variable can have a row for its values and one for its units, and is listed once. */
function onePerName(records: readonly RecordJson[]): RecordJson[] {
  const byName = new Map<string, RecordJson>();
  for (const { name, action, breaking } of records) {
    const other = byName.get(name) ?? { action, breaking };
    byName.set(name, {
      name,
      action: other.action === action ? action : 'update',
      breaking: other.breaking || breaking,
    });
  }
  return [...byName.values()];
}

export function diffJson(diff: SetDiff): object {
  return {
    classes: diff.classes.map(classJson),
    terms: diff.terms.map(recordJson),
    bindings: onePerName(diff.bindings.map(recordJson)),
    prefixes: diff.prefixes.map(recordJson),
    metaSchema: diff.changesMetaSchema,
  };
}
