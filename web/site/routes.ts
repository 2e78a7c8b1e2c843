function withQuery(path: string, query: Record<string, string>): string {
  const search = new URLSearchParams(query).toString();
  return search ? `${path}?${search}` : path;
}

/** Addresses from the site's top folder. Other programs link to them, so they stay as they are. */
export const routes = {
  home: './',
  class: (name: string, anchor?: string): string =>
    `class/${encodeURIComponent(name)}/${anchor ? `#${encodeURIComponent(anchor)}` : ''}`,
  classFile: (name: string): string => `${routes.class(name)}${encodeURIComponent(name)}.json`,
  resolvedFile: (name: string): string => `${routes.class(name)}resolved.json`,
  history: (name: string, commit?: string): string =>
    `${routes.class(name)}history/${commit ? `#${commitAnchor(commit)}` : ''}`,
  /** The class as it was just before that commit. */
  stateBefore: (name: string, commit: string): string =>
    `${routes.history(name)}before-${commit.slice(0, 10)}/`,
  changes: (commit?: string): string => `changes/${commit ? `#${commitAnchor(commit)}` : ''}`,
  /** The set's, or a class's. */
  feed: (name?: string): string => `${name ? routes.history(name) : routes.changes()}feed.xml`,
  changeList: 'changes/changes.json',
  guide: (query: Record<string, string> = {}): string => withQuery('guide/', query),
  submissionsAbout: (search: string): string => withQuery('submissions/', { search }),
  newTerm: (query: Record<string, string> = {}): string => withQuery('terms/new/', query),
  terms: (query: Record<string, string> = {}): string => withQuery('terms/', query),
  termTable: 'terms/terms.tsv',
  new: (query: Record<string, string> = {}): string => withQuery('new/', query),
  edit: (name: string, query: Record<string, string> = {}): string =>
    withQuery('edit/', { class: name, ...query }),
  submissions: (issue?: number): string =>
    withQuery('submissions/', issue ? { issue: String(issue) } : {}),
};

export const GUIDE_TITLE = 'How do I store my data?';

export const FEED_TYPE = 'application/atom+xml';

export const DATA_FILES = {
  catalog: 'data/catalog.json',
  guide: 'data/guide.json',
  search: 'data/search.json',
  set: 'data/set.json',
  terms: 'data/terms.json',
  registries: 'data/registries.json',
  form: 'data/form.js',
  shape: 'data/shape.js',
} as const;

export function classDataFile(name: string): string {
  return `data/classes/${encodeURIComponent(name)}.json`;
}

/** An example document for each value kind. */
export function examplesFile(name: string): string {
  return `data/examples/${encodeURIComponent(name)}.json`;
}

/** Names have no hyphen, so an inherited field's anchor cannot be that of an own field. */
export function fieldAnchor(dottedName: string, inheritedFrom?: string): string {
  return ['field', ...(inheritedFrom ? [inheritedFrom] : []), dottedName].join('-');
}

export function commitAnchor(commit: string): string {
  return `commit-${commit.slice(0, 10)}`;
}

/** In the address of the editor, it opens the form for a value kind, with its value as the name. */
export const VALUE_KIND_KEY = 'value-kind';

/** In the address of an edit, it opens the form that moves a field. */
export const MOVE_KEY = 'move';
