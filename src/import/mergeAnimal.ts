// The three-way merge of one animal: what the source gave last time, what it gives now, and what
// the site's sheet has. What one side changed is kept. Where both did, the stricter state wins, and
// of any other value the volunteer's.

import type { State } from '../catalog/types';
import { kindOf, type NewPhoto, type Values } from '../records/edit/changes';
import { mergePhotos } from '../records/edit/dogs/editDogs';
import { nameOf } from '../records/edit/dogs/expectations';
import { shelterIdOf } from '../records/edit/dogs/findDog';
import { importMarkOf, type ImportMark } from '../records/edit/dogs/importMarks';
import { photoKeys, storedValues } from '../records/edit/dogs/values';
import type { DogWrite } from '../records/edit/dogs/writeDogs';
import { mainRow, type Plan, type Workspace } from '../records/edit/workspace';
import { strictest, toState } from '../records/values/state';
import type { GivenAnimal, GivenPhoto } from './lastImport';
import { isOnOffer, type Pair } from './pairAnimals';

export interface Merged {
  pair: Pair;
  name: string;
  /** Left out if the site's dog stays as it is. */
  write?: DogWrite;
  /** For last-import.json. */
  given: GivenAnimal;
  /** The columns in which the site's value stays, although the source has changed too. */
  clashes: string[];
}

/** A dog's state on the site, with the mark that it has if an import hid it. */
interface SiteState {
  state: State;
  mark?: ImportMark;
  ownState?: State;
}

const stricter = (...states: (State | undefined)[]): State => toState(strictest(states))!;

function mergeState(
  site: SiteState,
  last: GivenAnimal['state'] | undefined,
  now: GivenAnimal['state'],
): SiteState {
  if (now === last) return site;
  const isHiddenByHand = site.state === 'hidden' && !site.mark;
  if (isHiddenByHand) return site;
  // The state that a volunteer chose, as opposed to one that an import wrote.
  const ownState = site.mark ? site.ownState : site.state === last ? undefined : site.state;
  if (now !== 'gone' && now !== 'unclear' && now !== 'hidden')
    return { state: stricter(now, ownState) };
  // Adopted dogs drop out of most sources, so one is hidden only if the source says to hide it.
  if (now !== 'hidden' && site.state === 'adopted') return site;
  return { state: 'hidden', mark: now === 'gone' ? 'gone' : 'withheld', ownState };
}

/** Reading tidies a cell, so one that still holds what an import wrote is given as it was written. */
function siteValues(workspace: Workspace, plan: Plan, last: Values): Values {
  const untouched = Object.entries(last).filter(
    ([column, value]) =>
      workspace.cell(mainRow(plan), column) === value && kindOf(column) === 'long text',
  );
  return { ...storedValues(workspace, plan), ...Object.fromEntries(untouched) };
}

function mergeValues(
  site: Values,
  last: Values,
  now: Values,
): { values: Values; clashes: string[] } {
  const changed = Object.entries(now).filter(
    ([column, value]) => value !== (last[column] ?? '') && value !== (site[column] ?? ''),
  );
  const isEdited = ([column]: [string, string]): boolean =>
    (site[column] ?? '') !== (last[column] ?? '');
  return {
    values: Object.fromEntries(changed.filter((entry) => !isEdited(entry))),
    clashes: changed.filter(isEdited).map(([column]) => column),
  };
}

/** The photos that the source has now, as far as they could be fetched. */
export interface SourcePhotos {
  given: GivenPhoto[];
  fetched: NewPhoto[];
}

const shasOf = (photos: GivenPhoto[]): string[] => [...new Set(photos.map(({ sha }) => sha))];

function mergeDogPhotos(
  current: string[],
  last: GivenPhoto[],
  { given, fetched }: SourcePhotos,
): { photos?: DogWrite['photos']; remembered: GivenPhoto[] } {
  // With the answer "theirs", the volunteer's order stays, and so does a dog's last photo.
  const keys = mergePhotos(current, { from: shasOf(last), to: shasOf(given) }, '', () => false);
  // A photo that the source has dropped is forgotten only once an import has removed it.
  const isStillNeeded = ({ address, sha }: GivenPhoto): boolean =>
    !given.some((photo) => photo.address === address && photo.sha === sha) &&
    current.includes(sha) === keys.includes(sha);
  const remembered = [...given, ...last.filter(isStillNeeded)];
  if (keys.join() === current.join()) return { remembered };
  const photos = keys.map((key) =>
    current.includes(key) ? key : fetched.find(({ sha }) => sha === key)!,
  );
  return { photos, remembered };
}

/**
 * Whether the source's words and photos are taken. They are not for an animal that it withholds,
 * nor for a dog that a volunteer has removed.
 */
export function takesDetails({ animal, last, plan }: Pair): boolean {
  const isRemoved = last && !plan;
  return !isRemoved && (isOnOffer(animal?.state) || animal?.state === 'adopted');
}

export function mergeAnimal(workspace: Workspace, pair: Pair, photosNow?: SourcePhotos): Merged {
  const { animal, last, plan } = pair;
  const name = plan ? nameOf(plan) : (animal?.name ?? pair.key);
  const state = animal?.state ?? 'gone';
  if (last && !plan) return { pair, name, given: { state, values: {}, photos: [] }, clashes: [] };

  const site: SiteState | undefined = plan && {
    state: plan.state,
    mark: importMarkOf(workspace, plan),
    ownState: last?.ownState,
  };
  const merged = mergeState(site ?? { state: 'available' }, last?.state, state);
  const now = animal && takesDetails(pair) ? animal.values() : {};
  if (!now.name) delete now.name;
  const stored = plan ? siteValues(workspace, plan, last?.values ?? {}) : {};
  const { values, clashes } = mergeValues(stored, last?.values ?? {}, now);
  if (isOnOffer(state) && state !== last?.state && merged.state !== state) clashes.push('status');
  const lastPhotos = last?.photos ?? [];
  const { photos, remembered } = photosNow
    ? mergeDogPhotos(plan ? photoKeys(plan) : [], lastPhotos, photosNow)
    : { photos: undefined, remembered: lastPhotos };

  const hasId = plan && shelterIdOf(plan) !== undefined;
  const animalId = hasId || plan?.row?.animalId === animal?.id ? undefined : animal?.id;
  const isStateChanged = merged.state !== site?.state || merged.mark !== site.mark;
  const isChanged = isStateChanged || Object.keys(values).length > 0 || photos || animalId;
  // A dog that is kept back for a missing or short row would be published by getting a whole one.
  const writesState =
    isStateChanged || (plan?.keptBack && plan.keptBack.reason !== 'unknown-status');
  const write: DogWrite = {
    plan,
    name: values.name ?? name,
    values: { ...values, ...(writesState && { status: merged.state }) },
    mark: writesState ? merged.mark : undefined,
    animalId,
    photos,
  };
  const filled = Object.entries({ ...last?.values, ...now }).filter(([, value]) => value);
  return {
    pair,
    name: write.name,
    write: isChanged ? write : undefined,
    given: {
      state,
      ownState: merged.mark && merged.ownState !== 'available' ? merged.ownState : undefined,
      values: Object.fromEntries(filled),
      photos: remembered,
    },
    clashes,
  };
}
