// Says in plain words what an import did, and what waits for the owner.

import { groupBy } from '../catalog/groupBy';
import type { Obstacle } from '../records/edit/changes';
import { MAX_PHOTOS } from '../records/limits';
import { quoted } from '../records/text';
import { someOf } from '../site/content/wording/wording';
import type { Merged } from './mergeAnimal';
import type { Animal, Doubt } from './reading';

const MOST_NAMED = 20;

export interface Outcome {
  merged: Merged[];
  /** The source's animals that are no evidence of being on offer. */
  doubted: Animal[];
  undecided: Animal[];
  refused: { name: string; obstacle: Obstacle }[];
}

export function explainObstacle(obstacle: Obstacle): string {
  switch (obstacle.kind) {
    case 'workbook':
      return "the site's sheet is a workbook. Save it as images/dogs.csv";
    case 'too-many-photos':
      return `the site would have more than ${MAX_PHOTOS.toLocaleString('en')} photos`;
    case 'overruled':
      return `a setting or another cell of the site's sheet overrules its ${quoted(obstacle.column)}`;
    case 'would-be-misread':
      return `a build would give ${obstacle.name} the wrong row or photos. Check that dog's rows in the sheet`;
    case 'link':
      return `${obstacle.path} is a link`;
    default:
      return "the site's sheet could no longer be read. Run a build to see what is wrong with it";
  }
}

function explainDoubt(doubt: Doubt): string {
  switch (doubt.kind) {
    case 'unknown-word':
      return `The status ${quoted(doubt.word)} is not known. Import on a terminal to say what it means, or add it to "import.statuses" in dogville.json.`;
    case 'no-status':
      return 'The source gives no status. If it lists only animals that are up for adoption, set "import.allAdoptable" to true in dogville.json.';
    case 'no-id':
      return 'The source gives no ID.';
    case 'shared-id':
      return 'Several animals have the same ID, or the same name in a source with no IDs.';
    case 'no-name':
      return 'The source gives no name.';
  }
}

const named = (animals: Animal[]): string =>
  someOf(
    animals.map(({ name, id }) => (name && id && id !== name ? `${name} (${id})` : name || id)),
    MOST_NAMED,
  );

const doubtLines = (animals: Animal[]): string[] =>
  Array.from(
    groupBy(animals, ({ doubt }) => explainDoubt(doubt!)),
    ([reason, group]) => `  ${named(group)}. ${reason}`,
  );

/** The dogs that stay off the site, or out of date, until the owner does something. */
export function questionsOf({ doubted, undecided, refused }: Outcome): string[] {
  const namesakes = `  ${named(undecided)}. The site has a dog of that name. Import on a terminal to say whether it is the same, or put the ID into its "animal id" cell.`;
  return [
    ...doubtLines(doubted.filter(({ doubt }) => doubt?.kind === 'unknown-word')),
    ...(undecided.length > 0 ? [namesakes] : []),
    ...refused.map(
      ({ name, obstacle }) => `  ${name} was not written: ${explainObstacle(obstacle)}.`,
    ),
  ];
}

function describeChange({ name, write }: Merged): string {
  const { status, ...values } = write?.values ?? {};
  const parts = [...(status ? [`now ${status}`] : []), ...Object.keys(values)];
  if (write?.photos) parts.push('photos');
  return `${name} (${parts.join(', ') || 'ID'})`;
}

export function summarise(outcome: Outcome, isDryRun = false): string {
  const { merged, doubted, undecided, refused } = outcome;
  const line = (title: string, names: string[], remark = ''): string =>
    `${title}: ${names.length.toLocaleString('en')}${names.length > 0 ? `. ${someOf(names, MOST_NAMED)}.${remark}` : ''}`;
  const names = (some: Merged[]): string[] => some.map(({ name }) => name);
  const added = merged.filter(({ write }) => write && !write.plan);
  const gone = merged.filter(
    ({ pair: { animal, last, plan } }) => plan && !animal && last?.state !== 'gone',
  );
  const changed = merged.filter((one) => one.write?.plan && !gone.includes(one));
  const goneNames = gone.map(
    ({ name, write, pair }) => `${name} (${write ? 'now hidden' : `stays ${pair.plan!.state}`})`,
  );
  const hint = gone.some(({ write }) => write)
    ? ' The editor lists the hidden ones, to mark those that were adopted.'
    : '';
  // A dry run fetches nothing, so it goes by the photos that the source lists.
  const withoutPhoto = added.filter(({ pair, write }) =>
    isDryRun ? pair.animal?.photos().length === 0 : !write?.photos,
  );
  return [
    line('New', names(added)),
    ...(withoutPhoto.length > 0
      ? [`  Not shown until they have a photo: ${someOf(names(withoutPhoto), MOST_NAMED)}.`]
      : []),
    line('Changed', changed.map(describeChange)),
    line('Gone', goneNames, hint),
    `Kept back: ${(doubted.length + undecided.length + refused.length).toLocaleString('en')}`,
    ...questionsOf(outcome),
    ...doubtLines(doubted.filter(({ doubt }) => doubt?.kind !== 'unknown-word')),
    ...merged
      .filter(({ clashes }) => clashes.length > 0)
      .map(
        ({ name, clashes }) =>
          `Note: ${name} keeps the site's own ${clashes.join(', ')}, although the source says otherwise.`,
      ),
  ].join('\n');
}
