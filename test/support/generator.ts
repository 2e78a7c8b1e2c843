/** @file A repository's own generator, as did_v2 has one: it lists the classes, and its CI fails on a stale list. */
import { spawnSync } from 'node:child_process';

export const LIST = 'docs/generated/classes.md';

const SCRIPT = `import json, pathlib, sys

files = [json.loads(path.read_text('utf8')) for path in pathlib.Path('schemas').rglob('*.json')]
names = sorted(content['document_class']['class_name'] for content in files if 'document_class' in content)
if 'retired' in names:
    sys.exit('The name retired is retired.')
text = f'# {len(names)} classes\\n\\n' + ''.join(f'- {name}\\n' for name in names)
target = pathlib.Path('${LIST}')
if '--ci' in sys.argv:
    sys.exit(0 if target.exists() and target.read_text() == text else 'The list is stale.')
target.parent.mkdir(parents=True, exist_ok=True)
target.write_text(text)
`;

export const GENERATE = { command: 'python3 tools/gates.py', paths: ['docs/generated/**'] };

/** The script, and a config that runs it. */
export function generatorFiles(generate: object = {}, config: object = {}): Record<string, string> {
  return {
    'tools/gates.py': SCRIPT,
    'did-studio.config.json': JSON.stringify({ ...config, generate: { ...GENERATE, ...generate } }),
  };
}

/** What the repository's CI would say of these files. Empty if it is green. */
export function runGates(folder: string): string {
  const { status, stderr } = spawnSync('python3', ['tools/gates.py', '--ci'], { cwd: folder });
  return status === 0 ? '' : String(stderr) || 'It did not run.';
}
