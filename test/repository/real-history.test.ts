import { describe, expect, it } from 'vitest';
import { eventsByClass } from '../../core/history/history.ts';
import { removedClasses } from '../../core/history/removed-classes.ts';
import { readSchemaSet } from '../../core/set/read-set.ts';
import { commitTree } from '../../repository/file-trees.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readHistory } from '../../repository/read-history.ts';
import { tempRepo } from '../support/cli.ts';
import { hasFixtures, historyBundle } from '../support/fixtures.ts';
import { carry, recordsOf } from '../support/law.ts';

describe.skipIf(!hasFixtures)("DID-schema's own history", () => {
  it('holds the law of operations at each step that they can carry', () => {
    const { root, git } = tempRepo({ from: historyBundle });
    const { dir } = openCheckout(root).set.format;
    const commits = git('rev-list', '--reverse', '--first-parent', 'HEAD').trim().split('\n');
    const trees = commits.map((commit) => commitTree(root, commit)!);
    const outcomes = trees.slice(1).map((tree, at) => {
      const [before, after] = [trees[at]!, tree].map((state) => readSchemaSet(state, dir));
      const { operations, obstacles, result } = carry(trees[at]!, before!, after!);
      if (result) expect(recordsOf(result)).toEqual(recordsOf(after!));
      return result ? `carried ${operations.length}` : obstacles.join(', ');
    });
    expect(outcomes).toEqual([
      'version-lowered',
      'carried 5',
      'file',
      'file',
      'meta-schema',
      'carried 15',
      'meta-schema',
      'carried 2',
      'carried 1',
      'carried 1',
      'file',
      'carried 3',
      'carried 1',
      'carried 1',
      'meta-schema',
      'meta-schema',
    ]);
  });

  it('names no successor that the set does not', () => {
    const { root } = tempRepo({ from: historyBundle });
    const { set } = openCheckout(root);
    const removed = removedClasses(set, eventsByClass(readHistory(root, set)));
    expect(removed.map(({ name }) => name)).toContain('orientation_direction_tuning_calc');
    expect(removed.flatMap(({ successors }) => successors)).toEqual([]);
  });
});
