import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import type { Commit } from '../../core/history/history.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { isRetired } from '../../core/set/dispositions.ts';
import { ancestorsOf } from '../../core/set/inheritance.ts';
import {
  folderOfClass,
  modelOf,
  type ClassFile,
  type SchemaSet,
} from '../../core/set/schema-set.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { FindingList } from '../ui/finding-list.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { ClassFacts } from './class-facts.tsx';
import { ClassNames } from './class-link.tsx';
import { ClassMembers, hasRules } from './class-members.tsx';
import { ClassRelations } from './class-relations.tsx';
import { DispositionNotice } from './disposition-notice.tsx';
import { exampleDocument, exampleKinds, printExample } from './example-document.ts';
import { SUBMISSIONS_ID } from './island-ids.ts';
import { MembersViewContext } from './members-view.ts';
import { FileActions, RawFile } from './raw-file.tsx';
import { ancestorModels } from './relations.ts';

const SECTIONS = {
  fields: 'Fields',
  dependencies: 'Dependencies',
  files: 'Files',
  inherited: 'Inherited',
  rules: 'Rules',
  relations: 'Relations',
  example: 'Example',
  source: 'Source',
};

function Example({ set, model }: { set: SchemaSet; model: DocumentClass }): ReactNode {
  const kinds = exampleKinds(set, model).map(({ name }) => name);
  return (
    <section id="example">
      <h2>What a document looks like</h2>
      {model.abstract ? (
        <p className="muted">An abstract class has no documents. See one of its subclasses.</p>
      ) : (
        <>
          <p className="muted">
            One block for each class, with every field at its default.
            {kinds.length > 0 && (
              <>
                {' '}
                The value kind here is <ClassNames set={set} names={kinds} />; each document chooses
                its own.
              </>
            )}
          </p>
          <pre>{printExample(exampleDocument(set, model))}</pre>
        </>
      )}
    </section>
  );
}

/** What such an ancestor declares is missing from the page, which must not pass for complete. */
function UnreadableAncestors({ set, name }: { set: SchemaSet; name: string }): ReactNode {
  const names = ancestorsOf(set, name).filter((at) => !modelOf(set.classes.get(at)));
  if (names.length === 0) return null;
  return (
    <Notice tone="warning">
      <p>
        What this class inherits from <ClassNames set={set} names={names} /> is missing here,
        because {names.length > 1 ? 'their files' : 'that file'} cannot be read.
      </p>
    </Notice>
  );
}

interface Props {
  set: SchemaSet;
  file: ClassFile;
  errors: readonly Finding[];
  lastChange: Commit | undefined;
}

export function ClassPage({ set, file, errors, lastChange }: Props): ReactNode {
  const { root } = useSite();
  const { name, parsed } = file;
  // Use the set's name for the class, since an invalid file may declare another.
  const model = parsed.kind === 'parsed' ? { ...parsed.model, name } : undefined;
  const ancestors = model ? ancestorModels(set, model) : [];
  return (
    <article>
      <h1 className="class-name">
        <Name text={name} />
      </h1>
      {model && (
        <ClassFacts set={set} model={model} folder={folderOfClass(set, file)}>
          {lastChange && (
            <Fact name="Last changed">
              <a href={root + routes.history(name, lastChange.id)}>{lastChange.date}</a>
            </Fact>
          )}
        </ClassFacts>
      )}
      <DispositionNotice set={set} name={name} />
      <div className="actions">
        {model && (
          <>
            <a className="button primary" href={root + routes.edit(name)}>
              Edit this schema
            </a>
            {!isRetired(set, name) && (
              <a className="button" href={root + routes.new({ superclass: name })}>
                New subclass
              </a>
            )}
            <a className="button quiet" href={root + routes.new({ copy: name })}>
              Copy as new class
            </a>
          </>
        )}
        <FileActions name={name} file={file} />
      </div>
      <div id={SUBMISSIONS_ID} />
      {errors.length > 0 && (
        <Notice tone="error">
          <p>{model ? 'This class has errors.' : 'This class file cannot be read.'}</p>
          <FindingList findings={errors} />
        </Notice>
      )}
      <UnreadableAncestors set={set} name={name} />
      {model && (
        <>
          <nav className="on-this-page" aria-label="On this page">
            {Object.entries(SECTIONS)
              .filter(([id]) => id !== 'rules' || [model, ...ancestors].some(hasRules))
              .filter(
                ([id]) => id !== 'inherited' || ancestors.some(({ fields }) => fields.length > 0),
              )
              .map(([id, title]) => (
                <a key={id} href={`#${id}`}>
                  {title}
                </a>
              ))}
          </nav>
          <MembersViewContext value={{ isFolded: true, isEditable: true }}>
            <ClassMembers set={set} model={model} />
          </MembersViewContext>
          <ClassRelations set={set} model={model} />
          <Example set={set} model={model} />
        </>
      )}
      <RawFile file={file} open={!model} />
    </article>
  );
}
