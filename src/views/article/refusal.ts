// Decides whether a Markdown file can be published at all, for the build and for the editor.
import { MAX_NESTING, MAX_PAGE_BYTES } from '../../catalog/articles';
import type { Refusal } from './article';
import { readFrontMatter } from './frontMatter';
import { parseMarkdown } from './markdown';

const NESTING_TAGS = ['ul', 'ol', 'dl', 'blockquote', 'table', 'details'];

export function refusalOf(source: string): Refusal | undefined {
  const refuse = (kind: Refusal['kind'], line = 1): Refusal => ({ kind, line, target: '' });
  if (new TextEncoder().encode(source).length > MAX_PAGE_BYTES) return refuse('too-long');
  const { faultLine } = readFrontMatter(source);
  if (faultLine) return refuse('bad-front-matter', faultLine);

  // A little deeper than our limit, markdown-it would drop the rest of the page without a word.
  const { tokens } = parseMarkdown(source);
  let depth = 0;
  for (const { tag, nesting, map } of tokens) {
    if (NESTING_TAGS.includes(tag)) depth += nesting;
    if (depth > MAX_NESTING) return refuse('too-deep', (map?.[0] ?? 0) + 1);
  }
  return tokens.length === 0 ? refuse('no-text') : undefined;
}
