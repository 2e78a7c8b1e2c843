import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { openCheckout } from '../../repository/open-checkout.ts';
import { tempRepo } from '../support/cli.ts';

const PATH = 'schemas/V_delta/stable/subject.json';

test.each(['LF', 'CRLF'])(
  'with core.autocrlf, a file that git stores with %s has the id of its blob',
  (stored) => {
    const repo = tempRepo({ git: true });
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=T', '-c', 'user.email=t@example.org', ...args], {
        cwd: repo.root,
      })
        .toString()
        .trim();
    if (stored === 'CRLF') {
      repo.write(PATH, repo.read(PATH).replaceAll('\n', '\r\n'));
      git('commit', '--all', '--message', 'Windows');
    }
    git('config', 'core.autocrlf', 'true');
    repo.remove(PATH);
    git('checkout', PATH);
    expect(repo.read(PATH)).toContain('\r\n');
    expect(openCheckout(repo.root).set.classes.get('subject')?.blobId).toBe(
      git('rev-parse', `HEAD:${PATH}`),
    );
  },
);
