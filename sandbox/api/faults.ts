export interface RequestSummary {
  method: string;
  /** As sent, without `/api/v3` and the query: `/repos/demo/schemas/issues`. */
  path: string;
  query: Record<string, string>;
  /** The login, or `null` without a valid token. */
  account: string | null;
  /** The workflow run whose token was used. */
  runId?: number;
}

export interface Fault {
  match: (request: RequestSummary) => boolean;
  /** Whether the failure comes before or after the request takes effect. */
  when: 'before' | 'after';
  /** `drop` cuts the connection. */
  status: number | 'drop';
  message?: string;
  headers?: Record<string, string>;
  /** How many requests fail; one by default. */
  times?: number;
}

export class Faults {
  #armed: { fault: Fault; left: number }[] = [];

  add(fault: Fault): void {
    this.#armed.push({ fault, left: fault.times ?? 1 });
  }

  clear(): void {
    this.#armed = [];
  }

  take(request: RequestSummary): Fault | undefined {
    const entry = this.#armed.find(({ fault, left }) => left > 0 && fault.match(request));
    if (entry) entry.left -= 1;
    return entry?.fault;
  }
}
