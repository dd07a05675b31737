import { siteSearch } from '../../../../src/views/grid/searchWords';
import { readImages } from '../../../support/content';
import { rowWith, sheetOf } from '../../../support/records';
import { picture } from '../../../support/site';

test.each([
  ['*BELLA', 'Bella'],
  ['** STAR GAZER', 'Star Gazer'],
  ['DJ', 'DJ'],
  ['AJ', 'AJ'],
  ['BO', 'Bo'],
  ["MR O'MALLEY III", "Mr O'Malley III"],
  ['MARY-JANE', 'Mary-Jane'],
  ['MCGEE', 'McGee'],
  ['R2D2', 'R2D2'],
  ['ZOË', 'Zoë'],
  ['РЕКС', 'Рекс'],
  ['deLuca', 'deLuca'],
  ['Na', 'Na'],
  ['NA', ''],
  ['Salt &amp; Pepper', 'Salt & Pepper'],
])('the name %p is %p', async (name, shown) =>
  expect((await rowWith({ name })).row.name).toBe(shown),
);

test.each([
  [
    '<p>She&#39;s calm &amp; kind.</p><p>Sea.<br>Cheese.</p>',
    "She's calm & kind.\n\nSea.\nCheese.",
  ],
  ['It&amp;#39;s Rex.&#10;Caf&eacute;&nbsp;dog', "It's Rex.\nCafé dog"],
  [
    '<DIV class="a"><b>Big</b> <a href="x">dog</a><br />\n</DIV><ul><li>Sit</li><li>Stay</li></ul>',
    'Big dog\n\nSit\nStay',
  ],
  ['&lt;script&gt;alert(1)&lt;/script&gt;', '<script>alert(1)</script>'],
  ['I <3 her, <b and c> too. R&D ?a=1&copy=2', 'I <3 her, <b and c> too. R&D ?a=1&copy=2'],
  ["'=) she smiles", '=) she smiles'],
  ["'Tis Bella", "'Tis Bella"],
  ['—', ''],
])('the story %p is %p', async (description, shown) =>
  expect((await rowWith({ description })).row.description).toBe(shown),
);

test.each(['Calm|Smart', "['Calm', 'Smart']", '["Calm","Smart"]', 'Calm; Smart,'])(
  'splits the tags %p',
  async (tags) => expect((await rowWith({ tags })).row.tags).toEqual(['Calm', 'Smart']),
);

