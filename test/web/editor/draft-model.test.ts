import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CLASS_NAME_PATH } from '../../../core/class/names.ts';
import type { Format } from '../../../core/format/format.ts';
import { hasKey } from '../../../core/format/meta-schema.ts';
import { startingValues } from '../../../core/format/new-entry.ts';
import { jsonEqual } from '../../../core/json/compare.ts';
import { withValue } from '../../../core/json/path.ts';
import { COMPACT, printJson } from '../../../core/json/print.ts';
import type { Json } from '../../../core/json/value.ts';
import { listAt, SpelledNumber, textAt } from '../../../core/json/value.ts';
import { repeatedName } from '../../../web/editor/draft/consequences.ts';
import { readDraft, writeDraft } from '../../../web/editor/draft/draft-format.ts';
import { listDrafts } from '../../../web/editor/draft/draft-storage.ts';
import { activeClass, DraftStore } from '../../../web/editor/draft/draft-store.ts';
import { addedClass, classesOf, type Draft } from '../../../web/editor/draft/draft.ts';
import { editClass, rearrange, setValue, type ListItem } from '../../../web/editor/draft/edits.ts';
import { dependency, familyClass, modelFrom, typed } from '../../support/classes.ts';
import { example, family } from '../../support/sets.ts';
import { openBrowser, SITE } from './tabs.ts';

const SEED = { seed: 22, numRuns: 150 };
const ZERO = new SpelledNumber('0.0');

const classOf = (...given: Parameters<typeof familyClass>) => modelFrom(familyClass(...given)).json;
const number = (name: string) => typed(name, 'double', { blank_value: ZERO, default_value: ZERO });
const texts = ({ parts }: Draft) =>
  classesOf({ parts }).map(({ value }) => printJson(value, COMPACT));

/** What the draft should hold. References are to things, and have no name of their own. */
interface Model {
  names: [string, string];
  fields: { id: number; name: string; minimum?: number; isList: boolean; typed?: string }[];
  isSeveral: boolean;
}

const START: Model = {
  names: ['dose', 'other'],
  fields: ['a', 'ab', 'b'].map((name, id) => ({ id, name, isList: false })),
  isSeveral: false,
};

function classesFor(format: Format, { names: [parent, other], fields, isSeveral }: Model): Json[] {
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
    classOf(parent),
    classOf(other),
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

function draftFor(format: Format, model: Model): Draft {
  return { parts: classesFor(format, model).map(addedClass), rationale: '' };
}

/** Few and alike, so that a name is often empty, taken, or that of a class of the set. */
const name = fc.constantFrom('', 'a', 'ab', 'b', 'base', 'animal', 'dose', 'other', 'Bad name');
const index = fc.nat(2);
const step = fc.oneof(
  fc.record({ do: fc.constant('name a class'), at: fc.nat(1), name, asJson: fc.boolean() }),
  fc.record({ do: fc.constant('name a field'), at: index, name }),
  fc.record({ do: fc.constant('minimum'), at: index, value: fc.constantFrom(undefined, 0, 1, -1) }),
  fc.record({ do: fc.constantFrom('list', 'half-type', 'move'), at: index }),
  fc.record({ do: fc.constantFrom('several', 'undo', 'redo', 'reload') }),
);
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

function edit(store: DraftStore, model: Model, one: Step): Model {
  const at = 'at' in one ? one.at : 0;
  const field = model.fields[at]!;
  const withField = (part: object) => ({
    ...model,
    fields: model.fields.with(at, { ...field, ...part }),
  });
  store.show({ active: one.do === 'name a class' ? at : 2 });
  if (one.do === 'name a class') {
    const whole = withValue(activeClass(store.state).value, CLASS_NAME_PATH, one.name);
    if (one.asJson) setValue(store, [], whole);
    else setValue(store, CLASS_NAME_PATH, one.name);
    return { ...model, names: model.names.with(at, one.name) as Model['names'] };
  }
  if (one.do === 'name a field') {
    setValue(store, ['fields', at, 'name'], one.name);
    return withField({ name: one.name });
  }
  if (one.do === 'minimum') {
    setValue(store, ['fields', at, 'constraints', 'minimum'], one.value);
    return withField({ minimum: one.value });
  }
  if (one.do === 'list') {
    setValue(store, ['fields', at, 'mustBeScalar'], field.isList);
    return withField({ isList: !field.isList });
  }
  if (one.do === 'half-type') {
    const text = `${field.typed ?? field.id}e`;
    editClass(store, {
      typed: { ...activeClass(store.state).typed, [`/fields/${at}/constraints/maximum`]: text },
    });
    return withField({ typed: text });
  }
  if (one.do === 'move') {
    const order = [at, ...[0, 1, 2].filter((other) => other !== at)];
    rearrange(
      store,
      ['fields'],
      order.map((from) => ({ from })),
    );
    return { ...model, fields: order.map((from) => model.fields[from]!) };
  }
  setValue(store, ['depends_on', 0, 'multiple'], model.isSeveral ? undefined : true);
  return { ...model, isSeveral: !model.isSeveral };
}

function expectModel({ state: { draft }, format }: DraftStore, model: Model) {
  expect(classesOf(draft).map(({ value }) => value)).toEqual(classesFor(format, model));
  const typed = model.fields.flatMap((one, at) =>
    one.typed ? [[`/fields/${at}/constraints/maximum`, one.typed]] : [],
  );
  expect(classesOf(draft)[2]!.typed).toEqual(Object.fromEntries(typed));
}

it.each([
  ['tiers', example.set.format],
  ['families', family.set.format],
])(
  'in a set with %s, no step changes a place that it did not touch, and the way back gives the same bytes',
  (_, format) => {
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 40, size: 'max' }),
        fc.constantFrom(undefined, 0),
        (steps, minimum) => {
          const start = { ...START, fields: START.fields.map((one) => ({ ...one, minimum })) };
          let store = new DraftStore(format, draftFor(format, start));
          let [model, past, future]: [Model, Model[], Model[]] = [start, [], []];
          for (const one of steps) {
            if (one.do === 'reload') {
              const read = readDraft(writeDraft(store.state.draft, '')) as { draft: Draft };
              [store, past, future] = [new DraftStore(format, read.draft), [], []];
            } else if (one.do === 'undo' || one.do === 'redo') {
              const [from, to] = one.do === 'undo' ? [past, future] : [future, past];
              store[one.do]();
              if (from.length > 0) to.push(model);
              model = from.pop() ?? model;
            } else {
              past.push(model);
              [model, future] = [edit(store, model, one), []];
            }
            expectModel(store, model);
          }

          const back = (one: Step) => (model = edit(store, model, one));
          for (const { id, name } of start.fields.toReversed()) {
            back({ do: 'move', at: model.fields.findIndex((one) => one.id === id) });
            back({ do: 'name a field', at: 0, name });
            back({ do: 'minimum', at: 0, value: minimum });
            if (model.fields[0]!.isList) back({ do: 'list', at: 0 });
          }
          start.names.forEach((name, at) => back({ do: 'name a class', at, name, asJson: false }));
          if (model.isSeveral) back({ do: 'several' });
          expect(texts(store.state.draft)).toEqual(texts(draftFor(format, start)));
        },
      ),
      SEED,
    );
  },
);

