// Finds the blocks in Markdown. They are tokens of markdown-it, so a line inside code is no block.
import type { MarkdownIt, StateBlock, Token } from 'markdown-it';
import { isBlockLine } from '../../catalog/blocks';

export const BLOCK_TOKEN = 'dogville_block';

/** Markdown shows a line as code from this indent on. */
const CODE_INDENT = 4;

function blockRule(state: StateBlock, line: number, _end: number, isOnlyAsking: boolean): boolean {
  const text = state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
  if (state.sCount[line]! - state.blkIndent >= CODE_INDENT || !isBlockLine(text)) return false;
  if (isOnlyAsking) return true;
  const token = state.push(BLOCK_TOKEN, '', 0);
  token.content = text.trim();
  token.map = [line, line + 1];
  state.line = line + 1;
  return true;
}

/** A plugin of markdown-it. A block needs no empty line before it, and `drawBlocks` draws it. */
export function blockTokens(markdown: MarkdownIt): void {
  markdown.block.ruler.before('table', BLOCK_TOKEN, blockRule, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  });
  markdown.renderer.rules[BLOCK_TOKEN] = (): string => '';
}

/** A block's token has its line as `content`, and the line's index as `map[0]`. */
export function isBlockToken({ type }: Token): boolean {
  return type === BLOCK_TOKEN;
}
