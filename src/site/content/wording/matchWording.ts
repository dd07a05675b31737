import type { MatchFinding, RowFindingKind } from '../../../records/match/findings';
import { quoted } from '../../../records/text';
import { count } from '../../../report';
import { someOf, type Wording } from './wording';

const MORE_ROWS: Record<RowFindingKind, string> = {
  'row-names-nothing': 'with neither a file nor a name',
  'several-photos': 'that could mean several photos',
  'second-row': 'about a dog that has a row already',
};

const rowList = (rows: number[]): string =>
  `${rows.length > 1 ? 'rows' : 'row'} ${someOf(rows.map(String), 5)}`;
const BY_ID = `To be sure, name the photo by the animal's ID, or fill in the right row's "file".`;

export const matchWording: Wording<MatchFinding> = {
  'row-names-nothing': ({ row }, { warn, sheet }) =>
    warn(`${sheet(row)}: it has neither a file nor a name, and was left out.`),

  'no-photo': ({ row, text, candidates: [nearest] }, { warn, sheet }) => {
    const suggestion = nearest ? ` The nearest name is ${nearest}.` : '';
    warn(`${sheet(row)}: there is no photo for ${quoted(text)}.${suggestion}`);
  },

  'clip-in-doubt': ({ file }, { warn, shown }) =>
    warn(
      `${shown(file)} was left out: it is not clear whose clip it is. Put it into the dog's folder, or beside the dog's photo under the same name.`,
    ),

  'rows-without-photo': ({ rows }, { warn, sheet }) =>
    warn(`${sheet()}: in all, ${count(rows, 'row')} have no photo, and are not on the site.`),

  'more-rows': ({ like, rows }, { warn, sheet }) =>
    warn(`${sheet()}: and ${count(rows, 'more row')} ${MORE_ROWS[like]}.`),

  'several-photos': ({ row, text, candidates }, { warn, sheet }) =>
    warn(
      `${sheet(row)}: ${quoted(text)} could be ${candidates.join(' or ')}. Write the one you mean.`,
    ),

  'second-row': ({ row, usedRow, id }, { warn, sheet }) =>
    warn(
      `${sheet(row)}: row ${usedRow} is about the same dog, "${id}", and was used instead. Make them one row, or give each dog its own photo and id.`,
    ),

  'one-current-namesake': ({ file, rows, usedRow }, { warn, sheet, shown }) =>
    warn(
      `${sheet()}: ${rowList(rows)} are different animals that share the name of ${shown(file)}. Row ${usedRow} was used, as the only one that fits the dog. ${BY_ID}`,
    ),

  'several-current-namesakes': ({ file, rows }, { warn, sheet, shown }) =>
    warn(
      `${sheet()}: ${rowList(rows)} are different current dogs that share the name of ${shown(file)}, so no row was used. ${BY_ID}`,
    ),

  'no-current-namesake': ({ file, rows }, { warn, sheet, shown }) =>
    warn(
      `${shown(file)} is hidden: in ${sheet()}, that name is only in ${rowList(rows)}, and none of those is a dog on offer. ${BY_ID}`,
    ),

  'not-a-dog': ({ row, file }, { warn, sheet, shown }) =>
    warn(
      `${sheet(row)}: this animal is not a dog, but its row was used for ${shown(file)}, which has its name. If the photo shows another animal, give it a row of its own.`,
    ),

  'shared-id': ({ id, files }, { note, shown }) =>
    note(
      `${someOf(files.map((name) => shown(name)))} are one dog, since they share the id "${id}".`,
    ),

  'address-taken': ({ file, wanted, id }, { note, shown }) =>
    note(
      `${shown(file)} has the id "${id}", since another dog has "${wanted}". To choose it, give its row an "id".`,
    ),

  'folder-of-folders': ({ folder, folders }, { note, shown }) =>
    note(
      `${shown(folder)} was read as one dog, though it holds folders: ${someOf(
        folders.map((name) => shown(name)),
        3,
      )}. If they are different dogs, move them out, or give each a row in the sheet.`,
    ),

  'folder-hidden': ({ folder }, { note, shown }) =>
    note(
      `${shown(folder)} is hidden by its name, unless the sheet gives a dog in it another status.`,
    ),

  'originals-left-out': ({ files }, { note, shown }) =>
    note(
      `Where an edit lies beside its original, only the edit is published. Left out: ${someOf(files.map((name) => shown(name)))}.`,
    ),

  'uploaders-named': ({ dogs }, { warn, shown }) => {
    const files = dogs.map(({ file, id }) => `${shown(file)} (/dogs/${id}/)`);
    warn(
      `A file's name is public, and these seem to end in the name of whoever uploaded them: ${someOf(files)}. Fill in the sheet's "id" and "name" columns for each, or rename the file.`,
    );
  },
};
