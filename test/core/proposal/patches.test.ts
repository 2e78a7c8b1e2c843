import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readIssue } from '../../../core/issue/read-issue.ts';
import { applyPatch, patchBetween } from '../../../core/json/patch.ts';
import { printJson } from '../../../core/json/print.ts';
import { anyJson, seeded } from '../../support/arbitraries.ts';
import { projectRoot } from '../../support/fixtures.ts';
import { remove, rename, retire } from '../../support/refactorings.ts';
import { fileOf, review } from '../../support/sets.ts';
import { withTermSet } from '../../support/terms.ts';

describe('a patch', () => {
  it('leads from any JSON to any other, with its order and spelling', () => {
    fc.assert(
      fc.property(anyJson, anyJson, anyJson, (shared, a, b) => {
        const [before, after] = [
          { list: [shared, a], a },
          { list: [b, shared, a, b], b },
        ];
        for (const [from, to] of [
          [before, after],
          [after, before],
          [a, b],
        ])
          expect(printJson(applyPatch(from!, patchBetween(from!, to!)) ?? null)).toBe(
            printJson(to!),
          );
      }),
      seeded(),
    );
  });

  it.each([
    [{ op: 'remove', path: '/fields/9' }],
    [{ op: 'replace', path: '/document_class/class_name', value: 'base' }],
  ] as const)('is refused with the step %j', (step) => {
    const { blobId: base } = fileOf('entity', withTermSet);
    expect(
      review([{ kind: 'class', name: 'entity', base, patch: [step] }], withTermSet).findings,
    ).toContainEqual(expect.objectContaining({ rule: 'base-unknown' }));
  });

  it('and a refactoring are read from the sample of format 4', () => {
    const path = join(projectRoot, 'test/samples/issue-format-4/refactorings.md');

    expect(readIssue(readFileSync(path, 'utf8'))).toMatchObject({
      proposal: {
        operations: [
          {
            kind: 'class',
            name: 'entity',
            patch: [
              { op: 'replace', path: '/fields/0/documentation', value: 'Its name in the lab.' },
            ],
          },
          rename('statement', 'claim'),
          retire('text', 'term'),
          remove('frequency'),
        ],
      },
    });
  });
});
