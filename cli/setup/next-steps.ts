import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { count } from '../../core/text/wording.ts';
import type { ActionsSource } from './actions-source.ts';
import { githubLinks, PULL_REQUEST_SETTING } from './github-links.ts';

interface Setup {
  config: Config;
  actions: ActionsSource;
  defaultBranch: string;
  /** How many errors the set has. */
  errors: number;
}

function numbered(steps: string[][]): string[] {
  return steps.flatMap(([first, ...rest], index) => [
    `  ${index + 1}. ${first}`,
    ...rest.map((line) => `     ${line}`),
  ]);
}

function requiredSteps({ config, defaultBranch, errors }: Setup): string[][] {
  const links = githubLinks(config);
  const fix = [
    `The set has ${count(errors, 'error')}. Run \`did-studio check --fix\`, which fixes the index and lists the rest.`,
  ];
  const site = config.siteUrl ? [`The site will be at ${config.siteUrl}/`] : [];
  return [
    ...(errors > 0 ? [fix] : []),
    ['Under "Build and deployment", set the source to "GitHub Actions":', links.pages],
    [`Under "Workflow permissions", turn on ${PULL_REQUEST_SETTING}:`, links.actions],
    [`Commit the files and get them onto ${defaultBranch}.`, ...site],
    ['Run `did-studio doctor`, with a token in GITHUB_TOKEN.'],
  ];
}

function signInSteps({ config, actions }: Setup): string[][] {
  const links = githubLinks(config);
  const origin = config.siteUrl ? new URL(config.siteUrl).origin : "the site's origin";
  return [
    [
      'Register a GitHub App, tick "Enable Device Flow", and install it on the repository:',
      links.newApp,
      'or, for an organization:',
      links.newOrganizationApp,
    ],
    [
      `Deploy the relay, with the App's client id and ${origin} as its allowed origin:`,
      `${config.githubUrl}/${actions.repository}/blob/${actions.ref}/docs/setup.md#the-relay`,
    ],
    [`Add \`clientId\` and \`relayUrl\` to ${CONFIG_FILE}.`],
  ];
}

/** What `init` cannot do itself. */
export function nextSteps(setup: Setup): string[] {
  const lines = ['Left to do:', ...numbered(requiredSteps(setup))];
  if (setup.config.clientId && setup.config.relayUrl) return lines;
  return [
    ...lines,
    '',
    'Optional, for "Sign in with GitHub" on the site. Submitting works without it.',
    ...numbered(signInSteps(setup)),
  ];
}
