import { run } from './run.ts';

for (const { text, isFailure } of await run(process.env)) {
  // Loaded only for a failure, since it takes longer to load than all the rest of the Action.
  if (isFailure) (await import('@actions/core')).setFailed(text);
  else console.log(text);
}
