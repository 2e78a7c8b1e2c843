import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decide, type Snapshot } from '../../../core/state/decide.ts';
import type { TimelineEntry } from '../../../core/state/timeline.ts';
import { seeded } from '../../support/arbitraries.ts';

const by = (login: string, entry: object) =>
  ({ id: '', at: '', login, isWriter: login.startsWith('maintainer'), ...entry }) as TimelineEntry;
const approval = (login = 'maintainer') =>
  by(login, { kind: 'approval', how: 'comment', isPublished: login === 'maintainer' });
const request = (login = 'maintainer') => by(login, { kind: 'request', how: 'label' });
const comment = (login: string) => by(login, { kind: 'comment' });
const verdict = (login: string, asksForChanges: boolean) =>
  by(login, { kind: 'verdict', asksForChanges });

const PUBLISHED: Snapshot = {
  isOpen: true,
  author: 'author',
  closedBy: undefined,
  labels: [],
  digest: 'a',
  review: 'valid',
  isBreaking: false,
  timeline: [],
  pull: { state: 'open', isOutdated: false },
  hasMergedPull: false,
  isCurrent: true,
  misfit: undefined,
  wasMergedEarly: false,
};

const stateAfter = (timeline: TimelineEntry[]) =>
  decide({ ...PUBLISHED, timeline: [approval(), ...timeline] });

it.each([
  ['a request', [request()], 'changes requested', 'contributor'],
  ["the author's answer", [request(), comment('author')], 'changes requested', 'maintainers'],
  [
    'a +1 after that',
    [request(), comment('author'), comment('bystander')],
    'changes requested',
    'maintainers',
  ],
  [
    'a reply after that',
    [request(), comment('author'), comment('maintainer')],
    'changes requested',
    'contributor',
  ],
  ["a bystander's review", [verdict('bystander', true)], 'pull request open', 'maintainers'],
  [
    "a writer's review",
    [verdict('maintainer', true), verdict('maintainer 2', false)],
    'changes requested',
    'contributor',
  ],
  [
    'a later review that was dismissed',
    [verdict('maintainer', true), verdict('maintainer', false)],
    'pull request open',
    'maintainers',
  ],
])('after %s', (_, timeline, status, turn) => {
  expect(stateAfter(timeline)).toMatchObject({ status, turn });
});

const decisions = [
  approval(),
  request(),
  by('maintainer', { kind: 'take-back' }),
  by('', { kind: 'lapse' }),
];

it('lets a pull request be merged only if the last decision approves it, whatever bystanders do', () => {
  const noise = [
    approval('bystander'),
    request('bystander'),
    comment('bystander'),
    verdict('bystander', true),
  ];
  const property = fc.property(fc.array(fc.constantFrom(...decisions, ...noise)), (drawn) => {
    const own = drawn.filter((one) => decisions.includes(one));
    const state = stateAfter(drawn.map((one) => ({ ...one })));
    expect(state).toEqual(stateAfter(own.map((one) => ({ ...one }))));
    const isApproved = (own.at(-1)?.kind ?? 'approval') === 'approval';
    expect([state.labels.includes('approved'), !state.hold && !state.closes]).toEqual([
      isApproved,
      isApproved,
    ]);
  });
  fc.assert(property, seeded());
});
