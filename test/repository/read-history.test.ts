import { expect, it } from 'vitest';
import { eventsByClass } from '../../core/history/history.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readHistory } from '../../repository/read-history.ts';
import { routes } from '../../web/site/routes.ts';
import { classText, field, fieldOfType } from '../support/classes.ts';
import { tempFolder, tempRepo } from '../support/cli.ts';
import { repoIn, type TempRepo } from '../support/repo.ts';
import { SET_DIR } from '../support/sets.ts';
import { filesWithRows, rowOf, rowsIn, termFiles, TERMS } from '../support/terms.ts';
import { cloneBundle, hasFixtures, historyBundle } from '../support/fixtures.ts';
import { familyFiles } from '../support/layouts.ts';

const PATH = `${SET_DIR}/draft/lens.json`;
const lens = (type: string, tier = 'draft') =>
  classText('lens', { tier, fields: [fieldOfType('power', type)] });

function withLens(): TempRepo {
  const repo = tempRepo({ git: true });
  repo.write(PATH, lens('char'));
  repo.commit('Add the lens');
  return repo;
}

function historyOf({ root }: TempRepo, mostCommits?: number) {
  return readHistory(root, openCheckout(root).set, 'HEAD', mostCommits);
}

function lensChanges(repo: TempRepo) {
  return (eventsByClass(historyOf(repo)).get('lens') ?? []).flatMap(({ own, commit }) =>
    own ? { ...own, commit } : [],
  );
}

function built(repo: TempRepo) {
  const { code, stderr } = repo.run('build', '--out', '_site');
  expect(code).toBe(0);
  return { stderr, page: (path: string) => repo.read(`_site/${path}index.html`) };
}

it('follows a class across folders, and leaves out commits that touch no class', () => {
  const repo = withLens();
  repo.write('other/data.json', '{}');
  repo.write(`${SET_DIR}/notes.json`, '{}');
  repo.commit();
  repo.remove(PATH);
  repo.write(`${SET_DIR}/stable/lens.json`, lens('double', 'stable'));
  repo.commit('Promote it');
  expect(historyOf(repo).changes.map(({ commit }) => commit.title)).toEqual([
    'Promote it',
    'Add the lens',
    'Add the set',
  ]);
  expect(lensChanges(repo)).toMatchObject([
    { bump: 'major', before: { path: PATH }, after: { path: `${SET_DIR}/stable/lens.json` } },
    { bump: 'none', before: undefined },
  ]);
});

it.each(['copied', 'renamed'])('follows it into a set whose folder was %s', (how) => {
  const repo = withLens();
  for (const [path, text] of Object.entries(repo.snapshot()))
    repo.write(path.replace('V_delta', 'V1'), text.replaceAll('schemas/V_delta', 'schemas/V1'));
  repo.write('did-studio.config.json', '{"schemaDir": "schemas/V1"}');
  repo.remove('schemas/V1/draft/calcium_imaging.json');
  if (how === 'renamed') repo.remove(SET_DIR);
  repo.commit('Start V1');
  // What happens to the old set from here on is not this set's history.
  repo.write(PATH, lens('integer'));
  repo.commit('Change the old set');
  expect(lensChanges(repo).map(({ commit, bump }) => [commit.title, bump])).toEqual([
    ['Start V1', 'none'],
    ['Add the lens', 'none'],
  ]);
  const { page } = built(repo);
  expect(page('changes/')).toContain('It is compared with <code>schemas/V_delta</code>');
  expect(page('class/calcium_imaging/')).toMatch(/This class was removed on \d{4}-\d\d-\d\d/);
});

it('takes a pull request as one change, by the people who wrote it', () => {
  const repo = withLens();
  repo.git('switch', '--create', 'topic');
  for (const type of ['integer', 'double']) {
    repo.write(PATH, lens(type));
    repo.git(
      'commit',
      '--all',
      '--author',
      'github-actions[bot] <bot@example.org>',
      '--message',
      'Step\n\nCo-authored-by: contributor <c@example.org>',
    );
  }
  repo.git('switch', 'main');
  repo.git(
    'merge',
    '--no-ff',
    'topic',
    '--message',
    'Merge pull request #12 from lab/topic\n\nUpdate schema: lens',
  );
  repo.write(PATH, lens('matrix'));
  repo.commit('Use a matrix (#13)');
  expect(lensChanges(repo).slice(0, 2)).toMatchObject([
    { commit: { title: 'Use a matrix', pull: 13, authors: ['Test'] } },
    {
      commit: { title: 'Update schema: lens', pull: 12, authors: ['contributor'] },
      compared: { fields: [{ type: 'char' }] },
    },
  ]);
});

it('shows old states that cannot be read or do not fit, and compares across them', () => {
  const repo = withLens();
  const invalid = classText('lens', {
    fields: [field('power', { colour: 'red', queryable: 'yes' })],
  });
  for (const text of ['{ "document_class": ', invalid, lens('char')]) {
    repo.write(PATH, text);
    repo.commit();
  }
  const [last, fixed, broken] = lensChanges(repo);
  expect([broken?.bump, fixed?.compared?.fields[0]?.type]).toEqual(['major', 'char']);
  const { page } = built(repo);
  expect(page(routes.stateBefore('lens', fixed!.commit.id))).toContain('This file cannot be read.');
  expect(page(routes.stateBefore('lens', last!.commit.id))).toContain('does not pass today');
  expect(repo.read(`_site/${routes.stateBefore('lens', last!.commit.id)}lens.json`)).toBe(invalid);
});

