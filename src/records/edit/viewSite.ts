// What the editor shows: the dogs and pages as a build would read them, with the drafts applied.

import { compareArticles } from '../../catalog/articles';
import { groupBy } from '../../catalog/groupBy';
import { dogOrder } from '../../catalog/order';
import type { Dog, State } from '../../catalog/types';
import { completeDogs } from '../describeDogs';
import type { Embedded } from '../photoText';
import type { Finding } from '../readRecords';
import type { RecordSettings } from '../settings';
import type { ValueFault } from '../sheet/findings';
import { factTranslator } from '../values/factsInWords';
import { applyTo, type AppliedChanges } from './applyChanges';
import type { Change, DogChange, Obstacle, Refusal, Values } from './changes';
import { combineChanges, referenceAfter } from './combineChanges';
import { dogFiles } from './dogs/dogFiles';
import { findDog, shelterIdOf } from './dogs/findDog';
import { importMarkOf } from './dogs/importMarks';
import { describePlan, factColumns, inheritedValues, photoKeys, storedValues } from './dogs/values';
import { dogsWithoutPhoto } from './dogs/withoutPhoto';
import { pageText } from './editPage';
import { liveKey, type LivePhoto, type LiveSite } from './live';
import { isPagePath, isPostPath, PAGES, type Snapshot, type StoredFile } from './snapshot';
import { mainRow, openWorkspace, type Workspace } from './workspace';

/**
 * A warning beside a field: a build would not understand the value, or would show it differently.
 */
export type FieldFinding = { column: string } & (
  ValueFault | { kind: 'reads-as' | 'no-partner'; text: string }
);

export interface PhotoView {
  key: string;
  file: StoredFile;
  focus: string;
  /** The photo's published size and hash, if it is on the live site. */
  published?: LivePhoto['published'];
  text?: Embedded;
}

export interface DogView {
  id: string;
  name: string;
  state: State;
  animalId?: string;
  /** Why a build leaves the dog out, other than that someone has hidden it. */
  leftOut?: 'no-photo' | 'kept-back';
  /** An import hid it when it left the shelter's records, and nobody has said yet why it left. */
  isGone?: boolean;
  /** The values from the sheet, with gaps filled from the photos' embedded text and file names. */
  values: Values;
  /** The values from the sheet alone. */
  stored: Values;
  photos: PhotoView[];
  clips: StoredFile[];
  /** The live site's picture of the dog: its first photo, or with none its first clip's poster. */
  cover?: LivePhoto['published'];
  findings: FieldFinding[];
  /**
   * The dog as a build would make it. A photo that is not live yet has a placeholder hash and size.
   */
  dog: Dog;
}

/** A sheet may list thousands of adopted dogs with no photo, and those need none. */
export function needsPhoto({ leftOut, state, isGone }: DogView): boolean {
  return leftOut === 'no-photo' && state !== 'adopted' && !isGone;
}

export interface SiteView {
  /** All dogs, including hidden ones and those with no photo. */
  dogs: DogView[];
  /** The site's facts that the form has beside `ALWAYS_EDITED`, in the owner's order. */
  columns: string[];
  /** In the menu's order. */
  pages: { path: string; text: string }[];
  posts: { path: string; text: string }[];
  /** The files, with the drafts applied. */
  snapshot: Snapshot;
  sheet: 'none' | 'csv' | 'workbook';
  /** The sheet has lost so much that every dog is kept back, and only the owner can mend that. */
  isSheetIncomplete: boolean;
  /** Drafts that can no longer be applied. */
  refusals: Refusal[];
}

function toFieldFindings(finding: Finding): (FieldFinding & { row: number })[] {
  if (finding.kind === 'no-partner') return [{ ...finding, column: 'bonded with' }];
  return 'field' in finding ? [{ ...finding, column: finding.field }] : [];
}

function describeDogs(workspace: Workspace, live?: LiveSite): DogView[] {
  const { settings } = workspace;
  const withoutPhoto = new Set(dogsWithoutPhoto(workspace));
  const plans = [...workspace.dogs, ...withoutPhoto];
  const known = (sha: string): LivePhoto | undefined => live?.photos[liveKey(sha)];
  const described = plans.map((plan) => ({ plan, row: plan.row, dog: describePlan(plan, known) }));
  const findings = [...workspace.findings];
  const shown = described.filter(({ plan }) => plan.state !== 'hidden' && !withoutPhoto.has(plan));
  const completed = new Map(
    completeDogs(shown, settings, (finding) => findings.push(finding)).map((dog) => [dog.id, dog]),
  );
  const translateFacts = factTranslator(settings);
  const byRow = groupBy(findings.flatMap(toFieldFindings), ({ row }): number | undefined => row);
  const [files, facts] = [dogFiles(workspace), factColumns(workspace)];

  return described.map(({ plan, dog }) => {
    const [stored, keys] = [storedValues(workspace, plan, facts), photoKeys(plan)];
    const clips = files.clipsOf(plan);
    const first = plan.photos[0]?.original ?? clips[0];
    return {
      id: plan.id,
      name: dog.name,
      state: plan.state,
      animalId: shelterIdOf(plan),
      leftOut: withoutPhoto.has(plan) ? 'no-photo' : plan.keptBack && 'kept-back',
      ...(importMarkOf(workspace, plan) === 'gone' && { isGone: true }),
      values: { ...inheritedValues(dog), ...stored },
      stored,
      photos: plan.photos.map(({ original, row }, index) => ({
        key: keys[index] ?? original.sha,
        file: original,
        focus: workspace.cell(row, 'focus'),
        ...known(original.sha),
      })),
      clips,
      cover: first && known(first.sha)?.published,
      findings: byRow.get(mainRow(plan)?.number) ?? [],
      dog: completed.get(dog.id) ?? { ...dog, factsInWords: translateFacts(dog) },
    };
  });
}

