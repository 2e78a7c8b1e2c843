import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { startingValues, newField } from '../../../core/format/new-entry.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { withValue } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import { listAt, SpelledNumber, type Json } from '../../../core/json/value.ts';
import { readTable } from '../../../core/table/read-table.ts';
import { repeatedName } from '../../../web/editor/draft/consequences.ts';
import { listDrafts } from '../../../web/editor/draft/draft-storage.ts';
import type { DraftStore } from '../../../web/editor/draft/draft-store.ts';
import { addedClass, classesOf, type Draft } from '../../../web/editor/draft/draft.ts';
import { setIntake } from '../../../web/editor/draft/edits.ts';
import { pendingIn, entryAround } from '../../../web/editor/draft/entry-tree.ts';
import { draftTerms, newTerm } from '../../../web/editor/draft/term-item.ts';
import { fieldTableKind } from '../../../web/editor/import/field-table-kind.ts';
import { takeFields } from '../../../web/editor/import/take-fields.ts';
import { takeTerms } from '../../../web/editor/terms/edits.ts';
import { contentOf } from '../../../web/intake/table-kind.ts';
import { dependency, familyClass, modelFrom, fieldOfType } from '../../support/classes.ts';
import { example, family } from '../../support/sets.ts';
import { withTermSet } from '../../support/terms.ts';
import { draftOf, type Form } from './form.ts';
import { openBrowser, SITE } from './tabs.ts';

const SEED = { seed: 22, numRuns: 150 };
const ZERO = new SpelledNumber('0.0');

const classOf = (...given: Parameters<typeof familyClass>) => modelFrom(familyClass(...given)).json;
const number = (name: string) =>
  fieldOfType(name, 'double', { blank_value: ZERO, default_value: ZERO });
const childText = ({ items }: Draft) => printJson(items[2]!.root.json, COMPACT);

/** What the draft should hold. References are to things, and have no name of their own. */
interface Model {
  names: [string, string];
  fields: { id: number; name: string; minimum?: number; isList: boolean; pending?: string }[];
  isSeveral: boolean;
  isImported?: boolean;
  depth?: { text: string; unit: string; meters: number };
  terms: { name: string; definition: string }[];
  termCount: number;
}

const START: Model = {
  names: ['dose', 'other'],
  fields: ['a', 'ab', 'b'].map((name, id) => ({ id, name, isList: false })),
  isSeveral: false,
  terms: [],
  termCount: 0,
};

function classesFor(format: Format, model: Model): Json[] {
  const {
    names: [parent, other],
    fields,
    isSeveral,
    isImported,
    depth,
  } = model;
  const json = fields.map(({ name, minimum, isList }) => {
    const start = isList ? startingValues(format, 'double', false) : number(name);
    const isExcluded = (minimum ?? 0) > 0 && jsonEqual(start.default_value, 0);
    return {
      ...number(name),
      documentation: '',
      blank_value: start.blank_value!,
      default_value: isExcluded ? null : start.default_value!,
      mustBeScalar: !isList,
      constraints: { ...(minimum !== undefined && { minimum }), maximum: 9 },
    };
  });
  const inRule = fields.toSorted((a, b) => a.id - b.id).map(({ name }) => name);
  const several = isSeveral && {
    multiple: true,
    name: repeatedName(format, 'probe_id'),
    ...(hasKey(format.metaSchema, ['depends_on', 0, 'min_count']) && { min_count: 0 }),
    ...(hasKey(format.metaSchema, ['depends_on', 0, 'ordered']) && { ordered: false }),
  };
  return [
    classOf(parent, {
      fields: isImported
        ? [newField(format, 'imported', 'char', { documentation: 'From a table.' })]
        : [],
    }),
    classOf(other, {
      fields: [
        fieldOfType('depth', 'length', { constraints: depth ? { maximum: depth.meters } : {} }),
      ],
    }),
    classOf(
      'child',
      {
        superclasses: [parent, 'base'],
        fields: json,
        depends_on: [
          dependency('probe_id', {
            must_refer_to_document_class: `animal,${other},${parent}`,
            ...several,
          }),
          dependency('any_id'),
        ],
      },
      { rules: [{ name: 'all', statement: 'All agree.', fields: [...inRule, 'base'] }] },
      { value_kind: { root: other, count: 1 } },
    ),
  ];
}

