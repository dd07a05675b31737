// Searches as people type them, in each language, against one catalog.

import type { Dog } from '../../../src/catalog/types';
import { siteSearch } from '../../../src/views/grid/searchWords';
import { chooseWording } from '../../../src/words/chooseWording';
import { wordingFor } from '../../../src/words/languages';
import { catalogOf, dog } from '../../support/dom/browseCatalog';

const TODAY = new Date(2026, 5, 20);
const animal = (name: string, breed: string, more: Partial<Dog>) =>
  dog(name, { facts: { breed }, ...more });

const ANIMALS = [
  animal('Pip', 'Labrador Retriever', {
    born: '2026-03-01',
    sex: 'female',
    size: 'large',
    goodWith: { kids: true, cats: true },
  }),
  animal('Otto', 'Beagle mix', {
    ageMonths: 18,
    sex: 'male',
    size: 'small',
    goodWith: { cats: true, dogs: true },
    tags: ['calm'],
  }),
  animal('Tess', 'Australian Cattle Dog', {
    ageMonths: 108,
    sex: 'female',
    size: 'medium',
    goodWith: { cats: false, kids: true },
    description: 'Young at heart, and terrified of cats. Available for walks.',
  }),
  animal('Rex', 'Labradoodle', {
    ageMonths: 30,
    sex: 'male',
    size: 'large',
    listing: 'needs-foster',
    description: 'A calm, friendly boy who once met cats. Friend of Otto.',
  }),
  animal('Tiny', 'Old English Sheepdog', {
    ageMonths: 60,
    sex: 'male',
    size: 'extra-large',
    goodWith: { kids: false, dogs: false },
    state: 'pending',
    description: 'No stairs, please.',
  }),
  animal('Zoë', 'Pit Bull / Husky', {
    ageGroup: 'senior',
    sex: 'female',
    size: 'small',
    goodWith: { dogs: true, kids: true },
    listing: 'sponsor-only',
    tags: ['house trained'],
  }),
  animal('Mochi', 'Siamese', {
    species: 'cat',
    born: '2026-02-01',
    sex: 'female',
    goodWith: { dogs: true },
  }),
  animal('Felix', 'Tabby', {
    species: 'cat',
    ageMonths: 48,
    sex: 'male',
    goodWith: { kids: true },
  }),
  animal('Clover', 'Lop', { species: 'rabbit', ageMonths: 40 }),
  animal('Max', 'German Shepherd', { state: 'adopted', ageMonths: 50 }),
];
const DOGS = 'Pip Otto Tess Rex Tiny Zoë Max';

