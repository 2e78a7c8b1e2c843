import type { ReactNode } from 'react';
import { Notice } from '../ui/notice.tsx';
import { RationaleConflict } from './send-proposal.ts';

interface Props {
  conflict: RationaleConflict;
  mine: string;
  onChosen: (rationale: string) => void;
}

export function RationaleChoice({ conflict: { live }, mine, onChosen }: Props): ReactNode {
  const theirs = live.issueRationale;
  const choices = [
    ['Keep both', `${theirs}\n\n${mine}`],
    ['Use this one', theirs],
    ['Replace it with mine', mine],
  ] as const;
  return (
    <Notice tone="warning">
      <p>Nothing was sent yet. On GitHub, the rationale of submission #{live.issue} now reads:</p>
      <pre>{theirs}</pre>
      <p>Choose what to keep, then update the submission.</p>
      {choices.map(([label, rationale]) => (
        <button key={label} type="button" onClick={() => onChosen(rationale)}>
          {label}
        </button>
      ))}
    </Notice>
  );
}
