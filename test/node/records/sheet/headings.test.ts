import { readImages } from '../../../support/content';
import { DEFAULT_FACTS, rowWith, sheetOf } from '../../../support/records';
import { picture } from '../../../support/site';

const build = (sheet: string, settings = {}) =>
  readImages(
    { 'bella.svg': picture('a'), 'dogs.csv': sheet },
    { facts: DEFAULT_FACTS, ...settings },
  );
const pasted = (message = '') => JSON.parse(`{${message.split('\n')[1]}}`);

test.each([
  [
    'name',
    "Animal Name|Pet name|AnimalName|animal_name|ANIMALNAME|Dog's name|Dog’s Name *|Name of dog|What is your dog's name?|1. Dog name|Dog",
  ],
  ['animal id', 'Animal ID|Animal #|AnimalNumber|ANIMALCODE|Pet ID|ID|Ref|Shelter ID'],
  ['species', 'Species|Animal Type|Pet Type|Type'],
  ['status', 'Current Status|Stage|adoption_status|Availability'],
  ['breed', 'Primary Breed|breed_primary|ANIMALBREED1|Pet Breed|Breed(s)|Breed (if known)'],
  ['sex', 'Gender|ANIMALSEX|Sex (M/F)|Dog sex'],
  ['age', 'Pet Age|Age (Months)|Age in Years|General Age|Est. age|Age Group|How old is the dog?'],
  ['born', 'DOB|D.O.B.|Birthdate|DateOfBirth|birth_date|ANIMALDOB|Estimated Date of Birth'],
  ['size', 'Pet Size|Size Potential (General)|Size group'],
  ['date', 'Intake Date|In Date|IntakeDateTime|arrival_date|ANIMALENTRYDATE|Received Date'],
  [
    'good with cats',
    'OK with Cats|Gets along with Cats?|ANIMALGOODWITHCATS|env_cats|Cat friendly|NoCats|Is the dog good with cats?',
  ],
  ['good with kids', 'Good with children|Kid-friendly?|NoKids'],
  ['good with dogs', 'Good with other dogs|Dog friendly|OK with Dogs'],
])('guesses the %s', async (field, headings) => {
  for (const heading of headings.split('|'))
    expect([heading, (await rowWith({ [heading]: 'Rex' })).columns.get(field)]).toEqual([
      heading,
      1,
    ]);
});

test('guesses nothing from headings about people and other things', async () => {
  const headings = `Foster Name|Foster Person Name|Owner age|Your age|Name (foster)|Name (previous)|Age (adopter)|PERSONNAME|Vet ID|
    Foster ID|org_id|State|Intake Type|Secondary Breed|Page|Vaccination status|Kids|Adopter DOB|Memo|Bio|URL|ANIMALDESCRIPTION|Photo`;
  const { columns } = await rowWith(
    Object.fromEntries(headings.split(/\|\s*/).map((heading) => [heading, 'yes'])),
  );
  expect([...columns.keys()]).toEqual(['file']);
});

test('a column headed Puppy does not take the place of the name', async () => {
  const { row, facts } = await rowWith({ name: 'Bella', age: '3', Puppy: 'once' });
  expect([row.name, facts]).toEqual(['Bella', { age: '3' }]);
});

test('names what it guessed and what it publishes', async () => {
  const { notes, dog } = await build(
    'Animal ID,Animal Name,Gender,born,Stage\nA1,Bella,F,2020,Reserved',
  );
  expect(dog('bella')).toEqual({
    id: 'bella',
    name: 'Bella',
    state: 'pending',
    facts: { sex: 'Female' },
    sex: 'female',
    born: '2020',
    photos: expect.anything(),
  });
  expect(notes).toEqual([
    expect.stringContaining(
      'guessed "Animal ID" as animal id, "Animal Name" as name, "Gender" as sex, "Stage" as status. These columns are published: "Animal Name", "Gender", "born".',
    ),
    expect.stringContaining('"dogville import" merges the two instead.'),
  ]);
});

