import { describe, expect, it } from 'vitest';
import { tempRepo } from '../support/cli.ts';
import { hasFixtures, novemberRepo } from '../support/fixtures.ts';
import { changed } from '../support/layouts.ts';
import { SET_DIR } from '../support/sets.ts';
import { termFiles, TERMS, withTermSet } from '../support/terms.ts';

it('says when nothing differs, and refuses a commit or a registry that it cannot read', () => {
  const repo = tempRepo({ files: termFiles(), git: true });
  expect(repo.run('diff', '--from', 'HEAD')).toMatchObject({
    code: 0,
    stdout: 'No class, term, binding or prefix changed.\n',
  });
  expect(repo.run('diff', '--from', 'nope')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('does not know the commit nope'),
  });
  repo.write(TERMS.bindings, '{');
  expect(repo.run('diff', '--from', 'HEAD')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`${TERMS.bindings} in the working tree is not valid JSON`),
  });
});

it('compares a class that was broken with its last state that could be read', () => {
  const repo = tempRepo({ git: true });
  const path = `${SET_DIR}/stable/subject.json`;
  const text = repo.read(path);
  repo.write(path, `${text}x`);
  repo.commit();
  repo.write(
    path,
    changed(text, ({ fields }) => fields.pop()),
  );
  expect(JSON.parse(repo.run('diff', '--from', 'HEAD', '--json').stdout).classes).toMatchObject([
    { name: 'subject', breaking: true },
  ]);
  expect(repo.run('check', '--base', 'HEAD').stdout).toContain('major');
});

it('sees no change in the line ends of a checkout', () => {
  const repo = tempRepo({ git: true });
  const path = `${SET_DIR}/stable/subject.json`;
  repo.write(path, repo.read(path).replaceAll('\n', '\r\n'));
  expect(repo.run('diff', '--from', 'HEAD').stdout).toContain('No class, term');
});

it.each([
  [TERMS.bindings, 'changes to it were not checked'],
  [withTermSet.set.format.paths.metaSchema, 'breaking changes were not checked'],
])('`check --base` says so when the base has a broken %s', (path, words) => {
  const repo = tempRepo({ files: termFiles(), git: true });
  const text = repo.read(path);
  repo.write(path, `${text}x`);
  repo.commit();
  repo.write(path, text);
  expect(repo.run('check', '--base', 'HEAD').stderr).toContain(words);
});

describe.skipIf(!hasFixtures)('on the November set', () => {
  function november() {
    const repo = tempRepo({ from: novemberRepo, git: true });
    const commitEdit = (stem: string, change: Parameters<typeof changed>[1]) => {
      const path = repo.git('ls-files', `*/${stem}.json`).trim();
      repo.write(path, changed(repo.read(path), change));
      repo.commit(`Edit ${stem}`);
    };
    return { ...repo, commitEdit };
  }

  it('a value that a variable loses is breaking wherever changes are told', () => {
    const repo = november();
    repo.commitEdit('binding_registry_meta', (json) =>
      json.subject_statement_bindings[2].values.pop(),
    );
    const words = 'no longer lists `Petri Dish`';
    expect(repo.run('check', '--base', 'HEAD^').stdout).toMatch(
      /no longer lists `Petri Dish`.*registry-breaking/,
    );
    expect(repo.run('diff', '--from', 'HEAD^').stdout).toContain(`${words} (breaking)`);

    expect(repo.run('build', '--out', '_site').code).toBe(0);
    const { id, date, authors, title, pull, ...lists } = JSON.parse(
      repo.read('_site/changes/changes.json'),
    ).commits[0];
    expect({ id, date, authors, title, pull }).toMatchObject({
      title: 'Edit binding_registry_meta',
    });
    expect(lists.bindings).toEqual([{ name: 'material type', action: 'update', breaking: true }]);
    expect(
      JSON.parse(repo.run('diff', '--from', 'HEAD^', '--to', 'HEAD', '--json').stdout),
    ).toEqual(lists);
    for (const path of ['changes/feed.xml', 'class/assertion/history/feed.xml'])
      expect(repo.read(`_site/${path}`)).toMatch(
        /Breaking: Edit binding[^]*no longer lists `Petri Dish`/,
      );
    expect(repo.read('_site/changes/index.html')).toContain('Petri Dish');
  });

  it('a renamed part of a type breaks the history of a class with such a field', () => {
    const repo = november();
    repo.commitEdit('time', ({ fields }) => {
      fields[0].fields[0].name = 'amount';
      fields[0].fields[1].name = 'second_part';
    });
    expect(repo.run('build', '--out', '_site').code).toBe(0);
    const page = repo.read('_site/class/time_reference/history/index.html');
    for (const part of ['1 of them breaking', 'value.amount', 'value.second_part'])
      expect(page.replace(/<[^>]+>/g, '')).toContain(part);
    const [time] = JSON.parse(repo.read('_site/changes/changes.json')).commits[0].classes;
    expect(time.usedBy).toEqual(expect.arrayContaining(['time_reference', 'observation']));
  });

  it('a variable that is no term is an error', () => {
    const repo = november();
    repo.commitEdit('binding_registry_meta', (json) =>
      json.subject_statement_bindings.push({ variable: { name: 'none' }, class: 'assertion' }),
    );
    expect(repo.run('check').stdout).toMatch(/`variable` is.*has to be a term.*binding-row/);
  });

  it('a retired class names the successor that was decided for it', () => {
    const repo = november();
    expect(repo.run('build', '--out', '_site').code).toBe(0);
    expect(repo.read('_site/class/daqreader/index.html').replace(/<[^>]+>/g, '')).toMatch(
      /replaced by acquisition_reader/i,
    );
  });
});
