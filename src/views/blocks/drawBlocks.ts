import type { Token } from 'markdown-it';
import { readBlock, type Block, type BlockFault } from '../../catalog/blocks';
import type { Html } from '../html';
import { isBlockToken } from './blockTokens';

export interface BlockFinding {
  kind: 'block';
  /** Counts from 1. */
  line: number;
  /** The block as the owner wrote it. */
  target: string;
  fault: BlockFault;
}

/** Draws one block. `complain` reports a mistake that shows only when it is drawn. */
export type DrawBlock = (block: Block, complain: (fault: BlockFault) => void) => Html | undefined;

/** Gives each block's token its view, and its name as `info`. Returns the mistakes in the blocks. */
export function drawBlocks(tokens: Token[], draw?: DrawBlock): BlockFinding[] {
  return tokens.filter(isBlockToken).flatMap((token) => {
    const target = token.content;
    const { block, faults } = readBlock(target);
    const view = block && draw?.(block, (fault) => faults.push(fault));
    if (block && view)
      Object.assign(token, { type: 'html_inline', content: view.markup, info: block.name });
    const line = token.map![0] + 1;
    return faults.map((fault): BlockFinding => ({ kind: 'block', line, target, fault }));
  });
}
