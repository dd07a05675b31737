// Makes the catalog's dogs: `describeDog` from one dog's row and photos, then `completeDogs` over all.

import { isAdopted } from '../catalog/adoption';
import { fieldNamed } from '../catalog/fields';
import { groupBy } from '../catalog/groupBy';
import { fold } from '../catalog/ids';
import { typedPhoneNumber } from '../catalog/links';
import type { Dog, Photo, State, Traits } from '../catalog/types';
import { dateFromName, nameFromStem } from './folder/fileNames';
import type { DogPlan, PhotoPlan } from './match/planDogs';
import { memoize } from './memoize';
import { photoTextOf, type Embedded } from './photoText';
import { vocabularyOf, type RecordSettings } from './settings';
import type { FoundInSheet } from './sheet/findings';
import { headingReader } from './sheet/headings';
import type { Row } from './sheet/readRows';
import { goodWithReader } from './values/answer';
import { factTranslator } from './values/factsInWords';
import { listOf, phraseKey } from './vocabulary/phrases';
import type { Vocabulary } from './vocabulary/vocabulary';

/** A photo once it has been opened. */
export interface OpenedPhoto extends PhotoPlan {
  published: Omit<Photo, 'alt'>;
  embedded: Embedded;
  /** The same for every copy of one file. */
  digest?: string;
  /** Its orientation is unclear, so it may be published sideways. */
  isTurnInDoubt?: boolean;
}

function toPhoto({ alt, published: { width, height, hash, bytes } }: OpenedPhoto): Photo {
  return { width, height, ...(alt && { alt }), hash, bytes };
}

/** An adopted dog needs no foster home, and one that came back has no happy tail. */
function traitsIn(state: State, { listing, adoptedOn, happyTail, ...traits }: Traits): Traits {
  if (state !== 'adopted') return { ...traits, ...(listing && { listing }) };
  return { ...traits, ...(adoptedOn && { adoptedOn }), ...(happyTail && { happyTail }) };
}

/** Each value comes from the sheet, else from the photos themselves, else from a file's name. */
export function describeDog(plan: DogPlan, photos: [OpenedPhoto, ...OpenedPhoto[]]): Dog {
  const { id, stem, state, row } = plan;
  const own = photoTextOf(plan, photos);
  const description = row?.description || own.story;
  const allTags = [...(row?.tags ?? []), ...own.tags];
  const tags = [...groupBy(allTags, fold).values()].map(([tag]) => tag);
  const date =
    row?.date ??
    photos.map(({ embedded }) => embedded.date).find(Boolean) ??
    // A name needs no opening, so the photos that are not published count too.
    [...photos, ...plan.photos]
      .flatMap(({ original }) => original.name.split('/').map(dateFromName))
      .find(Boolean);
  const [first, ...others] = photos;
  const phoneNumber = typedPhoneNumber(row?.linkAsTyped ?? '');

  return {
    id,
    name: row?.name || own.name || nameFromStem(stem) || id,
    ...((state === 'pending' || state === 'adopted') && { state }),
    ...(description && { description }),
    ...(tags.length > 0 && { tags }),
    ...(date && { date }),
    ...(date && !row?.date && { dateFrom: 'photo' as const }),
    ...(row?.link && { link: row.link }),
    ...(phoneNumber && { phoneNumber }),
    ...(row && row.facts.length > 0 && { facts: Object.fromEntries(row.facts) }),
    ...(row?.factsAsTyped && { factsAsTyped: row.factsAsTyped }),
    ...(row && traitsIn(state, row.traits)),
    photos: [toPhoto(first), ...others.map(toPhoto)],
  };
}

interface DescribedDog {
  dog: Dog;
  row?: Row;
}

