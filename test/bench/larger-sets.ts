import type { TempRepo } from '../support/repo.ts';

const SET = 'schemas/V_delta';

interface IndexEntry {
  class_name: string;
  superclasses: string[];
  path: string;
  is_meta: boolean;
}

/** Nine renamed copies of each class. They share `base`, which so has a thousand subclasses. */
export function tenfoldSet(repo: TempRepo) {
  const index = JSON.parse(repo.read(`${SET}/index.json`));
  const classes = (index.schemas as IndexEntry[]).filter(({ is_meta }) => !is_meta);
  for (let copy = 2; copy <= 10; copy += 1) {
    const renamed = (name: string) => (name === 'base' ? name : `${name}_${copy}`);
    for (const entry of classes) {
      const name = `${entry.class_name}_${copy}`;
      const text = repo
        .read(`${SET}/stable/${entry.class_name}.json`)
        .replace(
          /("(?:class_name|must_refer_to_document_class)":\s*")(\w+)"/g,
          (_, key, old) => `${key}${old === entry.class_name ? name : renamed(old)}"`,
        );
      repo.write(`${SET}/stable/${name}.json`, text);
      index.schemas.push({
        ...entry,
        class_name: name,
        superclasses: entry.superclasses.map(renamed),
        path: entry.path.replace(/\w+\.json$/, `${name}.json`),
      });
    }
  }
  index.schemas.sort((a: IndexEntry, b: IndexEntry) => (a.class_name < b.class_name ? -1 : 1));
  repo.write(`${SET}/index.json`, `${JSON.stringify(index, null, 4)}\n`);
}

/** Gives the class nine renamed copies of each of its fields. */
export function tenfoldFields(repo: TempRepo, name: string) {
  const path = `${SET}/stable/${name}.json`;
  const json = JSON.parse(repo.read(path));
  const copies = [2, 3, 4, 5, 6, 7, 8, 9, 10].flatMap((copy) =>
    json.fields.map((field: { name: string }) => ({ ...field, name: `${field.name}_${copy}` })),
  );
  repo.write(path, JSON.stringify({ ...json, fields: [...json.fields, ...copies] }, null, 4));
}
