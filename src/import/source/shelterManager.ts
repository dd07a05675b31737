// Animal Shelter Manager's feed. It also holds fosterers' names, health notes and chip numbers, so
// only the members that are named here are read.

import { amountOf, textOf, type Entry, type FeedFormat } from './feed';

export function isShelterManagerFeed(members: string[]): boolean {
  return ['SHELTERCODE', 'ANIMALNAME', 'ISGOODWITHCATS'].every((name) => members.includes(name));
}

/** Its CSV writes None where its JSON has null. */
const valueOf = (entry: Entry, member: string): string =>
  textOf(entry[member]).replace(/^None$/, '');

type Column = [member: string, cell: (entry: Entry) => string];

const column = (member: string, convert = (value: string): string => value): Column => [
  member,
  (entry) => convert(valueOf(entry, member)),
];

const day = (value: string): string => value.replace(/[T ]\d\d:.*/, '');
/** Other numbers stand for "unknown", "selective" and "over 5", which are neither a yes nor a no. */
const goodWith = (value: string): string => (value === '0' ? 'Yes' : value === '1' ? 'No' : '');
/** A whole number is in cents. One with a decimal mark has been written out as money. */
const fee = (value: string): string => amountOf(Number(value.replace(/\D/g, '')) / 100);

function statusOf(entry: Entry): string {
  const isSet = (member: string): boolean => valueOf(entry, member) === '1';
  if (valueOf(entry, 'DECEASEDDATE')) return 'Deceased';
  // Its other feeds have the same shape, and list animals that are not for adoption too.
  if (valueOf(entry, 'ADOPTABLE') === '0' || isSet('ISNOTAVAILABLEFORADOPTION'))
    return 'Not available';
  return isSet('HASACTIVERESERVE') || isSet('HASTRIALADOPTION') ? 'Reserved' : 'Available';
}

const bondedWith = (entry: Entry): string =>
  ['BONDEDANIMAL1NAME', 'BONDEDANIMAL2NAME']
    .flatMap((member) => valueOf(entry, member) || [])
    .join(', ');

export const SHELTER_MANAGER: FeedFormat = {
  system: 'Animal Shelter Manager',
  columns: {
    'animal id': column('SHELTERCODE'),
    name: column('ANIMALNAME'),
    status: ['ADOPTABLE, HASACTIVERESERVE', statusOf],
    species: column('SPECIESNAME'),
    breed: column('BREEDNAME'),
    sex: column('SEXNAME'),
    size: column('SIZENAME'),
    born: column('DATEOFBIRTH', day),
    date: column('MOSTRECENTENTRYDATE', day),
    fee: column('FEE', fee),
    weight: column('WEIGHT', (value) => amountOf(Number(value))),
    'good with kids': column('ISGOODWITHCHILDREN', goodWith),
    'good with dogs': column('ISGOODWITHDOGS', goodWith),
    'good with cats': column('ISGOODWITHCATS', goodWith),
    'bonded with': ['BONDEDANIMAL1NAME', bondedWith],
    listing: column('ISCOURTESY', (value) => (value === '1' ? 'Courtesy post' : '')),
    description: column('ANIMALCOMMENTS'),
  },
  photos: ['PHOTOURLS', ({ PHOTOURLS }) => [PHOTOURLS].flat().map(textOf).join(' ')],
};
