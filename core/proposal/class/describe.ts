import { largestBump } from '../../class/version.ts';
import { reachedBy } from '../../compare/record-change.ts';
import { ownFields } from '../../format/term-sub-fields.ts';
import { changeBlocks, changeReport } from '../../report/change-report.ts';
import { classSettings } from '../../report/entry-rows.ts';
import { sentences, table, type Inline, type Report } from '../../report/report.ts';
import { modelOf, type SchemaSet } from '../../set/schema-set.ts';
import { topicLabel } from '../../set/topics.ts';
import { quote, quoteAll } from '../../text/quote.ts';
import { count } from '../../text/wording.ts';
import type { Description, Section } from '../kind.ts';
import { groupEdits, type EditGroup, type Sweep } from './group-edits.ts';
import type { ClassReview } from './review-classes.ts';

const MAX_NAMES = 5;
const MAX_SWEPT_NAMES = 100;
const MAX_SETTINGS_LENGTH = 2_000;

/** The rules allow only names that are safe in a title. */
function classTitle(classes: readonly ClassReview[], room: number): string {
  const verb = classes.every(({ action }) => action === 'add') ? 'Add' : 'Update';
  const names = classes.map(({ name }) => name);
  const title = `${verb} ${names.length === 1 ? 'schema' : 'schemas'}: ${names.join(', ')}`;
  return title.length <= room ? title : `${verb} schemas: ${names[0]} and ${names.length - 1} more`;
}

/** A move to another topic or family is a change too, though the file may not show it. */
function changeCount({ changes, topic, folder }: ClassReview): string {
  const isMoved = folder.from !== undefined && changes.length === 0;
  return count(changes.length + Number(topic !== undefined) + Number(isMoved), 'change');
}

function classHeadline(classes: readonly ClassReview[]): string[] {
  return (['add', 'update'] as const).flatMap((action) => {
    const group = classes.filter((reviewed) => reviewed.action === action && reviewed.name);
    const [only] = group;
    if (!only) return [];
    const size =
      action === 'add'
        ? count(ownFields(only.model?.fields ?? []).length, 'field')
        : changeCount(only);
    const names = quoteAll(
      group.map(({ name }) => name),
      MAX_NAMES,
    );
    return `${action}s ${names}${group.length === 1 ? ` with ${size}` : ''}`;
  });
}

function topicSentence({ topic, formerTopic }: ClassReview): string {
  if (!topic) return '';
  const label = quote(topicLabel(topic));
  return formerTopic
    ? ` It moves from the topic ${quote(topicLabel(formerTopic))} to ${label}.`
    : ` Listed under the topic ${label}.`;
}

function classSummary(reviewed: ClassReview): string {
  const { model, changes, bump, folder } = reviewed;
  if (!model) return 'A class whose JSON cannot be read.';
  const topic = topicSentence(reviewed);
  const before = modelOf(reviewed.previous);
  if (!before) {
    const parents =
      model.superclasses.length > 0 ? `, a subclass of ${quoteAll(model.superclasses)},` : '';
    const verb = reviewed.action === 'add' ? 'Adds' : 'Replaces';
    const size = count(ownFields(model.fields).length, 'field');
    const place = folder.name && `, in the ${folder.noun} ${quote(folder.name)}`;
    return `${verb} ${quote(model.name)}${parents} with ${size}${place}.${topic}`;
  }
  const needs =
    bump === 'none' ? '' : `, which ${changes.length === 1 ? 'needs' : 'need'} a ${bump} bump`;
  const version =
    before.version === model.version
      ? `The version stays ${quote(model.version)}.`
      : `The version goes from ${quote(before.version)} to ${quote(model.version)}.`;
  const move =
    folder.from === undefined
      ? ''
      : ` It moves from the ${folder.noun} ${quote(folder.from)} to ${quote(folder.name)}.`;
  return `Updates ${quote(model.name)} with ${changeCount(reviewed)}${needs}. ${version}${move}${topic}`;
}

