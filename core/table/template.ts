import type { Format } from '../format/format.ts';
import { findPrefix, spellCurie } from '../format/prefixes.ts';

const HEADER =
  'name,type,documentation,required,default,choices,minimum,maximum,units,ontology,ontology_name';

/** Each is offered only where the set has its type. The first quantity that it has is enough. */
const QUANTITIES = [
  ['sample_rate', 'frequency', '"How often the signal was sampled, per channel."', 'pato:0000044'],
  ['depth', 'length', '"How far below the surface, at the tip."', 'pato:0000122'],
] as const;

function quantityRow({ types, prefixes }: Format): string | undefined {
  const [name, type, documentation, term] =
    QUANTITIES.find(([, type]) => types[type]?.quantity) ?? [];
  if (!type || !term) return undefined;
  const { quantity, constraints = [] } = types[type] ?? {};
  const known = constraints.includes('allowed_units') ? (quantity?.units ?? []) : [];
  const units = known.filter((unit) => /^(kilo)?(hertz|meter)$/.test(unit)).join(' | ');
  const meaning = findPrefix(prefixes, 'pato') ? [spellCurie(term, prefixes), type] : ['', ''];
  return [name, type, documentation, 'no,,,0,', units, ...meaning].join(',');
}

/** A table to start from. It is plain ASCII, so that any spreadsheet opens it as it is. */
export function tableTemplate(format: Format): string {
  const rows = [
    HEADER,
    'hemisphere,char,The side of the brain that was recorded.,yes,left,left | right | both,,,,,',
    'trial_count,integer,How many trials were run.,no,1,,1,500,,,',
    quantityRow(format),
    'fit,structure,The curve that was fitted to the responses.,no,,,,,,,',
    'fit.r2,double,The share of the variance that the fit explains.,no,0.0,,0.0,1.0,,,',
    'fit.converged,boolean,Whether the fit converged.,no,no,,,,,,',
  ];
  return `${rows.filter(Boolean).join('\n')}\n`;
}
