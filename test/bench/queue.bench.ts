import { expect, test } from '../browser/support/test.ts';
import { REPO } from '../browser/support/sites.ts';
import { addTerm, madeUpTerms, termBody } from '../support/terms.ts';
import { exampleRepo } from '../support/fixtures.ts';
import { median, report } from './figure.ts';

const WORDS =
  'lick rate pupil spike onset trial reward cue delay lever poke odour whisker speed gain phase'.split(
    ' ',
  );

test('The queue with batches of 100 terms', async ({ page, demo }) => {
  const { url, loop } = await demo({ from: exampleRepo });
  loop.sandbox.settings.runWorkflows = false;
  loop.sandbox.settings.hourlyLimits.anonymous = Infinity;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const scriptTime = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };

  let batches = 0;
  const medians: number[] = [];
  for (const size of [4, 8, 16]) {
    while (batches < size) {
      // Without their numbers, which would tell any two names apart at once.
      const names = madeUpTerms(100, WORDS, ++batches).map(({ name }) =>
        name.replace(/ [\d.]+$/, ''),
      );
      const body = termBody(...[...new Set(names)].map((name) => addTerm(name)));
      await loop.as('contributor').issues.create({ ...REPO, title: `Batch ${batches}`, body });
    }
    const times: number[] = [];
    for (let round = 0; round < 5; round++) {
      await page.goto(`${url}submissions/`);
      await expect(page.locator('.submission-list > li')).toHaveCount(size);
      times.push(await scriptTime());
    }
    medians.push(median(times));
    report(`${size} batches, the main thread until the rows show`, median(times), 'ms');
  }
  report('  16 against 4', medians[2]! / medians[0]!, '×', 5);
});
