/** @file A submission's thread as plain data, to which people add in turn. Whoever's name starts with `maintainer` may write. */
import { ACTIONS_BOT } from '../../core/github.ts';
import {
  toComment,
  toEvent,
  toIssue,
  withRights,
  type Comment,
  type Pull,
  type Thread,
  type Trigger,
} from '../../core/state/thread.ts';

export const BOT = ACTIONS_BOT.login;

export class ThreadBuilder {
  body: string;
  labels: string[] = [];
  isOpen = true;
  pulls: Pull[] = [];
  comments: Comment[] = [];
  events: NonNullable<Thread['events']> = [];
  /** With 0, everything happens within one of GitHub's seconds. */
  step = 1_000;
  #time = Date.parse('2026-12-01T00:00:00Z');
  // Comments have the lower ids, so that nothing can order the two kinds by them.
  #ids = { comment: 100, event: 900 };

  constructor(body: string) {
    this.body = body;
  }

  get at(): string {
    return new Date(this.#time).toISOString().replace('.000', '');
  }

  get thread(): Thread {
    const issue = toIssue({
      ...{ number: 1, title: '', html_url: '', user: { id: 7, login: 'author' }, locked: false },
      ...{ created_at: '', updated_at: this.at, labels: this.labels, body: this.body },
      state: this.isOpen ? 'open' : 'closed',
      state_reason: this.pulls[0]?.state === 'merged' ? 'completed' : 'not_planned',
    });
    const { pulls, comments, events } = this;
    return withRights({ issue, pulls, comments, events }, (login) =>
      login.startsWith('maintainer'),
    );
  }

  trigger(login: string, action: string, more: Partial<Trigger> = {}): Trigger {
    return {
      ...{ id: `${action}-${this.at}`, action, login, isWriter: login.startsWith('maintainer') },
      ...{ label: undefined, comment: undefined, bodyBeforeEdit: undefined },
      issue: this.thread.issue,
      commentCount: this.comments.length,
      ...more,
    };
  }

  #event(login: string, event: string, label?: string): Trigger {
    this.#time += this.step;
    const named = label === undefined ? undefined : { name: label };
    const reply = {
      id: ++this.#ids.event,
      created_at: this.at,
      actor: { login },
      event,
      label: named,
    };
    this.events = [...this.events, toEvent(reply)];
    return this.trigger(login, event, { label });
  }

  #said(login: string, body: string, state?: string): Comment {
    this.#time += this.step;
    return toComment({
      id: ++this.#ids.comment,
      user: { login },
      body,
      html_url: '',
      created_at: this.at,
      state,
    });
  }

  label(name: string, login = 'maintainer'): Trigger {
    this.labels = [...new Set([...this.labels, name])];
    return this.#event(login, 'labeled', name);
  }

  unlabel(name: string, login = 'maintainer'): Trigger {
    this.labels = this.labels.filter((label) => label !== name);
    return this.#event(login, 'unlabeled', name);
  }

  setOpen(isOpen: boolean, login = 'author'): Trigger {
    this.isOpen = isOpen;
    return this.#event(login, isOpen ? 'reopened' : 'closed');
  }

  comment(body: string, login = 'maintainer'): Trigger {
    const comment = this.#said(login, body);
    this.comments = [...this.comments, comment];
    return this.trigger(login, 'created', { id: String(comment.id), comment });
  }

  /** As the site does. */
  askForChanges(login = 'maintainer'): Trigger {
    const trigger = this.label('changes-requested', login);
    this.comment('**Changes requested.**\n\nSay more.', login);
    return trigger;
  }

  reviewPull(state: 'CHANGES_REQUESTED' | 'APPROVED' | 'DISMISSED', login = 'maintainer'): void {
    const [pull, ...older] = this.pulls;
    this.pulls = [
      { ...pull!, reviews: [...(pull!.reviews ?? []), this.#said(login, '', state)] },
      ...older,
    ];
  }

  edit(body: string, login = 'author'): Trigger {
    const bodyBeforeEdit = this.body;
    this.#time += this.step;
    this.body = body;
    return this.trigger(login, 'edited', { bodyBeforeEdit });
  }
}
