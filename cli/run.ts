import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { fileFailure } from '../repository/read-text.ts';
import { EXIT, exitCodeOf, printMessage, type ExitCode } from './outcome.ts';
import { version } from '../package.json' with { type: 'json' };

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function columnOption(): Option {
  return new Option('--column <heading=role>', 'what a column holds; give it once for each')
    .argParser((text, earlier: string[]) => [...earlier, text])
    .default([]);
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= 65_534) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 65534.');
}

/** Each command's code loads when it is called, so that `check` does not wait for React. */
function createProgram(finish: (code: ExitCode) => void): Command {
  const program = new Command('did-studio')
    .description('Browse, check and change a set of DID/NDI document classes.')
    .version(version)
    .showHelpAfterError('Run it with --help to see the usage.')
    .exitOverride();
  const command = <Args extends unknown[]>(
    usage: string,
    description: string,
    load: () => Promise<(...args: Args) => ExitCode | Promise<ExitCode>>,
  ): Command =>
    program
      .command(usage)
      .description(description)
      .option('--repo <dir>', 'the schema repository', '.')
      .action(async (...args: unknown[]) =>
        finish(await exitCodeOf(async () => (await load())(...(args as Args)))),
      );

  command(
    'demo',
    'Run the site and a sandbox GitHub on a temporary copy.',
    async () => (await import('./commands/demo.ts')).demo,
  )
    .option('--port <n>', "the site's port; the sandbox takes the next", portNumber, 4173)
    .option('--generate', "run the config's generator for each pull request");
  command(
    'build',
    'Write the static site.',
    async () => (await import('./commands/build.ts')).build,
  ).requiredOption('--out <dir>', 'where to write it');
  command(
    'check [files...]',
    'Check the set, or these files as a proposal to it.',
    async () => (await import('./commands/check.ts')).check,
  )
    .option('--terms <file>', 'check this batch of terms: CSV, TSV, .xlsx or a JSON list')
    .addOption(columnOption())
    .option('--json', 'print the findings as JSON')
    .option('--fix', 'make the index agree with the files, and add missing dispositions')
    .option(
      '--base <ref>',
      'check only what changed since this git commit, version bumps included',
    );
  command(
    'diff [old] [new]',
    'Say what changed between two class files, or in the whole set since a commit.',
    async () => (await import('./commands/diff.ts')).diff,
  )
    .option('--from <ref>', 'compare the whole set with this git commit')
    .option('--to <ref>', 'the later commit (default: the working tree)')
    .option('--json', 'print the changes as JSON');
  command(
    'propose [files...]',
    'Print the issue body for class files and a batch of terms, or for your edits since a commit.',
    async () => (await import('./commands/propose.ts')).propose,
  )
    .option('--base <ref>', 'propose how the working tree differs from this git commit')
    .option('--terms <file>', 'a batch of terms: CSV, TSV, .xlsx or a JSON list')
    .addOption(columnOption())
    .option('--used-in <text>', 'the dataset or paper that needs the new terms')
    .option('--bump', "raise each edited class's version as its change needs")
    .option('--rename <old=new>', 'rename a class, with all that names it (repeatable)', collect)
    .option('--retire <name[=successor]>', 'retire a class (repeatable)', collect)
    .option('--remove <name>', 'remove a class that nothing needs (repeatable)', collect)
    .option('--rationale <text>', 'why the change is needed', '')
    .option(
      '--family <name>',
      "where new classes go, in a set with families (default: the first superclass's)",
    );
  command(
    'apply <body-file>',
    "Write an issue's classes and terms into the working tree, or nothing.",
    async () => (await import('./commands/apply.ts')).apply,
  )
    .option('--approver <name>', "who decided the terms (default: git's user.name)")
    .option('--generate', "also run the config's generator, and write what it changes");
  command(
    'import <file>',
    'Print a class made from a table of fields (CSV, TSV or .xlsx), or from JSON or YAML.',
    async () => (await import('./commands/import.ts')).importFile,
  )
    .option('--name <class>', "the class's name, in snake_case; a table needs it")
    .option('--sheet <name>', "the workbook's sheet (default: the first with a table of fields)")
    .addOption(columnOption());
  command(
    'init',
    'Set a schema repository up: config, workflows and issue template.',
    async () => (await import('./commands/init.ts')).init,
  )
    .option(
      '--actions <owner/repo@ref>',
      "where on GitHub the workflows find this package's actions",
    )
    .option(
      '--vendor',
      'write the built actions into the repository (default, unless the workflows fetch them)',
    )
    .option(
      '--relay [file]',
      'also write the sign-in relay as one file (default: did-studio-relay.mjs)',
    )
    .option(
      '--client-id <id>',
      "the sign-in App's client id, for the relay (default: the config's)",
    )
    .option('--pages', 'publish the site to GitHub Pages, even if that replaces another site')
    .option('--schema-dir <dir>', 'the schema set, from the root (default: the only one)')
    .option(
      '--repository <owner/name>',
      'where submissions go, even from a fork (default: the repository that the site is built in)',
    )
    .option('--branch <name>', 'its default branch (default: from git)')
    .option('--github-url <url>', 'the address of GitHub Enterprise')
    .option('--force', 'replace workflows, actions and a template that differ');
  command(
    'doctor',
    'Check the set-up. With a token in GITHUB_TOKEN or GH_TOKEN, also check the settings on GitHub.',
    async () => (await import('./commands/doctor.ts')).doctor,
  ).option('--json', 'print the checks as JSON');
  return program;
}

export async function run(argv: readonly string[]): Promise<ExitCode> {
  // A reader such as `head` may stop early; that is not an error.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    printMessage(fileFailure('write', 'the output', error).message);
    process.exit(EXIT.unusable);
  });
  let exitCode: ExitCode = EXIT.fine;
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.unusable;
    throw error;
  }
}
