/** @file Changes to a class that do harm outside its own file. */
import { matchFields } from '../changes/match-entries.ts';
import type { DocumentClass } from '../class/model.ts';
import { BINDING } from '../format/bindings.ts';
import { stemOf } from '../format/file-tree.ts';
import type { Format } from '../format/format.ts';
import { jsonEqual } from '../json/compare.ts';
import { member, textAt } from '../json/value.ts';
import { about, say } from '../phrase.ts';
import type { RawFinding } from './finding.ts';
import { rulesOf } from './rule-fields.ts';

/** A rule is only a name and a sentence here. The tools that read documents need code for each. */
export function* newRuleFindings(
  model: DocumentClass,
  earlier: DocumentClass | undefined,
): Generator<RawFinding> {
  const known = new Set(rulesOf(earlier).map((rule) => textAt(rule, 'name')));
  for (const [index, rule] of rulesOf(model).entries()) {
    const name = textAt(rule, 'name');
    if (known.has(name)) continue;
    const subject = name ? say`the rule ${name}` : say`this rule`;
    yield [
      'rule-new',
      ['rules', index],
      say`${subject} is new. MATLAB refuses every document of this class and its subclasses until someone has coded the rule there. Agree on it with a maintainer first, or say it in a field's documentation instead.`,
    ];
  }
}

/** A binding's `source` that starts with the name of a meta file says where its list is made from. */
export function* generatedListFindings(
  model: DocumentClass,
  earlier: DocumentClass,
  { paths }: Format,
): Generator<RawFinding> {
  for (const match of matchFields(earlier.fields, model.fields).matches) {
    if (match.kind === 'reordered') continue;
    const [old, now] = [match.old, match.now].map(({ field }) =>
      member(field.constraints, BINDING),
    );
    const [stem, ...keys] = textAt(old, 'source').split('.');
    const file = paths.meta.find((path) => stemOf(path) === stem);
    if (!file || jsonEqual(member(old, 'values'), member(now, 'values'))) continue;
    const source = keys.length > 0 ? say`${keys.join('.')} in ${file}` : say`${file}`;
    yield [
      'generated-list',
      [...match.now.path, 'constraints', BINDING, 'values'],
      say`the terms of field ${about(match.now.dottedName)} are generated from ${source}, so an edit here would be overwritten. Put the list back, and ask a maintainer to change that file.`,
    ];
  }
}
