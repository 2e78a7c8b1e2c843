import { raw } from 'hono/html';
import MarkdownIt from 'markdown-it';
import { type Html, REPO_PATH } from './context.ts';

const markdown = new MarkdownIt({ html: true, linkify: true, breaks: true }).disable('image');
markdown.linkify.set({ fuzzyLink: false });

/** Hides comments, and leaves as markup only a few harmless tags without attributes. */
function sanitizeHtml(source: string): string {
  return source
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .replace(/<(?!\/?(?:details|summary|code|kbd|sub|sup|br|ins|del)>|details open>)/gi, '&lt;');
}

const { rules } = markdown.renderer;
rules.html_block = rules.html_inline = (tokens, index) =>
  sanitizeHtml(tokens[index]?.content ?? '');
rules.text = (tokens, index) => {
  const text = markdown.utils.escapeHtml(tokens[index]?.content ?? '');
  const lastLinkTag = tokens.slice(0, index).findLast(({ type }) => type.startsWith('link_'));
  if (lastLinkTag?.type === 'link_open') return text;
  return text.replace(/(?<![\w&])#(\d+)\b/g, `<a href="${REPO_PATH}/issues/$1">#$1</a>`);
};

export function renderMarkdown(source: string): Html {
  return raw(`<div class="markdown">${markdown.render(source)}</div>`);
}
