import { stateReader } from '../../../../src/records/values/state';
import { ENGLISH } from '../../../../src/records/vocabulary/en';
import { rowWith, sheetOf } from '../../../support/records';

const cases = (words: string) => words.split('|').map((word) => word.trim());

test.each([
  [
    'adopted',
    `Adopted!|ADOPTED|Adopted 3/14/26|Adopted - Foster Fail|Rehomed|Re-homed 🎉|Adoption|Adoption - Offsite|
    Adopted by Hope Draft|Adopted, not available|Found a home|Healthy In Home|Foster fail|
    Adopted - failed foster|In forever home|Returned, now adopted|Available - adopted 3/14|was available, now adopted|
    Adopted, sister returned|Adopted (brother pending)|Adopted, mom deceased|Mom adopted|Mom adopted - foster|
    Available - foster mom adopted|Available, mom adopted her|Available, sister also adopted|
    Available - mom and pups adopted|Available - she and her sister adopted|Available, adopted with brother|
    Available, mom adopted, adopted 3/14|Available, my sister adopted|Available - litter adopted|
    Was adopted 3/14|Available - was adopted on Friday|Adopted - hold lifted|Adopted, trial ended|Adopted, never returned`,
  ],
  [
    'pending',
    `Pending|Adoption Pending|pending adoption|Reserved|On hold|HOLD|Hold - Adoption|Foster-to-adopt|
    Trial adoption|Available - application pending|Adopted pending home check|Available, pending surgery|
    OnHold|Will be adopted Friday|Being rehomed|Not accepting applications|Reserved, mom on medical hold`,
  ],
  [
    'hidden',
    `Deceased|Passed Away|Euthanised|Died in care|Transferred|Transfer|Transferred Out|Not Available|Unavailable|
    Unavailable - In foster|Not yet available|No longer available|Not for adoption|Not adoptable|Draft|Hidden|Returned to Owner|RTO|
    Hold - Legal Notice|Hold - Surgery|Hold - Bite/Scratch|Medical hold|Stray Hold|Quarantined|Escaped|Stolen|Deleted|Lost|
    Adopted, since deceased|Available - medical hold|Foster - deceased|Pending transfer|Not ready|
    Isn't available|Can't be adopted|Not to be adopted|Available: No|Adoptable - no|NotAvailable|ReturnToOwner|
    Sadly passed|No longer with us|Euth'd|D.O.A.|Don't post|Do not adopt|Lost in foster|Missing since May|Stray wait|
    Hold for owner|Claimed by owner|Protective custody|Xfer|Went to rescue|Boarding|Adopted - returned to owner|
    Deceased, sister available|Available, brother died too|Not available, mom adopted|
    Was put to sleep|Sadly she was euthanized in foster|Was transferred|Was available|Available to rescue only`,
  ],
  [
    'available',
    `Available|adoptable|Available in foster|In Foster|Foster|Available for adoption|Not adopted|Not yet adopted|
    Waiting to be adopted|Available (lost a leg)|Available - transferred from Ohio|Available, owner died|
    No longer on hold|Previously adopted, now available|Foster with Pat Held|Needs foster|
    Adopted: No|Adopted? no|Off hold|No hold|Out of quarantine|Foster home found|Needs rehoming|
    Available, mom adopted|Available. Her sister Luna has been adopted|Available (2 brothers reserved)|
    In foster - mother died|Available but rest of litter adopted|Available now that her pups are adopted|
    Was adopted, now available|Was quarantined - ready now|Was on hold|Was not adopted|Was adopted, was returned, in foster`,
  ],
  [
    undefined,
    'X|A|H|vermittelt|Evaluate|Adopted?|Adopted - returned|Adoption fell through|Hold lifted|Not in foster|42|Returned|Adopted by Jo returned 3/4',
  ],
])('reads as %s', (state, words) => {
  const readState = stateReader({ vocabulary: ENGLISH });
  expect(cases(words).filter((word) => readState(word) !== state)).toEqual([]);
});

test("the owner's words win, and a code counts only as a whole cell", () => {
  const statuses = {
    vermittelt: 'adopted',
    X: 'adopted',
    Foster: 'hidden',
    '🌈': 'hidden',
    'À adopter': 'available',
  } as const;
  const words = ['Vermittelt 3.4.26', 'x', 'Lab x Pug', 'FOSTER', '🌈', '🏠', 'a adopter'];
  expect(words.map(stateReader({ statuses, vocabulary: ENGLISH }))).toEqual([
    'adopted',
    'adopted',
    undefined,
    'hidden',
    'hidden',
    undefined,
    'available',
  ]);
});

