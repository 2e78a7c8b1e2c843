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
import { MOVE_KEY, routes } from '../site/routes.ts';
import { useSite } from '../site/site-context.ts';
import { Fact } from '../ui/fact.tsx';
import { FindingList } from '../ui/finding-list.tsx';
import { Name } from '../ui/name.tsx';
import { Notice } from '../ui/notice.tsx';
import { Prose } from '../ui/prose.tsx';
import { ActionMenu } from './action-menu.tsx';
import { Example } from './class-documents.tsx';
import { ClassFacts } from './class-facts.tsx';
import { ClassNames } from './class-link.tsx';
import { ClassMembers } from './class-members.tsx';
import { ClassRelations } from './class-relations.tsx';
import { DispositionNotice } from './disposition-notice.tsx';
import { isLong } from './field-table.tsx';
import { EXPAND_ID, SUBMISSIONS_ID } from './island-ids.ts';
import { MembersViewContext } from './members-view.ts';
import { FileActions, RawFile } from './raw-file.tsx';
import { Referrers } from './referrers.tsx';
import { TypeRequirements } from './type-requirements.tsx';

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

function hasFolds(set: SchemaSet, model: DocumentClass): boolean {
  return (
    ancestorModels(set, model).some(({ fields }) => fields.length > 0) ||
    model.fields.some(({ fields }) => isLong(fields))
  );
}

interface Props {
  set: SchemaSet;
  file: ClassFile;
  errors: readonly Finding[];
  lastChange: Commit | undefined;
  /** The profile's. */
  sentence: string | undefined;
  formerNames: readonly string[];
}

export function ClassPage({
  set,
  file,
  errors,
  lastChange,
  sentence,
  formerNames,
}: Props): ReactNode {
  const { root, site } = useSite();
  const { name, parsed } = file;
  // Use the set's name for the class, since an invalid file may declare another.
  const model = parsed.kind === 'parsed' ? { ...parsed.model, name } : undefined;

  return (
    <article className="class-page">
      <div className="class-heading">
        <h1 className="class-name">
          <Name text={name} />
        </h1>
        <div>
          {model && (
            <a className="button primary" href={root + routes.edit(name)}>
              Edit this schema
            </a>
          )}
          <ActionMenu>
            {model && !isRetired(set, name) && (
              <a href={root + routes.new({ superclass: name })}>New subclass</a>
            )}
            {model && <a href={root + routes.new({ copy: name })}>Copy as new class</a>}
            <FileActions name={name} file={file} />
            <span className="file-actions">
              {model && model.fields.length > 0 && (
                <a href={root + routes.edit(name, { [MOVE_KEY]: '1' })}>Move or copy a field…</a>
              )}
              {model && <a href={root + routes.new({ rename: name })}>Rename…</a>}
              {model && !isRetired(set, name) && (
                <a href={root + routes.new({ retire: name })}>Retire…</a>
              )}
              <a href={root + routes.new({ remove: name })}>Remove…</a>
            </span>
          </ActionMenu>
        </div>
      </div>
      {sentence && (
        <p className="class-lead">
          <Prose text={sentence} />{' '}
          <small className="muted">This site's words, not {site.setName}'s.</small>
        </p>
      )}
      {model && (
        <ClassFacts set={set} model={model} folder={folderOfClass(set, file)} isBrief>
          {formerNames.length > 0 && (
            <Fact name="Formerly">
              <code>{formerNames.join(', ')}</code>
            </Fact>
          )}
          {lastChange && (
            <Fact name="Last changed">
              <a href={root + routes.history(name, lastChange.id)}>{lastChange.date}</a>
            </Fact>
          )}
        </ClassFacts>
      )}
      <DispositionNotice set={set} name={name} />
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
          <ClassRelations set={set} model={model} />
          {hasFolds(set, model) && (
            <button type="button" id={EXPAND_ID} className="link-button expand-all needs-script">
              Expand all
            </button>
          )}
          <MembersViewContext
            value={{ isFolded: true, isEditable: true, bindings: bindingsOf(set) }}
          >
            <ClassMembers set={set} model={model} />
          </MembersViewContext>
          <TypeRequirements set={set} model={model} />
          <Referrers set={set} name={name} />
          {!model.abstract && <Example set={set} model={model} />}
        </>
      )}
      <RawFile file={file} open={!model} />
    </article>
  );
}
