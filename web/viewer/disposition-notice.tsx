import type { ReactNode } from 'react';
import { dispositionOf, isRetired, successorsOf } from '../../core/set/dispositions.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassLink } from './class-link.tsx';

/** A successor is free text, such as `entity (software)`. The classes in it become links. */
function Successor({ set, text }: { set: SchemaSet; text: string }): ReactNode {
  return text
    .split(/(\([^)]*\)|\w+)/)
    .map((piece, index) =>
      set.classes.has(piece) ? <ClassLink key={index} name={piece} /> : piece,
    );
}

export function Successors({ set, texts }: { set: SchemaSet; texts: string[] }): ReactNode {
  return (
    <>
      It is replaced by{' '}
      {texts.map((text, index) => (
        <span key={index}>
          {index > 0 && ', '}
          <Successor set={set} text={text} />
        </span>
      ))}
      .
    </>
  );
}

/** Says that a class is retired and what replaces it, or gives the note on another disposition. */
export function DispositionNotice({ set, name }: { set: SchemaSet; name: string }): ReactNode {
  const [note, retired] = [dispositionOf(set, name)?.note, isRetired(set, name)];
  if (!retired && !note) return null;
  const successors = successorsOf(set, name);
  return (
    <Notice tone={retired ? 'warning' : 'info'}>
      {retired && (
        <p>
          <strong>This class is retired.</strong> Tools make no new documents of it.{' '}
          {successors.length === 0 ? (
            'No successor is named.'
          ) : (
            <Successors set={set} texts={successors} />
          )}
        </p>
      )}
      {note && (
        <p>
          <Prose text={note} />
        </p>
      )}
    </Notice>
  );
}
