import type { ReactNode } from 'react';
import { folderAt } from '../../core/format/folders.ts';
import type { ClassEvent } from '../../core/history/history.ts';
import type { RemovedClass } from '../../core/history/removed-classes.ts';
import { messageOf } from '../../core/rules/finding.ts';
import { shapeFindings, type ShapeValidator } from '../../core/rules/shape.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import { capped } from '../../core/table/field-table.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Badge } from '../ui/badge.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { ClassFacts } from '../viewer/class-facts.tsx';
import { ClassLink } from '../viewer/class-link.tsx';
import { ClassMembers } from '../viewer/class-members.tsx';
import { Successors } from '../viewer/disposition-notice.tsx';
import { MembersViewContext } from '../viewer/members-view.ts';
import { RAW_ID, RawFile } from '../viewer/raw-file.tsx';

interface Props {
  set: SchemaSet;
  validate: ShapeValidator;
  /** The change that ended this state. */
  event: ClassEvent;
  file: ClassFile;
}

function Faults({ validate, file: { parsed } }: Pick<Props, 'validate' | 'file'>): ReactNode {
  const isUnreadable = parsed.kind === 'unreadable';
  const messages = isUnreadable
    ? [parsed.message]
    : [...shapeFindings(parsed.value, validate)].map(([, , phrase]) => messageOf(phrase));
  if (messages.length === 0) return null;
  return (
    <Notice tone="error">
      <details open={isUnreadable}>
        <summary>
          {isUnreadable
            ? 'This file cannot be read.'
            : "This state does not pass today's meta-schema."}
        </summary>
        {capped(messages, 'finding').map((message, index) => (
          <p key={index}>
            <Prose text={message} />
          </p>
        ))}
      </details>
    </Notice>
  );
}

/** A class, with all that it inherited, as it was just before a change. */
export function OldStatePage({ set, validate, event, file }: Props): ReactNode {
  const { root } = useSite();
  const [{ name }, { commit, before: then }] = [file, event];
  const model = modelOf(file);
  return (
    <article className="history">
      <h1 className="class-name">
        <Name text={name} /> <Badge tone="warning">old</Badge>
      </h1>
      <Notice tone="warning">
        <p>
          <strong>This is an old state.</strong> It shows the class, and what it inherited, just
          before <a href={root + routes.history(name, commit.id)}>the change of {commit.date}</a>.{' '}
          {(set.classes.has(name) || set.newNameOf?.(name)) && (
            <a href={root + routes.class(name)}>See it as it is now.</a>
          )}
        </p>
      </Notice>
      {model && (
        <ClassFacts set={then} model={model} folder={folderAt(then.format, file.path) ?? ''} />
      )}
      <p className="file-actions">
        <CopyButton source={RAW_ID} label="Copy JSON" />
        <a href={`${name}.json`} download>
          Download this state
        </a>
      </p>
      <Faults validate={validate} file={file} />
      {model && (
        <MembersViewContext value={{ isFolded: true, isEditable: false }}>
          <ClassMembers set={then} model={{ ...model, name }} />
        </MembersViewContext>
      )}
      <RawFile file={file} open={!model} />
    </article>
  );
}

/** Stands at the address of a class that the set no longer has. */
export function RemovedClassPage({
  set,
  removed: { name, last, successors, newName },
}: {
  set: SchemaSet;
  removed: RemovedClass;
}): ReactNode {
  const { root } = useSite();
  const when = last?.own?.after
    ? 'in a change that is not committed yet'
    : `on ${last?.commit.date}`;
  return (
    <article>
      <h1 className="class-name">
        <Name text={name} />
      </h1>
      <Notice tone="warning">
        <p>
          <strong>
            {newName ? (
              <>
                This class is now called <ClassLink name={newName} />.
              </>
            ) : last ? (
              `This class was removed ${when}.`
            ) : (
              `This class is not in ${set.format.name}.`
            )}
          </strong>{' '}
          Stored documents may still name it.{' '}
          {successors.length > 0 && <Successors set={set} texts={successors} />}
        </p>
      </Notice>
      {last && (
        <div className="actions">
          {!last.own?.after && (
            <a className="button" href={root + routes.stateBefore(name, last.commit.id)}>
              Its last state
            </a>
          )}
          <a className="button" href={root + routes.history(name)}>
            History
          </a>
        </div>
      )}
    </article>
  );
}
