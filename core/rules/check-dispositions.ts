import { DISPOSITION, DISPOSITION_ROWS, KNOWN_DISPOSITIONS } from '../format/dispositions.ts';
import { jsonOf } from '../format/file-tree.ts';
import { parseJson } from '../json/parse.ts';
import { isObject, member, textAt, type Json } from '../json/value.ts';
import { dispositionRows } from '../set/dispositions.ts';
import { folderOfClass, type SchemaSet } from '../set/schema-set.ts';
import { meantName } from '../text/near-names.ts';
import { quote } from '../text/quote.ts';
import { toFindings, type Finding } from './finding.ts';

/** Why the rows of the dispositions file cannot be read. Empty when they can, or there is no such file. */
export function unreadableDispositionsFindings({ dispositions: file }: SchemaSet): Finding[] {
  if (!file || isObject(member(jsonOf(file), DISPOSITION_ROWS))) return [];
  const parsed = parseJson(file.text);
  const cause =
    parsed.kind === 'unreadable' ? parsed.message : `It has no \`${DISPOSITION_ROWS}\`.`;
  return toFindings({ name: '', path: file.path }, [
    ['disposition', [], `The dispositions file cannot be read. ${cause}`],
  ]);
}

function rowError(set: SchemaSet, name: string, row: Json | undefined): string | undefined {
  const { retired, retiredFolder } = set.format.dispositions ?? {};
  const [file, value] = [set.classes.get(name), textAt(row, DISPOSITION)];
  if (!file) return `there is a disposition for ${quote(name)}, but no such class. Remove the row.`;
  if (row === undefined)
    return `${quote(name)} has no disposition. Run \`did-studio check --fix\`.`;
  const meant = value === '' ? KNOWN_DISPOSITIONS[0] : meantName(value, KNOWN_DISPOSITIONS);
  if (meant && meant !== value)
    return `the disposition of ${quote(name)} is ${quote(value)}. Did you mean ${quote(meant)}?`;
  const folder = folderOfClass(set, file);
  if (retiredFolder === undefined || (value === retired) === (folder === retiredFolder))
    return undefined;
  return `${quote(name)} has the disposition ${quote(value)} and is in ${quote(folder)}, but ${quote(retiredFolder)} holds exactly the retired classes. Move the file, or change the disposition.`;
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
