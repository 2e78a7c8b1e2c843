import type { Page } from '@playwright/test';
import { join } from 'node:path';
import { checkSet } from '../../../core/rules/check-set.ts';
import { casesFolder, hasFixtures } from '../../support/fixtures.ts';
import { worded } from '../../support/messages.ts';
import { checkoutOf } from '../../support/sets.ts';
import { newTermsIn, TERM_FILE_RESULTS } from '../../support/term-cases.ts';
import { novemberFiles, rowOf, rowsIn, termFiles, TERMS } from '../../support/terms.ts';
import { addField, button, downloaded, input, link, pick } from '../support/editor.ts';
import { withOls } from '../support/ols.ts';
import { signInWithToken } from '../support/sign-in.ts';
import { JOURNEY, expect, expectAccessible } from '../support/test.ts';

const test = withOls([
  {
    iri: 'http://www.ontology-of-units-of-measure.org/resource/om-2/ohm',
    label: 'ohm',
    description: ['The unit of resistance.'],
  },
  {
    iri: 'http://purl.obolibrary.org/obo/UBERON_0000955',
    obo_id: 'UBERON:0000955',
    label: 'old brain',
    ontology_name: 'cl',
  },
  {
    iri: 'http://purl.obolibrary.org/obo/UBERON_0000955',
    obo_id: 'UBERON:0000955',
    label: 'brain',
    ontology_name: 'uberon',
  },
  {
    iri: 'http://purl.obolibrary.org/obo/UBERON_0000001',
    obo_id: 'UBERON:0000001',
    label: 'obsolete part',
    obsolete: true,
  },
]);

const tab = (page: Page, name: RegExp) =>
  button(page.getByRole('group', { name: 'Items in this proposal' }), name);

test.describe('on the November set', () => {
  test.skip(!hasFixtures, 'The November set is not here.');

  test(
    'a prefix, a term under it, a unit, an admitted value and a value kind go in as one issue',
    JOURNEY,
    async ({ page, demo, ols }) => {
      const site = await demo({ files: novemberFiles(), config: { ontologyUrl: ols.url } });
      const another = async (name: string) => {
        await button(page, 'Add another term').click();
        await page.keyboard.type(name);
      };
      await page.goto(`${site.url}terms/new/?name=pAAV-ChR2`);
      await signInWithToken(page);
      await input(page, 'Id or web address').fill('Addgene:20298');
      await button(page, 'Propose this prefix').click();
      await input(page, 'Full name').fill('Addgene plasmid repository');
      await input(page, 'Address of one of its terms').fill('https://www.addgene.org/20298/');
      await expect(
        page.getByText('Addgene:20298 leads to https://www.addgene.org/20298'),
      ).toBeVisible();
      await expectAccessible(page);

      await tab(page, /^Term/).click();
      await input(page, 'Dataset or paper').fill('Fibre photometry');
      await another('millimetre');
      await expect(page.getByText('1 mm = 0.001 m')).toBeVisible();
      await input(page, 'Id or web address').fill('om:millimetre');
      await another('odour plate');
      await expect(button(page, /^Use brain/)).toBeVisible();
      await input(page, 'Definition').fill('A plate with a drop of odorant.');
      await input(page, 'Parent').fill('Petri Dish');
      await expect(input(page, 'What was searched')).toHaveValue(
        /^“odour plate” in the ontology service: ohm/,
      );
      await button(page, 'Add it to “material type”').click();
      await expectAccessible(page);

      await button(page, 'Add a value kind').click();
      await input(page.getByRole('dialog'), 'Name').fill('resistance');
      await expectAccessible(page);
      await button(page, 'Add the value kind').click();
      await button(page, 'Use ohm, om:ohm').click();

      await button(page, 'Review and submit').click();
      await expect(page.getByRole('table', { name: 'For minting' })).toContainText('Petri Dish');
      await button(page, 'Submit for review').click();
      await link(page, 'Follow it here').click();
      await expect(page.getByRole('table', { name: 'Bindings' })).toContainText('odour plate');
      await site.loop.approve(1);
      await site.loop.merge(1);
      const texts = site.loop
        .git('ls-tree', '-r', '--name-only', 'main')
        .split('\n')
        .filter((path) => path.endsWith('.json'));
      const { set, validate } = checkoutOf(
        Object.fromEntries(texts.map((path) => [path, site.loop.read('main', path)])),
      );
      expect(
        worded(checkSet(set, validate)).filter(({ severity }) => severity === 'error'),
      ).toEqual([]);

      await page.reload();
      for (const name of ['Prefixes', 'New terms', 'Bindings'])
        await expect(page.getByRole('table', { name })).toBeVisible();
      const shows = async (address: string, text: string | RegExp) => {
        await page.goto(site.url + address);
        await expect(page.locator('main')).toContainText(text);
      };
      await shows('terms/?term=millimetre', '1 mm = 0.001 m');
      await shows('terms/?term=material+type', 'odour plate');
      await shows('terms/?term=pAAV-ChR2', 'Addgene:20298');
      await expect(link(page, 'Addgene:20298')).toHaveAttribute(
        'href',
        'https://www.addgene.org/20298',
      );
      await shows('terms/?only=staged', /1 term\..*odour plate/);
      await shows('terms/?only=units&q=photometry', /2 terms match.*millimetre.*ohm/);
      expect(await downloaded(page, button(page, 'Download these as TSV'))).toMatch(
        /\nmillimetre\tom:millimetre\t.*\tmetre\t0.001\t/,
      );
      await shows('class/CURIE_lookups_meta/', 'Addgene plasmid repository');
      await shows('class/resistance/', 'ohms');
      await shows('changes/', /material type[^]*Addgene/);
      await page.goto(`${site.url}guide/#name=seal&unit=GOhm`);
      await expect(input(page, 'Value kind of seal')).toHaveValue('resistance');
    },
  );

  test('each of the files that people bring gives its result in the grid', async ({
    page,
    novemberSite,
  }) => {
    for (const [name, { terms, refused, says = '' }] of Object.entries(TERM_FILE_RESULTS)) {
      await page.goto(`${novemberSite.url}terms/new/`);
      await input(page, 'Choose a file').setInputFiles(join(casesFolder, 'terms', name));
      const main = page.locator('main');
      if (!name.endsWith('.obo'))
        await expect(main, name).toContainText(
          `${terms.length} new${refused ? `, ${refused} refused` : ''}.`,
        );
      await expect(main, name).toContainText(says);
      expect(newTermsIn(await main.innerText()), name).toEqual(terms);
      await expect(button(page, 'Propose this prefix')).toHaveCount(
        name === 'real-prefix.tsv' ? 2 : 0,
      );
      await page.goto(novemberSite.url);
      await page.evaluate(() => localStorage.clear());
    }
  });
});

