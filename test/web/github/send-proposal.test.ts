import { expect, it } from 'vitest';
import type { Operation } from '../../../core/proposal/proposal.ts';
import { proposalDigest } from '../../../core/submission.ts';
import { setSession } from '../../../web/github/session.ts';
import type { Site } from '../../../web/site/page-data.ts';
import {
  EditedMeanwhile,
  sendProposal,
  UnconfirmedAmendment,
  type Outgoing,
} from '../../../web/submit/send-proposal.ts';
import { openLoop } from '../../actions/open-loop.ts';
import { classText, field } from '../../support/classes.ts';
import { addition, issueBody, review } from '../../support/sets.ts';

const lens = (...names: string[]) => [
  addition(classText('lens', { fields: names.map((name) => field(name)) })),
];

async function signedIn() {
  const loop = await openLoop();
  const { apiUrl } = loop.sandbox;
  const site = { repository: 'demo/schemas', apiUrl } as Site;
  async function send(
    operations: Operation[],
    more: Partial<Outgoing> & { rationale?: string } = {},
    role = 'contributor',
  ) {
    const login = `demo-${role}`;
    setSession(site, { token: login, login, apiUrl });
    const proposal = { operations, rationale: more.rationale ?? '' };
    const sent = await sendProposal(site, login, { proposal, review: review(operations), ...more });
    await loop.sandbox.idle();
    return sent.kind;
  }
  const bodies = async () =>
    (await loop.as('maintainer').issues.listForRepo({ owner: 'demo', repo: 'schemas' })).data.map(
      ({ body }) => body,
    );
  return { loop, send, bodies };
}

it('files a proposal once, even if the answer is lost or it is sent again', async () => {
  const { loop, send, bodies } = await signedIn();
  loop.sandbox.faults.add({
    when: 'after',
    status: 502,
    match: ({ method, runId }) => method === 'POST' && !runId,
  });
  expect([await send(lens('maker')), await send(lens('maker'))]).toEqual(['created', 'existing']);
  expect(await bodies()).toHaveLength(1);
});

it('revises an issue, but never over an edit that the draft has not seen', async () => {
  const { loop, send, bodies } = await signedIn();
  await send(lens('maker'), { rationale: 'First.' });
  const began = {
    revised: {
      issue: 1,
      digest: proposalDigest({ operations: lens('maker') }),
      rationale: 'First.',
    },
  };
  expect(await send(lens('maker'), { ...began, rationale: 'First.' })).toBe('unchanged');

  await loop.edit(1, { body: issueBody(lens('maker'), 'Reworded.') });
  for (const rationale of ['Mine.', 'First.'])
    await expect(send(lens('mount'), { ...began, rationale })).rejects.toThrow(EditedMeanwhile);
  const merged = { revised: { ...began.revised, rationale: 'Reworded.' }, rationale: 'Reworded.' };
  expect(await send(lens('mount'), merged)).toBe('updated');
  await expect(send(lens('coating'), merged)).rejects.toThrow(EditedMeanwhile);
  expect(await bodies()).toEqual([expect.stringMatching(/^(?=[^]*Reworded\.)(?=[^]*mount)/)]);
});

it("lets only a maintainer who has confirmed it change someone else's, and nobody a closed one", async () => {
  const { loop, send } = await signedIn();
  await send(lens('maker'));
  const revised = { issue: 1, rationale: '' };
  await expect(send(lens('mount'), { revised }, 'triager')).rejects.toThrow(
    'only its author or a maintainer',
  );
  await expect(send(lens('mount'), { revised }, 'maintainer')).rejects.toThrow(
    UnconfirmedAmendment,
  );
  expect(await send(lens('mount'), { revised, isAmendment: true }, 'maintainer')).toBe('updated');
  await loop.edit(1, { state: 'closed' });
  await expect(send(lens('coating'), { revised })).rejects.toThrow('has been closed');
});
