import type { RJSFSchema, UiSchema } from '@rjsf/utils';
import type { ValidatorFunctions } from '@rjsf/validator-ajv8';
import equal from 'ajv/dist/runtime/equal.js';
import ucs2length from 'ajv/dist/runtime/ucs2length.js';
import type { SourceFile } from '../../core/format/file-tree.ts';
import { unpackFormat } from '../../core/format/format.ts';
import { toPlain } from '../../core/json/value.ts';
import type { ShapeValidator } from '../../core/rules/shape.ts';
import type { SchemaSet } from '../../core/set/schema-set.ts';
import { dataPath, fetchData } from './load-data.ts';
import type { PageData } from './page-data.ts';
import { DATA_FILES, classDataFile } from './routes.ts';
import { restoreSet } from './set-data.ts';

interface ValidatorModule {
  validators(require: (name: string) => unknown): ValidatorFunctions;
}

/** What `build` compiles from the repository's meta-schema and config. */
interface FormModule extends ValidatorModule {
  format: string;
  uiSchema: UiSchema;
}

/** What it takes to edit a class. */
export interface LoadedSet {
  set: SchemaSet;
  /** Otherwise it has only the classes that the form starts from. */
  isWhole: boolean;
  form: { schema: RJSFSchema; validators: ValidatorFunctions; uiSchema: UiSchema };
}

/** And what it takes to review one. */
export interface WholeSet extends LoadedSet {
  validate: ShapeValidator;
}

const AJV_RUNTIME: Record<string, unknown> = {
  'ajv/dist/runtime/equal': equal,
  'ajv/dist/runtime/ucs2length': ucs2length,
};

/** Bundlers differ on whether a CommonJS default import is the function or the module. */
function requireRuntime(name: string): unknown {
  const found = AJV_RUNTIME[name];
  return typeof found === 'function' ? { default: found } : found;
}

function importData(data: PageData, file: string): Promise<unknown> {
  return import(/* @vite-ignore */ new URL(dataPath(data, file), location.href).href);
}

async function loadForm(data: PageData): Promise<Omit<LoadedSet, 'isWhole'>> {
  const compiled = (await importData(data, DATA_FILES.form)) as FormModule;
  const format = unpackFormat(compiled.format);
  const schema = toPlain(format.metaSchema) as RJSFSchema;
  const validators = compiled.validators(requireRuntime);
  return { set: restoreSet(format, []), form: { schema, validators, uiSchema: compiled.uiSchema } };
}

async function loadShape(data: PageData): Promise<ShapeValidator> {
  const [compiled, formats] = await Promise.all([
    importData(data, DATA_FILES.shape) as Promise<ValidatorModule>,
    import('ajv-formats/dist/formats.js'),
  ]);
  const { shape } = compiled.validators((name) =>
    name === 'ajv-formats' ? formats : requireRuntime(name),
  );
  if (!shape) throw new Error('The site is being updated.');
  return shape;
}

/** The format is cached, so that the whole set shares one object with the classes that were loaded first. */
let form: ReturnType<typeof loadForm> | undefined;

async function withFiles(
  data: PageData,
  files: Promise<SourceFile[]>,
  isWhole: boolean,
): Promise<LoadedSet> {
  const [loaded, sources] = await Promise.all([(form ??= loadForm(data)), files]);
  const newNames = new Map(Object.entries(data.site.newNames ?? {}));
  return {
    ...loaded,
    set: { ...restoreSet(loaded.set.format, sources), newNameOf: (name) => newNames.get(name) },
    isWhole,
  };
}

export async function loadSet(data: PageData): Promise<WholeSet> {
  const [loaded, validate] = await Promise.all([
    withFiles(data, fetchData(data, DATA_FILES.set), true),
    loadShape(data),
  ]);
  return { ...loaded, validate };
}

/** Only these classes, so that the time does not grow with the set. If one is missing, the whole set. */
export function loadClasses(data: PageData, names: readonly string[]): Promise<LoadedSet> {
  const files = [...new Set(names)].map((name) => fetchData<SourceFile>(data, classDataFile(name)));
  return withFiles(data, Promise.all(files), false).catch(() => loadSet(data));
}
