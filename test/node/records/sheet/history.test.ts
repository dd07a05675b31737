import { readRecords } from '../../../../src/records/readRecords';
import { statusReader } from '../../../../src/records/values/state';
import { ENGLISH } from '../../../../src/records/vocabulary/en';
import { vocabularyFor } from '../../../../src/records/vocabulary/vocabularyFor';
import { DEFAULT_FACTS, rowWith, sheetOf, workbook } from '../../../support/records';

const NOTES = ['columns-read', 'columns-unpublished', 'columns-offered'];

/** Rows are separated by "|". Gives "Name state" for each animal, and the kinds of its warnings. */
async function read(rows: string, settings = {}) {
  const sheet = await sheetOf(rows.replace(/\s*\|\s*/g, '\n'), settings);
  return {
    states: sheet.rows.map(({ name, state = 'available' }) => `${name} ${state}`).join(', '),
    warnings: sheet.findings.map(({ kind }) => kind).filter((kind) => !NOTES.includes(kind)),
  };
}

const check = (cases: [name: string, rows: string, states: string, warnings?: string[]][]) =>
  test.each(cases.map(([name, rows, states, warnings = []]) => ({ name, rows, states, warnings })))(
    '$name',
    async ({ rows, states, warnings }) => expect(await read(rows)).toEqual({ states, warnings }),
  );

const STAYS = 'Animal ID,Name,Intake date,Outcome date,Outcome type';
const MOVES = 'sheltercode,animalname,intakedate,movementdate,movementtype,returndate';

// prettier-ignore
describe.each(['oldest', 'newest'])('the latest event decides, with the %s row first', (order) => check(([
  ['fostered, then adopted', `${MOVES}|D1,Al,2026-01-01,2026-01-05,Foster,2026-03-09|D1,Al,2026-01-01,2026-03-01,Adoption,`, 'Al adopted'],
  ['adopted, and returned in the same row', `${MOVES}|D1,Al,2026-01-01,2026-01-05,Adoption,2026-02-01`, 'Al available'],
  ['adopted, returned and adopted again', `${MOVES}|D1,Al,2026-01-01,2026-01-05,Adoption,2026-02-01|D1,Al,2026-01-01,2026-03-01,Adoption,`, 'Al adopted'],
  ['returned to its owner on the day of the outcome', `${MOVES}|D1,Al,2026-01-01,2026-01-05,Reclaimed,2026-01-05`, 'Al hidden'],
  ['adopted, then taken in again', `${STAYS}|A1,Al,3/14/2024,4/20/2024,ADOPTION|A1,Al,11/2/2026,,`, 'Al available'],
  ['brought back on the day of the adoption', `${STAYS}|A1,Al,2026-01-01,2026-02-01,Adoption|A1,Al,2026-02-01,,`, 'Al available'],
  ['transferred, and later adopted', `${STAYS}|A1,Al,,2024-02-01,Transfer|A1,Al,,2026-02-01,Adoption`, 'Al adopted'],
  ['death is final', `${STAYS}|A1,Al,2024-01-01,2024-02-01,Euthanasia|A1,Al,2026-01-01,,`, 'Al hidden'],
  ['an adoption without a date is not overtaken within its stay', `${STAYS}|A1,Al,2026-01-01,,Adoption|A1,Al,2026-01-01,2026-02-01,Foster`, 'Al adopted', ['states-conflict']],
  ['a log of statuses', 'Animal ID,Name,Status,Status date|A1,Al,Adopted,2026-01-01|A1,Al,Returned,2026-02-01', 'Al available'],
  ['a log of events', 'Animal ID,Name,Event,Event date|A1,Al,Adoption,2026-01-01|A1,Al,Intake,2026-02-01|A2,Bo,Died,2026-02-01', 'Al available, Bo hidden'],
  ['a vaccination is no arrival', 'Animal ID,Name,Date,Status,Vaccine|A1,Al,2026-01-01,Adopted,|A1,Al,2026-02-01,,Rabies', 'Al adopted'],
  ['without dates, the stricter state', 'Animal ID,Name,Status|A1,Al,Available|A1,Al,Adopted', 'Al adopted', ['states-conflict']],
] as Parameters<typeof check>[0]).map(([name, rows, states, warnings]) => {
  const [header, ...below] = rows.split('|');
  if (order === 'oldest') return [name, rows, states, warnings];
  return [name, [header, ...below.reverse()].join('|'), states.split(', ').reverse().join(', '), warnings];
})));