/** From the names that are found, in their order, to the searches that find them. */
const SEARCHES: Record<string, [names: string, ...searches: string[]][]> = {
  en: [
    ['Pip Tess Zoë Felix', 'good with babies', 'baby friendly'],
    ['Tiny', 'only dog', 'must be the only dog'],
    ['Pip Otto', 'only dogs good with cats'],
    ['Pip Mochi', 'baby'],
    [DOGS, 'dog', 'Dogs', 'I am looking for a dog', 'do you have any dogs?', 'I’d love a dog'],
    ['Mochi Felix', 'cat', 'cats'],
    ['Mochi Felix Clover', 'cat or rabbit', 'cats and bunnies'],
    [
      'Pip',
      'puppy',
      'Puppies',
      'female puppies',
      'pupp',
      'pupy',
      'girl pup',
      'kid and cat friendly',
      'good with kids and cats',
      'dog under a year',
      'puppy good with small children',
    ],
    ['Mochi', 'kitten', 'cat good with dogs', 'dog friendly cat', 'cat ok with dogs'],
    ['Pip Mochi', 'puppy or kitten', 'under 6 months', 'less than 1 year old'],
    [
      'Otto',
      'Young dog good with cats',
      'a small dog that is ok with cats',
      'small male',
      'little boy',
      'gets along with cats and other dogs',
      '1 year old',
      'calm beagle',
      'beagles',
      'beagel',
      'small dog cat friendly',
    ],
    [
      'Pip Otto',
      'cat-friendly',
      'good with cats',
      'likes cats',
      'we have 2 cats',
      'dog for my cat',
      'not afraid of cats',
      'dogs under 2 years',
      'cat frien',
    ],
    [
      'Pip Tess Zoë Felix',
      'kid friendly',
      'children',
      'good with young kids',
      'safe around toddlers',
    ],
    ['Otto Zoë Mochi', 'dog friendly', 'good with other dogs'],
    [
      'Tess',
      'no cats',
      'not good with cats',
      'cat-free home',
      'doesn’t like cats',
      'good with kids but not cats',
      'no cats, kid friendly',
      'no cats female',
      'cattle dog',
      'medium sized',
    ],
    [
      'Tiny',
      'no kids or dogs',
      'no kids & dogs',
      'no other dogs',
      'old english sheepdog',
      'extra large',
      'XL',
      'pending',
      'no stairs',
    ],
    ['Pip Otto Rex', 'puppy or young', 'dog 2 years or younger', 'dog not older than 2'],
    ['Pip Otto Mochi', 'under 2 years', 'under two', 'younger than 2 yrs'],
    ['Otto Rex', 'young', 'between 1 and 2 years', '1-2 years old'],
    ['Tess Zoë', 'senior', 'older dogs', 'old lady', 'over 7 years', '8+ years'],
    ['Otto Tess Zoë', 'small or medium', 'not too big', 'small to medium dog'],
    ['Otto Tess Rex Tiny Zoë Max', 'dog, not a puppy'],
    ['Otto Rex Tiny Felix', 'male', 'boys'],
    ['Tiny Otto Zoë', 'tiny'],
    ['Pip Rex', 'lab', 'labs', 'big dog'],
    ['Pip', 'labrodor', 'labrador retreiver'],
    ['Rex', 'doodle', 'needs foster', 'dogs to foster', 'friendly dog'],
    ['Otto Rex', 'otto', 'calm'],
    ['Zoë', 'zoe', 'pitbull', 'huskies', 'house-trained', 'sponsor'],
    ['Otto', 'small dog no pit bull'],
    ['Max', 'adopted', 'german shepard', 'max'],
    ['Pip Otto Tess Rex', 'available dogs'],
    ['', 'poodle', 'collie', 'small puppy', 'young dog no cats'],
  ],
  de: [
    ['Tiny', 'Einzelhund'],
    ['Pip Tess Zoë', 'Hund verträglich mit Babys'],
    ['Otto Zoë', 'kleiner Hund', 'ich suche einen kleinen Hund'],
    ['Pip Otto', 'katzenverträglich', 'verträglich mit Katzen', 'Hund unter 2 Jahren'],
    ['Pip', 'Welpen', 'große Hündin'],
    ['Pip Tess Zoë', 'kinderlieber Hund'],
    ['Tess', 'keine Katzen', 'mag keine Katzen'],
    ['Otto Rex', 'junger Rüde'],
    ['Mochi', 'Kätzchen'],
    ['Tess Zoë', 'ältere Hündin'],
    ['Rex', 'sucht Pflegestelle'],
  ],
  es: [
    ['Otto Zoë', 'perro pequeño', 'busco perros pequenos'],
    ['Pip Otto', 'que se lleve bien con gatos', 'perro de menos de 2 años'],
    ['Pip', 'cachorros', 'cachorra', 'perra grande'],
    ['Pip Tess Zoë', 'perro bueno con niños'],
    ['Tess', 'sin gatos', 'no apto con gatos'],
    ['Otto Rex', 'macho joven'],
    ['Mochi', 'gatitos'],
    ['Tess Zoë', 'perros mayores'],
  ],
  fr: [
    ['Otto Zoë', 'petit chien', 'je cherche un chien de petite taille'],
    ['Pip Otto', 'chien ok chats', 'qui s’entend avec les chats', 'chien de moins de 2 ans'],
    ['Pip', 'chiots', 'chiot femelle', 'grande chienne'],
    ['Tess', 'sans chats', 'n’aime pas les chats'],
    ['Otto Rex', 'jeune mâle'],
    ['Mochi', 'chaton'],
    ['Tess Zoë', 'vieux chien'],
  ],
  it: [
    ['Otto Zoë', 'cane piccolo', 'cerco un cane di taglia piccola'],
    ['Pip Otto', 'va d’accordo con i gatti', 'cane sotto i 2 anni'],
    ['Pip', 'cuccioli', 'cucciola femmina'],
    ['Pip Tess Zoë', 'cane adatto ai bambini'],
    ['Tess', 'no gatti', 'senza gatti'],
    ['Otto Rex', 'maschio giovane'],
    ['Mochi', 'gattini'],
    ['Tess Zoë', 'cani anziani'],
  ],
  pt: [
    ['Otto Zoë', 'cão pequeno', 'quero um cachorro de porte pequeno'],
    ['Pip Otto', 'que se dá bem com gatos', 'cão com menos de 2 anos'],
    ['Pip', 'filhote de cachorro', 'cadela grande'],
    ['Pip Tess Zoë', 'cão bom com crianças'],
    ['Tess', 'sem gatos', 'não gosta de gatos'],
    ['Otto Rex', 'macho jovem'],
    ['Mochi', 'gatinhos', 'filhote de gato'],
    ['Tess Zoë', 'cães idosos'],
  ],
  uk: [
    ['Otto Zoë', 'маленька собака', 'шукаю маленького собаку'],
    ['Pip Otto', 'ладнає з котами', 'собака до 1 року'],
    ['Pip', 'цуценята', 'цуценя дівчинка'],
    ['Pip Tess Zoë', 'собака для дітей'],
    ['Tess', 'без котів', 'не любить котів'],
    ['Otto Rex', 'молодий хлопчик'],
    ['Mochi', 'кошеня'],
    ['Tess Zoë', 'старі собаки'],
  ],
  ar: [
    ['Otto Zoë', 'كلب صغير', 'أبحث عن كلب صغير الحجم'],
    ['Pip Otto', 'يتعايش مع القطط', 'كلب أقل من سنتين', 'كلب أقل من ٢ سنة'],
    ['Pip', 'جرو', 'جراء إناث', 'كلبة كبيرة'],
    ['Pip Tess Zoë', 'كلب مناسب للأطفال'],
    ['Tess', 'بدون قطط', 'لا يحب القطط'],
    ['Otto Rex', 'ذكر شاب'],
    ['Mochi', 'هريرة'],
    ['Tess Zoë', 'كلاب مسنة'],
  ],
};

