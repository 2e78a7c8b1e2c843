import MarkdownIt from 'markdown-it';

// Images would only trip the CSP, and headings the page's outline.
const markdown = new MarkdownIt({ html: true, breaks: true, linkify: true }).disable([
  'html_block',
  'image',
  'heading',
  'lheading',
]);
markdown.validateLink = (url) => /^https?:\/\//i.test(url);

const { rules } = markdown.renderer;

// HTML stays text, but for the bare tags that the Action's word diffs use.
rules.html_inline = (tokens, index) => {
  const tag = tokens[index]?.content ?? '';
  return /^<(?:\/?(?:ins|del)|br)>$/.test(tag) ? tag : markdown.utils.escapeHtml(tag);
};

// Without their alignment, which is an inline style that the CSP forbids.
rules.th_open = () => '<th>';
rules.td_open = () => '<td>';

export function commentHtml(body: string): string {
  return markdown.render(body.replace(/\s*<!-- did-studio:[^>]*-->$/, ''));
}
