import { describe, expect, test } from 'vitest';
import type { ClassOperation } from '../../core/proposal/class/operation.ts';
import { issueOfBranch, proposalDigest, submissionBranch } from '../../core/submission.ts';

describe('the branch of a submission', () => {
  test('leads back to its issue', () => {
    expect(submissionBranch(12)).toBe('schema-submission/12');
    expect(issueOfBranch('schema-submission/12')).toBe(12);
    expect(issueOfBranch('refs/heads/schema-submission/12')).toBe(12);
  });

  test.each(['main', 'schema-submission/', 'schema-submission/012', 'schema-submission/1-fix'])(
    'is not %s',
    (branch) => expect(issueOfBranch(branch)).toBeUndefined(),
  );
});

describe('the digest', () => {
  const text = '{"a": 1.0, "b": ["x y"]}';
  const digestOf = (change: Partial<ClassOperation>): string =>
    proposalDigest({ operations: [{ kind: 'class', text, base: null, ...change }] });

  test('has 32 hex digits', () => expect(digestOf({})).toMatch(/^[0-9a-f]{32}$/));

  test('ignores layout and line ends', () => {
    expect(digestOf({ text: '{\r\n\t"a":1.0,\r\n\t"b":[ "x y" ]\r\n}\r\n' })).toBe(digestOf({}));
  });

  test.each<[string, Partial<ClassOperation>]>([
    ['the spelling of a number', { text: '{"a": 1, "b": ["x y"]}' }],
    ['a space inside a string', { text: '{"a": 1.0, "b": ["x  y"]}' }],
    ['the order of keys', { text: '{"b": ["x y"], "a": 1.0}' }],
    ['the base', { base: 'a'.repeat(40) }],
    ['the topic', { topic: ['Recording'] }],
  ])('changes with %s', (_, change) => expect(digestOf(change)).not.toBe(digestOf({})));
});