/** What a proposal does to one class, and to which others. */
function classReport({ format }: SchemaSet, reviewed: ClassReview): Report {
  const { name, model, changes, referrers, merged } = reviewed;
  if (!model) return sentences(classSummary(reviewed));
  const before = modelOf(reviewed.previous);
  const settings = before ? '' : classSettings(format, model).join('; ');
  const related = (verb: string, names: string[]): Report =>
    names.length > 0 ? [{ kind: 'classes', verb, names }] : [];
  return [
    ...sentences(name && classSummary(reviewed)),
    ...changeBlocks(changeReport(format, before, model, changes)),
    ...sentences(
      settings && `It also sets ${settings.slice(0, MAX_SETTINGS_LENGTH)}.`,
      merged && 'The class has changed since this edit began, so the two were merged.',
    ),
    ...related('Inherited', reachedBy(reviewed, 'inheritance')),
    ...related('Used as a type', reachedBy(reviewed, 'type')),
    ...related('Used as a value kind', reachedBy(reviewed, 'value kind')),
    ...related('Referred to', referrers),
  ];
}

function namesIn(classes: readonly ClassReview[]): string[] {
  return classes.map(({ name }) => name);
}

function sweepSummary({ classes }: Sweep): string {
  const bump = largestBump(classes.map((own) => own.bump));
  const start = bump === 'major' ? 'Breaking: this makes' : 'Makes';
  return `${start} the same edit in ${count(classes.length, 'class', 'classes')}, which needs a ${bump} bump: ${quoteAll(namesIn(classes), MAX_SWEPT_NAMES)}.`;
}

function sweepReport({ format }: SchemaSet, sweep: Sweep): Report {
  const { classes, changes, places } = sweep;
  const [first] = classes;
  if (!first?.model) return [];
  const rows = classes.map(({ name, previous, model }, at): Inline[][] => [
    [{ kind: 'code', text: name }],
    places[at]?.length ? places[at].map((text) => ({ kind: 'code', text })) : ['Only in defaults'],
    [`${modelOf(previous)?.version} to ${model?.version}`],
  ]);
  const reached = [
    ...new Set(classes.flatMap(({ reach }) => reach.flatMap((route) => route.classes))),
  ].filter((name) => !namesIn(classes).includes(name));
  return [
    ...sentences(
      sweepSummary(sweep),
      `In ${quote(first.name)} it reads as follows. In each class, the defaults follow the sub-fields.`,
    ),
    ...changeBlocks(changeReport(format, modelOf(first.previous), first.model, changes)),
    ...table('Classes with this edit', ['Class', 'Where', 'Version'], rows),
    ...sentences(
      classes.some(({ merged }) => merged) &&
        'Some have changed since this edit began, and were merged with it.',
    ),
    ...(reached.length > 0
      ? [{ kind: 'classes', verb: 'Also inherited or used', names: reached.sort() } as const]
      : []),
  ];
}

function moveSummary([from]: readonly ClassReview[]): string {
  const moves = from?.changes.flatMap(({ movesTo, message }) => (movesTo ? message : [])) ?? [];
  return `Breaking: from ${quote(from?.name ?? '')}, ${moves.join(', and ')}. Stored documents hold it under ${quote(from?.name ?? '')}, and have to be migrated.`;
}

function sectionOf(after: SchemaSet, group: EditGroup): Section<ClassReview> {
  const { classes: operations } = group;
  if (group.kind === 'sweep')
    return {
      title: `The same edit in ${operations.length} classes`,
      operations,
      report: sweepReport(after, group),
    };
  const [from = '', ...to] = namesIn(operations);
  const report = operations.flatMap((own) => classReport(after, own));
  return group.kind === 'move'
    ? {
        title: `From ${from} to ${to.join(', ')}`,
        operations,
        report: [...sentences(moveSummary(operations)), ...report],
      }
    : { title: from || 'Unnamed class', operations, report };
}

const groupsByFirst = new WeakMap<ClassReview, { size: number; groups: EditGroup[] }>();

/** An issue is written several times to see what fits, each time with its summary. */
function groupsOfReview(reviewed: readonly ClassReview[]): EditGroup[] {
  const [first] = reviewed;
  const known = first && groupsByFirst.get(first);
  const groups = known?.size === reviewed.length ? known.groups : groupEdits(reviewed);
  if (first) groupsByFirst.set(first, { size: reviewed.length, groups });
  return groups;
}

export function describeClasses(reviewed: readonly ClassReview[]): Description<ClassReview> {
  const groups = groupsOfReview(reviewed);
  return {
    title: (room) => classTitle(reviewed, room),
    headline: classHeadline(reviewed),
    summary: groups.flatMap((group) =>
      group.kind === 'sweep'
        ? sweepSummary(group)
        : [
            ...(group.kind === 'move' ? [moveSummary(group.classes)] : []),
            ...group.classes.map(classSummary),
          ],
    ),
    sections: (after) => groups.map((group) => sectionOf(after, group)),
  };
}
