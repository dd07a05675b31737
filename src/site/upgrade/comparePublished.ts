// Compares what a site publishes before and after an upgrade, to tell its owner what will change.
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { FIELD_TABLE } from '../../catalog/fields';
import type { Catalog, Dog } from '../../catalog/types';
import { count } from '../../report';
import { isRightToLeft } from '../../words/intl/direction';
import { shippedLanguage } from '../../words/languages';
import { CATALOG_PATH } from '../../worker/protocol';
import { listFiles } from '../files';

/** What a build shows its visitors. */
export interface Published {
  dogs: Dog[];
  /** The addresses of its pages, apart from the grid's and the dogs'. */
  pages: string[];
}

export const NOTHING_PUBLISHED: Published = { dogs: [], pages: [] };

export function readPublished(outFolder: string): Published {
  const catalog = fs.readFileSync(path.join(outFolder, CATALOG_PATH), 'utf8');
  const pages = listFiles(outFolder)
    .filter((name) => name.endsWith('/index.html') && !/^(dogs|page)\//.test(name))
    .map((name) => `/${path.posix.dirname(name)}/`);
  return { dogs: (JSON.parse(catalog) as Catalog).dogs, pages };
}

const EXAMPLES = 5;

/** What to call a member of a dog to its owner: "story" for `description`. */
function nounOf(key: string): string {
  return Object.values(FIELD_TABLE).find(({ member }) => member === key)?.noun ?? key;
}

/**
 * Not compared, since each is only the parsed or the typed form of a detail that is compared.
 */
const MEANINGS = [
  'ageMonths',
  'ageGroup',
  'sex',
  'size',
  'dateFrom',
  'factsAsTyped',
  'phoneNumber',
];

const KNOWN_BY_HASH = ['photos', 'clips'];

/** Everything on a dog's page, keyed by the name that the report uses for it. */
function detailsOf(dog: Dog): Map<string, unknown> {
  const { facts, factsInWords, goodWith = {}, photos, videos, ...members } = dog;
  return new Map<string, unknown>([
    ...Object.entries(members)
      .filter(([key]) => !MEANINGS.includes(key))
      .map(([key, value]) => [nounOf(key), value] as const),
    ...Object.entries({ ...facts, ...factsInWords }).map(
      ([label, value]) => [`fact "${label}"`, value] as const,
    ),
    ...Object.entries(goodWith).map(
      ([whom, isGood]) => [`answer "good with ${whom}"`, isGood ? 'yes' : 'no'] as const,
    ),
    ['photos', photos.map(({ hash }) => hash)],
    ["photos' descriptions", photos.flatMap(({ alt }) => alt ?? [])],
    ['clips', videos?.map(({ hash }) => hash)],
  ]);
}

function listExamples(items: string[]): string {
  const more = items.length - EXAMPLES;
  return items.slice(0, EXAMPLES).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The first 40 characters of a value, on one line. */
function excerpt(value: unknown): string {
  const text = [...[value].flat().join(', ')];
  return `${text.slice(0, 40).join('').replace(/\s+/g, ' ')}${text.length > 40 ? '…' : ''}`;
}

function detailChanges(pairs: [Dog, Dog][]): string[] {
  const dogsByChange = new Map<string, string[]>();
  for (const [before, after] of pairs) {
    const [was, is] = [detailsOf(before), detailsOf(after)];
    for (const detail of new Set([...was.keys(), ...is.keys()])) {
      const [old, value] = [was.get(detail), is.get(detail)];
      if (isDeepStrictEqual(old, value)) continue;
      const verb = old === undefined ? 'Appears' : value === undefined ? 'Goes' : 'Changes';
      const text = value === undefined || KNOWN_BY_HASH.includes(detail) ? '' : excerpt(value);
      const dogs = dogsByChange.get(`${verb}: the ${detail}`) ?? [];
      dogs.push(text ? `${before.name} (${text})` : before.name);
      dogsByChange.set(`${verb}: the ${detail}`, dogs);
    }
  }
  return Array.from(
    dogsByChange,
    ([change, dogs]) => `${change} of ${count(dogs.length, 'dog')}: ${listExamples(dogs)}`,
  ).sort();
}

/** What visitors will see differently, one line a change. */
export function listDifferences(before: Published, after: Published): string[] {
  const byId = ({ dogs }: Published): Map<string, Dog> => new Map(dogs.map((dog) => [dog.id, dog]));
  const [was, is] = [byId(before), byId(after)];
  const onlyIn = (one: Published, other: Published, verb: string): string[] => {
    const otherDogs = other === before ? was : is;
    const dogs = one.dogs.filter(({ id }) => !otherDogs.has(id));
    return [
      ...dogs.map(({ id, name }) => `${verb}: the dog ${name}, at /dogs/${id}/`),
      ...one.pages.flatMap((page) =>
        other.pages.includes(page) ? [] : `${verb}: the page ${page}`,
      ),
    ];
  };
  const pairs = before.dogs.flatMap((dog): [Dog, Dog][] => {
    const same = is.get(dog.id);
    return same ? [[dog, same]] : [];
  });
  return [
    ...onlyIn(after, before, 'Appears'),
    ...onlyIn(before, after, 'Goes'),
    ...detailChanges(pairs),
  ];
}

/** What `lang` changes on a site of 1.0.0, which was in British English whatever that said. */
export function languageChanges(lang = 'en'): string[] {
  const shipped = shippedLanguage(lang) ?? 'en';
  const name = new Intl.DisplayNames('en', { type: 'language' }).of(shipped);
  const cause = `since "lang" in manifest.json is "${lang}"`;
  return [
    shipped !== 'en' &&
      `Changes: the site's buttons, headings and messages, into ${name}, ${cause}. ` +
        'Read them before you publish: docs/languages.md says how to change one.',
    isRightToLeft(lang) &&
      `Changes: the pages run from right to left, ${cause}, unless <html> in index.html has a "dir".`,
  ].filter((line) => typeof line === 'string');
}
