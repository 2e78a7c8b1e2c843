const EXPORT = 'Save the sheet as CSV, or copy its cells.';

/** Why a file's decoded content is not a text table, or undefined when it may be one. */
export function binaryError(text: string): string | undefined {
  if (text.startsWith('PK\x03\x04')) {
    return `This is a workbook (such as .xlsx or .ods) or a zip file, not a text table. ${EXPORT}`;
  }
  return text.includes('\0') || text.startsWith('%PDF-')
    ? `This is a binary file (such as .xls or .pdf), not a text table. ${EXPORT}`
    : undefined;
}