test.each<[string, string, string | undefined, object]>([
  ['sex', 'M', 'Male', { sex: 'male' }],
  ['sex', 'FEMALE', 'Female', { sex: 'female' }],
  ['sex', 'Spayed', 'Female (spayed)', { sex: 'female' }],
  ['sex', 'N', 'Male (neutered)', { sex: 'male' }],
  ['sex', 'Neutered female', 'Neutered female', { sex: 'female' }],
  ['sex', 'Male and female', 'Male and female', {}],
  ['sex', 'U', undefined, {}],
  ['size', 'MED', 'Medium', { size: 'medium' }],
  ['size', 'X-LRG', 'Extra large', { size: 'extra-large' }],
  ['size', 'TOY', 'Toy', { size: 'small' }],
  ['size', 'Large (30 kg)', 'Large (30 kg)', { size: 'large' }],
  ['size', 'small to medium', 'small to medium', {}],
  ['size', '-', undefined, {}],
  ['breed', 'BEAGLE / MIX', 'Beagle / Mix', {}],
  ['breed', 'n/a', undefined, {}],
  ['age', '10 weeks', '10 weeks', { ageMonths: 2 }],
  ['age', '52 weeks', '52 weeks', { ageMonths: 12 }],
  ['age', '2y 4m 13d', '2 years 4 months', { ageMonths: 28 }],
  ['age', '0Y/1M/20D', '7 weeks', { ageMonths: 1 }],
  ['age', '1 YEAR 6 MONTHS', '1 year 6 months', { ageMonths: 18 }],
  ['age', 'about 2½ yrs', 'about 2½ yrs', { ageMonths: 30 }],
  ['age', '2-3 years', '2-3 years', { ageMonths: 24 }],
  ['age', '6 months to 1 year', '6 months to 1 year', { ageMonths: 6 }],
  ['age', 'under 1 year', 'under 1 year', { ageMonths: 11 }],
  ['age', 'about 1/2 year', 'about 1/2 year', { ageMonths: 6 }],
  ['age', 'A', 'A', {}],
  ['age', 'a few months', 'a few months', {}],
  ['age', 'no one knows', 'no one knows', {}],
  ['age', '3', '3', { ageMonths: 36 }],
  ['age', '26', '26', {}],
  ['age', 'Senior', 'Senior', { ageGroup: 'senior' }],
  ['age', 'Baby', 'Baby', { ageGroup: 'puppy' }],
  ['age', '１０ weeks', '10 weeks', { ageMonths: 2 }],
  ['age', '#DIV/0!', undefined, {}],
  ['age', 'NaN', undefined, {}],
  ['age', 'NO AGE', undefined, {}],
  ['Age (Months)', '26', '2 years 2 months', { ageMonths: 26 }],
  ['Age (Y/M/D)', '2/4/13', '2 years 4 months', { ageMonths: 28 }],
  ['born', '14 March 2024', undefined, { born: '2024-03-14' }],
  ['born', 'March 2024', undefined, { born: '2024-03' }],
  ['born', '3/2024', undefined, { born: '2024-03' }],
  ['born', '45365', undefined, { born: '2024-03-14' }],
  ['born', 'Unknown', undefined, {}],
  ['good with cats', 'Y', undefined, { goodWith: { cats: true } }],
  ['good with cats', 'No - chases them', undefined, { goodWith: { cats: false } }],
  ['good with cats', 'No idea', undefined, {}],
  ['good with cats', 'Yes?', undefined, {}],
  ['good with cats', 'No cats', undefined, { goodWith: { cats: false } }],
  ['env_children', 'FALSE', undefined, { goodWith: { kids: false } }],
  ['NoCats', '1', undefined, { goodWith: { cats: false } }],
  ['NoCats', '0', undefined, { goodWith: { cats: true } }],
  ['NoCats', '', undefined, {}],
  [
    'Good with',
    'Kids, dogs, no cats',
    undefined,
    { goodWith: { kids: true, dogs: true, cats: false } },
  ],
  ['Good with', 'Cats: no, dogs - yes', undefined, { goodWith: { cats: false, dogs: true } }],
  ['Good with', 'Dogs but not cats', undefined, { goodWith: { dogs: true, cats: false } }],
  ['Good with', 'Not great with cats', undefined, { goodWith: { cats: false } }],
  ['Good with', 'Not: kids, cats', undefined, { goodWith: { kids: false } }],
  ['Good with', 'Cats?, kids (unknown), dogs', undefined, { goodWith: { dogs: true } }],
  ['Good with', 'Untested with dogs, cats', undefined, {}],
  ['video', 'youtu.be/abc?t=3', undefined, { videoLink: 'https://youtu.be/abc?t=3' }],
  ['video', 'http://vimeo.com/12', undefined, { videoLink: 'https://vimeo.com/12' }],
])('%s %p is shown as %p and means %j', async (heading, text, shown, traits) => {
  const { row, findings } = await rowWith({ [heading]: text });
  expect([row.facts[0]?.[1], row.traits]).toEqual([shown, traits]);
  expect(findings.filter(({ kind }) => kind !== 'columns-read')).toEqual([]);
});

test('a digit is not taken for an answer from a system whose 0 is yes', async () => {
  const { row, findings } = await rowWith({ ANIMALGOODWITHCATS: '1' });
  expect(row.traits).toEqual({});
  expect(findings).toContainEqual(expect.objectContaining({ kind: 'not-an-answer' }));
});

