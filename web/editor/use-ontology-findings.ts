import { useEffect, useMemo, useState } from 'react';
import type { Review } from '../../core/proposal/review.ts';
import { afterClick } from '../ui/after-click.ts';
import { useEditing } from './editor-context.ts';

/** An id is often looked at half typed, so the service is asked only after a pause. */
const PAUSE_MS = 300;

/** The review, with the warnings that only the ontology service can give, as its answers come. */
export function useOntologyFindings<R extends Review | undefined>(review: R): R {
  const { ontology } = useEditing();
  const [answers, setAnswers] = useState(0);
  useEffect(() => {
    const onAnswer = (): void => afterClick(() => setAnswers((count) => count + 1));
    const timer = setTimeout(() => review && ontology?.ask(review, onAnswer), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [ontology, review]);
  return useMemo(() => {
    const found = review && ontology && answers >= 0 ? ontology.findings(review) : [];
    return review && found.length > 0
      ? { ...review, findings: [...review.findings, ...found] }
      : review;
  }, [ontology, review, answers]);
}
