import { DISPOSITION, DISPOSITION_ROWS, KNOWN_DISPOSITIONS } from '../format/dispositions.ts';
import { jsonOf } from '../format/file-tree.ts';
import { parseJson } from '../json/parse.ts';
import { isObject, member, textAt, type Json } from '../json/value.ts';
import { say, words, type Phrase } from '../phrase.ts';
import { dispositionRows } from '../set/dispositions.ts';
import { folderOfClass, type SchemaSet } from '../set/schema-set.ts';
import { meantName } from '../text/near-names.ts';
import { toFindings, type Finding } from './finding.ts';

/** Why the rows of the dispositions file cannot be read. Empty when they can, or there is no such file. */
export function unreadableDispositionsFindings({ dispositions: file }: SchemaSet): Finding[] {
  if (!file || isObject(member(jsonOf(file), DISPOSITION_ROWS))) return [];
  const parsed = parseJson(file.text);
  const cause =
    parsed.kind === 'unreadable'
      ? words(parsed.message)
      : say`It has no \`${words(DISPOSITION_ROWS)}\`.`;
  return toFindings({ name: '', path: file.path }, [
    ['disposition', [], say`The dispositions file cannot be read. ${cause}`],
  ]);
}

function rowError(set: SchemaSet, name: string, row: Json | undefined): Phrase | undefined {
  const { retired, retiredFolder } = set.format.dispositions ?? {};
  const [file, value] = [set.classes.get(name), textAt(row, DISPOSITION)];
  if (!file)
    return say`there is a disposition for ${name}, but no such class. Run \`did-studio check --fix\`.`;
  if (row === undefined) return say`${name} has no disposition. Run \`did-studio check --fix\`.`;
  const meant = value === '' ? KNOWN_DISPOSITIONS[0] : meantName(value, KNOWN_DISPOSITIONS);
  if (meant && meant !== value)
    return say`the disposition of ${name} is ${value}. Did you mean ${meant}?`;
  const folder = folderOfClass(set, file);
  if (retiredFolder === undefined || (value === retired) === (folder === retiredFolder))
    return undefined;
  return say`${name} has the disposition ${value} and is in ${folder}, but ${retiredFolder} holds exactly the retired classes. Move the file, or change the disposition.`;
}

/** Where the index alone holds the dispositions, `checkIndex` reports missing and left-over rows. */
export function checkDispositions(set: SchemaSet): Finding[] {
  const [unreadable, file] = [unreadableDispositionsFindings(set), set.dispositions];
  if (!file || unreadable.length > 0) return unreadable;
  const rows = dispositionRows(set);
  return [...new Set([...set.classes.keys(), ...Object.keys(rows)])].flatMap((name) => {
    const error = rowError(set, name, member(rows, name));
    return error
      ? toFindings({ name, path: file.path }, [['disposition', [DISPOSITION_ROWS, name], error]])
      : [];
  });
}
