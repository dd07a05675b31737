/**
 * What a finding's message is written with: the two kinds of output, and ways to name a file or a
 * row.
 */
export interface Teller {
  warn: (message: string) => void;
  note: (message: string) => void;
  /** A file in the images folder, as the owner would type it. */
  shown: (name: string) => string;
  /** The sheet, or a row of it: "images/dogs.csv, row 3". */
  sheet: (row?: number) => string;
}

/** For each kind of finding, the function that prints it on the command line. */
export type Wording<Finding extends { kind: string }> = {
  [Kind in Finding['kind']]: (finding: Finding & { kind: Kind }, teller: Teller) => void;
};

const MAX_NAMED = 20;

/** "a, b, and c". A long list ends in a count. */
export function someOf(names: string[], most = MAX_NAMED): string {
  const more = names.length - most;
  const named = more > 1 ? [...names.slice(0, most), `${more.toLocaleString('en')} more`] : names;
  return new Intl.ListFormat('en').format(named);
}
