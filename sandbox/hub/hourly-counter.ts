export interface Usage {
  used: number;
  /** In seconds since 1970, as in the rate-limit headers. */
  resetsAt: number;
}

export class HourlyCounter {
  readonly #windows = new Map<string, Usage>();

  count(key: string): Usage {
    const now = Math.floor(Date.now() / 1000);
    const last = this.#windows.get(key);
    const { used, resetsAt } =
      last && now < last.resetsAt ? last : { used: 0, resetsAt: now + 3600 };
    const usage = { used: used + 1, resetsAt };
    this.#windows.set(key, usage);
    return usage;
  }
}
