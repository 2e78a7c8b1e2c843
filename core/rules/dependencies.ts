import type { Dependency, DocumentClass } from '../class/model.ts';
import type { Format } from '../format/format.ts';
import { hasKey } from '../format/meta-schema.ts';
import type { JsonPath } from '../json/path.ts';
import { about, hint, say, type Phrase } from '../phrase.ts';
import { isRetired } from '../set/dispositions.ts';
import { inheritedEntries } from '../set/inheritance.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { didYouMean } from '../text/near-names.ts';
import type { RawFinding } from './finding.ts';

function subjectOf({ name }: Dependency): Phrase {
  return say`dependency ${about(name)}`;
}

function* numberedNameFindings(dependency: Dependency, path: JsonPath): Generator<RawFinding> {
  const { name, multiple } = dependency;
  if (name.includes('#') && !multiple) {
    const message = say`${subjectOf(dependency)} has \`#\` in its name, so turn \`multiple\` on, or remove the \`#\`.`;
    yield ['dependency-multiple', [...path, 'name'], message];
  } else if (multiple && name && !name.includes('#')) {
    const message = say`${subjectOf(dependency)} is \`multiple\`, so its name has to end in \`_#\`: ${`${name}_#`}.`;
    yield ['dependency-multiple', [...path, 'name'], message];
  }
}

function* plainNameFindings(dependency: Dependency, path: JsonPath): Generator<RawFinding> {
  const { name, multiple, json } = dependency;
  if (name.includes('#')) {
    const message = say`${subjectOf(dependency)} is numbered, but in this set a repeated dependency has a plain name. Call it ${name.replace(/_?#/g, '')}.`;
    yield ['dependency-numbered', [...path, 'name'], message];
  } else if (multiple && !Object.hasOwn(json, 'ordered')) {
    const message = say`${subjectOf(dependency)} can be repeated, but does not say whether the order matters. Set \`ordered\` to \`true\` or \`false\`.`;
    yield ['dependency-ordered', [...path, 'ordered'], message];
  }
}

function* countFindings(
  dependency: Dependency,
  path: JsonPath,
  { metaSchema }: Format,
): Generator<RawFinding> {
  const { name, multiple, minCount, maxCount, json } = dependency;
  const key = ['min_count', 'max_count'].find(
    (name) => Object.hasOwn(json, name) && hasKey(metaSchema, [...path, name]),
  );
  if (key === undefined) return;
  if (!multiple && !name.includes('#')) {
    const message = say`${subjectOf(dependency)} has a count, but cannot be repeated. Turn \`multiple\` on, or remove the counts.`;
    yield ['dependency-count', [...path, key], message];
  } else if (minCount !== undefined && maxCount !== undefined && minCount > maxCount) {
    const message = say`${subjectOf(dependency)} asks for at least ${minCount} and at most ${maxCount}, so no document is valid.`;
    yield ['dependency-count', [...path, 'min_count'], message];
  }
}

/** `earlier` is the class before an edit, or the class itself. */
export function* dependencyFindings(
  model: DocumentClass,
  set: SchemaSet,
  earlier: DocumentClass | undefined,
): Generator<RawFinding> {
  if (model.dependencies.length === 0) return;
  const { numberedDependencies, inheritedDependenciesAreFinal } = set.format.conventions;
  const inherited = inheritedDependenciesAreFinal ? inheritedEntries(set, model) : undefined;
  // A retired class describes old documents, so it keeps the dependencies that those have.
  const kept = isRetired(set, model.name)
    ? (earlier?.dependencies ?? []).map(({ name }) => name)
    : [];

  for (const [index, dependency] of model.dependencies.entries()) {
    const [path, isKept] = [['depends_on', index], kept.includes(dependency.name)];
    if (numberedDependencies) yield* numberedNameFindings(dependency, path);
    else if (!isKept) yield* plainNameFindings(dependency, path);
    yield* countFindings(dependency, path, set.format);

    const same = inherited?.get(dependency.name);
    if (same?.kind === 'dependency' && !isKept) {
      const advice = same.required ? '' : ' To make it required, name it in `require_inherited`.';
      const message = say`${subjectOf(dependency)} is inherited from ${same.owner}, so remove it here.${hint(advice)}`;
      yield ['dependency-inherited', [...path, 'name'], message];
    }
    for (const target of dependency.classes.filter((at) => !set.classes.has(at))) {
      yield [
        'dependency-class-unknown',
        [...path, 'must_refer_to_document_class'],
        say`${subjectOf(dependency)} refers to ${target}, which is not a class of this set.${hint(didYouMean(target, set.classes.keys()))}`,
      ];
    }
  }
}
