// The entry to matching. Files become entries (findEntries.ts), each row finds its entry
// (matchRows.ts), and entries with their rows become dogs (planDogs.ts). No photo is opened.

import { groupBy } from '../../catalog/groupBy';
import { toId } from '../../catalog/ids';
import { toShots, type NamedFile } from '../folder/entries';
import { isMachineName } from '../folder/fileNames';
import type { Row } from '../sheet/readRows';
import { joinNumbered, openGroups, type Grouping } from './findEntries';
import { ROW_FINDING_KINDS, type FoundInMatching, type MatchFinding } from './findings';
import { indexRows, looseKey } from './lookups';
import { matchRows } from './matchRows';
import { planDogs, type DogPlan } from './planDogs';

/** The person's name that Google Forms adds to an upload: "IMG_4021 - Jane Example". */
function uploaderIn(stem: string): string | undefined {
  const [, upload = '', added = ''] =
    /^(.+) - (\p{L}[\p{L}\p{M}.,'’ -]*?)(?: ?\(\d+\))?$/u.exec(stem) ?? [];
  if (!added || /^(copy|kopie|copie|copia|cópia)$/i.test(added)) return undefined;
  // In "Bella - at the beach" or "Bella - Beach" the ending is about the dog, so after a real name
  // only a full name with capitals counts.
  const isFullName = /^[\p{Lu}\p{Lo}].* [\p{Lu}\p{Lo}]/u.test(added);
  return isFullName || isMachineName(upload) ? added : undefined;
}

/**
 * Warns where an uploader's name would be published in a dog's name or address. The address is left
 * as it is, because people may already link to it.
 */
function reportUploaders(plans: DogPlan[], found: FoundInMatching): void {
  const dogs = plans.flatMap(({ id, stem, row, folder, photos: [first] }) => {
    const uploader = uploaderIn(stem);
    if (!uploader || !first) return [];
    const isShown = id.includes(toId(uploader)) || !row?.name;
    const isChosen = row?.name && looseKey(row.name).includes(looseKey(uploader));
    return isShown && !isChosen ? [{ id, file: folder ?? first.original.name, uploader }] : [];
  });
  if (dogs.length > 0) found({ kind: 'uploaders-named', dogs });
}

const MAX_OF_A_KIND = 10;

/**
 * Keeps the first few findings of each kind that every row can cause, and counts the rest, so that
 * they do not bury the other findings.
 */
function capRepeatedFindings(findings: MatchFinding[]): MatchFinding[] {
  const byKind = groupBy(findings, ({ kind }) => kind);
  const floods = ROW_FINDING_KINDS.map((like) => ({
    like,
    excess: byKind.get(like)?.slice(MAX_OF_A_KIND) ?? [],
  })).filter(({ excess }) => excess.length > 0);
  const dropped = new Set(floods.flatMap(({ excess }) => excess));
  return [
    ...findings.filter((finding) => !dropped.has(finding)),
    ...floods.map(({ like, excess }) => ({
      kind: 'more-rows' as const,
      like,
      rows: excess.length,
    })),
  ];
}

/** Decides which photos are one dog's, which row is that dog's, and what its address is. */
export function matchDogs<File extends NamedFile>(
  files: File[],
  rows: Row[],
  stateOf: Grouping['stateOf'],
): { dogs: DogPlan<File>[]; findings: MatchFinding[] } {
  const findings: MatchFinding[] = [];
  const found = (finding: MatchFinding): void => void findings.push(finding);
  const index = indexRows(rows);
  const entries = joinNumbered(openGroups(toShots(files), { rows: index, stateOf, found }), index);
  const dogs = planDogs(entries, rows.length > 0 ? matchRows(rows, entries, found) : [], found);

  const shown = dogs.filter(({ state }) => state !== 'hidden');
  const originals = shown.flatMap(({ photos }) => photos.flatMap(({ replaces }) => replaces));
  if (originals.length > 0)
    found({ kind: 'originals-left-out', files: [...new Set(originals)].map(({ name }) => name) });
  reportUploaders(shown, found);
  return { dogs, findings: capRepeatedFindings(findings) };
}
