import type { Format } from '../../../core/format/format.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { UndoHistory, type Direction } from '../../ui/history.ts';
import { addedClass, type Draft, type DraftClass, type Item, type DraftNote } from './draft.ts';
import { entriesIn, type Place, placeKey } from './entry-tree.ts';
import { followLinks } from './links.ts';

export interface View {
  /** The id of the item that the form shows. */
  active: string;
  /** The id of the entry that is open. Those around it are open too. */
  open?: string;
}

export interface EditorState extends View {
  draft: Draft;
  /** The keys of the places whose inputs the contributor has changed. */
  touched: ReadonlySet<string>;
  /** What happened while the draft was opened or merged, until it is dismissed. */
  notes: readonly DraftNote[];
}

/** What a step of the form can change. */
export interface FormState extends View {
  items: readonly Item[];
}

interface StepOptions {
  /** Where the step is made, so that undoing it can show that. */
  place?: Place;
  /** Steps of one group in a row are undone together. */
  group?: string;
}

const NO_CLASS = addedClass({});

export function activeItem({ draft, active }: EditorState): Item {
  return draft.items.find(({ root }) => root.id === active) ?? NO_CLASS;
}

export function activeClass(state: EditorState): DraftClass {
  const item = activeItem(state);
  return item.kind === 'class' ? item : NO_CLASS;
}

/** The path of the open entry. Empty if none is open. */
export function openPath(state: EditorState): JsonPath {
  return entriesIn(activeItem(state).root).get(state.open ?? '')?.path ?? [];
}

/** These are set in a dialog or in the review, where an undo in the form would not show. */
const OUTSIDE_FORM = ['intake', 'bump', 'bumpFor'] as const;

/** The items of `to`, with what has been set outside the form since `from`. */
function restored(to: readonly Item[], from: readonly Item[], now: readonly Item[]): Item[] {
  return to.map((item) => {
    const [then, present] = [from, now].map(
      (items): Partial<Omit<DraftClass, 'kind'>> | undefined =>
        items.find(({ root }) => root.id === item.root.id),
    );
    // Rows that the step took return to their table, even if the rest of that has been corrected since.
    const tookRows = then?.intake !== undefined && then.intake !== item.intake;
    const later = OUTSIDE_FORM.filter(
      (key) => present?.[key] !== then?.[key] && !(key === 'intake' && tookRows),
    );
    return { ...item, ...Object.fromEntries(later.map((key) => [key, present?.[key]])) };
  });
}

/** Holds the draft while it is edited. Its history has the steps of the form, and nothing else. */
export class DraftStore {
  readonly format: Format;
  #state: EditorState;
  #history = new UndoHistory<FormState & Pick<StepOptions, 'place'>>();
  readonly #listeners = new Set<() => void>();

  constructor(
    format: Format,
    draft: Draft,
    view: Partial<View> = {},
    notes: readonly DraftNote[] = [],
  ) {
    this.format = format;
    this.#state = settled({ active: '', ...view, draft, notes, touched: new Set() });
  }

  get state(): EditorState {
    return this.#state;
  }

  can(direction: Direction): boolean {
    return this.#history.next(direction) !== undefined;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  show(view: Partial<Omit<EditorState, 'draft'>>): void {
    this.#set({ ...this.#state, ...view });
  }

  /** A step of the form. `change` gets the form as it is at this moment. */
  edit(change: (form: FormState) => Partial<FormState>, { place, group }: StepOptions = {}): void {
    const before = formOf(this.#state);
    const { items, ...view } = { ...before, ...change(before) };
    if (items === before.items) return;
    const { draft, touched } = this.#state;
    const state = settled({
      ...this.#state,
      ...view,
      draft: { ...draft, items },
      touched:
        place && !touched.has(placeKey(place)) ? new Set(touched).add(placeKey(place)) : touched,
    });
    this.#history.record(
      { before: { ...before, place }, after: { ...formOf(state), place } },
      group,
    );
    this.#set(state);
  }

  /** A change outside the form, which its undo leaves alone. */
  write(change: (draft: Draft) => Partial<Draft>): void {
    const { draft } = this.#state;
    this.#set({ ...this.#state, draft: { ...draft, ...change(draft) } });
  }

  /** Takes the result of a merge. An undo past it would drop the others' changes unseen. */
  restart(draft: Draft, notes: readonly DraftNote[] = []): void {
    this.#history = new UndoHistory();
    this.#set(settled({ ...this.#state, draft, notes }));
  }

  /** Shows the form as it was at that step, and gives the place that has changed. */
  travel(direction: Direction): Place | undefined {
    const step = this.#history.next(direction);
    if (!step) return undefined;
    const { draft } = this.#state;
    const { items, place, ...view } = step.after;
    const after = { ...view, items: restored(items, step.before.items, draft.items) };
    this.#history.travel(direction, {
      before: { ...step.before, items: draft.items },
      after: { ...after, place },
    });
    this.#set({ ...this.#state, ...view, draft: { ...draft, items: after.items } });
    return place;
  }

  #set(state: EditorState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}

function formOf({ draft, active, open }: EditorState): FormState {
  return { items: draft.items, active, open };
}

/** With each reference up to date, and an item in view that the draft has. */
function settled(state: EditorState): EditorState {
  const items = followLinks(state.draft.items);
  const shown = items.find(({ root }) => root.id === state.active) ?? items[0];
  return { ...state, draft: { ...state.draft, items }, active: shown?.root.id ?? '' };
}
