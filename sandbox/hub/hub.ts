import { readBranches } from '../git/read-objects.ts';
import type { Git } from '../git/run-git.ts';
import { REPOSITORY } from '../identity.ts';
import { defaultSettings } from '../settings.ts';
import type { Caller } from './access.ts';
import type { HubEvent, IssueActivity } from './events.ts';
import { isPull, type Issue, type Label, timestamp } from './records.ts';
import { Tokens } from './tokens.ts';

/** Everything the sandbox knows. The API, the pages and the runner share it, and its rules. */
export class Hub {
  readonly settings = defaultSettings();
  readonly tokens = new Tokens();
  readonly issues: Issue[] = [];
  readonly labels: Label[] = [];
  readonly createdAt = timestamp();
  readonly git: Git;
  readonly url: string;
  readonly apiUrl: string;
  readonly repoUrl: string;
  readonly repoApiUrl: string;
  readonly siteUrl: string | undefined;
  /** The branch tips as last read from git, which happens whenever the stamp has changed. */
  branches: Map<string, string>;
  refStamp = '';

  readonly #listeners: ((event: HubEvent) => void)[] = [];
  // Far from the issue numbers, so that a client that mixes the two up fails.
  // Comments and events are counted apart, as on GitHub, so their ids say nothing of their order.
  readonly #lastIds = { other: 1_000_000, comment: 5_000_000, event: 9_000_000 };

  constructor(git: Git, url: string, siteUrl: string | undefined) {
    this.git = git;
    this.url = url;
    this.apiUrl = `${url}/api/v3`;
    this.repoUrl = `${url}/${REPOSITORY}`;
    this.repoApiUrl = `${this.apiUrl}/repos/${REPOSITORY}`;
    this.siteUrl = siteUrl;
    this.branches = readBranches(git);
  }

  nextId(counter: 'other' | 'comment' | 'event' = 'other'): number {
    return ++this.#lastIds[counter];
  }

  listen(listener: (event: HubEvent) => void): void {
    this.#listeners.push(listener);
  }

  emit(event: HubEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  /** Notes that an issue or pull request changed, and tells the listeners. */
  announce(caller: Caller, issue: Issue, activity: IssueActivity): void {
    issue.updatedAt = timestamp();
    const { action: event, label } = activity;
    if (['labeled', 'unlabeled', 'closed', 'reopened'].includes(event))
      issue.events.push({
        id: this.nextId('event'),
        event,
        actor: caller.account,
        at: issue.updatedAt,
        label,
      });
    if (isPull(issue)) this.emit({ name: 'pull_request', caller, issue, ...activity });
    else this.emit({ name: 'issues', caller, issue, ...activity });
  }
}
