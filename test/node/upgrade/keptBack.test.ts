import path from 'node:path';
import { listFiles } from '../../../src/site/files';
import { askBeforePublishing } from '../../../src/site/upgrade/privacyQuestions';
import { makeTrialCopy as makeDraft } from '../../../src/site/upgrade/trialCopy';
import { build } from '../../support/cli';
import { stateOf } from '../../support/package/siteState';
import { toCsv, workbook } from '../../support/records';
import { makeSite, readText } from '../../support/site';

/** Answers each question, builds the draft, and gives all the text that it publishes. */
async function answering(
  files: Record<string, unknown>,
  answer: (what: string) => boolean,
  from: '1.0.0' | '1.1.0' = '1.0.0',
) {
  const site = makeSite({ dogs: ['bella'], files });
  const before = stateOf(site);
  const draft = makeDraft(site);
  const asked: string[] = [];
  await askBeforePublishing(draft, from, async (what) => (asked.push(what), answer(what)));
  await build(draft.folder);
  const dist = path.join(draft.folder, 'dist');
  const published = listFiles(dist).map((name) => readText(dist, name));
  draft.remove();
  expect(stateOf(site)).toEqual(before);
  return { asked, published: published.join('\n') };
}

test('each column that 1.0.0 did not read is asked about, and stays back on a no', async () => {
  const sheet = toCsv([
    ['name', 'age', 'Primary Breed', 'born', 'Intake Date', 'Foster'],
    ['Bella', 'Old enough', 'Lurcher', '2019-04-05', '2021-06-07', 'Private'],
  ]);
  const { asked, published } = await answering({ 'images/dogs.csv': sheet }, (what) =>
    what.includes('Intake Date'),
  );
  expect(asked.map((what) => /"(.*?)"/.exec(what)![1])).toEqual([
    'Primary Breed',
    'born',
    'Intake Date',
  ]);
  expect(published).toContain('Old enough');
  expect(published).toContain('2021-06-07');
  expect(published.match(/Lurcher|2019-04|April 2019/)).toBeNull();
});

test('a declined name goes back to the column that 1.0.0 took it from', async () => {
  const sheet = toCsv([
    ['Name', "Dog's name", 'Email', 'description'],
    ['Bella', 'Nickname', 'a@example.org', 'Loves the sea.'],
  ]);
  const { asked, published } = await answering({ 'images/dogs.csv': sheet }, () => false);
  expect(asked).toEqual([expect.stringContaining("Dog's name")]);
  expect(published).toContain('Loves the sea.');
  expect(published.match(/Nickname/)).toBeNull();
});

test.each([true, false])('a workbook and pages are published only on a yes: %s', async (answer) => {
  const files = {
    'images/dogs.xlsx': workbook({
      Dogs: [
        ['name', 'description'],
        ['Bella', 'From the workbook'],
      ],
    }),
    'pages/notes.md': '# Notes\n\nFrom the page',
    // Its address is the build's own, which was no fault while the folder was not read.
    ...(answer ? {} : { 'pages/dogs.md': '# Ours' }),
  };
  const { asked, published } = await answering(files, () => answer);
  expect(asked).toEqual([
    expect.stringContaining('notes.md'),
    expect.stringContaining('dogs.xlsx'),
  ]);
  expect(published.includes('From the workbook')).toBe(answer);
  expect(published.includes('From the page')).toBe(answer);
});

test('a site of 1.1.0 is asked about the newer fields alone, and a no leaves the dog adopted', async () => {
  const sheet = toCsv([
    ['name', 'Primary Breed', 'Species', 'Adoption Date', 'Happy tail', 'Fee'],
    ['Bella', 'Lurcher', 'Cat', '2021-06-07', 'Lives at Rose Cottage', '9876'],
  ]);
  const { asked, published } = await answering({ 'images/dogs.csv': sheet }, () => false, '1.1.0');
  expect(asked.map((what) => /"(.*?)"/.exec(what)?.[1])).toEqual([
    'Species',
    'Adoption Date',
    'Happy tail',
  ]);
  expect(published).not.toMatch(/Rose Cottage|2021-06-07|"species":"cat"|"fee":"/);
  expect(published).toContain('"state":"adopted"');
});

test.each([true, false])(
  'posts and a front page are published only on a yes: %s',
  async (answer) => {
    const files = {
      'pages/index.md': '# Notes\n\nFrom the front page',
      'pages/_index.md': 'Never published',
      'posts/2020-01-01-diary.md': 'From the post',
    };
    const { asked, published } = await answering(files, () => answer, '1.1.0');
    expect(asked).toEqual([
      expect.stringContaining('index.md'),
      expect.stringContaining('diary.md'),
    ]);
    expect(published.includes('From the front page')).toBe(answer);
    expect(published.includes('From the post')).toBe(answer);
  },
);
