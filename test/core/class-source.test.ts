/** @file A class that is given as text, in JSON or YAML. */
import { expect, it } from 'vitest';
import { readTextSource } from '../../core/import/read-source.ts';
import { COMPACT, printJson } from '../../core/json/print.ts';
import { classJson, classText, field } from '../support/classes.ts';
import { example } from '../support/sets.ts';

const read = (text: string) => readTextSource(text, example.set.format);
const yaml = (...lines: string[]) =>
  ['document_class: {class_name: rig}', 'fields:', ...lines].join('\n');
const printed = (text: string) => {
  const source = read(text);
  return source.kind === 'class' ? printJson(source.value, COMPACT) : source;
};

it("keeps the spelling of YAML's numbers", () => {
  expect(
    printed(yaml('- {type: double, default_value: 1.0, blank_value: 9007199254740993}')),
  ).toContain('"default_value":1.0,"blank_value":9007199254740993');
});

it('keeps a text that YAML would read as a number, also through a merge key', () => {
  const kept = { default_value: '012', constraints: { enum: ['012', '1.10'] } };
  expect(
    read(
      yaml(
        '- &text {name: room, type: char, default_value: 012, constraints: {enum: [012, 1.10]}}',
        '- {<<: *text, name: shelf}',
      ),
    ),
  ).toMatchObject({
    value: {
      fields: [
        { name: 'room', ...kept },
        { name: 'shelf', ...kept },
      ],
    },
  });
});

it('takes a class out of a Markdown fence, after a comment', () => {
  expect(read(`\`\`\`json\n// From the wiki.\n${classText('rig')}\`\`\``)).toEqual({
    kind: 'class',
    value: classJson('rig'),
    notes: [],
  });
});

it('repairs a class that MATLAB has saved, and says so', () => {
  const right = classJson('rig', { fields: [field('room')] });
  const saved = {
    ...right,
    document_class: { ...(right.document_class as object), superclasses: { class_name: 'base' } },
    fields: field('room', { ontology: [] }),
  };
  expect(read(JSON.stringify(saved))).toEqual({
    kind: 'class',
    value: right,
    notes: [expect.stringContaining('That was repaired')],
  });
});

it.each([
  ['{"classname": "rig", "field": []}', "NDI's older format"],
  ['{"document_class": {"definition": "$NDI/rig.json"}, "rig": {}}', "NDI's older format"],
  ['groups:\n- neurodata_type_def: Rig\n  doc: A rig\n', 'This is YAML, but not a class'],
  [yaml('- {default_value: .nan}'), 'cannot hold `.nan`'],
  [yaml('- {name: a'), 'The YAML cannot be read'],
  [
    '{"document_class": {}, "fields": [null]}',
    'Field `(number 1)` is `null`, but has to be a group',
  ],
  ['{"document_class": {}, "fields": 3}', 'but has to be a list'],
])('refuses %j', (text, cause) =>
  expect(read(text)).toEqual({ kind: 'refused', errors: [expect.stringContaining(cause)] }),
);
