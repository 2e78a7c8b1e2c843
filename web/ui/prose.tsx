import type { ReactNode } from 'react';
import { textRuns } from '../../core/text/quote.ts';

/** Users' text and our messages: code spans show as code, and everything else as text. */
export function Prose({ text }: { text: string }): ReactNode {
  return textRuns(text).map((run, index) =>
    run.code ? <code key={index}>{run.text}</code> : run.text,
  );
}

export function Lines({ lines }: { lines: readonly string[] }): ReactNode {
  return lines.map((line, index) => (
    <p key={index}>
      <Prose text={line} />
    </p>
  ));
}
