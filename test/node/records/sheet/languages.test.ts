import { dogOrder } from '../../../../src/catalog/order';
import type { Dog } from '../../../../src/catalog/types';
import { readRecords } from '../../../../src/records/readRecords';
import { headingReader } from '../../../../src/records/sheet/headings';
import { factTranslator } from '../../../../src/records/values/factsInWords';
import { statusReader } from '../../../../src/records/values/state';
import { ENGLISH } from '../../../../src/records/vocabulary/en';
import { listOf, meaningsOf } from '../../../../src/records/vocabulary/phrases';
import { VOCABULARIES, vocabularyFor } from '../../../../src/records/vocabulary/vocabularyFor';
import { DEFAULT_FACTS, rowWith, sheetOf } from '../../../support/records';

const LANGUAGES = [...VOCABULARIES.keys()];
const settingsIn = (lang: string) => ({
  lang,
  facts: DEFAULT_FACTS,
  vocabulary: vocabularyFor(lang) ?? ENGLISH,
});

test.each([
  [
    'de-CH',
    'Name des Hundes;Rasse;Alter;Geschlecht;GRÖSSE;Vermittlungsstatus;Katzenverträglich;Im Tierheim seit;Pflegestelle',
    'Bo;Pug;2 Jahre;Hündin;mittel;vermittelt;nein;9. März 2024;Ann',
  ],
  [
    'es',
    'Nombre;Raza;Edad;Sexo;Tamaño;Estado;Se lleva bien con gatos;Fecha de ingreso;Adoptante',
    'Bo;Pug;2 años;H;Mediana;Adoptada;no;9 de marzo de 2024;Ann',
  ],
  [
    'fr',
    "Nom du chien;Race;Âge;Sexe;Taille;Statut;Entente chats;Date d'arrivée;Famille d’accueil",
    'Bo;Pug;2 ans;Femelle;Moyen;Adoptée;non;9 mars 2024;Ann',
  ],
  [
    'it',
    'Nome;Razza;Età;Sesso;Taglia;Stato;Compatibile con gatti;Data di ingresso;Adottante',
    'Bo;Pug;2 anni;Femmina;Media;Adottata;no;9 marzo 2024;Ann',
  ],
  [
    'pt-BR',
    'Nome;Raça;Idade;Sexo;Porte;Situação;Convive com gatos;Data de entrada;Tutor',
    'Bo;Pug;2 anos;Fêmea;Médio;Adotada;não;9 de março de 2024;Ann',
  ],
  [
    'uk',
    'Кличка;Порода;Вік;Стать;Розмір;Статус;Ладнає з котами;Дата прибуття;Куратор',
    'Bo;Pug;2 роки;Дівчинка;Середня;Знайшла дім;ні;9 березня 2024 р.;Ann',
  ],
  [
    'ar',
    'اسم الكلب;السلالة;العمر;الجنس;الحجم;الحالة;ينسجم مع القطط;تاريخ الوصول;المتبني',
    'Bo;Pug;سنتان;انثى;متوسط;تمّ التبنّي;لا;٩ آذار ٢٠٢٤;Ann',
  ],
])('a sheet in %s is understood, and its people stay private', async (lang, header, cells) => {
  const { row, facts } = await sheetOf(`${header}\n${cells}\n`, settingsIn(lang));
  expect(row).toMatchObject({
    name: 'Bo',
    state: 'adopted',
    date: '2024-03-09',
    traits: { ageMonths: 24, sex: 'female', size: 'medium', goodWith: { cats: false } },
  });
  expect(facts.breed).toBe('Pug');
  expect(JSON.stringify(row)).not.toContain('Ann');
});

test.each([
  ['de', 'noch nicht vermittelt', 'available'],
  ['de', 'nicht vermittelbar', 'hidden'],
  ['de', 'zurück beim Besitzer', 'hidden'],
  ['es', 'No disponible', 'hidden'],
  ['es', 'En espera (tratamiento)', 'hidden'],
  ['fr', "En cours d'adoption", 'pending'],
  ['fr', "En attente d'adoption", 'available'],
  ['it', 'non ancora adottato', 'available'],
  ['pt', 'Adotado, devolvido, disponível', 'available'],
  ['uk', 'ще не прилаштована', 'available'],
  ['ar', 'غير متاح', 'hidden'],
  ['de', 'verfügbar, Mutter vermittelt', 'available'],
  ['de', 'verfügbar, Schwester auch vermittelt', 'adopted'],
  ['es', 'Disponible (su madre adoptada)', 'available'],
  ['fr', 'Disponible, sœur adoptée', 'available'],
])('in %s, the status "%s" is %s', async (lang, status, state) =>
  expect((await rowWith({ status }, settingsIn(lang))).row.state).toBe(state),
);

