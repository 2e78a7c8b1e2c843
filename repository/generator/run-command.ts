/** @file Runs the maintainers' command, with nothing of the job that it does not need. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { devNull } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { count } from '../../core/text/wording.ts';

const MAX_LINES = 30;
const MAX_LINE_LENGTH = 300;
const KEPT_CHARACTERS = 64_000;

/** How long output may still come after the command has ended. A daemon could hold the pipe for ever. */
const DRAIN_MS = 1_000;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const IS_WINDOWS = process.platform === 'win32';

/** A list of what passes, since nobody can list the names that a secret may have. */
const PASSED =
  /^(PATH|HOME|USER|LANG|LC_\w+|TZ|TMPDIR|CI|(DY)?LD_LIBRARY_PATH|VIRTUAL_ENV|CONDA_PREFIX|JAVA_HOME|(HTTPS?|NO)_PROXY|SSL_CERT_(FILE|DIR)|REQUESTS_CA_BUNDLE|NODE_EXTRA_CA_CERTS|SystemRoot|ComSpec|PATHEXT|TE?MP|USERPROFILE|(LOCAL)?APPDATA)$/i;

export function bareEnvironment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => PASSED.test(name))),
    // The user's git config may hold a token, or name a helper that has one.
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TERMINAL_PROMPT: '0',
    // Python buffers its output, and would lose the last lines if it is stopped.
    PYTHONUNBUFFERED: '1',
    PYTHONDONTWRITEBYTECODE: '1',
  };
}

export interface Failure {
  /** Completes "The generator…". */
  reason: string;
  /** The last lines that it printed, without control characters. */
  output: string[];
}

function lastLines(output: string): string[] {
  return stripVTControlCharacters(output)
    .replaceAll('\t', '  ')
    .split(/[\r\n]+/)
    .map((line) => line.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ').trimEnd())
    .filter(Boolean)
    .slice(-MAX_LINES)
    .map((line) => {
      const characters = [...line];
      return characters.length > MAX_LINE_LENGTH
        ? `${characters.slice(0, MAX_LINE_LENGTH).join('')}…`
        : line;
    });
}

/** With all that it has started. */
function stop({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The process group has ended already.
  }
}

/** Undefined if it succeeds. `cleanUp` is called if this process is stopped meanwhile. */
export async function runCommand(
  command: string,
  cwd: string,
  minutes: number,
  cleanUp: () => void,
): Promise<Failure | undefined> {
  const child = spawn(command, {
    cwd,
    env: bareEnvironment(),
    shell: true,
    detached: !IS_WINDOWS,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let [output, reason] = ['', ''];
  const streams = [child.stdout, child.stderr];
  for (const stream of streams)
    stream
      .setEncoding('utf8')
      .on('data', (text: string) => (output = (output + text).slice(-KEPT_CHARACTERS)));

  let timer = setTimeout(() => {
    reason = `was stopped after ${count(minutes, 'minute')}`;
    stop(child);
  }, minutes * 60_000);
  child.on('exit', () => {
    stop(child);
    clearTimeout(timer);
    timer = setTimeout(() => streams.forEach((stream) => stream.destroy()), DRAIN_MS);
  });
  // In a process group of its own, it would not get Ctrl+C.
  const interrupt = (signal: NodeJS.Signals): void => {
    stop(child);
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const [code, signal] = (await once(child, 'close')) as [number | null, string | null];
    if (code === 0) return undefined;
    reason ||= code === null ? `was ended by ${signal}` : `failed with exit code ${code}`;
    return { reason, output: lastLines(output) };
  } finally {
    clearTimeout(timer);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
