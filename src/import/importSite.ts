// `dogville import`: reads the shelter's records, has the owner confirm the reading, and merges the
// animals into the site's sheet. Nothing is written until the source has been read and accepted.

import fs from 'node:fs';
import path from 'node:path';
import { columnKey } from '../catalog/fields';
import type { StatusAnswers } from '../records/edit/changes';
import { writeDogs } from '../records/edit/dogs/writeDogs';
import { turnOnOnlyListed } from '../records/edit/onlyListed';
import { IMAGES, LAST_IMPORT_FILE, withContent, type Snapshot } from '../records/edit/snapshot';
import { openWorkspace, type Workspace } from '../records/edit/workspace';
import type { RecordSettings } from '../records/settings';
import { UnusableSheet } from '../records/sheet/findings';
import { quoted } from '../records/text';
import { count, messageOf, Problem, type Report } from '../report';
import { recordSettings } from '../site/content/recordSettings';
import { listProblem } from '../site/content/wording/listWording';
import { sheetProblem } from '../site/content/wording/sheetWording';
import { someOf } from '../site/content/wording/wording';
import { loadSite } from '../site/settings/loadSite';
import { askState, confirmReading, type Owner } from './confirmReading';
import { fetchPhotos, listPhotos } from './fetchPhotos';
import { readWrittenSettings, withImportSettings } from './importSettings';
import { lastImportBytes, readLastImport, type GivenAnimal, type LastImport } from './lastImport';
import { mergeAnimal, type SourcePhotos } from './mergeAnimal';
import { isOnOffer, pairAnimals, type Pair } from './pairAnimals';
import { noteQuestions } from './schedule';
import { openSiteFolder } from './siteFolder';
import { isAddress, KEY_NAME, toSource, withoutKey, type Source } from './source/address';
import { REAL_NETWORK, type Network } from './source/download';
import { readSource } from './source/readSource';
import { explainObstacle, questionsOf, summarise, type Outcome } from './summary';

export interface ImportOptions {
  /** As typed. If it is left out, the source of the last import is read. */
  source?: string;
  /** The value of DOGVILLE_IMPORT_KEY. */
  key?: string;
  dryRun?: boolean;
  allowLoss?: boolean;
  /** Who answers questions. `isFirst` is true until a reading has been confirmed. */
  owner: (isFirst: boolean) => Owner;
  report: Report;
  network?: Network;
}

/** A source that loses over half of the dogs, and more than this many, is taken for a broken one. */
const MOST_LOST = 10;
/** Facts that a site publishes only if it lists them. A first import lists those that it finds. */
const OPTIONAL_FACTS = ['fee', 'weight'];

async function openSite(snapshot: Snapshot, settings: RecordSettings): Promise<Workspace> {
  const sheet = `${IMAGES}dogs.csv`;
  const workspace = await openWorkspace(snapshot, settings).catch((error: unknown) => {
    throw error instanceof UnusableSheet ? sheetProblem(error.fault, sheet) : error;
  });
  if (workspace.listFault) throw listProblem(workspace.listFault, sheet);
  if (workspace.sheet?.grid)
    throw new Problem(`Nothing was imported: ${explainObstacle({ kind: 'workbook' })}.`);
  return workspace;
}

function withFacts(settings: RecordSettings, facts: string[]): RecordSettings {
  return { ...settings, facts: [...settings.facts, ...facts] };
}

/** The optional facts that can be listed without publishing a column that the site's sheet already has. */
async function factsToOffer({ snapshot, settings }: Workspace): Promise<string[]> {
  if (settings.areFactsChosen) return [];
  const unlisted = OPTIONAL_FACTS.filter((fact) => !settings.facts.map(columnKey).includes(fact));
  if (unlisted.length === 0) return [];
  const { sheet } = await openSite(snapshot, withFacts(settings, unlisted));
  return unlisted.filter((fact) => !sheet?.columns.has(fact));
}

