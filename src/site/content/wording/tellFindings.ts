import type { Finding } from '../../../records/readRecords';
import { count } from '../../../report';
import type { Remarks } from '../remarks';
import { matchWording } from './matchWording';
import { photoWording } from './photoWording';
import { sheetWording } from './sheetWording';
import type { Teller, Wording } from './wording';

const WORDING: Wording<Finding> = { ...sheetWording, ...matchWording, ...photoWording };

/** One mistake in an export repeats in every row, and would bury the other warnings. */
const MAX_CELLS_OF_A_KIND = 5;

/** Prints each finding in English, as a warning or a note. */
export function tellFindings(findings: Finding[], remarks: Remarks, sheetName = 'dogs.csv'): void {
  const sheet = (row?: number): string => remarks.shown(sheetName) + (row ? `, row ${row}` : '');
  const teller: Teller = { ...remarks, sheet };
  const cellCounts = new Map<string, number>();
  for (const finding of findings) {
    if ('field' in finding || finding.kind === 'row-too-long') {
      const what =
        'field' in finding ? `a "${finding.field}" that cannot be used` : 'too many cells';
      const seen = (cellCounts.get(what) ?? 0) + 1;
      cellCounts.set(what, seen);
      if (seen > MAX_CELLS_OF_A_KIND) continue;
    }
    // TypeScript cannot see that a kind's wording is given a finding of that kind.
    const tell = WORDING[finding.kind] as (finding: Finding, teller: Teller) => void;
    tell(finding, teller);
  }
  for (const [what, seen] of cellCounts) {
    const more = seen - MAX_CELLS_OF_A_KIND;
    if (more > 0) remarks.warn(`${sheet()}: and ${count(more, 'more row')} with ${what}.`);
  }
}