test("a variable's page leads to its list, where taking a value out is breaking", async ({
  page,
  termSite,
}) => {
  await page.goto(`${termSite.url}terms/?term=recording+site`);
  await link(page, 'Change what it admits').click();
  await pick(input(page, 'Values'), 'device');
  await button(page, 'Take out hippocampal formation').click();
  await expect(page.getByText(/no longer lists hippocampal formation.*breaking/)).toBeVisible();
  await expectAccessible(page);
  await page.reload();
  await button(page, 'Put hippocampal formation back').click();
  await input(page, 'Values').fill('barrel cortex');
  await page.getByRole('option', { name: 'Propose “barrel cortex” as a new term' }).click();
  await input(page, 'Id or web address').fill('UBERON:0010415');
  await input(page, 'Dataset or paper').fill('Whisking');
  await button(page, 'Review and submit').click();
  await expect(page.getByRole('table', { name: 'Bindings' })).toContainText(
    /Values: added.*device.*barrel cortex \(UBERON:0010415\)/,
  );
  await expect(page.getByText(/no errors/)).not.toContainText('breaking');
});

test('a change to a near match keeps its definition, and shows what was typed', async ({
  page,
  termSite,
}) => {
  await page.goto(`${termSite.url}terms/new/?name=pupil+diameters&definition=Mine.`);
  await button(page, 'Propose a change to pupil diameter').click();
  await expect(input(page, 'Definition')).toHaveValue(
    rowOf(rowsIn(termFiles()[TERMS.source]), 'pupil diameter').definition as string,
  );
  await expect(page.locator('.notice pre')).toHaveText('Mine.');
});

test('a class offers the prefix that its term lacks, in a set without terms too', async ({
  page,
  exampleSite,
}) => {
  await page.goto(`${exampleSite.url}new/?name=sleep_bout`);
  await input(await addField(page, { name: 'state', documentation: 'It.' }), 'Ontology term').fill(
    'MP:0011396 sleep',
  );
  await page.getByRole('option', { name: /as typed/ }).click();
  await button(page, 'Propose this prefix').click();
  await input(page, 'Full name').fill('Mammalian Phenotype Ontology');
  await button(page, /^use http/).click();
  await button(page, 'Review and submit').click();
  await expect(
    page.getByText(/^Adds the prefix mp and adds sleep_bout.*no errors, no warnings/),
  ).toBeVisible();
});