function checkFile(folder: string, { place }: Source, report: Report): void {
  const inside = path.relative(folder, path.resolve(folder, place)).replaceAll(path.sep, '/');
  if (isAddress(place) || inside.startsWith('../') || path.isAbsolute(inside)) return;
  if (/^images\/dogs\.(csv|xlsx)$/i.test(inside))
    throw new Problem(
      `${inside} is the site's own sheet. Save the export outside the site's folder, and import it from there.`,
    );
  report.warn(
    `${inside} is in the site's folder. Move it out before you commit, since it may hold private columns.`,
  );
}

const lossProblem = (loss: string): Problem =>
  new Problem(`${loss}, so nothing was changed. If that is true, import with --allow-loss.`);

/** Throws if the source has lost so many dogs that it is more likely broken than true. */
function checkLoss(pairs: Pair[]): void {
  const offered = pairs.filter(({ last, plan }) => plan && isOnOffer(last?.state ?? plan.state));
  const lost = offered.filter(({ animal }) => !animal || animal.state === 'unclear').length;
  if (lost > MOST_LOST && lost * 2 > offered.length)
    throw lossProblem(`The source no longer offers ${lost} of its ${count(offered.length, 'dog')}`);
}

async function withOnlyListed(workspace: Workspace, owner: Owner): Promise<Workspace> {
  let result = await turnOnOnlyListed(workspace);
  if (result.kind === 'unanswered') {
    const answers: StatusAnswers = {};
    for (const { text, dogs } of result.questions) {
      const state = await askState(
        owner,
        `What does ${quoted(text)} mean in the site's own sheet (${someOf(dogs)})?`,
      );
      if (state) answers[text] = state;
    }
    result = await turnOnOnlyListed(workspace, answers);
  }
  if (result.kind === 'on') return result.workspace;
  const cause =
    result.kind === 'blocked'
      ? explainObstacle(result.obstacle)
      : `the site's own sheet has statuses that are not known: ${someOf(result.questions.map(({ text }) => quoted(text)))}. Say what they mean under "statuses" in dogville.json`;
  throw new Problem(`Nothing was imported: ${cause}.`);
}

async function checkAccepted(owner: Owner): Promise<void> {
  const isAccepted = await owner.accepts();
  if (isAccepted) return;
  const advice =
    isAccepted === undefined
      ? ' Import on a terminal, or add --yes to accept these columns and statuses.'
      : '';
  throw new Problem(`Nothing was imported.${advice}`);
}

/** Merges each animal and writes those that changed, in memory. */
async function mergeAll(
  before: Workspace,
  pairs: Pair[],
  photos?: Map<Pair, SourcePhotos>,
): Promise<Pick<Outcome, 'merged' | 'refused'> & { workspace: Workspace; given: LastImport }> {
  const all = pairs.map((pair) => mergeAnimal(before, pair, photos?.get(pair)));
  const { workspace, refusals } = await writeDogs(
    before,
    all.flatMap(({ write }) => write ?? []),
  );
  const merged = all.filter(({ write }) => !write || !refusals.has(write));
  // A dog that could not be written keeps its old record, so that the next run tries again.
  const given: LastImport = new Map(
    pairs.flatMap(({ key, last }) => (last ? [[key, last] as const] : [])),
  );
  for (const one of merged) given.set(one.pair.key, one.given);
  const refused = [...refusals].map(([{ name }, obstacle]) => ({ name, obstacle }));
  return { workspace, given, merged, refused };
}

