import { useCallback, type ReactNode } from 'react';
import type { Proposal } from '../../core/review/proposal.ts';
import { reviewProposal, type Review } from '../../core/review/review.ts';
import { modelOf, withClasses, type SchemaSet } from '../../core/set/schema-set.ts';
import { parseClass } from '../../core/class/parse-class.ts';
import { connect } from '../github/connect.ts';
import { Pending } from '../github/pending.tsx';
import { fetchBaseTexts } from '../github/submission-issues.ts';
import { loadSet } from '../site/load-set.ts';
import type { PageData } from '../site/page-data.ts';
import { useSite } from '../site/site-context.ts';
import { FindingList } from '../ui/finding-list.tsx';
import { Name } from '../ui/name.tsx';
import { useLoaded } from '../ui/use-loaded.ts';
import { ChangeList } from '../viewer/change-list.tsx';
import { ClassPreview } from '../viewer/class-preview.tsx';

/** The set with the proposal's classes as they were when it began. */
function beforeProposal(
  set: SchemaSet,
  proposal: Proposal,
  baseTexts: ReadonlyMap<string, string>,
): SchemaSet {
  return proposal.classes.reduce((earlier, { text, base }) => {
    const parsed = parseClass(text);
    const now = parsed.kind === 'parsed' ? earlier.classes.get(parsed.model.name) : undefined;
    const baseText = base && baseTexts.get(base);
    if (!now || !modelOf(now)) return earlier;
    if (base === null) return withClasses(earlier, [], [now.name]);
    return baseText
      ? withClasses(earlier, [
          { ...now, text: baseText, blobId: base, parsed: parseClass(baseText) },
        ])
      : earlier;
  }, set);
}

async function loadReview(
  data: PageData,
  proposal: Proposal,
  isMerged: boolean,
): Promise<[SchemaSet, Review]> {
  const { set, validate } = await loadSet(data);
  const baseTexts = await fetchBaseTexts(connect(data.site), set, proposal);
  // A merged proposal is reviewed against the set before it, or it would conflict with itself.
  const against = isMerged ? beforeProposal(set, proposal, baseTexts) : set;
  return [set, reviewProposal(against, proposal, validate, baseTexts)];
}

export function ProposalPreview({
  proposal,
  isMerged,
}: {
  proposal: Proposal;
  isMerged: boolean;
}): ReactNode {
  const data = useSite();
  const loaded = useLoaded(
    useCallback(() => loadReview(data, proposal, isMerged), [data, proposal, isMerged]),
  );
  if (loaded.kind !== 'loaded') return <Pending what="preview" loaded={loaded} />;
  const [set, review] = loaded.value;
  return (
    <>
      {review.findings.length > 0 && (
        <section>
          <h2>Findings</h2>
          <FindingList findings={review.findings} withClass={review.classes.length > 1} />
        </section>
      )}
      {review.classes.map((reviewed, index) => (
        <article key={index} className="proposed-class">
          <h2 className="class-name">
            <Name text={reviewed.file.name || 'Unnamed class'} />
          </h2>
          <ChangeList set={set} reviewed={reviewed} />
          <ClassPreview
            set={review.after}
            reviewed={reviewed}
            anchorPrefix={`class-${index + 1}-`}
          />
        </article>
      ))}
    </>
  );
}
