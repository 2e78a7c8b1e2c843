import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { count } from '../../core/text/wording.ts';
import { githubLinks, PULL_REQUEST_SETTING } from './github-links.ts';

interface Setup {
  config: Config;
  /** The workflows that publish another site to Pages. */
  otherSites: string[];
  /** The relay that was written, if one was. */
  relay: { path: string; clientId: string | undefined } | undefined;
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

function requiredSteps({ config, defaultBranch, errors, otherSites }: Setup): string[][] {
  const links = githubLinks(config);
  const fix = [
    `The set has ${count(errors, 'error')}. Run \`did-studio check --fix\`, which fixes the index and lists the rest.`,
  ];
  const site = config.siteUrl ? [`The site will be at ${config.siteUrl}/`] : [];
  return [
    ...(errors > 0 ? [fix] : []),
    ...otherSites.map((path) => [
      `${path} also publishes to GitHub Pages, and each site would replace the other.`,
      'Keep one of the two, or build this site into a subfolder of the other.',
    ]),
    [
      'Under "Build and deployment", set the source to "GitHub Actions":',
      links.pages,
      'Pages makes the set public, even if the repository is private.',
    ],
    [`Under "Workflow permissions", turn on ${PULL_REQUEST_SETTING}:`, links.actions],
    [`Commit the files and get them onto ${defaultBranch}.`, ...site],
    ['Run `did-studio doctor`, with a token in GITHUB_TOKEN.'],
  ];
}

function relayStep({ config, relay }: Setup): string[] {
  if (!relay)
    return [
      'Write the relay with `did-studio init --relay --client-id ID`, which says how to deploy it.',
    ];
  const missing = [!relay.clientId && 'CLIENT_ID', !config.siteUrl && 'ALLOWED_ORIGINS'].filter(
    Boolean,
  );
  return [
    missing.length > 0
      ? `Fill in ${missing.join(' and ')} at the top of ${relay.path}, and deploy it:`
      : 'Deploy the relay:',
    `npx wrangler deploy ${relay.path} --name did-studio-relay --compatibility-date 2025-01-01`,
  ];
}

function signInSteps(setup: Setup): string[][] {
  const { config } = setup;
  const links = githubLinks(config);

  return [
    [
      'Register a GitHub App, tick "Enable Device Flow", and install it on the repository:',
      links.newApp,
      'or, for an organization:',
      links.newOrganizationApp,
    ],
    relayStep(setup),
    [`Add \`clientId\` and \`relayUrl\` to ${CONFIG_FILE}.`],
  ];
}

/** What `init` cannot do itself. */
export function nextSteps(setup: Setup): string[] {
  const lines = ['Left to do:', ...numbered(requiredSteps(setup))];
  if (setup.config.clientId && setup.config.relayUrl && !setup.relay) return lines;
  return [
    ...lines,
    '',
    'Optional, for "Sign in with GitHub" on the site. Submitting works without it.',
    ...numbered(signInSteps(setup)),
  ];
}
