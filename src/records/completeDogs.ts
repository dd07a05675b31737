import { fieldNamed } from '../catalog/fields';
import { groupBy } from '../catalog/groupBy';
import type { Dog } from '../catalog/types';
import { memoize } from './memoize';
import { vocabularyOf, type RecordSettings } from './settings';
import type { FoundInSheet } from './sheet/findings';
import type { Row } from './sheet/row';
import { factTranslator } from './values/factsInWords';
import { goodWithReader } from './values/goodWith';
import { listOf, phraseKey } from './vocabulary/phrases';
import type { Vocabulary } from './vocabulary/vocabulary';

export interface DescribedDog {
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

/** Drops the fact "bonded with". Where no partner was found, its text may name a hidden dog. */
function withoutBondFact({ facts = {}, ...dog }: Dog): Dog {
  const others = Object.entries(facts).filter(([name]) => fieldNamed(name) !== 'bonded with');
  return { ...dog, ...(others.length > 0 && { facts: Object.fromEntries(others) }) };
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
  const readGoodWith = memoize(goodWithReader(vocabulary));
  const rowsInDoubt = new Set<number | undefined>();
  const bonds = findBonds(described, vocabulary, (finding) => {
    if (finding.kind === 'no-partner') rowsInDoubt.add(finding.row);
    found(finding);
  });
  const translateFacts = factTranslator({ ...settings, vocabulary });
  return described.map(({ dog: whole, row }) => {
    const dog = rowsInDoubt.has(row?.number) ? withoutBondFact(whole) : whole;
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
