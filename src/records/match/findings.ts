/**
 * Rows of different animals that all match one file or folder, such as two Bellas for bella.jpg.
 */
interface Namesakes {
  file: string;
  rows: number[];
}

/** What the owner should hear about matching. Rows are numbered as a spreadsheet shows them. */
export type MatchFinding =
  | { kind: 'row-names-nothing'; row: number }
  | { kind: 'no-photo'; row: number; text: string; candidates: string[] }
  /** The total of rows without a photo, when only a few of them were reported as `no-photo`. */
  | { kind: 'rows-without-photo'; rows: number }
  | { kind: 'several-photos'; row: number; text: string; candidates: string[] }
  | { kind: 'second-row'; row: number; usedRow: number; id: string }
  | ({ kind: 'one-current-namesake'; usedRow: number } & Namesakes)
  | ({ kind: 'several-current-namesakes' } & Namesakes)
  | ({ kind: 'no-current-namesake' } & Namesakes)
  | { kind: 'not-a-dog'; row: number; file: string }
  | { kind: 'shared-id'; id: string; files: string[] }
  | { kind: 'address-taken'; file: string; wanted: string; id: string }
  | { kind: 'folder-of-folders'; folder: string; folders: string[] }
  | { kind: 'clip-in-doubt'; file: string }
  | { kind: 'folder-hidden'; folder: string }
  | { kind: 'originals-left-out'; files: string[] }
  | { kind: 'uploaders-named'; dogs: { id: string; file: string; uploader: string }[] }
  /** How many further findings of the kind `like` were dropped. */
  | { kind: 'more-rows'; like: RowFindingKind; rows: number };

/**
 * The kinds of finding that every row of a sheet can cause, and whose number is therefore capped.
 */
export const ROW_FINDING_KINDS = ['row-names-nothing', 'several-photos', 'second-row'] as const;
export type RowFindingKind = (typeof ROW_FINDING_KINDS)[number];

export type FoundInMatching = (finding: MatchFinding) => void;

/** Why a row cannot be trusted to give its dog's state. */
export type RowDoubt =
  | { reason: 'unknown-status'; row: number; text: string }
  /** The row ends before its status, or a comma has moved its cells. */
  | { reason: 'short-row'; row: number };

/** Why a dog is hidden although nothing says that it should be. */
export type KeptBack =
  | RowDoubt
  | { reason: 'no-row' }
  /** It has no row, and is named like the sheet's animal IDs. This counts without `onlyListed` too. */
  | { reason: 'id-without-row' }
  /** The sheet has a `ListFault`, so no dog's state is known. */
  | { reason: 'sheet-incomplete' };
