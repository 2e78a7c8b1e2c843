import { modelOf, type ClassFile, type SchemaSet } from '../../set/schema-set.ts';
import { toFindings, type Finding } from '../finding.ts';
import { generatedListFindings, newRuleFindings } from '../side-effects.ts';
import { splitByAge } from '../split-by-age.ts';
import { copyFindings } from './copies.ts';
import { deadEndFindings } from './dead-ends.ts';
import { newClassFindings } from './new-class.ts';
import { nearStructureFindings } from './structures.ts';

/** The rules on what a proposal brings. What the set has already is never judged by them. */
export function checkDesign(
  file: ClassFile,
  previous: ClassFile | undefined,
  { before, after }: { before: SchemaSet; after: SchemaSet },
): Finding[] {
  const [model, earlier] = [modelOf(file), modelOf(previous)];
  if (!model || (previous && !earlier)) return [];
  const findings = toFindings(file, [
    ...newRuleFindings(model, earlier),
    ...(earlier
      ? [
          ...generatedListFindings(model, earlier, before.format),
          ...copyFindings(model, earlier, after),
        ]
      : newClassFindings(model, before)),
    ...nearStructureFindings(model, earlier, before),
    ...deadEndFindings(model, after),
  ]);
  const known = earlier ? toFindings(file, deadEndFindings(earlier, before)) : [];
  return splitByAge(findings, known, { before, after }).fresh;
}
