import { phraseKey } from '../../vocabulary/phrases';
import type { Values } from '../changes';
import { editRows } from '../editRows';
import type { Plan, Workspace } from '../workspace';
import { nameOf } from './expectations';
import { dogsWithoutPhoto } from './withoutPhoto';

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Matches a name as a whole item of a list such as "Bella, Max and Rex", and not in "Bella Rose". */
function itemPattern(name: string, { settings }: Workspace): RegExp {
  const and = settings.vocabulary.and.split(',').map((word) => escaped(word.trim()));
  const separator = `[,;|&+/\\n]|\\s(?:${and.join('|')})\\s`;
  return new RegExp(
    `((?:^|${separator})\\s*)${escaped(name)}(?=\\s*$|\\s*(?:${separator}))`,
    'giu',
  );
}

/** After a dog is renamed, writes its new name wherever another dog's "bonded with" had the old. */
export async function renameInBonds(
  workspace: Workspace,
  renamed: Plan,
  oldName: string,
): Promise<Workspace> {
  const others = [...workspace.dogs, ...dogsWithoutPhoto(workspace)].filter(
    (plan) => plan !== renamed,
  );
  const namesakes = (name: string): Plan[] =>
    others.filter((plan) => phraseKey(nameOf(plan)) === phraseKey(name));
  const newName = namesakes(nameOf(renamed)).length > 0 ? renamed.id : nameOf(renamed);
  const rivals = namesakes(oldName).filter(
    ({ state, photos }) => state !== 'hidden' && photos.length > 0,
  );
  const pattern = itemPattern(oldName, workspace);

  const set = new Map<number, Values>();
  for (const plan of others) {
    // Of several dogs with one name, a build takes the one in the same state as the partner.
    const isAboutRival = rivals.some(
      (rival) => rival !== plan && (rival.state === plan.state || renamed.state !== plan.state),
    );
    if (!plan.row || isAboutRival) continue;
    const cell = workspace.cell(plan.row, 'bonded with');
    const mended = cell.replace(pattern, (_, before: string) => before + newName);
    if (mended !== cell) set.set(plan.row.number, { 'bonded with': mended });
  }
  return (await editRows(workspace, { set })).workspace;
}
