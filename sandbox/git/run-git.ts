import { spawnSync } from 'node:child_process';

export interface GitCall {
  input?: string | Buffer;
  env?: Record<string, string>;
  cwd?: string;
}

export class GitError extends Error {}

const INHERITED = ['PATH', 'TMPDIR', 'TEMP', 'TMP', 'SystemRoot', 'PATHEXT', 'GIT_EXEC_PATH'];

/** An environment in which nothing of the user's git set-up applies: hooks, signing, identity. */
export function isolatedEnvironment(home: string): Record<string, string> {
  const inherited = INHERITED.flatMap((name): [string, string][] => {
    const value = process.env[name];
    return value === undefined ? [] : [[name, value]];
  });
  return {
    ...Object.fromEntries(inherited),
    HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ATTR_NOSYSTEM: '1',
  };
}

/** Runs git on one repository. Calls block, which makes each API request atomic without locks. */
export class Git {
  readonly dir: string;
  /** An empty folder that stands in for the home folder and holds scratch files. */
  readonly home: string;

  constructor(dir: string, home: string) {
    this.dir = dir;
    this.home = home;
  }

  bytes(args: string[], call: GitCall = {}): Buffer {
    const result = spawnSync('git', args, {
      cwd: call.cwd ?? this.home,
      input: call.input,
      maxBuffer: Infinity,
      env: {
        ...isolatedEnvironment(this.home),
        GIT_DIR: this.dir,
        GIT_LITERAL_PATHSPECS: '1',
        TZ: 'UTC',
        ...call.env,
      },
    });
    if (result.error) throw new Error(`The sandbox cannot run git: ${result.error.message}`);
    if (result.status !== 0) throw new GitError(`git ${args[0]}: ${String(result.stderr).trim()}`);
    return result.stdout;
  }

  text(args: string[], call?: GitCall): string {
    return this.bytes(args, call).toString().trimEnd();
  }

  /**
   * Returns undefined if git fails. For commands where that is an answer, such as "no such object".
   */
  tryText(args: string[], call?: GitCall): string | undefined {
    try {
      return this.text(args, call);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }
}
