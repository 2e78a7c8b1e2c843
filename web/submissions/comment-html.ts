import MarkdownIt from 'markdown-it';

const markdown = new MarkdownIt({ html: true, breaks: true, linkify: true }).disable('html_block');
markdown.validateLink = (url) => /^https?:\/\//i.test(url);

const { rules } = markdown.renderer;
const { escapeHtml } = markdown.utils;

/** None has an attribute. Any other HTML stays text. */
const BARE_TAG = /^<\/?(?:ins|del|br|b|i|em|strong|code|kbd|sub|sup|details|summary) ?\/?>$/;

rules.html_inline = (tokens, index) => {
  const tag = tokens[index]?.content ?? '';
  if (tag.startsWith('<!--')) return '';
  return BARE_TAG.test(tag) ? tag : escapeHtml(tag);
};

// A picture would trip the CSP, and tell its host who is reading.
rules.image = (tokens, index) => {
  const [address, label] = [String(tokens[index]?.attrGet('src')), tokens[index]?.content];
  return `<a href="${escapeHtml(address)}">${escapeHtml(label ? `Picture: ${label}` : 'Picture')}</a>`;
};

// A real heading would enter the page's outline.
rules.heading_open = () => '<p><strong>';
rules.heading_close = () => '</strong></p>';

// Without their alignment, which is an inline style that the CSP forbids.
rules.th_open = () => '<th>';
rules.td_open = () => '<td>';

export function commentHtml(body: string): string {
  return markdown
    .render(body)
    .replace(
      /(<li>\s*(?:<p>)?)\[([ xX])\] /g,
      (_, start: string, mark: string) => `${start}${mark === ' ' ? '☐' : '☑'} `,
    )
    .replace(/<p>\s*<\/p>/g, '');
}
