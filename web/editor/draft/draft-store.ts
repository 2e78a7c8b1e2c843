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

/** A step of the history holds the view too, so that undoing shows what it undoes. */
export class DraftStore {
  #state: EditorState;
  #past: EditorState[] = [];
  #future: EditorState[] = [];
  #lastEdit = { group: '', at: 0 };
  readonly #listeners = new Set<() => void>();

  constructor(draft: Draft, active = 0, openPath: JsonPath = []) {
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
    if (!continues) this.#past = [...this.#past.slice(1 - MAX_UNDO_STEPS), this.#state];
    this.#future = [];
    this.#lastEdit = { group, at: Date.now() };
    this.#set({ ...this.#state, ...next });
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: EditorState[], to: EditorState[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#lastEdit = { group: '', at: 0 };
    this.#set(state);
  }

  #set(state: EditorState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
