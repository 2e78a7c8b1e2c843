/** @file The right results of the files in `cases/terms/`, against the November set. */

/** The new terms, as `name` or `name node`, and how many rows are refused. */
export const TERM_FILE_RESULTS: Record<
  string,
  { terms: string[]; refused?: number; says?: string }
> = {
  'class-id-column.csv': { terms: ['cerebellum UBERON:0002037', 'Purkinje cell CL:0000121'] },
  'id-placeholder.tsv': { terms: [], refused: 2 },
  'id-with-extras.tsv': { terms: ['MATLAB RRID:SCR_001622'], refused: 2 },
  'id-with-space.tsv': { terms: ['Pvalb-Cre mouse RRID:IMSR_JAX:008069'], refused: 3 },
  'json-ld-id.json': { terms: ['Rattus norvegicus NCBITaxon:10116'] },
  'markdown-with-tabs.md': { terms: ['cerebellum UBERON:0002037', 'amygdala UBERON:0001876'] },
  'no-headings.tsv': { terms: ['lick rate', 'reward', 'label', 'sniff rate'] },
  'obsolete-column.csv': {
    terms: ['vibration sense assay OBI:0999002'],
    says: 'marked as obsolete',
  },
  'prefixed-headings.tsv': { terms: ['Rear', 'Dig'] },
  'real-prefix.tsv': { terms: [], refused: 2, says: 'Propose the prefix' },
  'robot-template.tsv': { terms: ['lick spout OBI:0999003'], says: 'ROBOT template' },
  'synonym-na.tsv': { terms: ['sodium atom CHEBI:26708'] },
  'terms.obo': { terms: [], says: 'in the OBO format' },
  'two-deltas.tsv': { terms: ['ΔF/F', '∆F/F'], says: 'is nearly the same as' },
  'two-ids.tsv': { terms: [], refused: 2, says: 'more than one id' },
  'units-and-values.tsv': {
    terms: ['millimetre om:millimetre', 'hour om:hour', 'odour plate'],
    says: 'will admit',
  },
  'usual-addresses.tsv': {
    terms: [
      'Danio rerio NCBITaxon:7955',
      'Mus musculus NCBITaxon:10090',
      'Age NCIT:C25150',
      'N2 WormBase:WBStrain00000001',
      'water CHEBI:15377',
    ],
  },
};

/** The new terms that the notes on a table's rows name. */
export function newTermsIn(notes: string): string[] {
  const found = notes.replaceAll('`', '').matchAll(/Row \d+: ([^\n]*?)(?: \((\S+)\))? is new/g);
  return [...found].map(([, name, node]) => [name, node].filter(Boolean).join(' '));
}