it("with two tabs, undo takes back one's own last step and none of the other's", async () => {
  const { format } = family.set;
  type Own = { name: string; documentation: string; typed?: string }[];
  const action = fc.record({
    tab: fc.nat(1),
    do: fc.constantFrom(
      'add',
      'add',
      'write',
      'half-type',
      'remove',
      'undo',
      'undo',
      'redo',
      'reload',
    ),
    at: fc.nat(9),
  });
  const run = async (actions: (typeof action extends fc.Arbitrary<infer T> ? T : never)[]) => {
    const { openTab, deliver } = openBrowser(format);
    const first = openTab({ parts: [addedClass(classOf(''))], rationale: '' });
    setValue(first.store, CLASS_NAME_PATH, 'shared');
    first.autosave.close();
    const tabs = [0, 1].map(() => ({
      ...openTab(first.autosave.id),
      own: [] as Own,
      past: [] as Own[],
      future: [] as Own[],
    }));
    const shown = (store: DraftStore) => {
      const { value, typed } = activeClass(store.state);
      return listAt(value, 'fields').map((one, at) => ({
        name: textAt(one, 'name'),
        documentation: textAt(one, 'documentation'),
        typed: typed[`/fields/${at}/default_value`],
      }));
    };
    for (const [count, { tab: which, do: what, at }] of actions.entries()) {
      const tab = tabs[which]!;
      const { store, own } = tab;
      const [all, text] = [shown(store), `${which}_${count}`];
      const target = own[at % own.length];
      const place = all.findIndex(({ name }) => name === target?.name);
      const items = all.map((_, from) => ({ from }));
      const did = (next: Own) =>
        Object.assign(tab, { own: next, past: [...tab.past, own], future: [] });
      const changed = (part: object) =>
        did(own.map((one) => (one === target ? { ...one, ...part } : one)));
      if (what === 'reload') {
        tab.autosave.close();
        Object.assign(tab, openTab(tab.autosave.id), { past: [], future: [] });
      } else if (what === 'undo' || what === 'redo') {
        const [from, to] = what === 'undo' ? [tab.past, tab.future] : [tab.future, tab.past];
        store[what]();
        if (from.length > 0) to.push(own);
        tab.own = from.pop() ?? own;
      } else if (what === 'add') {
        const added = { ...number(`f${text}`), documentation: '' };
        rearrange(
          store,
          ['fields'],
          (items as ListItem[]).toSpliced(at % (all.length + 1), 0, { added }),
        );
        did([...own, { name: `f${text}`, documentation: '' }]);
      } else if (target && what === 'remove') {
        rearrange(store, ['fields'], items.toSpliced(place, 1));
        did(own.filter((one) => one !== target));
      } else if (target && what === 'write') {
        setValue(store, ['fields', place, 'documentation'], text);
        changed({ documentation: text });
      } else if (target) {
        editClass(store, {
          typed: { ...activeClass(store.state).typed, [`/fields/${place}/default_value`]: text },
        });
        changed({ typed: text });
      }
      tab.save();
      await deliver();
      const byName = (list: Own) => list.toSorted((a, b) => a.name.localeCompare(b.name));
      for (const one of tabs)
        expect(byName(shown(one.store))).toEqual(byName(tabs.flatMap(({ own }) => own)));
      expect(listDrafts(SITE)).toHaveLength(1);
    }
    for (const { autosave } of tabs) autosave.close();
  };
  await fc.assert(fc.asyncProperty(fc.array(action, { maxLength: 25, size: 'max' }), run), SEED);
});
