// A site in any language with every kind of page, and a walk through all of it and its editor.
import type { Locator, Page } from 'playwright-core';
import { DOGS_PER_PAGE } from '../../../src/catalog/addresses';
import { chooseWording } from '../../../src/words/chooseWording';
import { fill } from '../../../src/words/intl/fill';
import { wordingFor } from '../../../src/words/languages';
import type { Key } from '../../../src/words/types';
import { build, serve } from '../cli';
import { startGitHub } from '../editor/gitHub';
import { makeKennel } from '../editorPage/volunteer';
import { picture } from '../site';

/** All that the owner wrote. The sheet's headings and values are English, which the site must not show. */
export interface Owner {
  lang: string;
  site: string;
  names: [string, string, string];
  breed: string;
  story: string;
}

export async function siteOf({ lang, site, names, breed, story }: Owner) {
  const sheet = `file,name,breed,age,born,sex,size,status,good with kids,good with cats,bonded with,date,tags,description
a,${names[0]},${breed},,2021-03-09,Male,Extra large,Available,yes,no,${names[1]},2025-05-02,${breed},${story}
b.svg,${names[1]},${breed},2 years 3 months,,FS,Small,Reserved,no,,,2025-05-01,,
c.svg,${names[2]},Unknown,Puppy,,Girl,M,Adopted,,,,2025-04-01,,
`;
  const others = Array.from({ length: DOGS_PER_PAGE }, (_, index) => `${names[2]}${index}`);
  const files = {
    'images/dogs.csv': sheet + others.map((name) => `${name}.svg,${name}\n`).join(''),
    ...Object.fromEntries(
      ['a/1', 'a/2', 'a/3', 'b', 'c'].map((name) => [`images/${name}.svg`, picture(name)]),
    ),
    ...Object.fromEntries(others.map((name) => [`images/${name}.svg`, picture('others')])),
    'pages/about.md': `# ${site}\n\n${story}\n`,
  };
  const gitHub = await startGitHub(files);
  const folder = makeKennel({
    ...files,
    'manifest.json': { name: site, lang },
    'dogville.json': {
      url: 'https://example.org/',
      links: {
        contact: 'hi@example.org',
        donate: 'https://example.org/give',
        apply: 'https://example.org/apply',
      },
      news: true,
      editor: { repository: gitHub.repository, api: gitHub.api },
    },
  });
  await build(folder);
  const { url, stop } = await serve(folder, ['--no-build']);
  const wording = wordingFor(lang);
  chooseWording(wording);
  const say = (key: Key, values = {}) => fill(wording.phrases[key], values);
  return { url, stop, folder, gitHub, sheet, breed, names, say };
}

export type Site = Awaited<ReturnType<typeof siteOf>>;

/** Uses the keyboard, since the editor takes a robot's quick taps on one spot for a double tap. */
async function activate(control: Locator) {
  await control.click({ trial: true });
  await control.press('Enter');
}

function handsOn(page: Page, { say }: Site) {
  return {
    see: (key: Key, values = {}) =>
      page.getByText(say(key, values)).filter({ visible: true }).first().waitFor(),
    press: (key: Key, values = {}) =>
      activate(page.getByRole('button', { name: say(key, values), exact: true }).last()),
    follow: (name: string) => activate(page.getByRole('link', { name, exact: true }).first()),
    field: (key: Key) => page.getByLabel(say(key), { exact: true }),
  };
}

/** Stops at each of the visitor's pages with its name. */
export async function* visitorsPlaces(page: Page, site: Site) {
  const { see, press } = handsOn(page, site);
  const name = site.names[0];
  await page.goto(site.url);
  await page.locator('#open-save-all').waitFor();
  yield 'home';
  await page.locator('.search summary').click();
  yield 'filters';
  await press('saveAllButton');
  await see('saveAllStart');
  yield 'saving';
  await page.goto(`${site.url}dogs/a/`);
  await press('favourite', { name });
  yield 'dog';
  await page.locator('[data-large]').first().click();
  await page.locator('.pswp__img').first().waitFor({ state: 'attached' });
  yield 'viewer';

  const places: [name: string, path: string, key: Key, values?: object][] = [
    ['pending', 'dogs/b/', 'bondedAdvice'],
    ['adopted', 'dogs/c/', 'adopted'],
    ['second page', 'page/2/', 'pageOf', { page: 2, last: 2 }],
    ['search', '?good-with=kids&status=Available', 'found', { count: 1 }],
    ['no match', '?q=404404', 'noMatch'],
    ['favourites', '?view=favourites', 'askAboutAll', { count: 1 }],
    ['happy tails', '?view=adopted', 'happyTailsIntro'],
    ['article', 'about/', 'menuDogs'],
    ['news', 'news/', 'notifyMe'],
    ['cards', 'cards/', 'cardsTitle'],
    ['embed', 'embed/', 'seeAllDogs'],
    ['not found', 'nowhere/', 'notFound'],
    ['bad request', '400.html', 'badRequest'],
    ['offline', 'offline.html', 'offlineTitle'],
  ];
  for (const [name, path, key, values] of places) {
    await page.goto(site.url + path);
    await see(key, values);
    yield name;
  }
}

/** Stops at each of the editor's screens. It publishes, so a site takes one such walk. */
export async function* volunteersPlaces(page: Page, site: Site) {
  const { say, names, breed } = site;
  const { see, press, follow, field } = handsOn(page, site);
  await page.goto(`${site.url}edit/`);
  await press('editSignIn');
  await see('editNoToken');
  yield 'sign-in';
  await field('editToken').fill(site.gitHub.token);
  await press('editSignIn');
  await see('editAddDog');
  await page.locator('.row').first().waitFor();
  yield 'list';

  await follow(say('editAddDog'));
  await press('editSave');
  await see('editNoName');
  await field('editName').fill(`${names[0]}-2`);
  const photo = { name: '1.svg', mimeType: 'image/svg+xml', buffer: Buffer.from(picture('new')) };
  await field('editAddPhotos').setInputFiles(photo);
  await field('editVideo').fill('?');
  await page.getByText(say('editMore')).click();
  await see('editNotAVideo');
  yield 'form';
  await press('editPhotoNumber', { number: 1, total: 1 });
  await see('editFocusHint');
  yield 'photo';
  await press('editDone');
  await press('editSave');

  await follow(names[1]);
  await field('breed').fill(`${breed}-2`);
  await field('editStatus').selectOption('hidden');
  yield 'filled form';
  await press('editPreview');
  await see('editPreviewTile');
  yield 'preview';
  await press('editClosePreview');
  await press('editRemoveDog', { name: names[1] });
  yield 'removing';
  await press('editCancel');
  await press('editSave');

  await follow(say('editPages'));
  await follow(say('editAddPage'));
  await page.getByRole('textbox', { name: say('editPageText'), exact: true }).waitFor();
  yield 'page in parts';
  await press('editAsText');
  await page.locator('#page-text').fill(`# ${breed}\n\n[${breed}](/404/)`);
  await see('editDeadLink', { target: '/404/' });
  yield 'page';
  await press('editSave');
  await follow(say('editDogs'));
  await see('editWaiting', { count: 3 });
  yield 'changes';

  const theirs = site.sheet.replace(`${names[1]},${breed}`, `${names[1]},${breed}-3`);
  await site.gitHub.commit({ 'images/dogs.csv': theirs });
  await press('editPublish');
  await page.getByLabel(say('editConflictTheirs')).check();
  yield 'conflict';
  await press('editContinue');
  await see('editBuilding');
  await follow(say('editThisDevice'));
  await see('editSignOutTitle');
  yield 'device';
}
