import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { edited, familyClass } from '../support/classes.ts';
import { tempRepo } from '../support/cli.ts';
import { hasFixtures, sampleRepo } from '../support/fixtures.ts';
import { changed, CONFIG, FAMILY, familyFiles } from '../support/layouts.ts';
import { family, fileOf } from '../support/sets.ts';

const ACTIONS = ['--actions', 'lab/studio@v1'];
const familyRepo = (git = false) => tempRepo({ files: familyFiles(), git });

it('init finds a set with families, and ignores a copy that git ignores', () => {
  const repo = familyRepo(true);
  repo.remove(CONFIG);
  repo.write('.gitignore', 'web/public\n');
  repo.write('web/public/old/stable/did_schema_meta.json', '{}');
  repo.write('web/public/old/stable/base.json', fileOf('base').text);
  expect(repo.run('init', ...ACTIONS).stdout).toContain(`${FAMILY.dir} (12 classes)`);
  repo.remove(CONFIG);
  repo.remove('.gitignore');
  expect(repo.run('init', ...ACTIONS).stderr).toContain('There are several schema sets');
});

it.skipIf(!hasFixtures)('init, check and build take the did_v2 sample with no config', () => {
  const repo = tempRepo({ from: sampleRepo });
  expect(repo.run('check')).toMatchObject({
    code: 1,
    // The sample is abridged: its bindings name terms and a class that it lacks.
    stdout: expect.stringMatching(/error: `bacterial patch`.*not a registered term/),
    stderr: 'Checked 30 classes: 4 errors, 8 warnings.\n',
  });
  expect(repo.run('build', '--out', 'site').code).toBe(0);
  expect(repo.run('init', ...ACTIONS).code).toBe(0);
  expect(JSON.parse(repo.read(CONFIG))).toEqual({ schemaDir: 'schemas/did_v2' });
});

it.each([
  [[], 'imaging'],
  [['--family', 'value'], 'value'],
])('propose %j and apply put a class into %s', (flags, folder) => {
  const repo = familyRepo();
  const body = repo.run(
    'propose',
    repo.write('new.json', familyClass('blink', { superclasses: ['recording'] })),
    ...flags,
  ).stdout;
  expect(repo.run('apply', repo.write('body.md', body)).stdout).toContain(
    `wrote ${FAMILY.dir}/${folder}/blink.json\n`,
  );
  expect(repo.run('check')).toMatchObject({ code: 0, stdout: '' });
});

it('propose takes the family from where a new file lies, and names the families when given a wrong one', () => {
  const repo = familyRepo(true);
  const path = repo.write(`${FAMILY.dir}/imaging/blink.json`, familyClass('blink'));
  expect(repo.run('propose', path).stdout).toContain('- `blink`: family `imaging`, base `none`');
  expect(repo.run('propose', path, '--family', 'other')).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('Choose from `core`'),
  });
});

it('check --base reports a deleted class as breaking', () => {
  const repo = familyRepo(true);
  repo.remove(fileOf('weighing', family).path);
  repo.write(
    FAMILY.dispositions,
    changed(repo.read(FAMILY.dispositions), ({ classes }) => delete classes.weighing),
  );
  expect(repo.run('check', '--fix', '--base', 'main')).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(
      /^schemas.lab_v2.weighing.json:1:1: warning: .*`weighing` is deleted. This is a breaking change.*\n$/,
    ),
  });
});

it('diff calls a new counted dependency major, in any folder', () => {
  const repo = tempRepo();
  const { text } = fileOf('pairing', family);
  const files = [
    repo.write('old.json', edited(text, [['depends_on'], []])),
    repo.write('new.json', text),
  ];
  expect(repo.run('diff', ...files).stdout).toContain(
    'major  Required dependency `animal_id` is added',
  );
});

it('publishes no file that the index names outside the repository or behind a link', () => {
  const [repo, secret] = [
    familyRepo(),
    tempRepo({ files: { 'secret.json': '{"key": "hunter2"}' } }),
  ];
  symlinkSync(secret.root, join(repo.root, 'linked'));
  const paths = [
    join(secret.root, 'secret.json'),
    `../${secret.root.split('/').at(-1)}/secret.json`,
    'linked/secret.json',
  ];
  for (const path of paths) {
    repo.write(
      FAMILY.index,
      changed(familyFiles()[FAMILY.index], ({ schemas }) =>
        schemas.unshift({ class_name: 'secret', path, is_meta: true }),
      ),
    );
    expect(repo.run('check').stdout).toContain('lists `secret`, but there is no such file');
  }
  expect(repo.run('build', '--out', 'site').code).toBe(0);
  expect(JSON.stringify(repo.snapshot())).not.toContain('hunter2');
});
