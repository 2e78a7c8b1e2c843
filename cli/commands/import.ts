import { readClass } from '../../core/class/model.ts';
import { CLASS_NAME_PATH, isSnakeCase, toSnakeCase } from '../../core/class/names.ts';
import type { Format } from '../../core/format/format.ts';
import { newClass } from '../../core/format/new-entry.ts';
import {
  importText,
  isWorkbook,
  likeliestSheet,
  MAX_IMPORT_BYTES,
  readTextSource,
  readWorkbookSource,
  TOO_LARGE,
  type Source,
} from '../../core/import/read-source.ts';
import { withValue } from '../../core/json/path.ts';
import type { Json } from '../../core/json/value.ts';
import { fileText } from '../../core/proposal/class/file-text.ts';
import { reviewProposal } from '../../core/proposal/review.ts';
import { isError, messageOf } from '../../core/rules/finding.ts';
import {
  fieldColumns,
  looseKey,
  plainRole,
  ROLES,
  type GivenRoles,
  type Role,
} from '../../core/table/columns.ts';
import { capped } from '../../core/table/field-table.ts';
import { toGrid, type Sheet } from '../../core/table/read-grid.ts';
import { roleErrors } from '../../core/table/read-rows.ts';
import { readTable } from '../../core/table/read-table.ts';
import { quote, quoteAll } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readBytes } from '../../repository/read-text.ts';
import { logLine } from '../check/report.ts';
import { givenRoles } from '../given-roles.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

interface ImportOptions extends RepoOption {
  name?: string;
  sheet?: string;
  column: string[];
}

function requireClassName(name: string): void {
  if (isSnakeCase(name)) return;
  const better = toSnakeCase(name);
  throw new UnreadableInput(
    `--name ${quote(name)} is not a valid class name. Use lower-case letters, digits and underscores, and start with a letter.${better && ` Try ${quote(better)}.`}`,
  );
}

async function readSource(file: string, format: Format, given: GivenRoles): Promise<Source> {
  const bytes = readBytes(file);
  try {
    if (bytes.length > MAX_IMPORT_BYTES) return { kind: 'refused', errors: [TOO_LARGE] };
    return isWorkbook(bytes)
      ? await readWorkbookSource(bytes)
      : readTextSource(importText(bytes), format, given);
  } catch (error) {
    throw error instanceof UnreadableInput
      ? new UnreadableInput(`${file}: ${error.message}`)
      : error;
  }
}

interface Imported {
  value?: Json;
  notes: string[];
  warnings?: string[];
  errors: string[];
}

function fromTable(
  sheets: (Sheet & { name: string })[],
  format: Format,
  given: GivenRoles,
  options: ImportOptions,
): Imported {
  const names = quoteAll(sheets.map(({ name }) => name));
  const sheet =
    options.sheet === undefined
      ? likeliestSheet(sheets, fieldColumns(given))
      : sheets.find(({ name }) => name.toLowerCase() === options.sheet?.toLowerCase());
  if (!sheet) {
    const known = sheets[0]?.name ? `Those with cells are ${names}` : 'Only a workbook has sheets';
    throw new UnreadableInput(`There is no sheet ${quote(options.sheet ?? '')}. ${known}.`);
  }
  const grid = toGrid(sheet, fieldColumns(given, Object.keys(format.types)));
  const headings = quoteAll(grid.header.cells.filter(Boolean), 40);
  const stray = [...given.keys()].find(
    (key) => !grid.header.cells.some((cell) => looseKey(cell) === key),
  );
  if (stray !== undefined)
    throw new UnreadableInput(`--column names ${quote(stray)}, but the headings are ${headings}.`);

  const { fields, files, errors, notes, warnings } = readTable(grid, format);
  const isUnclear =
    roleErrors(grid).length > 0 ||
    grid.header.cells.some((heading, at) => heading && !grid.roles[at]);
  const advice = `The headings are ${headings}. Say what one holds with --column HEADING=ROLE. The roles are ${Object.keys(ROLES).join(', ')}.`;
  const choice = `The sheet ${quote(sheet.name)} was read. Choose among ${names} with --sheet.`;
  if (options.name === undefined)
    throw new UnreadableInput('A table does not name its class. Give it with --name.');
  return {
    value: { ...newClass(format), fields, ...(files.length > 0 && { file: files }) },
    warnings,
    notes: [
      ...(sheets.length > 1 && options.sheet === undefined ? [choice] : []),
      ...capped(
        notes.map(({ message }) => message),
        'note',
      ),
      ...(isUnclear && grid.body.length > 0 ? [advice] : []),
    ],
    errors: capped(
      errors.map(({ message }) => message),
      'error',
    ),
  };
}

export async function importFile(file: string, options: ImportOptions): Promise<ExitCode> {
  if (options.name !== undefined) requireClassName(options.name);
  const given = givenRoles(options.column, Object.keys(ROLES) as Role[], plainRole);
  const { set, validate } = openCheckout(options.repo);
  const source = await readSource(file, set.format, given);
  const {
    value,
    notes,
    warnings = [],
    errors,
  }: Imported = source.kind === 'table'
    ? fromTable(source.sheets, set.format, given, options)
    : { notes: [], errors: [], ...source };
  for (const note of notes) printMessage(logLine(`${file}: note: ${note}`));
  for (const warning of warnings) printMessage(logLine(`${file}: warning: ${warning}`));
  for (const message of errors) printMessage(logLine(`${file}: error: ${message}`));
  if (value === undefined || errors.length > 0) return EXIT.errors;

  const name = options.name ?? readClass(value).name;
  const text = fileText(set, withValue(value, CLASS_NAME_PATH, name), undefined);
  const { findings } = reviewProposal(
    set,
    { operations: [{ kind: 'class', text, base: null }] },
    validate,
  );
  // The file may be meant to replace the class of that name, so this does not stop it.
  const others = findings
    .filter(({ rule }) => rule !== 'name-in-use')
    .sort((a, b) => Number(isError(b)) - Number(isError(a)));
  if (set.classes.has(name)) printMessage(`note: The set already has a class ${quote(name)}.`);
  const lines = others.map((finding) =>
    logLine(`${finding.severity}: ${messageOf(finding)} [${finding.rule}]`),
  );
  capped(lines, 'finding').forEach(printMessage);
  if (others.some(isError)) return EXIT.errors;
  print(text);
  return EXIT.fine;
}
