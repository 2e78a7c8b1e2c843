import { Fragment, type ReactNode } from 'react';
import { readTerm, type DocumentClass } from '../../core/class/model.ts';
import { maturityOf } from '../../core/format/format.ts';
import { KEYS } from '../../core/format/keys.ts';
import { listAt, member, textAt } from '../../core/json/value.ts';
import { dispositionOf } from '../../core/set/dispositions.ts';
import { lineageOf } from '../../core/set/inheritance.ts';
import { modelOf, type ClassFile, type SchemaSet } from '../../core/set/schema-set.ts';
import {
  kindsUnder,
  openValueKind,
  valueKindOf,
  type ValueKind,
} from '../../core/set/value-kinds.ts';
import { capitalise } from '../../core/text/wording.ts';
import { Badge, StageBadge } from '../ui/badge.tsx';
import { Fact } from '../ui/fact.tsx';
import { ClassNames } from './class-link.tsx';
import { OntologyLink } from './ontology-link.tsx';
import { OtherKeys } from './other-keys.tsx';

const HEADER_KEYS = ['class_name', 'class_version', 'superclasses', 'abstract'];
const LISTS = [
  'fields',
  'depends_on',
  'file',
  'directory',
  'rules',
  'require_inherited',
  'canonical',
];

interface Props {
  set: SchemaSet;
  model: DocumentClass;
  /** The tier or family that holds the file. */
  folder: string;
  /** Without what the class's picture shows, and without a badge that every class has. */
  isBrief?: boolean;
}

const variety = new WeakMap<SchemaSet, Record<'maturity' | 'disposition', boolean>>();

/** Whether the set's classes differ in each. */
function varietyOf(set: SchemaSet): Record<'maturity' | 'disposition', boolean> {
  const differs = (valueOf: (file: ClassFile) => string | undefined): boolean =>
    new Set([...set.classes.values()].map(valueOf)).size > 1;
  const found = variety.get(set) ?? {
    maturity: differs((file) => maturityOf(set.format, modelOf(file)?.json ?? {})),
    disposition: differs(({ name }) => dispositionOf(set, name)?.value),
  };
  variety.set(set, found);
  return found;
}

function Status({ set, model, folder, isBrief }: Props): ReactNode {
  const { folders } = set.format;
  const maturity = set.format.maturity && (!isBrief || varietyOf(set).maturity);
  const disposition = (!isBrief || varietyOf(set).disposition) && dispositionOf(set, model.name);
  const abstract = model.abstract && <Badge tone="info">abstract</Badge>;
  return (
    <>
      <Fact name="Version">
        {model.version} {!maturity && abstract}
      </Fact>
      {maturity && (
        <Fact name="Maturity">
          <StageBadge word={maturityOf(set.format, model.json)} /> {abstract}
        </Fact>
      )}
      {folder && !(folders.follows && folder === maturityOf(set.format, model.json)) && (
        <Fact name={capitalise(folders.noun)}>
          {folders.follows ? <code>{folder}/</code> : <Badge>{folder}</Badge>}
        </Fact>
      )}
      {disposition && (
        <Fact name="Disposition">
          <StageBadge word={disposition.value} />
        </Fact>
      )}
    </>
  );
}

function CanonicalUnits({ set: { format }, model }: Omit<Props, 'folder'>): ReactNode {
  return listAt(model.json, 'canonical').map((entry, index) => (
    <Fragment key={index}>
      <Fact name="Canonical unit">
        <OntologyLink term={readTerm(member(entry, 'unit'))} prefixes={format.prefixes} />, held in{' '}
        <code>{textAt(entry, 'field')}</code>
      </Fact>
      <OtherKeys
        format={format}
        json={entry}
        path={['canonical', index]}
        shown={['field', 'unit']}
      />
    </Fragment>
  ));
}

function ValueKindFact({
  set,
  model,
  kind,
}: Omit<Props, 'folder'> & { kind: ValueKind }): ReactNode {
  const open = openValueKind(set, model);
  if (open)
    return (
      <>
        each document chooses {open.count === 1 ? 'one' : open.count} under{' '}
        <ClassNames set={set} names={[kind.root]} />
      </>
    );
  const kinds = kindsUnder(set, kind.root).map(({ name }) => name);
  const fixed = lineageOf(set, model.superclasses).filter((name) => kinds.includes(name));
  return fixed.length > 0 ? <ClassNames set={set} names={fixed} /> : 'none';
}

export function ClassFacts({ children, ...props }: Props & { children?: ReactNode }): ReactNode {
  const { set, model, isBrief } = props;
  const { format } = set;
  const header = model.json.document_class;
  const kind = valueKindOf(set, model);
  const shown = [
    ...HEADER_KEYS,
    format.maturity?.key ?? [],
    kind?.owner === model.name ? 'value_kind' : [],
  ].flat();
  const lists = LISTS.filter((key) => Array.isArray(model.json[key]));
  return (
    <dl className="facts class-facts">
      <Status {...props} />
      {(!isBrief || model.superclasses.some((name) => !set.classes.has(name))) && (
        <Fact name="Superclasses">
          {model.superclasses.length > 0 ? (
            <ClassNames set={set} names={model.superclasses} />
          ) : (
            'none'
          )}
        </Fact>
      )}
      {children}
      {kind && (!isBrief || !openValueKind(set, model)) && (
        <Fact name="Value kind">
          <ValueKindFact set={set} model={model} kind={kind} />
        </Fact>
      )}
      <CanonicalUnits set={set} model={model} />
      {model.requiresInherited.length > 0 && (
        <Fact name="Also requires">
          <code>{model.requiresInherited.join(', ')}</code>
        </Fact>
      )}
      {listAt(header, 'superclasses').map((reference, index) => (
        <OtherKeys
          key={index}
          format={format}
          json={reference}
          path={['document_class', 'superclasses', index]}
          shown={['class_name']}
        />
      ))}
      <OtherKeys
        format={format}
        json={header}
        path={['document_class']}
        shown={shown}
        labels={KEYS.header}
      />
      {kind?.owner === model.name && (
        <OtherKeys
          format={format}
          json={member(header, 'value_kind')}
          path={['document_class', 'value_kind']}
          shown={['root', 'count']}
        />
      )}
      <OtherKeys
        format={format}
        json={model.json}
        path={[]}
        shown={['document_class', ...lists]}
        labels={KEYS.class}
      />
    </dl>
  );
}