test('arrivals settle whether a birth date has its day first', async () => {
  const { row } = await sheetOf('name,born,date\nBella,03/04/2024,14/03/2026');
  expect(row.traits.born).toBe('2024-04-03');
});

test.each([
  ['Two years', 24],
  ['six months old', 6],
  ['a year and a half', 18],
  ['2 years and a half', 30],
  ['two and a half', 30],
  ['one-and-a-half years', 18],
  ['half a year', 6],
  ['one year and 3 months', 15],
  ['twenty-six weeks', 6],
  ['two-three years', 24],
  ['a 2 year old', 24],
  ['under a year', 11],
  ['seventeen', 204],
])('the age %p is %i months, and is shown as typed', async (age, ageMonths) =>
  expect((await rowWith({ age })).row).toMatchObject({
    traits: { ageMonths },
    facts: [['age', age]],
  }),
);

const build = (sheet: string, settings = {}) =>
  readImages(
    {
      ...Object.fromEntries(['al', 'bo', 'cy'].map((name) => [`${name}.svg`, picture('a')])),
      'dogs.csv': sheet,
    },
    settings,
  );

test("an address with the sheet's own spelling finds the dogs that have it", async () => {
  const { catalog } = await build(
    'name,sex,size,age,status\nAl,F,XL,2y 4m,\nBo,S,LG,1/2 year,Adopted!\nCy,MN,XS,3,',
    { facts: ['sex', 'size', 'age', 'status'] },
  );
  const search = siteSearch(catalog);
  const find = (query: string) => search.find(search.parse(query)).map(({ name }) => name);
  const queries = {
    Al: ['sex=F', 'size=XL', 'age=2y+4m'],
    Bo: ['sex=S', 'size=LG', 'status=Adopted!', 'age-group=puppy'],
    Cy: ['sex=MN', 'size=xs'],
  };
  for (const [name, own] of Object.entries(queries))
    expect(own.map(find)).toEqual(own.map(() => [name]));
});

test('a bond that is listed as a fact does not name a hidden dog', async () => {
  const { catalog, dog } = await build(
    'name,bonded with,status\nAl,Bo\nBo,Al & Cy\nCy,Bo,Deceased',
    {
      facts: ['bonded with'],
      areFactsChosen: true,
    },
  );
  expect(dog('bo').bondedWith).toEqual(['al']);
  expect(JSON.stringify(catalog)).not.toContain('Cy');
});

test('a tag counts as an answer, unless a column gives one', async () => {
  const { dog } = await build(
    'name,tags,good with cats\nAl,good with cats and kids;calm,no\nBo,no dogs;cats,',
  );
  expect([dog('al').goodWith, dog('bo').goodWith]).toEqual([
    { cats: false, kids: true },
    { dogs: false },
  ]);
});

test('a bond goes both ways, and never to a hidden dog', async () => {
  const { dog, warnings } = await build(
    'name,bonded with,status\nAl,BO & Cy,\nBo,,\nCy,Al,Deceased',
  );
  expect([dog('al').bondedWith, dog('bo').bondedWith]).toEqual([['bo'], ['al']]);
  expect(warnings).toContainEqual(
    expect.stringMatching(/row 2: the bonded friend "Cy" is no other dog/),
  );
});

test("the shelter's ID is published only for an application's address", async () => {
  const sheet = 'name,Animal ID\nAl,77.0';
  expect((await build(sheet)).dog('al').animalId).toBeUndefined();
  expect((await build(sheet, { publishAnimalIds: true })).dog('al').animalId).toBe('77');
});

test('a slip in every row gets a few examples and a count', async () => {
  const { warnings } = await build(`name,date\n${'Al,soon\n'.repeat(300)}`);
  const aboutDates = warnings.filter((warning) => warning.includes('date'));
  expect(aboutDates).toHaveLength(6);
  expect(aboutDates[5]).toContain('295 more rows');
});
