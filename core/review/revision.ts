import type { Change } from '../changes/change.ts';
import { diffClasses } from '../changes/diff-classes.ts';
import type { DocumentClass } from '../class/model.ts';
import { parseClass } from '../class/parse-class.ts';
import type { Format } from '../format/format.ts';
import { topicLabel } from '../set/topics.ts';
import { quote } from '../text/quote.ts';
import type { Proposal, ProposedClass } from './proposal.ts';

/** How one class differs between two versions of a submission. */
export interface ClassRevision {
  name: string;
  /** Undefined where that version does not have the class. */
  before: DocumentClass | undefined;
  after: DocumentClass | undefined;
  changes: Change[];
  /** Sentences on its version, topic and family. */
  notes: string[];
}

function byName({
  classes,
}: Pick<Proposal, 'classes'>): Map<string, ProposedClass & { model: DocumentClass }> {
  return new Map(
    classes.flatMap((proposed) => {
      const parsed = parseClass(proposed.text);
      return parsed.kind === 'parsed'
        ? [[parsed.model.name, { ...proposed, model: parsed.model }]]
        : [];
    }),
  );
}

function setting(noun: string, before: string | undefined, after: string | undefined): string[] {
  const shown = (value: string | undefined): string => (value ? quote(value) : 'none');
  return before === after ? [] : [`The ${noun} goes from ${shown(before)} to ${shown(after)}.`];
}

/** Only the classes that differ. */
export function compareProposals(
  format: Format,
  earlier: Pick<Proposal, 'classes'>,
  later: Pick<Proposal, 'classes'>,
): ClassRevision[] {
  const [old, now] = [byName(earlier), byName(later)];
  return [...new Set([...now.keys(), ...old.keys()])].flatMap((name) => {
    const [from, to] = [old.get(name), now.get(name)];
    const sides = { name, before: from?.model, after: to?.model };
    if (!from || !to) return { ...sides, changes: [], notes: [] };
    const { changes } = diffClasses(from.model, to.model, format);
    const notes = [
      ...setting('version', from.model.version, to.model.version),
      ...setting('topic', from.topic && topicLabel(from.topic), to.topic && topicLabel(to.topic)),
      ...setting('family', from.family, to.family),
      ...(from.base === to.base
        ? []
        : ['It starts from another published version, so some of these changes may be from that.']),
    ];
    return changes.length + notes.length > 0 ? { ...sides, changes, notes } : [];
  });
}
