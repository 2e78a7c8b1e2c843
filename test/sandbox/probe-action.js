// Stands in for an action: makes the API calls in its `calls` input and prints what it was given.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';

const { env } = process;
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' }).trim().split('\n');

const replies = [];
for (const [method, path, body] of JSON.parse(env.INPUT_CALLS ?? '[]')) {
  const response = await fetch(`${env.GITHUB_API_URL}/repos/${env.GITHUB_REPOSITORY}${path}`, {
    method,
    headers: { Authorization: `Bearer ${env.INPUT_TOKEN}` },
    body: JSON.stringify(body),
  });
  replies.push({ status: response.status, message: (await response.json()).message });
}

const clone = existsSync('.git') && {
  commits: git('log', '--format=%H'),
  branches: git('for-each-ref', '--format=%(refname:short)', 'refs/remotes'),
  files: readdirSync('.'),
};
const event = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8'));
console.log(JSON.stringify({ env, event, replies, clone, cwd: process.cwd(), pid: process.pid }));
appendFileSync(env.GITHUB_OUTPUT, 'line=a=b\nblock<<END\nc\nd\nEND\n');
appendFileSync(env.GITHUB_STEP_SUMMARY, 'Probed.');

if (env.INPUT_END === 'fail') process.exitCode = 1;
if (env.INPUT_END === 'never') setInterval(() => {}, 1000);
