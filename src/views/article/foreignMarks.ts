// A page that comes from Jekyll, Hugo, Eleventy or WordPress holds marks that only its old home
// understood. Before the Markdown is parsed, each is translated, or else taken out with a finding.
import { html } from '../html';
import * as words from '../../words/words';
import type { TextFinding } from './article';
import { readAttributes } from './htmlTags';

/** What stands in for a mark. Undefined takes it out with a finding. */
type Translate = (...groups: string[]) => string | undefined;

/** HTML's comments and those of the template languages. One that is never closed has no end. */
const COMMENTS: [opening: RegExp, closing: RegExp][] = [
  [/<!(?=--)/, /--!?>/],
  [/\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/],
  [/\{\{[<%]\s*comment\s*[>%]\}\}/, /\{\{[<%]\s*\/comment\s*[>%]\}\}/],
  [/\{\{-? ?\/\*/, /\*\/ ?-?\}\}/],
  [/\{::comment\}/, /\{:\/(?:comment)?\}/],
  [/\{#-?\s/, /#\}/],
];
const COMMENT = new RegExp(
  COMMENTS.map(([opening, closing]) => `${opening.source}[^]*?(?:${closing.source}|($))`).join('|'),
  'g',
);

/** Code and blocks, in which braces mean what they say. */
const LITERAL = /^ {0,3}(?:```|~~~)[^]*?(?:^ {0,3}(?:```|~~~)|$(?![^]))|`[^`\n]*`|^ {0,3}::[a-z].*/;

const frame = (address: string): string => html`<iframe src="${address}"></iframe>`.markup;

function hugoVideo(host: string, settings: string): string {
  const id = readAttributes(settings).get('id') ?? /[\w-]+/.exec(settings)?.[0] ?? '';
  return frame(`https://${host === 'vimeo' ? 'vimeo.com' : 'youtu.be'}/${id}`);
}

function hugoFigure(settings: string): string {
  const { src, alt, caption, title } = Object.fromEntries(readAttributes(settings));
  return html`<img src="${src}" alt="${alt}" title="${caption ?? title}" />`.markup;
}

/** PayPal takes a form's hidden fields in a link too, unless they are encrypted. */
function payPalButton(form: string): string {
  const [opening, ...inputs] = Array.from(form.matchAll(/<(?:form|input)\b([^<>]*)/gi), (match) =>
    readAttributes(match[1]!),
  );
  const action = opening?.get('action') ?? '';
  const fields = inputs
    .filter((input) => input.get('type')?.toLowerCase() === 'hidden' && input.has('name'))
    .map((input): [string, string] => [input.get('name')!, input.get('value') ?? '']);
  const isPayPal = /^https:\/\/(www\.)?(sandbox\.)?paypal\.com\/[^#]*$/i.test(action);
  const isWhole = /<\/form>$/i.test(form);
  if (!isPayPal || !isWhole || fields.some(([name]) => name === 'encrypted')) return form;
  const query = new URLSearchParams(fields).toString();
  const address = action + (query && (action.includes('?') ? '&' : '?')) + query;
  const label = /donat/i.test(form) ? words.donate : 'PayPal';
  return html`<p><a href="${address}">${label}</a></p>`.markup;
}

const nothing = (): string => '';
const unknown = (): undefined => undefined;

/** In order. No pattern reads past the start of the next mark, which keeps the cost linear. */
const MARKS: [RegExp, Translate][] = [
  // Addresses
  [/\{\{\s*site\.(?:base)?url\s*\}\}/, nothing],
  [/\{\{\s*["']([^"'{}]*)["']\s*\|\s*(?:\w*url|prepend:\s*site\.\w+)\s*\}\}/, (path) => path],
  [/\{%\s*link\s+([^\s{}%]+)\s*%\}/, (path) => path.replace(/^\/?_pages\//, '')],
  [/\{\{[<%]\s*(?:rel)?ref\s+"([^"{}]*)"\s*[>%]\}\}/, (path) => path],
  // Pictures, videos and payments
  [/\{\{<\s*figure\s([^{}]*)>\}\}/, hugoFigure],
  [/\{\{<\s*(youtube|vimeo)\s([^{}]*)>\}\}/, hugoVideo],
  [/\\?\[embed\b[^[\]]*\]([^[\]\\]*)\\?\[\/embed\\?\]/, (address) => frame(address.trim())],
  [/(<form\b[^]*?(?:<\/form>|$(?![^])))/, payPalButton],
  // Marks that only style the text
  [/\\?\[(?:caption\s[^[\]]*|\/caption\\?)\](?![([])/, nothing],
  [/\{%-?\s*(?:end)?raw\s*-?%\}/, nothing],
  [/^(?:[*-]|1\.) .*\n\{:\s*toc\s*\}/, nothing],
  [/\{:[^{}\n]*\}|\{ ?[.#][a-z][^{}\n]*\}/, nothing],
  [/\)\{ ?[a-z]+=[^{}\n]*\}/, (): string => ')'],
  // Any other template tag or shortcode
  [/\{%[^{}]*%\}|\{\{[^{}]*\}\}/, unknown],
  [/\\?\[(?:[a-z][\w-]* [\w-]+=[^[\]\n]*|\/[a-z][\w-]*\\?|gallery\\?)\](?![([:])/, unknown],
  // Markdown wants angle brackets around a file name that has a space.
  [
    /\]\(((?:[^()<>"\n]|\([^()\n]*\))+?\.\w{2,8}(?:#[^\s()]*)?)( "[^"\n]*"|)\)/,
    (target, title) => `](${target.includes(' ') ? `<${target.trim()}>` : target}${title})`,
  ],
];

const countBreaks = (text: string): number => text.split('\n').length - 1;

/** Replaces each match and keeps its line breaks, so that later findings have the right lines. */
function replaceMarks(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray, line: number) => string,
): string {
  const pieces: string[] = [];
  let [position, line] = [0, 1];
  for (const match of text.matchAll(pattern)) {
    const before = text.slice(position, match.index);
    line += countBreaks(before);
    const replacement = replace(match, line);
    const lost = countBreaks(match[0]) - countBreaks(replacement);
    pieces.push(before, replacement, '\n'.repeat(Math.max(lost, 0)));
    line += countBreaks(match[0]);
    position = match.index + match[0].length;
  }
  return pieces.join('') + text.slice(position);
}

export function withoutForeignMarks(body: string): { text: string; findings: TextFinding[] } {
  const findings: TextFinding[] = [];
  // Comments go even from code, since a stray backtick must not publish one.
  let text = replaceMarks(body, COMMENT, ([comment, ...ends], line) => {
    if (ends.includes(''))
      findings.push({ kind: 'open-comment', line, target: /^\S{2,4}/.exec(comment)![0] });
    return '';
  });
  for (const [pattern, translate] of MARKS) {
    const outsideCode = new RegExp(`(${LITERAL.source})|${pattern.source}`, 'gim');
    text = replaceMarks(text, outsideCode, ([mark, literal, ...groups], line) => {
      const translated = literal ?? translate(...groups);
      if (translated === undefined) findings.push({ kind: 'foreign-mark', line, target: mark });
      return translated ?? '';
    });
  }
  return { text, findings };
}
