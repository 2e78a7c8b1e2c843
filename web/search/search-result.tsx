import type { ReactNode } from 'react';
import { displayTerm } from '../../core/format/display.ts';
import { wordsOf, type TermHit } from '../../core/terms/search.ts';
import { textRuns } from '../../core/text/quote.ts';
import { Badge, StageBadge } from '../ui/badge.tsx';
import type { Hit } from './search-index.ts';

const CHARACTERS_BEFORE = 30;

/** Words at the odd places, and what stands between them at the even ones. */
function pieces(text: string): string[] {
  return text.split(/([\p{L}\p{N}]+)/u);
}

/** A result has one line, so it starts shortly before the first word that matched. */
export function excerpt(text: string, terms: readonly string[]): string {
  const all = pieces(text);
  const first = all.findIndex((piece) => terms.includes(piece.toLowerCase()));
  const offset = all.slice(0, Math.max(first, 0)).join('').length;
  const start = text.lastIndexOf(' ', offset - CHARACTERS_BEFORE);
  return offset > 2 * CHARACTERS_BEFORE && start > 0 ? `…${text.slice(start + 1)}` : text;
}

function Marked({ text, terms }: { text: string; terms: readonly string[] }): ReactNode {
  const nodes: ReactNode[] = [];
  let plain = '';
  for (const piece of pieces(text)) {
    if (terms.includes(piece.toLowerCase())) {
      nodes.push(plain, <mark key={nodes.length}>{piece}</mark>);
      plain = '';
    } else plain += piece;
  }
  return [...nodes, plain];
}

/** Why the entry is a hit, where neither its name nor its documentation tells. */
function reasonOf({ entry: { allowed = [], words = [], successors }, terms, unit }: Hit): string {
  if (successors) return successors.length > 0 ? `Replaced by ${successors.join(', ')}` : '';
  const score = (text: string): number =>
    pieces(text).filter((piece) => terms.includes(piece.toLowerCase())).length;
  const texts = allowed.map(displayTerm);
  const best = Math.max(1, ...texts.map(score));
  const matched = texts.filter((text) => score(text) === best).sort((a, b) => a.length - b.length);
  const word = words
    .filter((text) => score(text) > 0)
    .sort((a, b) => score(b) - score(a) || a.length - b.length)[0];
  if (unit) return `Takes the unit ${unit}`;
  if (word) return `For ${word}`;
  return matched.length > 0 ? `Allows ${matched.slice(0, 3).join(', ')}` : '';
}

function Guess(): ReactNode {
  return <Badge>similar spelling</Badge>;
}

export function SearchResult(hit: Hit): ReactNode {
  const { entry, terms, subclass, isGuess } = hit;
  const documentation = textRuns(entry.documentation)
    .map(({ text }) => text)
    .join('');
  const about = [reasonOf(hit), entry.ontology, excerpt(documentation, terms)]
    .filter(Boolean)
    .join(' · ');
  return (
    <>
      <span className="result-name">
        <span className="entry-name">
          <Marked text={entry.name} terms={terms} />
        </span>{' '}
        {entry.successors ? (
          <Badge tone="error">removed class</Badge>
        ) : entry.kind === 'class' ? (
          <Badge tone="info">{entry.abstract ? 'abstract class' : 'class'}</Badge>
        ) : (
          <span className="muted">{`${entry.kind} in ${subclass ? `${subclass}, from ` : ''}${entry.className}`}</span>
        )}{' '}
        {entry.caution && <StageBadge word={entry.caution} />} {isGuess && <Guess />}
      </span>
      <span className="result-text">
        <Marked text={about} terms={terms} />
      </span>
    </>
  );
}

export function TermResult({ term, match, query }: TermHit & { query: string }): ReactNode {
  const { name, node, synonyms, definition, obsolete } = term;
  const starts = wordsOf(query);
  const terms = wordsOf([name, ...synonyms, definition].join(' ')).filter((word) =>
    starts.some((start) => word.startsWith(start)),
  );
  const about = [node || 'staged', synonyms.join('; '), excerpt(definition, terms)];
  return (
    <>
      <span className="result-name">
        <strong>
          <Marked text={name} terms={terms} />
        </strong>{' '}
        <Badge tone="good">term</Badge> {obsolete !== false && <Badge tone="error">obsolete</Badge>}{' '}
        {match === 'near' && <Guess />}
      </span>
      <span className="result-text">
        <Marked text={about.filter(Boolean).join(' · ')} terms={terms} />
      </span>
    </>
  );
}
