import { expect, it } from 'vitest';
import { breaksClass, eventsByClass } from '../../core/history/history.ts';
import { bindingsOf } from '../../core/set/allowed-terms.ts';
import { dispositionOf } from '../../core/set/dispositions.ts';
import { openCheckout } from '../../repository/open-checkout.ts';
import { readHistory } from '../../repository/read-history.ts';
import { familyClass } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { changed, FAMILY, familyFiles } from '../support/layouts.ts';
import { rowOf, termFiles, TERMS, withTermSet } from '../support/terms.ts';

function changedSet() {
  const repo = tempRepo({ files: familyFiles(), git: true });
  const edit = (path: string, change: Parameters<typeof changed>[1], message: string) => {
    repo.write(path, changed(repo.read(path), change));
    repo.commit(message);
  };
  const BASE = 'schemas/lab_v2/base.json';
  edit(BASE, ({ fields }) => (fields as unknown[]).pop(), 'Drop <the> label & \u0001more');
  repo.write('schemas/lab_v2/late.json', familyClass('late'));
  repo.commit('Add a late one');
  edit(
    BASE,
    ({ document_class }) => Object.assign(document_class, { abstract: true }),
    'Make it abstract',
  );
  edit(
    FAMILY.dispositions,
    ({ classes }) => Object.assign(classes, { pairing: { disposition: 'retire' } }),
    'Retire pairing',
  );
  return repo;
}

it('counts for a class what it inherited at the time, and its retirement', () => {
  const { root } = changedSet();
  const events = eventsByClass(readHistory(root, openCheckout(root).set));
  const told = (name: string) =>
    events.get(name)!.map((event) => [event.commit.title.split(' ')[0], breaksClass(event)]);
  expect(told('cortex_recording')).toEqual([
    ['Drop', true],
    ['Add', false],
  ]);
  expect(told('late')).toEqual([['Add', false]]);
  expect(told('pairing')).toEqual([
    ['Retire', true],
    ['Drop', true],
    ['Add', false],
  ]);
});

it('publishes that as pages, feeds and JSON', () => {
  const repo = changedSet();
  expect(repo.run('build', '--out', '_site').code).toBe(0);
  expect(repo.read('_site/class/weighing/history/index.html')).toContain(
    '2 changes, counting what it inherits, 1 of them breaking',
  );
  const { commits, complete } = JSON.parse(repo.read('_site/changes/changes.json'));
  expect(complete).toBe(true);
  expect(commits.slice(0, 4).map(({ classes }: { classes: object[] }) => classes[0])).toMatchObject(
    [
      { name: 'pairing', action: 'retire', breaking: true },
      { name: 'base', breaking: true, inheritedBy: [], breaksHeirs: false },
      { name: 'late', action: 'add', breaking: false },
      { name: 'base', inheritedBy: expect.arrayContaining(['weighing']), breaksHeirs: true },
    ],
  );
  const feed = repo.read('_site/class/weighing/history/feed.xml');
  expect(feed).toContain('<title>Breaking: Drop &#60;the&#62; label &#38; \uFFFDmore</title>');
  expect(feed).toContain('Inherited from base (breaking): Field `label` is removed.');
  expect(repo.read('_site/changes/feed.xml').match(/<entry>/g)).toHaveLength(5);
});

it('gives each entry of a feed its own time, and ids that are valid URNs', () => {
  const repo = changedSet();
  repo.run('build', '--out', '_site');
  const feed = repo.read('_site/changes/feed.xml');
  const [own, ...times] = [...feed.matchAll(/<updated>(.*?)</g)].map(([, time]) =>
    Date.parse(time!),
  );
  expect(new Set(times).size).toBe(5);
  expect(Math.floor(own! / 1000)).toBe(Number(repo.git('log', '-1', '--format=%ct')));
  for (const [, id] of feed.matchAll(/<id>(.*?)</g))
    expect(id).toMatch(/^urn:did-studio:[\w%:.-]+$/);
});

it('keeps with each change the dispositions and terms of its own time', () => {
  const repo = tempRepo({ files: termFiles(), git: true });
  const today = () => openCheckout(repo.root).set;
  const { dispositions } = today().format.paths;
  const edit = (path: string, change: Parameters<typeof changed>[1]) =>
    repo.write(path, changed(repo.read(path), change));
  edit(dispositions!, ({ classes }) => (classes.base.disposition = 'in_progress'));
  edit(TERMS.bindings, ({ unit_bindings }) => unit_bindings.pop());
  edit(TERMS.source, ({ terms }) => (rowOf(terms, 'day').definition = 'Another.'));
  repo.commit();

  const { before } = readHistory(repo.root, today()).changes[0]!;
  expect(dispositionOf(today(), 'base')?.value).toBe('in_progress');
  expect(dispositionOf(before, 'base')).toEqual(dispositionOf(withTermSet.set, 'base'));
  expect(bindingsOf(before)).toEqual(bindingsOf(withTermSet.set));
  expect(before.registry?.terms).toEqual(withTermSet.set.registry?.terms);
});

it('says where a history begins', () => {
  const repo = changedSet();
  repo.run('build', '--out', '_site');
  const textOf = (page: string) => repo.read(`_site/${page}/index.html`).replace(/<[^>]+>/g, '');
  for (const page of ['changes', 'class/weighing/history'])
    expect(textOf(page)).toContain('with the first commit that has classes in schemas/lab_v2');
  expect(textOf('class/late/history')).toContain('when the class was added');
});
