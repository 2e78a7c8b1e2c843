import type { Format } from '../../../core/format/format.ts';
import type { JsonPath } from '../../../core/json/path.ts';
import { addedClass, type Draft, type DraftClass } from './draft.ts';

export interface EditorState {
  draft: Draft;
  /** Which of the draft's parts the form shows. */
  active: number;
  /** The entry that is open. Those around it are open too. */
  openPath: JsonPath;
  /** Pointers of the active class's inputs that the contributor has changed. */
  touched: ReadonlySet<string>;
}

/** Keystrokes in one input are undone together, until the typist pauses this long. */
const PAUSE_MS = 1000;
const MAX_UNDO_STEPS = 500;

const NO_CLASS = addedClass({});

export function activeClass({ draft, active }: EditorState): DraftClass {
  const part = draft.parts[active];
  return part?.kind === 'class' ? part : NO_CLASS;
}

interface Step {
  /** With its view, so that undoing shows what it undoes. */
  before: EditorState;
  after: Draft;
}

/** Gives `now` without the step that led from `before` to `after`. */
export type TakeBack = (before: Draft, after: Draft, now: Draft) => Draft;

function withDraft(state: EditorState, draft: Draft): EditorState {
  return { ...state, draft, active: Math.min(state.active, draft.parts.length - 1) };
}

/** The history holds only this tab's own steps. */
export class DraftStore {
  readonly format: Format;
  #state: EditorState;
  #past: Step[] = [];
  #future: Step[] = [];
  #takeBack: TakeBack = (before) => before;
  #lastEdit = { group: '', at: 0 };
  readonly #listeners = new Set<() => void>();

  constructor(format: Format, draft: Draft, active = 0, openPath: JsonPath = []) {
    this.format = format;
    this.#state = { draft, active, openPath, touched: new Set() };
  }

  get state(): EditorState {
    return this.#state;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Changes the view without adding an undo step. */
  show(view: Partial<Omit<EditorState, 'draft'>>): void {
    this.#set({ ...this.#state, ...view });
  }

  /** Edits of one `group` in a row are one step. */
  edit(next: Partial<EditorState>, group = ''): void {
    const continues =
      group !== '' && group === this.#lastEdit.group && Date.now() - this.#lastEdit.at < PAUSE_MS;
    const state = { ...this.#state, ...next };
    const before = (continues && this.#past.pop()?.before) || this.#state;
    this.#past = [...this.#past.slice(1 - MAX_UNDO_STEPS), { before, after: state.draft }];
    this.#future = [];
    this.#lastEdit = { group, at: Date.now() };
    this.#set(state);
  }

  /** Shows what another tab has made of the draft. From then on, undoing has to go round that. */
  adopt(draft: Draft, takeBack: TakeBack): void {
    this.#takeBack = takeBack;
    this.#lastEdit = { group: '', at: 0 };
    this.#set(withDraft(this.#state, draft));
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    const { before, after } = step;
    const now = this.#state.draft;
    const state =
      now === after ? before : withDraft(before, this.#takeBack(before.draft, after, now));
    to.push({ before: this.#state, after: state.draft });
    this.#lastEdit = { group: '', at: 0 };
    this.#set(state);
  }

  #set(state: EditorState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
