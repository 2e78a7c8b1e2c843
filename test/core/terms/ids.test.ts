import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { curieUrl, readPrefixes } from '../../../core/format/prefixes.ts';
import { readId } from '../../../core/format/curie-in-text.ts';
import { render } from '../../../core/phrase.ts';
import { prefixAdvice } from '../../../core/rules/prefix-typo.ts';
import { seeded } from '../../support/arbitraries.ts';

const entry = (spelling: string, uri_base: string, more = {}) => ({ spelling, uri_base, ...more });
const obo = (name: string, more = {}) =>
  entry(name, `http://purl.obolibrary.org/obo/${name}_`, more);
const prefixes = readPrefixes({
  prefixes: {
    uberon: obo('UBERON'),
    chebi: obo('CHEBI'),
    ro: obo('RO'),
    ncit: obo('NCIT'),
    ncbitaxon: obo('NCBITaxon', { synonyms: ['taxonomy'] }),
    om: entry('om', 'http://www.ontology-of-units-of-measure.org/resource/om-2/'),
    rrid: entry('RRID', 'https://scicrunch.org/resolver/RRID:'),
    doi: entry('doi', 'https://doi.org/'),
    wormbase: entry('WormBase', 'https://www.wormbase.org/get?name=', {
      legacy_rewrite: { legacy_prefix: 'WBStrain', id_prefix: 'WBStrain' },
    }),
  },
});

function read(text: string) {
  const reading = readId(text, prefixes);
  return 'node' in reading ? reading : render(reading.refusal);
}

const address = (prefix: string, local: string) => curieUrl(`${prefix}:${local}`, prefixes)!;
const STYLES: ((prefix: string, local: string) => string)[] = [
  (prefix, local) => `${prefix}:${local}`,
  (prefix, local) => `${prefix.toLowerCase()}: ${local}`,
  (prefix, local) => `${prefix.toLowerCase()}:${prefix}:${local}`,
  (prefix, local) => `${prefix}_${local}`,
  (prefix, local) => `(${prefix}:${local})`,
  address,
  (prefix, local) => `<${address(prefix, local).replace('http:', 'https:')}>`,
  (prefix, local) =>
    `https://www.ebi.ac.uk/ols4/ontologies/x/classes/${encodeURIComponent(encodeURIComponent(address(prefix, local)))}?lang=en`,
  (prefix, local) => `https://identifiers.org/${prefix}:${local}`,
  (prefix, local) => `https://bioregistry.io/${prefix.toLowerCase()}/${local}`,
];
const LABELS: ((label: string) => string)[] = [
  (label) => ` ${label}`,
  (label) => ` ! ${label}`,
  (label) => ` (${label})`,
  (label) => `\t[${label}]`,
];

const digits = fc.stringMatching(/^[1-9]\d{3,6}$/);
const ids = fc.oneof(
  fc.tuple(fc.constantFrom('UBERON', 'CHEBI', 'NCBITaxon'), digits),
  fc.tuple(
    fc.constant('NCIT'),
    digits.map((number) => `C${number}`),
  ),
  fc.tuple(
    fc.constant('RRID'),
    digits.map((number) => `AB_${number}`),
  ),
);
const written = fc
  .tuple(ids, fc.constantFrom(...STYLES))
  .map(([[prefix, local], style]) => ({ node: `${prefix}:${local}`, text: style(prefix, local) }));

it('gives an id back from each style, with its label', () => {
  const labels = fc.constantFrom('spinal cord', '5-HT', 'layer 2/3', 'Na+ (free)');
  fc.assert(
    fc.property(written, labels, fc.constantFrom(...LABELS), ({ node, text }, name, after) => {
      expect(read(text)).toEqual({ node, name: '' });
      // A bracket with a space in it, and more after it, is not one word.
      if (!text.includes(' ')) expect(read(text + after(name))).toEqual({ node, name });
    }),
    seeded(300),
  );
});

it('refuses two ids, however they are parted', () => {
  const between = fc.constantFrom(' ', ', ', ',', ';', '|', ' | ', ' or ', ' and ', '/', '\n');
  fc.assert(
    fc.property(written, between, written, (first, mark, second) => {
      fc.pre(first.node.slice(-4) !== second.node.slice(-4));
      expect(read(first.text + mark + second.text)).toBeTypeOf('string');
    }),
    seeded(500),
  );
});

it.each([
  ['RRID:IMSR_JAX: 000664', 'RRID:IMSR_JAX:000664'],
  ['WBStrain:00000007', 'WormBase:WBStrain00000007'],
  ['https://www.ncbi.nlm.nih.gov/Taxonomy/Browser/wwwtax.cgi?mode=Info&id=6239', 'NCBITaxon:6239'],
  ['https://www.ncbi.nlm.nih.gov/datasets/taxonomy/7227/', 'NCBITaxon:7227'],
  ['http://identifiers.org/taxonomy/9606', 'NCBITaxon:9606'],
  ['http://ncicb.nci.nih.gov/xml/owl/EVS/Thesaurus.owl#C28421', 'NCIT:C28421'],
  ['https://doi.org/10.1016/S0896-6273(02)00679-7', 'doi:10.1016/S0896-6273(02)00679-7'],
  ['om:second-Time', 'om:second-Time'],
  ['https://scicrunch.org/resolver/AB_2313611', 'RRID:AB_2313611'],
  ['https://bioregistry.io/reference/uberon:0000957', 'UBERON:0000957'],
  ['obo:UBERON_0000957', 'UBERON:0000957'],
])('reads %s', (text, node) => expect(read(text)).toEqual({ node, name: '' }));

it.each([
  ['NCBITaxon:Danio rerio', 'has a space'],
  ['om:gram per litre', 'has a space'],
  ['UBERON:0002 240', 'has a space'],
  ['UBERON:0001897, 0001898', 'more than one id'],
  ['RRID:AB_2313584)', 'stray `)`'],
  ['UBERON:0001897.', 'stray `.`'],
  ['https://scicrunch.org/resolver/RRID:SCR_003070/usage', 'goes on after the id, with `/usage`'],
  ['UBERON:XXXXXXX', 'placeholder'],
  ['RRID:AB_TBD', 'placeholder'],
  ['RRID:NA', 'placeholder'],
  ['RRID:AB_300798 (anti-GFP; also AB_221569)', 'more than one id'],
  ['RRID:AB_2313615+AB_2313616', 'more than one id'],
  ['RRID:SCR_001622-SCR_001623', 'more than one id'],
  ['NCBITaxon:10090 or 10116', 'more than one id'],
  ['https://example.org/things/mouse', 'no id of a registered prefix'],
])('refuses %s', (text, cause) => expect(read(text)).toContain(cause));

describe('an unknown prefix', () => {
  it.each(['GO', 'EFO', 'CHEMBL', 'NCBIGene', 'SO'])('%s is taken for no typo', (prefix) =>
    expect(prefixAdvice(prefix, prefixes)).toBe(''),
  );
  it.each(['UBREON', 'uberen'])('%s is', (prefix) =>
    expect(prefixAdvice(prefix, prefixes)).toContain('`UBERON`'),
  );
});
