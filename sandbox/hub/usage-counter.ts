export interface Usage {
  used: number;
  /** In seconds since 1970, as in the rate-limit headers. */
  resetsAt: number;
}

export class UsageCounter {
  readonly #seconds: number;
  readonly #windows = new Map<string, Usage>();

  constructor(seconds = 3600) {
    this.#seconds = seconds;
  }

  count(key: string): Usage {
    const now = Math.floor(Date.now() / 1000);
    const last = this.#windows.get(key);
    const { used, resetsAt } =
      last && now < last.resetsAt ? last : { used: 0, resetsAt: now + this.#seconds };
    const usage = { used: used + 1, resetsAt };
    this.#windows.set(key, usage);
    return usage;
  }
}
