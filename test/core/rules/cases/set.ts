import type { Finding } from '../../../../core/rules/finding.ts';
import { classText, documentation, edited, version } from '../../../support/classes.ts';
import { addition, editOf, example, exampleWith, review } from '../../../support/sets.ts';
import { editing, inSet, subject, NAME, VERSION, type Cases } from './runs.ts';

const index = example.set.index?.text ?? '';
const entries = (change: (list: unknown[]) => unknown[]) =>
  inSet({ 'index.json': JSON.stringify({ schemas: change(JSON.parse(index).schemas) }) });

function conflict(): Finding[] {
  const now = exampleWith({ [subject.path]: edited(subject.text, documentation(0, 'Theirs.')) });
  const bases = new Map([[subject.blobId, subject.text]]);
  return review([editOf(subject, documentation(0, 'Mine.'))], now, bases).findings;
}

export const SET_CASES: Cases = {
  'version-lowered': [
    [editing(version('1.1.9')), VERSION, 'down from `1.2.0` to `1.1.9`'],
    [editing(version(`0.0.${'1'.repeat(40)}`)), VERSION, 'goes down'],
  ],
  'file-name': [[inSet({ 'draft/a.json': classText('b') }), NAME, 'holds the class `b`']],
  'file-tier': [
    [
      inSet({ 'stable/a.json': classText('a') }),
      '/document_class/maturity_level',
      'Move it to `draft/a.json`',
    ],
  ],
  'file-outside-tiers': [
    [inSet({ 'a.json': classText('a') }), '', 'outside the tier folders'],
    [inSet({ 'draft/more/a.json': classText('a') }), '', '`draft/more/a.json` is a class outside'],
  ],
  'index-entry': [
    [inSet({ 'draft/a.json': classText('a') }), '/schemas', 'The index is missing `a`'],
    [inSet({ 'draft/calcium_imaging.json': null }), '/schemas/3', 'there is no such file'],
    [entries((list) => [list[0], ...list]), '/schemas/1', 'more than once'],
    [
      inSet({ 'index.json': index.replace('stable/base.json', '../base.json') }),
      '/schemas/2',
      '`path` is',
    ],
  ],
  'index-order': [[entries((list) => list.toReversed()), '/schemas/1', 'not sorted by name']],
  'index-unreadable': [
    [inSet({ 'index.json': null }), '', 'has no index.json'],
    [inSet({ 'index.json': '{}' }), '', 'no `schemas` list'],
    [
      () => review([addition(classText('a'))], exampleWith({ 'index.json': '{,' })).findings,
      '',
      'Line 1, column 2',
    ],
  ],
  'base-unknown': [
    [
      () => review([{ kind: 'class', text: subject.text, base: 'f'.repeat(40) }]).findings,
      NAME,
      'git history',
    ],
    [editing([['document_class', 'class_name'], 'animal']), NAME, 'no such class'],
  ],
  'merge-conflict': [
    [conflict, '/fields/0/documentation', 'It is now `"Theirs."`; in the proposal it is `"Mine."`'],
  ],
  'no-change': [[editing(), '', 'changes nothing in `subject`']],
};
