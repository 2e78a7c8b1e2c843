export interface UndoStep<T> {
  before: T;
  after: T;
}

/** Keystrokes in one input are undone together, until the typist pauses this long. */
const PAUSE_MS = 1000;
const MAX_STEPS = 500;

/** The steps that can be undone and redone in one part of a page. */
export class UndoHistory<T> {
  readonly #steps: Record<'undo' | 'redo', UndoStep<T>[]> = { undo: [], redo: [] };
  #last = { group: '', at: 0 };

  /** Steps of one `group` in a row are one step. */
  record({ before, after }: UndoStep<T>, group = ''): void {
    const { undo, redo } = this.#steps;
    const continues =
      group !== '' && group === this.#last.group && Date.now() - this.#last.at < PAUSE_MS;
    const begun = continues ? undo.pop() : undefined;
    undo.push({ before: begun ? begun.before : before, after });
    undo.splice(0, undo.length - MAX_STEPS);
    redo.length = 0;
    this.#last = { group, at: Date.now() };
  }

  /** The step to take, which for an undo is the last one in reverse. */
  next(direction: Direction): UndoStep<T> | undefined {
    const step = this.#steps[direction].at(-1);
    return step && (direction === 'redo' ? step : { before: step.after, after: step.before });
  }

  /** Call it once the next step has been taken. `taken` is how that really went, and so what the way back has to restore. */
  travel(direction: Direction, taken: UndoStep<T>): void {
    this.#steps[direction].pop();
    if (direction === 'redo') this.#steps.undo.push(taken);
    else this.#steps.redo.push({ before: taken.after, after: taken.before });
    this.#last = { group: '', at: 0 };
  }
}

export type Direction = 'undo' | 'redo';

/** What Ctrl+Z, Ctrl+Shift+Z or Ctrl+Y asks for. */
export function directionOf(event: KeyboardEvent): Direction | undefined {
  // A browser's autofill sends events that have no key.
  const key = (event.key as string | undefined)?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}
