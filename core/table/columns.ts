/** The headings of each column, as `looseKey` spells them. */
const HEADINGS = {
  name: ['name', 'field', 'fieldname'],
  type: ['type', 'datatype', 'fieldtype'],
  documentation: ['documentation', 'description', 'doc', 'docs', 'definition'],
  required: ['required', 'mandatory', 'mustbenonempty'],
  default: ['default', 'defaultvalue'],
  choices: ['choices', 'enum', 'options', 'allowedvalues'],
  minimum: ['minimum', 'min', 'minvalue', 'minimumvalue'],
  maximum: ['maximum', 'max', 'maxvalue', 'maximumvalue'],
  units: ['units', 'unit', 'allowedunits'],
  ontology: ['ontology', 'ontologyterm', 'ontologynode', 'ontologyid', 'curie'],
  ontology_name: ['ontologyname', 'ontologylabel'],
} as const;

export type Column = keyof typeof HEADINGS;
export type Cells = Record<Column, string>;

export const COLUMNS = Object.keys(HEADINGS) as Column[];

/** `Default value`, `default_value` and `DEFAULT VALUE*` have the same key. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A remark in brackets, as in `Required (yes/no)`, does not count. */
export function columnOf(heading: string): Column | undefined {
  const key = looseKey(heading.replace(/\([^()]*\)$/, ''));
  return COLUMNS.find((column) => HEADINGS[column].some((known) => known === key));
}
