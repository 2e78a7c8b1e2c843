import { isSnakeCase, toSnakeCase } from '../../core/class/names.ts';
import { newClass } from '../../core/format/new-entry.ts';
import { fileText } from '../../core/review/place-class.ts';
import { reviewProposal } from '../../core/review/review.ts';
import { isError } from '../../core/rules/finding.ts';
import { binaryError } from '../../core/table/binary.ts';
import { readFieldTable } from '../../core/table/read-table.ts';
import { quote } from '../../core/text/quote.ts';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readText } from '../../repository/read-text.ts';
import { logLine } from '../check/report.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';

function requireClassName(name: string): void {
  if (isSnakeCase(name)) return;
  const better = toSnakeCase(name);
  throw new UnreadableInput(
    `--name ${quote(name)} is not a valid class name. Use lower-case letters, digits and underscores, and start with a letter.${better && ` Try ${quote(better)}.`}`,
  );
}

export function importTable(file: string, options: RepoOption & { name: string }): ExitCode {
  requireClassName(options.name);
  const table = readText(file);
  const binary = binaryError(table);
  if (binary) throw new UnreadableInput(`${file}: ${binary}`);
  const { set, validate } = openCheckout(options.repo);

  const { fields, errors, notes } = readFieldTable(table, set.format);
  for (const note of notes) printMessage(logLine(`${file}: note: ${note}`));
  for (const { message } of errors) printMessage(logLine(`${file}: error: ${message}`));
  if (errors.length > 0) return EXIT.errors;

  const text = fileText(set, { ...newClass(set.format, options.name), fields }, undefined);
  const { findings } = reviewProposal(set, { classes: [{ text, base: null }] }, validate);
  // The table may be meant to replace the class of that name, so this does not stop it.
  const others = findings.filter(({ rule }) => rule !== 'name-in-use');
  if (set.classes.has(options.name)) {
    printMessage(`note: The set already has a class ${quote(options.name)}.`);
  }
  for (const { severity, message, rule } of others)
    printMessage(logLine(`${severity}: ${message} [${rule}]`));
  if (others.some(isError)) return EXIT.errors;
  print(text);
  return EXIT.fine;
}