const lastViewed = new WeakMap<Workspace, { live?: LiveSite; dogs: DogView[] }>();

/**
 * Memoizes `describeDogs`: after Save, the list shows the workspace that the form has just checked.
 */
function viewDogs(workspace: Workspace, live?: LiveSite): readonly DogView[] {
  const last = lastViewed.get(workspace);
  const dogs = last && last.live === live ? last.dogs : describeDogs(workspace, live);
  lastViewed.set(workspace, { live, dogs });
  return dogs;
}

/** The dogs and pages of a snapshot with the drafts applied. */
export async function viewSite(
  snapshot: Snapshot,
  drafts: Change[],
  settings: RecordSettings,
  live?: LiveSite,
): Promise<SiteView> {
  const { workspace, refusals } = await withDrafts(snapshot, drafts, settings);
  const { sheet } = workspace;
  const compareDogs = dogOrder(settings.lang);
  const textsOf = (isWanted: (path: string) => boolean): SiteView['pages'] =>
    workspace.snapshot.files
      .filter(({ path }) => isWanted(path))
      .map((file) => ({ path: file.path, text: pageText(workspace.snapshot, file) }));
  return {
    dogs: [...viewDogs(workspace, live)].sort((a, b) => compareDogs(a.dog, b.dog)),
    columns: factColumns(workspace),
    pages: textsOf(isPagePath).sort((a, b) =>
      compareArticles(a.path.slice(PAGES.length), b.path.slice(PAGES.length)),
    ),
    posts: textsOf(isPostPath),
    snapshot: workspace.snapshot,
    sheet: sheet ? (sheet.grid ? 'workbook' : 'csv') : 'none',
    isSheetIncomplete: !!workspace.listFault,
    refusals,
  };
}

/**
 * Finds values that the site would not show as typed: "MAX" is shown as Max, "NA" not at all, and
 * an emptied story is replaced by the photo's caption.
 */
function misreadings({ values }: DogChange, view: DogView, facts: string[]): FieldFinding[] {
  const words = (text: string): string => text.replace(/[\s,]+/g, ' ').trim();
  const shownFacts = new Map(
    Object.entries(view.dog.facts ?? {}).map(([name, text]) => [name.toLowerCase(), text]),
  );
  return Object.entries(values).flatMap(([column, { to }]): FieldFinding[] => {
    const text =
      (facts.includes(column) ? shownFacts.get(column.toLowerCase()) : view.values[column]) ?? '';
    return words(text) === words(to) ? [] : [{ column, kind: 'reads-as', text }];
  });
}

/**
 * Applies a change on top of the drafts without saving it, for the form's checks and its preview.
 */
export async function tryChange(
  snapshot: Snapshot,
  drafts: Change[],
  change: Change,
  settings: RecordSettings,
  live?: LiveSite,
): Promise<{ obstacle: Obstacle } | { dog?: DogView }> {
  const { workspace: before } = await withDrafts(snapshot, drafts, settings);
  const {
    workspace,
    refusals: [refusal],
  } = await withChange(before, change);
  if (refusal) return { obstacle: refusal.obstacle };
  if (change.kind !== 'add-dog' && change.kind !== 'edit-dog') return {};

  const id = findDog(workspace, referenceAfter(change))?.plan.id;
  const dog = viewDogs(workspace, live).find((view) => view.id === id);
  const findings = dog && [...dog.findings, ...misreadings(change, dog, factColumns(workspace))];
  return { dog: dog && findings && { ...dog, findings } };
}

type DraftResult = Pick<AppliedChanges, 'workspace' | 'refusals'>;

const lastDrafted = new WeakMap<
  Snapshot,
  DraftResult & { drafts: string[]; settings: RecordSettings }
>();

const lastTried = new WeakMap<Workspace, DraftResult & { text: string }>();

/**
 * Applies one change, and caches the result. The same change is applied when the form is checked,
 * at Save, and then as a draft, each time with a new id.
 */
async function withChange(before: Workspace, change: Change): Promise<DraftResult> {
  const text = JSON.stringify({ ...change, id: undefined });
  const last = lastTried.get(before);
  const { workspace, refusals } = last?.text === text ? last : await applyTo(before, [change]);
  lastTried.set(before, { workspace, refusals, text });
  return { workspace, refusals: refusals.map(({ obstacle }) => ({ change: change.id, obstacle })) };
}

/**
 * Applies the drafts to a snapshot. Each draft costs a reading of the whole sheet, so if drafts
 * were only appended since the last call, this continues from that call's result.
 */
async function withDrafts(
  snapshot: Snapshot,
  steps: Change[],
  settings: RecordSettings,
): Promise<DraftResult> {
  const drafts = combineChanges(steps);
  const texts = drafts.map((draft) => JSON.stringify(draft));
  const last = lastDrafted.get(snapshot);
  const canContinue =
    last?.settings === settings && last.drafts.every((text, index) => text === texts[index]);
  let drafted: DraftResult = canContinue
    ? { workspace: last.workspace, refusals: last.refusals }
    : { workspace: await openWorkspace(snapshot, settings), refusals: [] };
  for (const draft of drafts.slice(canContinue ? last.drafts.length : 0)) {
    const { workspace, refusals } = await withChange(drafted.workspace, draft);
    drafted = { workspace, refusals: [...drafted.refusals, ...refusals] };
  }
  lastDrafted.set(snapshot, { ...drafted, drafts: texts, settings });
  return drafted;
}