test('a story and a link wait for the line that the build prints', async () => {
  const sheet = 'Nom,Intake Memo,Bio,URL\nBella,Bit the vet,Loves the sea.,https://example.org/b';
  const before = await build(sheet, { columns: { name: 'Nom' } });
  expect(Object.keys(before.dog('bella'))).toEqual(['id', 'name', 'photos']);
  const after = await build(sheet, pasted(before.notes.at(-1)));
  expect(after.dog('bella')).toMatchObject({
    description: 'Loves the sea.',
    link: 'https://example.org/b',
  });
});

test('maps headings and statuses in any language', async () => {
  const { row, facts, findings } = await sheetOf(
    'Nom;RACE;Âge;Couleur;Statut\nBella;Beagle;3 ans;Feu;Adoptée',
    {
      facts: [...DEFAULT_FACTS, 'colour'],
      columns: { name: 'Nom', breed: 'Race', age: 'âge', status: 'Statut', colour: 'Couleur' },
      statuses: { adoptée: 'adopted' },
    },
  );
  expect(row).toMatchObject({ name: 'Bella', state: 'adopted' });
  expect(facts).toEqual({ breed: 'Beagle', age: '3 ans', colour: 'Feu' });
  expect(findings).toEqual([]);
});

test('a sheet that cannot be used gets its headings', () =>
  expect(build('Nos chiens\nNom;Race\nBella;Beagle')).rejects.toThrow(
    /"Nom", "Race"[^]*"columns"/,
  ));

test('says when a mapped heading is not there', async () => {
  const { warnings } = await build('name\nBella', { columns: { description: 'Memo' } });
  expect(warnings).toEqual([expect.stringMatching(/no column headed "Memo".*"name"/)]);
});

describe('what was kept back before', () => {
  const cells = {
    Gender: 'F',
    DOB: '2020',
    'good with cats': 'y',
    video: 'youtu.be/a',
    Stage: 'Hold',
    breed: 'Pug',
  };

  test('is listed, and null keeps it back', async () => {
    const { newlyPublished } = await rowWith(cells);
    const columns = Object.fromEntries(newlyPublished('1.0.0').map(({ name }) => [name, null]));
    expect(Object.keys(columns)).toEqual(['sex', 'born', 'good with cats', 'video']);
    const { row, findings } = await rowWith(cells, { columns });
    expect([row.facts, row.traits]).toEqual([[['breed', 'Pug']], {}]);
    expect(findings.map(({ kind }) => kind)).toEqual(['columns-read']);
  });

  test("is guessed only as far as the owner's own facts go", async () => {
    const guessed = { Gender: 'F', DOB: '2020', 'OK with cats': 'y', 'Pet Size': 'S' };
    const { row } = await rowWith(guessed, { facts: ['size'], areFactsChosen: true });
    expect([row.facts, row.traits]).toEqual([[['size', 'Small']], { size: 'small' }]);
  });
});

describe('in a sheet that may be about people', () => {
  test.each([
    "Timestamp,Name,Age,Gender,Date of birth,Dog's name",
    'Phone,Name,Age,Gender,born,Pet name',
    'Email,Your name,Age,Sex,DOB,Name',
    "Notes,Email Address,Age,Sex,Birthday,Dog's name",
  ])('%s gives nothing of the person', async (header) => {
    const { row } = await sheetOf(`${header}\nx,Jo Sample,34,F,1990-01-01,Bella`);
    expect([row.name, row.facts, row.traits]).toEqual(['Bella', [], {}]);
  });

  test("the dog's own headings are used, and so are bare ones once they are mapped", async () => {
    const sheet = "Timestamp,Name,Age,Sex,Dog's name,Dog's age\nx,Jo Sample,34,F,Bella,3";
    const before = await build(sheet);
    expect(before.dog('bella').facts).toEqual({ age: '3' });
    const after = await build(
      sheet,
      pasted(before.warnings.find((text) => text.includes('about people'))),
    );
    expect(after.dog('bella').facts).toEqual({ age: '3', sex: 'Female' });
  });

  test("but a rescue's own sheet with a phone number is not one", async () => {
    expect((await rowWith({ name: 'Bella', age: '3', Phone: '555 0100' })).facts).toEqual({
      age: '3',
    });
  });
});
