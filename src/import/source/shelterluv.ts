// Shelterluv's API: its pages, and the public members of an animal.

import { amountOf, isEntry, textOf, type Entry, type FeedFormat } from './feed';

/** It allows 300 requests a minute. */
export const SECONDS_BETWEEN_PAGES = 0.2;
export const PAGE_SIZE = 100;
const MAX_PAGES = 2000;
/** Its numbers and flags may come as strings. */
const YES: unknown[] = [true, 1, 'true', '1'];

interface Page {
  animals: Entry[];
  /** A bare list does not say. */
  hasMore?: boolean;
  total?: number;
}

/** Undefined for an answer that is not one of Shelterluv's pages. */
export function toPage(answer: unknown): Page | undefined {
  const {
    success,
    animals,
    has_more: hasMore,
    total_count: total,
  } = isEntry(answer) ? answer : ({ animals: answer } as Entry);
  const isAnimal = (one: unknown): one is Entry => isEntry(one) && 'ID' in one && 'Name' in one;
  if (!Array.isArray(animals) || !animals.every(isAnimal)) return undefined;
  if (success !== undefined && !YES.includes(success)) return undefined;
  return {
    animals,
    hasMore: hasMore === undefined ? undefined : YES.includes(hasMore),
    total: Number(total) || undefined,
  };
}

/** Throws unless the list is whole, since an animal that is missed would be taken off the site. */
export async function allPages(
  first: Page,
  answerAt: (offset: number) => Promise<unknown>,
): Promise<Entry[]> {
  const byId = new Map<string, Entry>();
  let page: Page | undefined = first;
  for (let offset = 0, pages = 1; page && pages <= MAX_PAGES; pages++) {
    const known = byId.size;
    for (const animal of page.animals) byId.set(textOf(animal.ID), animal);
    if (page.hasMore === false || byId.size === known) {
      if (page.hasMore || byId.size < (page.total ?? 0)) break;
      return [...byId.values()];
    }
    offset += page.animals.length;
    page = toPage(await answerAt(offset));
  }
  throw new Error('its pages did not add up to the whole list');
}

/** Some members come as one object, or as a list of them. */
const entriesIn = (value: unknown): Entry[] => [value].flat().filter(isEntry);

function dayOf(seconds: unknown): string {
  const date = new Date(Number(seconds) * 1000);
  return date.getTime() > 0 ? date.toISOString().slice(0, 10) : '';
}

function publicAttributes({ Attributes }: Entry): string {
  return entriesIn(Attributes)
    .filter(({ Publish }) => Publish === 'Yes')
    .map(({ AttributeName }) => textOf(AttributeName))
    .join('; ');
}

export const SHELTERLUV: FeedFormat = {
  system: 'Shelterluv',
  columns: {
    'animal id': ['ID'],
    name: ['Name'],
    status: ['Status'],
    species: ['Type'],
    breed: ['Breed'],
    sex: ['Sex'],
    size: ['Size', ({ Size }) => textOf(Size).replace(/\s*\(.*/, '')],
    born: ['DOBUnixTime', (animal) => dayOf(animal.DOBUnixTime)],
    date: ['LastIntakeUnixTime', (animal) => dayOf(animal.LastIntakeUnixTime)],
    weight: [
      'CurrentWeightPounds',
      (animal) => amountOf(Number(animal.CurrentWeightPounds), ' lb'),
    ],
    fee: [
      'AdoptionFeeGroup',
      (animal) => amountOf(Number(entriesIn(animal.AdoptionFeeGroup)[0]?.Price)),
    ],
    tags: ['Attributes', publicAttributes],
    description: ['Description'],
  },
  photos: [
    'Photos',
    ({ CoverPhoto, Photos }) =>
      [CoverPhoto, ...(isEntry(Photos) ? Object.values(Photos) : [Photos].flat())]
        .map((address) => textOf(address).replaceAll(' ', '%20'))
        .join(' '),
  ],
};
