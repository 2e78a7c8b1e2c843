import { run } from './run.ts';

for (const { text, isFailure } of await run(process.env)) {
  // The runner shows such a line on the run's page.
  console.log(isFailure ? `::error::${text.replaceAll('%', '%25')}` : text);
  if (isFailure) process.exitCode = 1;
}