const TABLE = 'name,type,documentation\nimported,char,From a table.';

function draftFor(format: Format, model: Model): Draft {
  return draftOf(...classesFor(format, model).map(addedClass), draftTerms([]));
}

/** Few and alike, so that a name is often empty, taken, or that of a class of the set. */
const name = fc.constantFrom('', 'a', 'ab', 'b', 'base', 'animal', 'dose', 'other', 'Bad name');
const index = fc.nat(2);
const step = fc.oneof(
  fc.record({ do: fc.constant('name a class'), at: fc.nat(1), name, asJson: fc.boolean() }),
  fc.record({ do: fc.constant('name a field'), at: index, name }),
  fc.record({ do: fc.constant('minimum'), at: index, value: fc.constantFrom(undefined, 0, 1, -1) }),
  fc.record({
    do: fc.constantFrom('list', 'half-type', 'move', 'define a term', 'remove a term'),
    at: index,
  }),
  fc.record({ do: fc.constant('bound'), text: fc.constantFrom('5', '10 mm', '2 cm') }),
  fc.record({ do: fc.constantFrom('several', 'paste', 'import', 'add terms', 'rationale') }),
  fc.record({ do: fc.constantFrom('undo', 'undo', 'redo', 'reload', 'hand over') }),
);
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

const DEPTH_MAXIMUM = ['fields', 0, 'constraints', 'maximum'];

/** Undefined if there is nothing to do the step to. */
function edit(form: Form, model: Model, next: Step): Model | undefined {
  const at = 'at' in next ? next.at : 0;
  const field = model.fields[at]!;
  const withField = (keys: object) => ({
    ...model,
    fields: model.fields.with(at, { ...field, ...keys }),
  });
  form.show(
    next.do === 'name a class'
      ? at
      : next.do.includes('term')
        ? 3
        : next.do === 'bound'
          ? 1
          : next.do === 'import'
            ? 0
            : 2,
  );
  switch (next.do) {
    case 'name a class':
      if (next.asJson) form.set([], withValue(form.value(), CLASS_NAME_PATH, next.name));
      else form.set(CLASS_NAME_PATH, next.name);
      return { ...model, names: model.names.with(at, next.name) as Model['names'] };
    case 'name a field':
      form.set(['fields', at, 'name'], next.name);
      return withField({ name: next.name });
    case 'minimum':
      form.set(['fields', at, 'constraints', 'minimum'], next.value);
      return withField({ minimum: next.value });
    case 'list':
      form.set(['fields', at, 'mustBeScalar'], field.isList);
      return withField({ isList: !field.isList });
    case 'half-type': {
      const pending = `${field.pending ?? field.id}e`;
      // After a pause, so that it is a step of its own.
      vi.setSystemTime(Date.now() + 2000);
      form.leave(['fields', at, 'constraints', 'maximum'], pending);
      return withField({ pending });
    }
    case 'move':
      form.moveUp(['fields'], at);
      return { ...model, fields: [field, ...model.fields.toSpliced(at, 1)] };
    case 'bound': {
      form.typeAmount(DEPTH_MAXIMUM, next.text);
      const [number, unit = model.depth?.unit ?? 'm'] = next.text.split(' ');
      return {
        ...model,
        depth: {
          text: next.text,
          unit,
          meters: Number(number) / { m: 1, cm: 100, mm: 1000 }[unit]!,
        },
      };
    }
    case 'import': {
      const { sheet } = contentOf(fieldTableKind(form.store.format), { text: TABLE });
      takeFields(form.store, readTable(sheet!.grid, form.store.format), 'add', undefined);
      return { ...model, isImported: true };
    }
    case 'add terms': {
      const names = [0, 1].map((offset) => `term ${model.termCount + offset}`);
      takeTerms(
        form.store,
        withTermSet.set,
        { terms: names.map((name) => newTerm({ name })), bindings: [] },
        undefined,
      );
      return {
        ...model,
        terms: [...model.terms, ...names.map((name) => ({ name, definition: '' }))],
        termCount: model.termCount + 2,
      };
    }
    case 'define a term': {
      const term = model.terms[at];
      if (term) form.set(['terms', at, 'definition'], `${term.definition}x`);
      return (
        term && {
          ...model,
          terms: model.terms.with(at, { ...term, definition: `${term.definition}x` }),
        }
      );
    }
    case 'remove a term':
      if (at >= model.terms.length) return undefined;
      form.remove(['terms'], at);
      return { ...model, terms: model.terms.toSpliced(at, 1) };
    default:
      form.set(['depends_on', 0, 'multiple'], model.isSeveral ? undefined : true);
      return { ...model, isSeveral: !model.isSeveral };
  }
}

