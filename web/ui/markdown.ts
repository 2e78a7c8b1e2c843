import MarkdownIt from 'markdown-it';

/** None has an attribute. Any other HTML stays text. */
const BARE_TAG = /^<\/?(?:ins|del|br|b|i|em|strong|code|kbd|sub|sup|details|summary) ?\/?>$/;

function createMarkdown(breaks: boolean): InstanceType<typeof MarkdownIt> {
  const markdown = new MarkdownIt({ html: true, breaks, linkify: true }).disable('html_block');
  markdown.validateLink = (url) => /^https?:\/\//i.test(url);
  const { rules } = markdown.renderer;
  const { escapeHtml } = markdown.utils;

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

  return markdown;
}

const comments = createMarkdown(true);

export function commentHtml(body: string): string {
  return comments
    .render(body)
    .replace(
      /(<li>\s*(?:<p>)?)\[([ xX])\] /g,
      (_, start: string, mark: string) => `${start}${mark === ' ' ? '☐' : '☑'} `,
    )
    .replace(/<p>\s*<\/p>/g, '');
}

/** For a file. A link without a scheme leads from `root`, the site's top folder. */
export function documentHtml(text: string, root: string): string {
  const markdown = createMarkdown(false);
  const normalize = markdown.normalizeLink.bind(markdown);
  const hasScheme = (url: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(url);
  markdown.normalizeLink = (url) =>
    (hasScheme(normalize(url)) ? '' : root || './') + normalize(url);
  markdown.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url) || !hasScheme(url);
  return markdown.render(text);
}