it('keeps commit text as text, and publishes no e-mail address', () => {
  const repo = withLens();
  repo.write(PATH, lens('double'));
  repo.git(
    'commit',
    '--all',
    '--author',
    'someone@example.org <someone@example.org>',
    '--message',
    '<img src=x> for @lab, ask <other@example.org>',
  );
  expect(built(repo).page('class/lens/history/')).toContain(
    '&lt;img src=x&gt; for @lab, ask [address]',
  );
  expect(
    Object.entries(repo.snapshot()).filter(([, text]) => /\w@example\.org/.test(text)),
  ).toEqual([]);
});

it('stops at its cap, and keeps the state before the oldest change', () => {
  const repo = withLens();
  repo.write(PATH, lens('double'));
  repo.commit();
  expect(historyOf(repo, 1)).toMatchObject({
    isCapped: true,
    changes: [{ classes: [{ before: { text: lens('char') } }] }],
  });
  expect(historyOf(repo, 3).isCapped).toBe(false);
});

it('says that a change is not committed', () => {
  const repo = withLens();
  repo.write(PATH, lens('double'));
  const { page } = built(repo);
  expect(
    [page('class/lens/history/'), page('class/probe/history/')].map((html) =>
      html.includes('not committed'),
    ),
  ).toEqual([true, false]);
});

it('builds from a shallow clone or without git, and says that history is missing', () => {
  const shallow = repoIn(tempFolder(), { files: {} });
  shallow.git('clone', '--depth=1', `file://${withLens().root}`, '.');
  for (const [repo, cause] of [
    [shallow, 'from a shallow clone'],
    [tempRepo(), 'without git'],
  ] as const) {
    const { stderr, page } = built(repo);
    expect(stderr).toContain('The site has no history');
    for (const path of ['changes/', 'class/probe/history/'])
      expect(page(path)).toContain(`built ${cause}`);
    expect(page('class/probe/')).not.toContain('Last changed');
  }
  expect(shallow.run('doctor').stdout).toMatch(/this clone is shallow.*\n.*git fetch --unshallow/);
});

it('terms are listed by the commit that added, changed or removed them', () => {
  const repo = tempRepo({ files: termFiles(), git: true });
  const commit = (title: string, change: Parameters<typeof filesWithRows>[0]) => {
    const files = filesWithRows(change, repo.snapshot());
    for (const path of [TERMS.source, TERMS.copy]) repo.write(path, files[path]!);
    repo.commit(title);
  };
  commit('Add', (rows) => rows.push({ ...rows[0], name: 'lick', node: '', synonyms: [] }));
  commit('A key for every row', (rows) => rows.forEach((row) => (row.offset = false)));
  commit('Rename and remove', (rows) => ((rowOf(rows, 'day').name = 'Day'), rows.pop()));
  const { changes } = readHistory(repo.root, openCheckout(repo.root).set);
  expect(
    changes
      .slice(0, 2)
      .map(({ commit, terms }) => [
        commit.title,
        ...terms.map(({ before, after }) => `${before?.name} to ${after?.name}`),
      ]),
  ).toEqual([
    ['Rename and remove', 'day to Day', 'lick to undefined'],
    ['Add', 'undefined to lick'],
  ]);
  expect(changes.at(-1)?.terms).toHaveLength(rowsIn(termFiles()[TERMS.source]).length);
});

it('credits everyone who wrote on a merged branch, and nobody who only merged', () => {
  const repo = withLens();
  const as = (name: string, ...args: string[]) => repo.git('-c', `user.name=${name}`, ...args);
  const commit = (name: string, path: string, text: string) => {
    repo.git('add', repo.write(path, text));
    as(name, 'commit', '--message', 'Step');
  };
  repo.git('switch', '--create', 'topic');
  commit('first', PATH, lens('integer'));
  repo.git('switch', 'main');
  commit('bystander', 'README.md', '');
  repo.git('switch', 'topic');
  as('updater', 'merge', 'main');
  commit('second', PATH, lens('double'));
  repo.git('switch', 'main');
  as('merger', 'merge', '--no-ff', 'topic');
  repo.git('switch', 'topic');
  commit('third', PATH, lens('matrix'));
  repo.git('switch', 'main');
  as('merger', 'merge', '--no-ff', 'topic');
  expect(lensChanges(repo).map(({ commit }) => commit.authors)).toEqual([
    ['third'],
    ['first', 'second'],
    ['Test'],
  ]);
});

it('does not follow a class into a set that only shares its name', () => {
  const repo = tempRepo({ git: true });
  for (const [path, text] of Object.entries(familyFiles())) repo.write(path, text);
  repo.commit('Start afresh');
  expect(historyOf(repo).changes).toMatchObject([{ succession: undefined }]);
});

it.skipIf(!hasFixtures)(
  "in a real clone, the older formats are no part of a class's history",
  () => {
    const [withOlder, alone] = [cloneBundle, historyBundle].map((from) =>
      historyOf(tempRepo({ from })).changes.map(({ succession, classes }) => [
        succession,
        classes.map(({ name, bump, before }) => [name, bump, before?.path]),
      ]),
    );
    expect(withOlder?.length).toBeGreaterThan(10);
    expect(withOlder).toEqual(alone);
  },
);