function expectModel({ state: { draft }, format }: DraftStore, model: Model) {
  const [, other, child, terms] = draft.items;
  expect(classesOf(draft).map(({ root }) => root.json)).toEqual(classesFor(format, model));
  expect(pendingIn(child!.root)).toEqual(
    model.fields.flatMap(({ pending }, at) =>
      pending ? [[`/fields/${at}/constraints/maximum`, pending]] : [],
    ),
  );
  const depth = entryAround(other!.root, DEPTH_MAXIMUM).entry;
  expect([depth.amounts?.['/constraints/maximum'], depth.unit]).toEqual([
    model.depth?.text,
    model.depth?.unit,
  ]);
  expect(listAt(terms!.root.json, 'terms')).toMatchObject(model.terms);
}

it.each([
  ['tiers', example.set.format],
  ['families', family.set.format],
])(
  'in a set with %s, no step changes a place that it did not touch, and the way back gives the same bytes',
  (_, format) => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const run = (steps: Step[], minimum: number | undefined) => {
      const start = { ...START, fields: START.fields.map((field) => ({ ...field, minimum })) };
      const { openTab, deliver } = openBrowser(format);
      let tab = openTab(draftFor(format, start));
      let [model, past, future]: [Model, Model[], Model[]] = [start, [], []];
      // These are outside the form's history.
      const outside = { rationale: 'Why', pasted: undefined as string | undefined };
      tab.store.write(() => ({ rationale: outside.rationale }));

      for (const next of steps) {
        if (next.do === 'reload' || next.do === 'hand over') {
          const left = tab;
          left.save();
          if (next.do === 'reload') left.autosave.close();
          [tab, past, future] = [openTab(left.autosave.id), [], []];
          tab.store.write(() => ({ rationale: (outside.rationale += '?') }));
          tab.save();
          deliver();
          if (next.do === 'hand over') expect(left.states.at(-1)).toBe('handed-over');
          left.set(CLASS_NAME_PATH, 'too_late');
          left.save();
          expect(listDrafts(SITE)).toHaveLength(1);
        } else if (next.do === 'undo' || next.do === 'redo') {
          const [from, to] = next.do === 'undo' ? [past, future] : [future, past];
          tab.store.travel(next.do);
          if (from.length > 0) to.push(model);
          model = from.pop() ?? model;
        } else if (next.do === 'rationale') {
          tab.store.write(() => ({ rationale: (outside.rationale += '!') }));
        } else if (next.do === 'paste') {
          outside.pasted = `${outside.pasted ?? ''}a,b\n`;
          setIntake(tab.store, tab.draft().items[2]!.root.id, { text: outside.pasted });
        } else {
          const edited = edit(tab, model, next);
          if (edited) [past, model, future] = [[...past, model], edited, []];
        }
        expectModel(tab.store, model);
        expect({
          rationale: tab.draft().rationale,
          pasted: tab.draft().items[2]!.intake?.text,
        }).toEqual(outside);
      }

      const back = (next: Step) => (model = edit(tab, model, next)!);
      for (const { id, name } of start.fields.toReversed()) {
        back({ do: 'move', at: model.fields.findIndex((field) => field.id === id) });
        back({ do: 'name a field', at: 0, name });
        back({ do: 'minimum', at: 0, value: minimum });
        if (model.fields[0]!.isList) back({ do: 'list', at: 0 });
      }
      start.names.forEach((name, at) => back({ do: 'name a class', at, name, asJson: false }));
      if (model.isSeveral) back({ do: 'several' });
      expect(childText(tab.draft())).toEqual(childText(draftFor(format, start)));
      tab.autosave.close();
    };
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 40, size: 'max' }),
        fc.constantFrom(undefined, 0),
        run,
      ),
      SEED,
    );
  },
);
