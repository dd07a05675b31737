// What the build says about `onlyListed`, and about the dogs that it keeps back.

import { groupBy } from '../../../catalog/groupBy';
import type { KeptBack } from '../../../records/match/findings';
import { isHiddenBySheet } from '../../../records/match/keepBack';
import type { DogPlan } from '../../../records/match/planDogs';
import type { ListFault } from '../../../records/match/sheetDamage';
import type { Records } from '../../../records/readRecords';
import { quoted } from '../../../records/text';
import { count, Problem } from '../../../report';
import type { Remarks } from '../remarks';

function describeFault(fault: ListFault, sheet: string): [cause: string, advice: string] {
  switch (fault.kind) {
    case 'no-sheet':
      return [`There is no ${sheet}`, 'Put the sheet back, as dogs.csv or dogs.xlsx.'];
    case 'no-rows':
      return [`${sheet} lists no dog`, 'Put the whole sheet back, or export it again.'];
    case 'no-state-column':
      return [
        `${sheet} has no column for the status. Its headings are: ${fault.headings.map(quoted).join(', ')}`,
        'Give that column the heading "status", or name it in dogville.json: "columns": { "status": "HEADING" }',
      ];
    case 'cut-short':
      return [
        `${sheet}, row ${fault.row}: the file ends before this row's status, so it may be cut short`,
        "Put the whole sheet back. If it is whole, fill in that row's status.",
      ];
  }
}

/** `sheet` is the file as the owner would type it. */
export function listProblem(fault: ListFault, sheet: string): Problem {
  const [cause, advice] = describeFault(fault, sheet);
  return new Problem(
    `${cause}.\nWith "onlyListed", nothing is built until the sheet says who is hidden. ${advice}`,
  );
}

function adviceFor(keptBack: KeptBack, sheet: string): string {
  switch (keptBack.reason) {
    case 'no-row':
      return `no row of ${sheet} was found for it, and "onlyListed" is on. To publish a dog, add its row, or mend the row's "file"`;
    case 'id-without-row':
      return `it is named like an animal's ID, and ${sheet} has no row for it. If the dog has left, delete its photos. Otherwise add its row`;
    case 'unknown-status':
      return `the status ${quoted(keptBack.text)} in ${sheet} is not understood. Correct it, or map it to available, pending, adopted or hidden in dogville.json: "statuses": { ${JSON.stringify(keptBack.text)}: "available" }`;
    case 'short-row':
      return `its row in ${sheet} ends before the status, or has a comma too few or too many. Mend the row, and fill the status in`;
    case 'sheet-incomplete':
      return `${sheet} is not whole. Put the whole sheet back`;
  }
}

/** Names every dog that is kept back, and warns of dogs that a lost row would publish. */
export function tellKeptBack(
  { dogs, clips, sheet }: Records,
  onlyListed: boolean | undefined,
  { warn, shown }: Remarks,
): void {
  const sheetName = shown(sheet?.name ?? 'dogs.csv');
  const fileOf = (dog: DogPlan): string =>
    shown(dog.folder ?? (dog.photos[0] ?? clips.get(dog)?.[0])?.original.name ?? dog.stem);

  const keptBack = dogs.flatMap((dog) => {
    if (!dog.keptBack) return [];
    const row = 'row' in dog.keptBack ? ` (row ${dog.keptBack.row})` : '';
    return { line: `\n  ${fileOf(dog)}${row}`, advice: adviceFor(dog.keptBack, sheetName) };
  });
  for (const [advice, group] of groupBy(keptBack, ({ advice }) => advice)) {
    const subject = group.length > 1 ? `Each of these ${group.length} dogs` : 'This dog';
    warn(`${subject} is kept back: ${advice}.${group.map(({ line }) => line).join('')}`);
  }

  const atRisk = onlyListed ? 0 : dogs.filter(isHiddenBySheet).length;
  if (atRisk > 0) {
    warn(
      `${sheetName} hides ${count(atRisk, 'dog')}, and a hidden dog is published if its row is ever lost. ` +
        'To prevent that, give every dog a row, and set "onlyListed": true in dogville.json.',
    );
  }
}