function found(animals: Dog[], query: Record<string, string>) {
  const search = siteSearch(catalogOf(animals), TODAY);
  const dogs = search.find(search.parse(`${new URLSearchParams(query)}`));
  return dogs.map(({ name }) => name).join(' ');
}

afterEach(() => chooseWording(wordingFor('en')));

describe.each(Object.entries(SEARCHES))('in %s', (lang, table) => {
  const cases = table.flatMap(([names, ...searches]) => searches.map((q) => [q, names]));
  test.each(cases)('"%s" finds [%s]', (q, names) => {
    chooseWording(wordingFor(lang));
    expect(found(ANIMALS, { q })).toBe(names);
  });
});

test('where there are only dogs, "cats" asks for those that are good with them', () => {
  expect(
    found(
      ANIMALS.filter(({ species }) => !species),
      { q: 'cats' },
    ),
  ).toBe('Pip Otto');
});

test.each([
  [{ species: 'cat' }, 'Mochi Felix'],
  [{ species: 'dog' }, DOGS],
  [{ listing: 'needs-foster' }, 'Rex'],
  [{ 'unknown-with': 'cats', q: 'big' }, 'Rex'],
  [{ 'age-under': 'soon' }, ''],
])('the address %j finds [%s]', (query, names) => expect(found(ANIMALS, query)).toBe(names));
