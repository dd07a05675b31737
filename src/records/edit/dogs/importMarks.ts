// An import says in the status cell that it was the one to hide a dog. Any status that a volunteer
// sets replaces that, so an import can tell which dogs it may offer again.

import { mainRow, type Plan, type Workspace } from '../workspace';

/** `gone` is a dog that left the source, and `withheld` one that the source has and does not offer. */
export type ImportMark = 'gone' | 'withheld';

export const MARK_CELLS: Record<ImportMark, string> = {
  gone: 'Hidden by import (gone)',
  withheld: 'Hidden by import',
};

export function importMarkOf(workspace: Workspace, plan: Plan): ImportMark | undefined {
  const cell = workspace.cell(mainRow(plan), 'status');
  return (['gone', 'withheld'] as const).find((mark) => MARK_CELLS[mark] === cell);
}
