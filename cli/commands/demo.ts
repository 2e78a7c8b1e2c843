import { once } from 'node:events';
import { UnreadableInput } from '../../core/unreadable-input.ts';
import { loadSettings } from '../../repository/open-checkout.ts';
import { CONTRIBUTOR, MAINTAINER } from '../../sandbox/identity.ts';
import { startDemo, type Demo } from '../demo/start-demo.ts';
import { EXIT, print, printMessage, type ExitCode, type RepoOption } from '../outcome.ts';
import { readClient } from '../site/client-files.ts';

function welcome(running: Demo, skipsGenerator: boolean): string {
  const { siteUrl, sandbox } = running;
  const [noun, start] = running.source().set.registry
    ? [
        'term',
        'search for something that you record, such as "lick", and propose it as a term,\n     with a definition and a dataset',
      ]
    : ['class', 'choose "Add new schema", and describe a class'];
  return `
DID Schema Studio is running on a temporary copy. Nothing reaches GitHub or your files.

  Site:            ${siteUrl}/
  Sandbox GitHub:  ${sandbox.url}/

Try the whole loop:
  1. Open the site, ${start}.
  2. Choose "Review and submit", then "Submit for review", and sign in as ${CONTRIBUTOR.login}.
     An account's name also works as its token.
  3. Choose "Follow it here", sign out, sign in as ${MAINTAINER.login}, and choose "Approve".
  4. Open the pull request, switch to ${MAINTAINER.login}, and merge it. The ${noun} is now on the site.

${skipsGenerator ? "The config's generator is not run. Give --generate to run it.\n" : ''}Press Ctrl+C to stop.
`;
}

function explainPort(error: unknown): never {
  const { code, port } = error as NodeJS.ErrnoException & { port?: number };
  if (port === undefined) throw error;
  const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
  throw new UnreadableInput(
    `Port ${port} ${cause}. The demo needs two in a row: choose others with --port.`,
  );
}

export async function demo(
  options: RepoOption & { port: number; generate?: boolean },
): Promise<ExitCode> {
  const stopped = Promise.race(
    ['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => once(process, signal)),
  );
  const running = await startDemo({ ...options, client: readClient(), log: printMessage }).catch(
    explainPort,
  );
  print(welcome(running, !options.generate && loadSettings(options.repo).generate !== undefined));
  await stopped;
  await running.close();
  return EXIT.fine;
}