// prettier-ignore
describe('rows are one animal', () => check([
  ['by any ID that they share', 'ANIMALID,ANIMALCODE,ANIMALNAME,ANIMALDECEASEDDATE|7,D1,Al,2026-01-01|,D1,Al,|7,,,', 'Al hidden'],
  ['though each has its own number', 'ID,Shelter code,Name,Status|1,D1,Al,Deceased|2,D1,Al,', 'Al hidden'],
  ["not by a litter's intake number", 'Animal ID,Intake number,Name,Status|A1,9,Al,Deceased|A2,9,Bo,', 'Al hidden, Bo available'],
  ["not by the shelter's own ID", 'Shelter ID,Name,Status|X,Al,Deceased|X,Bo,|X,Cy,|X,Di,', 'Al hidden, Bo available, Cy available, Di available'],
  ['not by a placeholder', 'Animal ID,Name,Status|TBD,Al,Deceased|TBD,Bo,', 'Al hidden, Bo available'],
]));

// prettier-ignore
describe('outcomes', () => check([
  ["in Animal Shelter Manager's codes", 'ANIMALCODE,ANIMALNAME,MOVEMENTTYPE,ANIMALNONSHELTER|D1,Al,1,0|D2,Bo,2,0|D3,Cy,3,0|D4,Di,5,0|D5,Ed,None,0|D6,Flo,None,1', 'Al adopted, Bo available, Cy hidden, Di hidden, Ed available, Flo hidden'],
  ['that are unknown, or only a date', `${STAYS}|A1,Al,,,Clinic out|A2,Bo,,2026-01-01,`, 'Al hidden, Bo hidden', ['outcomes-unknown']],
  ['under any heading', 'Name,OperationType|Al,Euthanasia|Bo,Adoption|Cy,Transfer Out|Di,', 'Al hidden, Bo adopted, Cy hidden, Di available'],
  ['among lost and found pets', 'Name,Record_Type|Al,LOST|Bo,FOUND|Cy,ADOPTABLE', 'Al hidden, Bo hidden, Cy available'],
  ['in the species', 'Name,animal_type|Al,Dead Dog|Bo,Dog|Cy,Dog', 'Al hidden, Bo available, Cy available', ['states-in-other-column']],
  ['alone in a note', 'Name,Notes|Al,Deceased|Bo,Loves balls', 'Al hidden, Bo available', ['states-in-other-column']],
  ['reported in a note', 'Name,Notes|Al,Put to sleep on Friday|Bo,adopted by the Smiths|Cy,Must be adopted with Di|Di,Adopted from a pound as a pup', 'Al hidden, Bo adopted, Cy available, Di available', ['states-in-other-column']],
  ['perhaps in a note', 'Name,Notes|Al,Has a dead tooth', 'Al available', ['states-in-other-column']],
  ['not in an old note beside a status', 'Name,Status,Notes|Al,Available,Adopted in spring but too lively', 'Al available'],
  ['over the foster home', 'Name,Foster|Al,ADOPTED|Bo,Sue', 'Al adopted, Bo available', ['states-in-other-column']],
  ['by a heading that says so', 'Name,Adopted by,Went home?,Adopted from|Al,Jo Example,,|Bo,,3/14/2026,|Cy,-,no,A pound', 'Al adopted, Bo adopted, Cy available', ['states-in-other-column', 'states-in-other-column']],
  ['by the name of an adopter', 'Name,Breed,Adopter|Al,Pug,Jo Example|Bo,Pug,', 'Al adopted, Bo available', ['states-in-other-column']],
  ['by a no to being here', 'Name,Alive?,In Custody|Al,No,|Bo,Yes,No|Cy,Yes,Yes', 'Al hidden, Bo hidden, Cy available', ['states-in-other-column', 'states-in-other-column']],
  ['beside a name', 'Name,Breed|Al (adopted),Pug|ADOPTED - Bo,Pug|Cy RIP,Pug|Rip,Pug|Rip (Ripley),Pug', 'Al (adopted) adopted, ADOPTED - Bo adopted, Cy RIP hidden, Rip available, Rip (Ripley) available', ['states-in-other-column']],
  ['in the title of a section', 'Name,Breed,Status|Rip,,|Al,Pug,|Adopted dogs,,|Bo,Pug,|Cy,Pug,Available|In foster,,|Di,Pug,', 'Rip available, Al available, Adopted dogs adopted, Bo adopted, Cy available, In foster available, Di available', ['states-in-other-column', 'states-in-other-column']],
  ['as a sign', 'Name,Status|Al,† 2026|Bo,🌈|Cy,Available 🌈', 'Al hidden, Bo hidden, Cy available'],
  ['that are unknown, beside a stale status', 'Name,Kennel status,Outcome type,Outcome date|Al,Available,Other,2026-01-01', 'Al hidden', ['outcomes-unknown']],
  ['as a question', 'Name,Still available?|Al,no|Bo,yes', 'Al hidden, Bo available'],
  ['not in where a dog came from', 'Name,Came from,Application|Al,Transferred,Withdrawn|Bo,Seized,', 'Al available, Bo available'],
  ['on arrival', 'Name,Intake Condition|Al,Dead|Bo,Sick', 'Al hidden, Bo available', ['states-in-other-column']],
  ['not in how a dog came', 'Name,Intake Type|Al,Transfer|Bo,Confiscated|Cy,Found', 'Al available, Bo available, Cy available'],
  ["not in another's death", 'Name,Notes,Bio|Al,Owner died,Her owner passed away and she misses him|Bo,Mom died,Death in the family', 'Al available, Bo available'],
  ['not in everyday words', 'Name,Temperament test,Chip|Al,Passed,Missing', 'Al available'],
  ['not in a reason that every row has', 'Name,deceaseddate,deceasedreason|Al,,Died in care|Bo,2026-01-01,Died in care', 'Al available, Bo hidden'],
]));