test.each([
  ['de', 'ein halbes Jahr', 6],
  ['de', 'anderthalb Jahre', 18],
  ['es', 'año y medio', 18],
  ['es', '2a 3m', 27],
  ['fr', 'un an et demi', 18],
  ['fr', 'dix-huit mois', 18],
  ['fr', "moins d'un an", 11],
  ['it', 'due anni e mezzo', 30],
  ['pt', 'vinte e dois meses', 22],
  ['uk', "п'ять з половиною років", 66],
  ['ar', 'ثلاث سنوات ونصف', 42],
])('in %s, the age "%s" is %i months', async (lang, age, ageMonths) =>
  expect((await rowWith({ age }, settingsIn(lang))).row.traits).toEqual({ ageMonths }),
);

test('Arabic’s digits and its months of two words are read', async () => {
  const cells = { age: '٣ أشهر', born: 'كانون الثاني ٢٠٢٤', date: '٢٥/٠٣/٢٠٢٤' };
  const { row } = await rowWith(cells, settingsIn('ar'));
  expect(row).toMatchObject({ date: '2024-03-25', traits: { ageMonths: 3, born: '2024-01' } });
});

describe.each(LANGUAGES)('%s beside English', (lang) => {
  const [own, joined] = [VOCABULARIES.get(lang)!, vocabularyFor(lang)!];

  test('no value changes its meaning', () => {
    const kinds = [
      'answers',
      'companions',
      'species',
      'sexes',
      'sizes',
      'ageUnits',
      'ageGroups',
    ] as const;
    for (const kind of kinds) {
      const meanings = meaningsOf<string>(joined[kind]);
      for (const alone of [own, ENGLISH])
        expect(
          [...meaningsOf<string>(alone[kind])].filter(
            ([key, meaning]) => meanings.get(key) !== meaning,
          ),
        ).toEqual([]);
    }
  });

  test('each state and heading is read as it is listed', () => {
    const [readState, readHeading] = [
      (text: string) => statusReader({ vocabulary: joined })(text)?.standing,
      headingReader(joined),
    ];
    const misread = [own, ENGLISH].flatMap(({ states, headings }) => [
      ...(['available', 'pending', 'adopted', 'hidden'] as const).flatMap((state) =>
        listOf(`${states[state]}, ${states.alone[state]}`).filter(
          (text) => readState(text) !== state,
        ),
      ),
      ...listOf(states.dead).filter((text) => readState(text) !== 'dead'),
      ...Object.entries(headings.spellings).flatMap(([field, texts]) =>
        listOf(texts).filter((text) => readHeading(text)?.field !== field),
      ),
    ]);
    expect(misread).toEqual([]);
  });
});

test('in a form’s answers, a bare name and age are a person’s', async () => {
  const sheet = 'Zeitstempel,Name,Alter,Name des Hundes\n1.2.2025,Ann,44,Bo\n';
  const { row } = await sheetOf(sheet, settingsIn('de'));
  expect([row.name, row.facts]).toEqual(['Bo', []]);
});

test('a site of 1.0.0 keeps its addresses, and each column that is now read is listed', async () => {
  const bytes = Buffer.from('file,Rufname,Rasse,Beschreibung,Notiz\nb1.jpg,Bärbel,Pug,Lieb,x\n');
  const photos = ['b1.jpg', 'Äffchen.jpg', 'Zora/1.jpg'].map((name) => ({ name }));
  const { dogs, sheet } = await readRecords({
    photos,
    sheet: { name: 'dogs.csv', bytes },
    settings: settingsIn('de'),
  });
  expect(dogs.map(({ id }) => id).sort()).toEqual(['b1', 'zora', 'äffchen']);
  expect(sheet?.newlyPublished('1.0.0').map(({ heading }) => heading)).toEqual([
    'Rufname',
    'Rasse',
    'Beschreibung',
  ]);
});

test.each([
  [
    'de',
    { sex: 'Boy', size: 'Giant', status: 'Reserved' },
    { sex: 'Rüde', size: 'Sehr groß', status: 'Reserviert' },
  ],
  ['es', { age: '2 years 1 month old', house: 'Yes' }, { age: '2 años y 1 mes', house: 'Sí' }],
  [
    'de',
    { sex: 'weiblich', size: 'Small (8 kg)', status: 'Adopted?', age: '2 years or so' },
    undefined,
  ],
  ['en', { sex: 'Boy', size: 'Giant', age: '2 yrs', status: 'Rehomed' }, undefined],
])('in %s, the facts %j are shown as %j', (lang, facts, shown) =>
  expect(factTranslator(settingsIn(lang))({ facts } as unknown as Dog)).toEqual(shown),
);

test.each([
  ['es', ['Nube', 'Ñato', 'Oso']],
  ['en', ['Ñato', 'Nube', 'Oso']],
  ['uk', ['Гуч', 'Ґава', 'Ілля', 'Їжак']],
])('names are in the alphabet of %s', (lang, names) => {
  const dogs = [...names].reverse().map((name) => ({ id: name, name }));
  expect(dogs.sort(dogOrder(lang)).map(({ name }) => name)).toEqual(names);
});
