import type { ReactNode } from 'react';
import type { DocumentClass } from '../../core/class/model.ts';
import type { Commit } from '../../core/history/history.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { bindingsOf } from '../../core/set/allowed-terms.ts';
import { isRetired } from '../../core/set/dispositions.ts';
import { ancestorModels, ancestorsOf } from '../../core/set/inheritance.ts';
import {
  folderOfClass,
  modelOf,
  type ClassFile,
  type SchemaSet,
} from '../../core/set/schema-set.ts';
import { capitalise } from '../../core/text/wording.ts';
import { routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { FindingList } from '../ui/finding-list.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { DocumentSummary, Example } from './class-documents.tsx';
import { ClassFacts } from './class-facts.tsx';
import { ClassNames } from './class-link.tsx';
import { ClassMembers, HAS } from './class-members.tsx';
import { ClassRelations } from './class-relations.tsx';
import { DispositionNotice } from './disposition-notice.tsx';
import { isLong } from './field-table.tsx';
import { EXPAND_ID, SUBMISSIONS_ID } from './island-ids.ts';
import { MembersViewContext } from './members-view.ts';
import { FileActions, RawFile } from './raw-file.tsx';

/** Links to the sections that the class has. */
function OnThisPage({
  model,
  ancestors,
}: {
  model: DocumentClass;
  ancestors: DocumentClass[];
}): ReactNode {
  const chain = [model, ...ancestors];
  const [hasOwn, inherits] = [
    model.fields.length > 0,
    ancestors.some(({ fields }) => fields.length > 0),
  ];
  const sections = {
    fields: hasOwn,
    inherited: !hasOwn && inherits,
    dependencies: chain.some(HAS.dependencies),
    files: chain.some(HAS.files),
  };
  const later = {
    inherited: hasOwn && inherits,
    rules: chain.some(HAS.rules),
    relations: true,
    example: !model.abstract,
    source: true,
  };
  const hasFolds = inherits || model.fields.some(({ fields }) => isLong(fields));
  return (
    <nav className="on-this-page" aria-label="On this page">
      {[sections, later]
        .flatMap((some) => Object.entries(some))
        .filter(([, isThere]) => isThere)
        .map(([id]) => (
          <a key={id} href={`#${id}`}>
            {capitalise(id)}
          </a>
        ))}
      {hasFolds && (
        <button type="button" id={EXPAND_ID} className="link-button needs-script">
          Expand all
        </button>
      )}
    </nav>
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
    <article className="class-page">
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
          <OnThisPage model={model} ancestors={ancestors} />
          <DocumentSummary set={set} model={model} />
          <MembersViewContext
            value={{ isFolded: true, isEditable: true, bindings: bindingsOf(set) }}
          >
            <ClassMembers set={set} model={model} />
          </MembersViewContext>
          <ClassRelations set={set} model={model} />
          {!model.abstract && <Example set={set} model={model} />}
        </>
      )}
      <RawFile file={file} open={!model} />
    </article>
  );
}
