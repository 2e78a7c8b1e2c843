import { setImmediate } from 'node:timers/promises';

/** Does tasks one after another. */
export class SerialQueue {
  #last: Promise<unknown> = Promise.resolve();
  #pending = 0;

  get busy(): boolean {
    return this.#pending > 0;
  }

  add(task: () => Promise<void> | void): Promise<void> {
    this.#pending += 1;
    const done = this.#last
      // Lets the request that caused the task get its reply first.
      .then(() => setImmediate())
      .then(task)
      .finally(() => (this.#pending -= 1));
    // The caller hears of a failure; later tasks go on.
    this.#last = Promise.allSettled([done]);
    return done;
  }

  async drained(): Promise<void> {
    while (this.busy) await this.#last;
  }
}
