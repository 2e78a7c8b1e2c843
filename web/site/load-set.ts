import { hashForSchema, type RJSFSchema, type UiSchema } from '@rjsf/utils';
import type { ValidatorFunctions } from '@rjsf/validator-ajv8';
import { fullFormats } from 'ajv-formats/dist/formats.js';
import equal from 'ajv/dist/runtime/equal.js';
import ucs2length from 'ajv/dist/runtime/ucs2length.js';
import { toPlain } from '../../core/json/value.ts';
import type { ShapeValidator } from '../../core/rules/shape.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { dataPath, fetchData } from './load-data.ts';
import type { PageData } from './page-data.ts';
import { restoreSet, type SetData } from './set-data.ts';

/** What `build` compiles from the repository's meta-schema and config. */
interface FormModule {
  uiSchema: UiSchema;
  validators(require: (name: string) => unknown): ValidatorFunctions;
}

/** The whole set, and what it takes to judge and edit a proposal to it. */
export interface LoadedSet {
  set: SchemaSet;
  validate: ShapeValidator;
  form: { schema: RJSFSchema; validators: ValidatorFunctions; uiSchema: UiSchema };
}

const AJV_RUNTIME: Record<string, unknown> = {
  'ajv-formats': { fullFormats },
  'ajv/dist/runtime/equal': equal,
  'ajv/dist/runtime/ucs2length': ucs2length,
};

/** Bundlers differ on whether a CommonJS default import is the function or the module. */
function requireRuntime(name: string): unknown {
  const found = AJV_RUNTIME[name];
  return typeof found === 'function' ? { default: found } : found;
}

export async function loadSet(data: PageData): Promise<LoadedSet> {
  const formUrl = new URL(dataPath(data, 'form'), location.href).href;
  const [stored, compiled] = await Promise.all([
    fetchData<SetData>(data, 'set'),
    import(/* @vite-ignore */ formUrl) as Promise<FormModule>,
  ]);
  const set = restoreSet(stored);
  const schema = toPlain(set.format.metaSchema) as RJSFSchema;
  const validators = compiled.validators(requireRuntime);
  const validate = validators[schema.$id ?? hashForSchema(schema)];
  if (!validate) throw new Error('The site is being updated.');
  return { set, validate, form: { schema, validators, uiSchema: compiled.uiSchema } };
}
