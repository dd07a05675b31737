/** Rows count from 1, as a spreadsheet shows them. A column is its place in the header, from 0. */
interface CellPlace {
  row: number;
  column: number;
}

export interface Heading {
  column: number;
  /** Empty if the column has no heading. */
  heading: string;
}

/** Why a cell's text gives no value. */
export type ValueFault =
  | { kind: 'not-a-date' }
  | { kind: 'day-or-month-first'; candidates: [string, string] }
  | { kind: 'not-an-answer' }
  | { kind: 'not-a-video' }
  | { kind: 'not-a-focus' }
  | { kind: 'not-a-link' };

export interface UnknownStatus {
  text: string;
  rows: number[];
}

/** A value for `columns` in dogville.json: the present mappings, and those that are proposed. */
type ColumnsSetting = Record<string, string | null>;

/** Something to tell the owner about a sheet that can still be used. */
export type SheetFinding =
  | { kind: 'encoding-assumed'; encoding: string; sample: string }
  | ({ kind: 'heading-twice' } & Heading)
  | { kind: 'columns-unpublished'; columns: Heading[] }
  | { kind: 'columns-read'; guesses: (Heading & { name: string })[]; published: Heading[] }
  | { kind: 'columns-offered'; columns: Heading[]; setting: ColumnsSetting }
  | { kind: 'columns-may-be-personal'; columns: Heading[]; setting: ColumnsSetting }
  | { kind: 'mapped-heading-missing'; name: string; heading: string; candidates: string[] }
  | { kind: 'sheet-empty' }
  | { kind: 'tabs-unread'; tab: string; others: string[] }
  | { kind: 'statuses-unknown'; words: UnknownStatus[] }
  | { kind: 'outcomes-unknown'; words: UnknownStatus[] }
  | { kind: 'states-conflict'; dogs: { row: number; name: string }[] }
  | ({
      kind: 'states-in-other-column';
      words: UnknownStatus[];
      isKeptBack: boolean;
      isSection?: boolean;
    } & Heading)
  | { kind: 'births-unlikely'; words: UnknownStatus[] }
  | { kind: 'status-displaced'; row: number }
  | { kind: 'no-partner'; row: number; text: string; candidates: string[] }
  | { kind: 'maybe-second-table'; row: number; headerRow: number }
  | { kind: 'row-too-long'; row: number }
  | (ValueFault & CellPlace & { field: string; text: string });

export type FoundInSheet = (finding: SheetFinding) => void;

/** Why a sheet cannot be used at all. */
export type SheetFault =
  | { kind: 'sheet-too-large' }
  | { kind: 'too-many-rows' }
  | { kind: 'too-many-cells' }
  | { kind: 'too-many-columns'; row: number }
  | { kind: 'cell-too-long'; row: number; heading: string }
  | { kind: 'sheet-is-pointer' }
  | { kind: 'sheet-is-workbook' }
  | { kind: 'workbook-too-large' }
  | { kind: 'workbook-unreadable' }
  | { kind: 'no-header'; headings: string[] }
  | { kind: 'needed-column-missing'; name: string; heading: string; headings: string[] }
  | { kind: 'second-table'; row: number; headerRow: number }
  | { kind: 'open-quote'; row: number };

export class UnusableSheet extends Error {
  constructor(readonly fault: SheetFault) {
    super(fault.kind);
  }
}
