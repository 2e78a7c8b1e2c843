import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Grid, GridRow } from '../../core/table/grid.ts';
import { errorMessage } from '../../core/text/wording.ts';
import { UndoHistory, type Direction } from '../ui/history.ts';
import type { Intake } from './intake.ts';
import {
  contentOf,
  readFile,
  withGrid,
  withoutSheet,
  type Content,
  type TableKind,
} from './table-kind.ts';

export type Given = File | string;

type Status =
  | { kind: 'reading' }
  | { kind: 'failed'; message: string }
  /** It would replace what is there, and waits for a click. */
  | { kind: 'offered'; intake: Intake };

export interface IntakeControl<R extends string, Other> extends Content<R, Other> {
  kind: TableKind<R, Other>;
  intake: Intake | undefined;
  /** Of what was given last. */
  status: Status | undefined;
  /** Takes a file, or text that was pasted outside the box. */
  give: (given: Given) => void;
  /** A step that can be undone. Steps of one `group` in a row are one. */
  change: (intake: Intake | undefined, group?: string) => void;
  correct: (grid: Grid<R>, group?: string) => void;
  dismiss: () => void;
  /** What stays when the sheet in view is taken, but for these rows. */
  remainder: (rows?: GridRow[]) => Intake | undefined;
  can: (direction: Direction) => boolean;
  travel: (direction: Direction) => void;
}

/** The caller keeps the intake, in a draft or in the tab's storage. The steps to undo are kept here. */
export function useIntake<R extends string, Other>(
  kind: TableKind<R, Other>,
  intake: Intake | undefined,
  onChange: (intake: Intake | undefined) => void,
): IntakeControl<R, Other> {
  const [history] = useState(() => new UndoHistory<Intake | undefined>());
  const [status, setStatus] = useState<Status>();
  const content = useMemo(() => contentOf(kind, intake), [kind, intake]);
  // A file takes a while, and the user may go on meanwhile.
  const latest = useRef<{ intake?: Intake; file?: File }>({});
  useLayoutEffect(() => {
    latest.current.intake = intake;
  });

  const change = (after: Intake | undefined, group?: string): void => {
    history.record({ before: latest.current.intake, after }, group);
    latest.current = { intake: after };
    setStatus(undefined);
    onChange(after);
  };
  const offer = (given: Intake): void => {
    const present = latest.current.intake;
    // Choosing a file is plain about what it wants, while Ctrl+V may just have missed its cell.
    const mayReplace =
      given.fileName !== undefined && !present?.sheets?.some(({ isCorrected }) => isCorrected);
    if (!present || mayReplace) change(given);
    else setStatus({ kind: 'offered', intake: given });
  };
  const give = (given: Given): void => {
    if (typeof given === 'string') return offer({ text: given });
    latest.current.file = given;
    setStatus({ kind: 'reading' });
    readFile(kind, given).then(
      (read) => latest.current.file === given && offer(read),
      (error: unknown) =>
        latest.current.file === given &&
        setStatus({ kind: 'failed', message: errorMessage(error) }),
    );
  };
  // Once rows have been taken, the earlier steps would bring them back a second time.
  const can = (direction: Direction): boolean => {
    const step = history.next(direction);
    return step !== undefined && step.before === intake;
  };
  return {
    ...content,
    kind,
    intake,
    status,
    give,
    change,
    correct: (grid, group) => intake && change(withGrid(intake, content, grid), group),
    dismiss: () => setStatus(undefined),
    remainder(rows = []) {
      if (!intake || !content.sheet) return undefined;
      const left = { ...content.sheet.grid, above: [], notes: [], body: rows };
      return rows.length > 0 ? withGrid(intake, content, left) : withoutSheet(intake, content);
    },
    can,
    travel(direction) {
      const step = history.next(direction);
      if (!step || !can(direction)) return;
      history.travel(direction, step);
      onChange(step.after);
    },
  };
}
