import { Hono } from 'hono';

// Text and not files, because the sandbox is bundled into the command line tool.
const STYLE = `
* { box-sizing: border-box }
body { margin: 0; font: 16px/1.5 system-ui, sans-serif; color: #1f2733; background: #f6f7f9; overflow-wrap: anywhere }
a { color: #0b57b0 }
:focus-visible { outline: 2px solid #0b57b0; outline-offset: 2px }
h1 { font-size: 1.6rem; line-height: 1.25; margin: 0 0 .5rem }
h2 { font-size: 1.15rem; margin: 1.75rem 0 .5rem }
h3 { font-size: 1rem }
header { background: #fff; border-bottom: 1px solid #d3d8df }
main, .bar { max-width: 58rem; margin: 0 auto; padding: .75rem 1rem }
main { padding-block: 1.5rem 4rem }
.banner { margin: 0; padding: .4rem 1rem; background: #ffe9a8; text-align: center; font-size: .9rem }
.row { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem }
.bar { justify-content: space-between }
nav.row { gap: .25rem 1rem }
.muted { color: #556070; font-weight: normal }
.card { margin: .75rem 0; padding: 1rem; background: #fff; border: 1px solid #d3d8df; border-radius: 8px }
.card > :first-child, .markdown > :first-child { margin-top: 0 }
.card > :last-child, .markdown > :last-child { margin-bottom: 0 }
.card > .caption { margin: -1rem -1rem 1rem; padding: .5rem 1rem; background: #eef1f5; border-radius: 8px 8px 0 0; font-size: .9rem }
.notice { padding: .6rem 1rem; background: #e3effd; border-left: 4px solid #0b57b0; border-radius: 4px }
.notice.error { background: #fde8e8; border-color: #b3261e }
ul.card { padding-block: .25rem; list-style: none }
ul.card > li { padding: .6rem 0 }
ul.card > li + li { border-top: 1px solid #e4e8ed }
.chip { display: inline-block; padding: .05rem .6rem; border-radius: 1rem; background: #e1e6ec; font-size: .85rem; font-weight: 500 }
.chip.open, .chip.success { background: #1b7338; color: #fff }
.chip.closed, .chip.skipped { background: #556070; color: #fff }
.chip.merged { background: #6b3fc0; color: #fff }
.chip.failure { background: #b3261e; color: #fff }
button, input, select, textarea { font: inherit; color: inherit; padding: .35rem .6rem; border: 1px solid #7c8796; border-radius: 6px; background: #fff; max-width: 100% }
button { padding-inline: .9rem; background: #eef1f5; cursor: pointer }
button.primary { background: #1b7338; border-color: #1b7338; color: #fff }
summary { cursor: pointer }
.field { margin: .75rem 0 }
.field label { display: block; margin-bottom: .25rem; font-weight: 600 }
.field input, .field textarea { display: block; width: 100% }
.narrow { max-width: 26rem }
code, pre, textarea { font-family: ui-monospace, monospace; font-size: .875rem }
pre { margin: .75rem 0; white-space: pre-wrap }
.markdown pre { padding: .75rem; background: #f6f7f9; border-radius: 6px }
.markdown h1, .markdown h2 { font-size: 1.15rem }
.markdown table { border-collapse: collapse; margin: .75rem 0 }
.markdown th, .markdown td { overflow-wrap: normal; padding: .25rem .6rem; border: 1px solid #d3d8df; text-align: left }
.markdown blockquote { margin-inline: 0; padding-left: 1rem; border-left: 4px solid #d3d8df }
.markdown hr { border: 0; border-top: 1px solid #d3d8df }
.diff > * { display: block; text-decoration: none }
.diff ins { background: #dcf7e3 }
.diff del { background: #fde8e8 }
`;

/** Reloads a page once the workflows are done, unless someone has begun to use a form on it. */
const RELOAD_SCRIPT = `
let inUse = false;
for (const type of ['input', 'submit', 'pointerdown']) {
  addEventListener(type, (event) => (inUse ||= Boolean(event.target.closest('form, a, details'))));
}
while (await (await fetch('/busy')).json()) await new Promise((wake) => setTimeout(wake, 400));
if (inUse) document.querySelector('#progress').textContent = 'The workflows have finished.';
else location.reload();
`;

const AVATAR = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="6" fill="#ffe9a8"/><circle cx="16" cy="12" r="6" fill="#556070"/><path d="M5 30a11 10 0 0 1 22 0z" fill="#556070"/></svg>`;

export const assets = new Hono()
  .get('/sandbox.css', (c) => c.body(STYLE, 200, { 'Content-Type': 'text/css' }))
  .get('/reload.js', (c) => c.body(RELOAD_SCRIPT, 200, { 'Content-Type': 'text/javascript' }))
  .get('/avatar.svg', (c) => c.body(AVATAR, 200, { 'Content-Type': 'image/svg+xml' }));
