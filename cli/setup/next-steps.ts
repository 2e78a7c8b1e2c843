import { CONFIG_FILE, type Config } from '../../core/config.ts';
import { count } from '../../core/text/wording.ts';
import { githubLinks, PULL_REQUEST_SETTING, WORKFLOW_SCOPE } from './github-links.ts';
import type { PagesPlan } from './pages.ts';
import { SITE_WORKFLOW } from './repository-files.ts';

interface Setup {
  config: Config;
  pages: PagesPlan;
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

function pagesSteps({ config, pages: { site, others } }: Setup): string[][] {
  if (site === 'none') return [];
  const named = others.join(' and ');
  const isPublic = 'Pages makes the set public, even if the repository is private.';
  if (site === 'publish') {
    const source = 'Under "Build and deployment", set the source to "GitHub Actions":';
    const clash = [
      `${named} also publishes to GitHub Pages, and each site would replace the other.`,
      'Keep one of the two, or build this site into a subfolder of the other.',
    ];
    return [...(named ? [clash] : []), [source, githubLinks(config).pages, isPublic]];
  }
  if (!named) return [[`Delete ${SITE_WORKFLOW}, since another workflow publishes this site.`]];
  return [
    [
      `${named} also publishes to GitHub Pages, and a repository has only one site there.`,
      `So ${SITE_WORKFLOW} builds this site, and does not publish it.`,
      'To have both, move its step for the site action into that workflow, with `out` naming a subfolder',
      `of what that uploads, and \`fetch-depth: 0\` for its checkout. Then set \`siteUrl\` in ${CONFIG_FILE}.`,
      'To replace the other site, run `did-studio init --pages`.',
      isPublic,
    ],
  ];
}

function requiredSteps(setup: Setup): string[][] {
  const { config, defaultBranch, errors, pages } = setup;
  const fix = [
    `The set has ${count(errors, 'error')}. Run \`did-studio check --fix\`, which fixes the index and lists the rest.`,
  ];
  const site =
    config.siteUrl && pages.site === 'publish' ? [`The site will be at ${config.siteUrl}/`] : [];
  return [
    ...(errors > 0 ? [fix] : []),
    ...pagesSteps(setup),
    [`Under "Workflow permissions", turn on ${PULL_REQUEST_SETTING}:`, githubLinks(config).actions],
    [`Commit the files and get them onto ${defaultBranch}.`, WORKFLOW_SCOPE, ...site],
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