/** From each dog to its partners' ids. If Rex's row names Bella, Bella is bonded with Rex too. */
function findBonds(
  described: DescribedDog[],
  vocabulary: Vocabulary,
  found: FoundInSheet,
): Map<Dog, Set<string>> {
  const bonds = new Map<Dog, Set<string>>();
  if (!described.some(({ row }) => row?.bondedWith.length)) return bonds;
  const keyed = described.flatMap(({ dog, row }) =>
    [...new Set([dog.id, dog.name, row?.animalId ?? '', row?.file ?? ''].map(phraseKey))].map(
      (key) => ({ key, dog }),
    ),
  );
  const byKey = groupBy(keyed, ({ key }) => key);
  const and = new RegExp(`[&+/]|\\s(?:${listOf(vocabulary.and).join('|')})\\s`, 'i');
  const bond = (dog: Dog, partner: Dog): void =>
    void bonds.set(dog, (bonds.get(dog) ?? new Set<string>()).add(partner.id));

  for (const { dog, row } of described) {
    const names = row?.bondedWith.flatMap((text) =>
      byKey.has(phraseKey(text)) ? text : text.split(and),
    );
    for (const text of names?.filter(phraseKey) ?? []) {
      const named = (byKey.get(phraseKey(text)) ?? [])
        .map((entry) => entry.dog)
        .filter((other) => other !== dog);
      // If several dogs have the name, the partner is the one in the same state as this dog.
      const [partner, rival] =
        named.length > 1 ? named.filter(({ state }) => state === dog.state) : named;
      if (partner && !rival) {
        bond(dog, partner);
        bond(partner, dog);
      } else if (row) {
        found({
          kind: 'no-partner',
          row: row.number,
          text: text.trim(),
          candidates: named.map(({ id }) => id),
        });
      }
    }
  }
  return bonds;
}

function withoutFacts(whole: Dog, isDropped: (name: string) => boolean): Dog {
  const { facts = {}, factsAsTyped = {}, ...dog } = whole;
  if (!Object.keys(facts).some(isDropped)) return whole;
  const kept = (all: Record<string, string>): [string, string][] =>
    Object.entries(all).filter(([name]) => !isDropped(name));
  const [shown, typed] = [kept(facts), kept(factsAsTyped)];
  return {
    ...dog,
    ...(shown.length > 0 && { facts: Object.fromEntries(shown) }),
    ...(typed.length > 0 && { factsAsTyped: Object.fromEntries(typed) }),
  };
}

/**
 * Adds what depends on other dogs or on the settings: bonds, translated facts, answers from tags and
 * the shelter's ID. Give it only published dogs, so that no bond names a hidden one.
 */
export function completeDogs(
  described: DescribedDog[],
  settings: RecordSettings,
  found: FoundInSheet,
): Dog[] {
  const vocabulary = vocabularyOf(settings);
  const readGoodWith = memoize(goodWithReader(vocabulary, settings.goodWithLabels));
  const isFee = memoize((name) => headingReader(vocabulary)(name)?.field === 'fee');
  const rowsInDoubt = new Set<number | undefined>();
  const bonds = findBonds(described, vocabulary, (finding) => {
    if (finding.kind === 'no-partner') rowsInDoubt.add(finding.row);
    found(finding);
  });
  const translateFacts = factTranslator({ ...settings, vocabulary });
  return described.map(({ dog: whole, row }) => {
    // Where no partner was found, the text under "bonded with" may name a hidden dog.
    const isBondInDoubt = rowsInDoubt.has(row?.number);
    const dog = withoutFacts(
      whole,
      (name) =>
        (isBondInDoubt && fieldNamed(name) === 'bonded with') || (isAdopted(whole) && isFee(name)),
    );
    const { photos, ...members } = dog;
    const goodWith = { ...readGoodWith(dog.tags?.join(',') ?? ''), ...dog.goodWith };
    const partners = bonds.get(whole);
    const factsInWords = translateFacts(dog);
    return {
      ...members,
      ...(factsInWords && { factsInWords }),
      ...(Object.keys(goodWith).length > 0 && { goodWith }),
      ...(partners && { bondedWith: [...partners].sort() }),
      ...(settings.publishAnimalIds && row?.animalId && { animalId: row.animalId }),
      photos,
    };
  });
}
