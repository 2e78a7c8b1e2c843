import { LABELS } from '../../core/submission.ts';
import type { GitHub } from './github/client.ts';

const DEFINITIONS = [
  {
    name: LABELS.submission,
    color: '1d76db',
    description: 'Proposes new or changed classes or terms',
  },
  {
    name: LABELS.approved,
    color: '0e8a16',
    description: 'Opens the pull request; needs write access',
  },
  { name: LABELS.invalid, color: 'd73a4a', description: 'Has errors, so it cannot be approved' },
  { name: LABELS.breaking, color: 'e99695', description: 'May make stored documents invalid' },
  { name: LABELS.changesRequested, color: 'fbca04', description: 'Waits for a revision' },
];

export async function createMissingLabels(github: GitHub): Promise<void> {
  const existing = await github.listLabels();
  for (const label of DEFINITIONS) {
    if (!existing.includes(label.name)) await github.createLabel(label);
  }
}