test.each([
  ['de', 'Nummer,Name,Eingang,Ausgang,Abgangsart', 'Vermittlung'],
  ['es', 'Código,Nombre,Fecha de entrada,Fecha de salida,Motivo de salida', 'Adopción'],
  ['fr', 'ID,Nom,Date d’entrée,Date de sortie,Motif de sortie', 'Adoption'],
  ['it', 'ID,Nome,Data ingresso,Data uscita,Esito', 'Adozione'],
  ['pt', 'ID,Nome,Data de entrada,Data de saída,Desfecho', 'Adoção'],
  ['uk', 'ID,Name,Дата надходження,Дата вибуття,Причина вибуття', 'Адопція'],
  ['ar', 'ID,Name,تاريخ الدخول,تاريخ الخروج,سبب الخروج', 'تبني'],
])('a table of stays is read in %s', async (lang, header, adoption) => {
  const stay = '2026-01-01,2026-02-01';
  const rows = `${header}|A1,Al,${stay},${adoption}|A2,Bo,${stay},|A3,Cy,${stay},${adoption}|A3,Cy,2026-03-01,,`;
  const { states } = await read(rows, { lang, vocabulary: vocabularyFor(lang) });
  expect(states).toBe('Al adopted, Bo hidden, Cy available');
});

test.each([
  ['de', 'Euthanasie', 'hidden'],
  ['de', 'hat ein Zuhause', 'adopted'],
  ['es', 'Dado en adopción', 'adopted'],
  ['es', 'Ya no está en adopción', 'hidden'],
  ['es', 'Defunción', 'hidden'],
])('in %s, the status "%s" is %s', async (lang, status, state) => {
  const settings = { lang, vocabulary: vocabularyFor(lang) };
  expect((await read(`Name,Status|Al,${status}`, settings)).states).toBe(`Al ${state}`);
});

test('a run of combining marks is cut to 30', async () => {
  const { rows } = await sheetOf(`Name,Description\nAl,x${'\u0316\u0301'.repeat(5000)}y`);
  expect(rows[0]?.description).toHaveLength(32);
});

test('`"outcome": null` stops the search for states in other columns', async () => {
  const { states } = await read('Name,Chip|Al,Transferred|Bo,Lost', { columns: { outcome: null } });
  expect(states).toBe('Al available, Bo available');
});

// prettier-ignore
describe('a stray comma', () => check([
  ['in a row that grows too long', 'name,breed,status|Al,Pug, mostly,Adopted', 'Al adopted', ['row-too-long']],
  ['in the status itself', 'name,status|Al,Available, adopted 3/4', 'Al adopted', ['row-too-long']],
  ['in a row with room for it', 'name,breed,status,description|Al,Pug, mostly,Adopted', 'Al adopted', ['status-displaced']],
]));

// prettier-ignore
describe('conflicts', () => check([
  ['in a cell', 'name,status|Al,Available - adopted 3/14|Bo,Pending - adopted', 'Al adopted, Bo adopted', ['states-conflict']],
  ['between columns', 'name,status,outcome|Al,Available,Adoption', 'Al adopted', ['states-conflict']],
  ['are not found in a return', 'name,status,adopted on,intake date|Al,Available,2024-01-01,2026-01-01', 'Al available'],
]));

