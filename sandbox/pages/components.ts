import { html } from 'hono/html';
import type { FileChange } from '../git/read-changes.ts';
import type { Issue } from '../hub/records.ts';
import { describeRun, type RunStatus, type WorkflowRun } from '../runner/workflow-run.ts';
import { type Html, REPO_PATH } from './context.ts';

export function issuePath(issue: Issue): string {
  return `${REPO_PATH}/${issue.pull ? 'pull' : 'issues'}/${issue.number}`;
}

export function runPath(id: number): string {
  return `${REPO_PATH}/actions/runs/${id}`;
}

export function time(iso: string): Html {
  return html`<time datetime="${iso}">${iso.slice(0, 16).replace('T', ' ')} UTC</time>`;
}

export function statusChip(status: RunStatus): Html {
  return html`<span class="chip ${status}">${status}</span>`;
}

export function stateChip(issue: Issue): Html {
  if (issue.pull?.merged) return html`<span class="chip merged">Merged</span>`;
  if (!issue.closed) return html`<span class="chip open">Open</span>`;
  return html`<span class="chip closed"
    >${issue.stateReason === 'not_planned' ? 'Closed as not planned' : 'Closed'}</span
  >`;
}

export function labelChips(issue: Issue): Html[] {
  return issue.labels.map(({ name }) => html`<span class="chip">${name}</span> `);
}

export function cardList(items: Html[], whenEmpty: string): Html {
  if (items.length === 0) return html`<p class="muted">${whenEmpty}</p>`;
  return html`<ul class="card">
    ${items.map((item) => html`<li>${item}</li>`)}
  </ul>`;
}

export function runList(runs: WorkflowRun[]): Html {
  const latest = runs
    .filter((run) => run.status !== 'skipped')
    .slice(-10)
    .reverse();
  const items = latest.map(
    (run) => html`${statusChip(run.status)} <a href="${runPath(run.id)}">${describeRun(run)}</a>`,
  );
  return html`<h2>Workflow runs</h2>
    ${cardList(items, 'None yet.')}`;
}

export function textArea(id: string, label: string, rows: number, text = ''): Html {
  // HTML drops a first line break, so one is added to keep the text's own.
  // prettier-ignore
  const control = html`<textarea id="${id}" name="body" rows="${rows}">\n${text}</textarea>`;
  return html`<div class="field"><label for="${id}">${label}</label>${control}</div>`;
}

function diffLine(line: string): Html {
  if (line.startsWith('+')) return html`<ins>${line}</ins>`;
  return line.startsWith('-') ? html`<del>${line}</del>` : html`<span>${line}</span>`;
}

export function fileDiffs(files: FileChange[]): Html {
  const cards = files.map(({ path, hunks, additions, deletions }) => {
    const lines = hunks.flatMap((hunk) => [
      html`<span class="muted">@@ line ${hunk.newStart}</span>`,
      ...hunk.lines.map(diffLine),
    ]);
    return html`<section class="card">
      <h3 class="caption">${path} <span class="muted">+${additions} −${deletions}</span></h3>
      <pre class="diff">${lines}</pre>
    </section>`;
  });
  return html`<h2>Files changed</h2>
    ${cards}`;
}