test.each<[Record<string, string>, string?]>([
  [{ 'Date of death': '3/14/2026', Status: 'Adopted' }, 'hidden'],
  [{ 'Deceased?': 'No' }, undefined],
  [{ 'Deceased date': '0000-00-00' }, undefined],
  [{ ANIMALNOTFORADOPTION: '1' }, 'hidden'],
  [{ ANIMALNOTFORADOPTION: '0' }, undefined],
  [{ 'Not for adoption': 'x' }, 'hidden'],
  [{ Adoptable: 'No', 'Current Status': 'In foster' }, 'hidden'],
  [{ Adoptable: 'FALSE', 'Current Status': 'Adopted' }, 'adopted'],
  [{ Stage: 'Released', 'Outcome Type': 'Adoption' }, 'adopted'],
  [{ Status: 'Available', Outcome: 'Died' }, 'hidden'],
  [{ 'Adoption date': '2026-03-14' }, 'adopted'],
  [{ 'Adopted?': 'no' }, undefined],
  [{ 'Deceased Y/N': 'Y' }, 'hidden'],
  [{ PutToSleep: '1' }, 'hidden'],
  [{ 'Hide from website': 'x', Status: 'Adopted' }, 'hidden'],
  [{ 'Medical hold': 'FALSE' }, undefined],
  [{ 'Show on website': 'No', Status: 'Adopted' }, 'hidden'],
  [{ Published: '2026-03-14' }, undefined],
  [{ 'On hold?': 'Yes', Status: 'Available' }, 'pending'],
  [{ State: 'Deceased' }, 'hidden'],
  [{ 'Kennel status': 'Transferred' }, 'hidden'],
  [{ Status: 'Active', 'Adoption status': 'Adopted' }, 'adopted'],
  [{ 'Deceased?': 'No', 'Date euthanized': '3/14/2026' }, 'hidden'],
  [{ 'Not for adoption': 'No', Draft: 'Yes' }, 'hidden'],
])('%j gives %s', async (cells, state) => expect((await rowWith(cells)).row.state).toBe(state));

test('a second column of states is named among the guesses, and `columns` leaves one', async () => {
  const cells = { Status: 'Available', Stage: 'Draft' };
  expect((await rowWith(cells)).findings).toMatchObject([
    { kind: 'columns-read', guesses: [{ heading: 'Stage', name: 'status' }] },
    { kind: 'states-conflict' },
  ]);
  expect((await rowWith(cells, { columns: { status: 'Status' } })).row.state).toBe('available');
});

test('a State that is part of an address is no status', async () => {
  const { findings } = await rowWith({ State: 'New York' });
  expect(findings.map(({ kind }) => kind)).toEqual(['columns-unpublished']);
});

test('a status counts even where it is not to be shown', async () => {
  const { row } = await rowWith({ status: 'Deceased' }, { facts: [], areFactsChosen: true });
  expect(row).toMatchObject({ state: 'hidden', facts: [] });
});

test('a guessed status gives its state and never its text', async () => {
  const { row } = await rowWith({ 'Current Status': 'Adopted by Jo Sample' });
  expect(row.state).toBe('adopted');
  expect(JSON.stringify(row)).not.toContain('Sample');
});

test('a status that another column overrules is not shown', async () => {
  const { row } = await rowWith({ Status: 'Available', Outcome: 'Adoption' });
  expect(row).toMatchObject({ state: 'adopted', facts: [] });
});

test('a status that the owner lists as a fact gives both', async () => {
  const { row } = await rowWith({ 'Current Status': 'Adopted' }, { facts: ['Current Status'] });
  expect(row).toMatchObject({ state: 'adopted', facts: [['Current Status', 'Adopted']] });
});

test('unknown words are found once each', async () => {
  const { findings } = await sheetOf('name,status\nAl,X\nBo,Evaluate\nCy,x\nDi,Foster\nEd,');
  expect(findings).toEqual([
    {
      kind: 'statuses-unknown',
      words: [
        { text: 'X', rows: [2, 4] },
        { text: 'Evaluate', rows: [3] },
      ],
    },
  ]);
});

test.each([
  ['status', 'Deceased', 'Available'],
  ['status', 'Not available', 'Available'],
  ['Date of death', '2026-03-14', 'no'],
  ['Adoptable', 'no', 'yes'],
])('a stray comma does not bring back a dog whose %s is %s', async (heading, hiding, other) => {
  const { rows } = await sheetOf(
    `name,breed,${heading}\nAl,Pug, mostly,${hiding}\nBo,Pug,,${other}`,
  );
  expect(rows).toMatchObject([{ name: 'Al', state: 'hidden', facts: [] }]);
});

test.each(['status', 'name'])('stops when the column that is mapped as the %s has gone', (name) =>
  expect(sheetOf('Animal ID,Etat\n1,mort', { columns: { [name]: 'Autre' } })).rejects.toMatchObject(
    {
      fault: { kind: 'needed-column-missing', name, headings: ['Animal ID', 'Etat'] },
    },
  ),
);

test('an empty sheet is told of, since it hides no dog', async () => {
  expect((await sheetOf('')).findings).toEqual([{ kind: 'sheet-empty' }]);
});
