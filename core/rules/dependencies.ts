import type { DocumentClass } from '../class/model.ts';
import type { SchemaSet } from '../set/schema-set.ts';
import { didYouMean } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import type { Fault } from './finding.ts';

export function* dependencyFaults(model: DocumentClass, set: SchemaSet): Generator<Fault> {
  for (const [index, { name, multiple, classes }] of model.dependencies.entries()) {
    const subject = `dependency ${quote(name)}`;
    if (name.includes('#') && !multiple) {
      const message = `${subject} has \`#\` in its name, so turn \`multiple\` on, or remove the \`#\`.`;
      yield ['dependency-multiple', ['depends_on', index, 'name'], message];
    } else if (multiple && !name.includes('#')) {
      const message = `${subject} is \`multiple\`, so its name has to end in \`_#\`: ${quote(`${name}_#`)}.`;
      yield ['dependency-multiple', ['depends_on', index, 'name'], message];
    }
    for (const target of classes.filter((at) => !set.classes.has(at))) {
      yield [
        'dependency-class-unknown',
        ['depends_on', index, 'must_refer_to_document_class'],
        `${subject} refers to ${quote(target)}, which is no class of this set.${didYouMean(target, set.classes.keys())}`,
      ];
    }
  }
}