test.each([
  ['Waiting to get adopted', 'available'],
  ['In foster until adopted', 'available'],
  ['Hoping she gets rehomed', 'available'],
  ['In foster until adopted 3/14', 'adopted'],
  ['In foster to adopt', 'pending'],
  ['About to get adopted', 'pending'],
])('"%s" is %s', (text, standing) =>
  expect(statusReader({ vocabulary: ENGLISH })(text)?.standing).toBe(standing),
);

test('an animal has the values of its latest row, and of earlier ones where that is empty', async () => {
  const { rows } = await sheetOf(
    'Animal ID,Name,Breed,Age,Status,Intake date\nA1,Al,Pug,1 year,Adopted,2024-01-01\nA1,Al,,3 years,,2026-01-01',
  );
  expect(rows).toMatchObject([{ number: 3, date: '2026-01-01', state: undefined }]);
  expect(Object.fromEntries(rows[0]!.facts)).toEqual({ breed: 'Pug', age: '3 years' });
});

test("a renamed dog's photo gets its latest row, and one under a former name is not offered", async () => {
  const text = `${STAYS}\nA1,Al,2024-01-01,2024-02-01,Adoption\nA1,Bo,2026-01-01,,`;
  const { dogs } = await readRecords({
    photos: [{ name: 'A1.jpg' }, { name: 'al.jpg' }],
    sheet: { name: 'dogs.csv', bytes: Buffer.from(text) },
    settings: { facts: DEFAULT_FACTS },
  });
  expect(dogs.map(({ id, row, state }) => [id, row?.name, state])).toEqual([
    ['a1', 'Bo', 'available'],
    ['al', 'Al', 'adopted'],
  ]);
});

test.each(['Volunteers', 'Sheet1'])('the tab %s, of people, does not win', async (tab) => {
  const book = workbook({
    [tab]: [
      ['Name', 'Date of birth', 'Status', 'Email'],
      ['Ruby', '1991-06-23', 'Active', 'ruby@example.org'],
    ],
    Sheet2: [
      ['Name', 'Date of birth'],
      ['Ruby', '2024-05-02'],
    ],
  });
  expect((await sheetOf(book, {}, 'dogs.xlsx')).row.traits.born).toBe('2024-05-02');
});

test.each(['D.O.G.', 'Pet', 'Animal', 'Pup'])('a dog may be called %s', async (name) => {
  const { rows } = await sheetOf(`Animal ID,Name,Breed\nK1,Al,Pug\nK2,${name},Boxer\nK3,Bo,Pug`);
  expect(rows).toHaveLength(3);
});

test.each(['ANIMALGOODWITHDOGS', 'get_along_dogs', 'Pet OK with dogs'])(
  '%s is read',
  async (heading) =>
    expect((await rowWith({ [heading]: 'No' })).row.traits.goodWith).toEqual({ dogs: false }),
);

test.each([
  ['2016', { born: '2016' }],
  ['0.33', { ageMonths: 4 }],
  ['1 3/4 years', { ageMonths: 21 }],
  ['2¼ yrs', { ageMonths: 27 }],
  ['2/3 years', { ageMonths: 24 }],
])('an age of %s is %j', async (age, traits) =>
  expect((await rowWith({ age })).row.traits).toEqual(traits),
);

test('an unlikely birth gets a warning', async () => {
  const { rows, findings } = await sheetOf(
    'name,born,date\nAl,1900-01-01,2026-01-01\nBo,2062-01-01,\nCy,2026-05-01,',
  );
  expect(rows[0]?.traits).toEqual({});
  expect(findings.at(-1)).toMatchObject({
    kind: 'births-unlikely',
    words: [{ rows: [2] }, { rows: [3] }],
  });
});

describe('limits', () => {
  test.each([
    ['too-many-rows', `name\n${'a\n'.repeat(200_001)}`],
    ['too-many-columns', `name${','.repeat(16_384)}`],
    ['too-many-cells', `name${','.repeat(10_000)}\n${'a\n'.repeat(1001)}`],
    ['cell-too-long', `name,tags\nAl,${'a'.repeat(50_001)}`],
  ])('%s is refused', (kind, text) =>
    expect(sheetOf(text)).rejects.toMatchObject({ fault: { kind } }),
  );

  test('empty rows keep their numbers, and a cell that is not read may be long', async () => {
    const { rows } = await sheetOf(`name,image${'\n'.repeat(300_000)}Al,${'a'.repeat(60_000)}`);
    expect(rows).toMatchObject([{ name: 'Al', number: 300_001 }]);
  });
});