async function importFrom(root: string, source: Source, options: ImportOptions): Promise<string> {
  const { report, dryRun, network = REAL_NETWORK } = options;
  checkFile(root, source, report);
  const { answer, download } = await readSource(root, source, network);

  const folder = openSiteFolder(root);
  const written = readWrittenSettings(root);
  const lastImport = readLastImport(root);
  const onDisk = await openSite(folder.read(), recordSettings(loadSite(root)));
  const offered = await factsToOffer(onDisk);
  const { reading, settings, isFirst } = await confirmReading({
    place: source.place,
    answer,
    // The owner may have typed a key into the saved address.
    saved: {
      ...written.import,
      source: written.import?.source && toSource(written.import.source, source.key).place,
    },
    hasImported: Boolean(lastImport),
    siteSettings: (isFirst) => withFacts(onDisk.settings, isFirst ? offered : []),
    owner: options.owner,
  });
  const animals = reading?.animals ?? [];
  if (animals.length === 0 && !options.allowLoss) throw lossProblem('The source has no animals');

  const owner = options.owner(isFirst);
  const facts = offered.filter((fact) => reading?.taken.includes(fact));
  const site = await openSite(onDisk.snapshot, withFacts(onDisk.settings, facts));
  const listed = await withOnlyListed(site, owner);
  const earlier: LastImport = lastImport ?? new Map<string, GivenAnimal>();
  const { pairs, undecided } = await pairAnimals(listed, animals, earlier, owner);
  if (!options.allowLoss) checkLoss(pairs);
  const doubted = animals.filter(({ doubt }) => doubt);

  if (dryRun) {
    const wanted = pairs.flatMap(listPhotos).filter(({ isWanted }) => isWanted);
    const summary = summarise({ ...(await mergeAll(listed, pairs)), doubted, undecided }, dryRun);
    return `${summary}\nIt would fetch ${count(wanted.length, 'photo')}. This was a dry run, so nothing was changed.`;
  }
  if (isFirst && animals.length > 0) await checkAccepted(owner);

  // This changes no dog's state. From here on, a photo that is left with no row is kept back.
  folder.write(onDisk.snapshot, listed.snapshot);
  const photos = await fetchPhotos(pairs, { download, keep: folder.keep, report });
  const { workspace, given, ...result } = await mergeAll(listed, pairs, photos);
  const withSettings = await withImportSettings(workspace.snapshot, written, {
    moreFacts: facts.length > 0 ? [...(written.moreFacts ?? []), ...facts] : undefined,
    import: { ...settings, source: source.place },
  });
  folder.write(
    listed.snapshot,
    await withContent(withSettings, LAST_IMPORT_FILE, lastImportBytes(given)),
  );

  const outcome = { ...result, doubted, undecided };
  noteQuestions(
    root,
    questionsOf(outcome).map((line) => withoutKey(line, source)),
  );
  const keyAdvice =
    source.key && source.key !== options.key
      ? `\nThe key was not stored. For later runs, put it into the variable ${KEY_NAME}.`
      : '';
  return `${summarise(outcome)}${keyAdvice}\nNothing was committed. Commit and push to publish what changed.`;
}

/** Gives the summary. The key is taken out of all that is said, since a server may quote it. */
export async function importSite(root: string, options: ImportOptions): Promise<string> {
  if (!['dogville.json', IMAGES].some((name) => fs.existsSync(path.join(root, name))))
    throw new Problem('This folder is not a site. Import in the folder that has images/.');
  loadSite(root);
  const typed = options.source ?? readWrittenSettings(root).import?.source;
  if (!typed)
    throw new Problem('Name the source once: dogville import FILE, or dogville import "ADDRESS".');
  const source = toSource(typed, options.key);
  const safe = (text: string): string => withoutKey(text, source);
  const { report } = options;
  const owner = (isFirst: boolean): Owner => {
    const { say, choose, accepts } = options.owner(isFirst);
    return {
      accepts,
      say: (text) => say(safe(text)),
      choose: (question, choices) => choose(safe(question), choices.map(safe)),
    };
  };
  try {
    const warn = (text: string): void => report.warn(safe(text));
    return safe(await importFrom(root, source, { ...options, owner, report: { ...report, warn } }));
  } catch (error) {
    throw safe(messageOf(error)) === messageOf(error) ? error : new Problem(safe(messageOf(error)));
  }
}
