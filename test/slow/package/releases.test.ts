// What each release offered keeps working, and what was stored with it opens whole.
// What its editor stored is in test/slow/editor/storedByRelease.test.ts.
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { parse } from 'yaml';
import { seeTiles } from '../../support/browser/browsePage';
import { repository } from '../../support/cli';
import { apiOf, TOKEN } from '../../support/news/newsService';
import { startPushService, type PushService } from '../../support/news/pushService';
import {
  OWN_COMMAND,
  type Release,
  RELEASES,
  siteOfRelease,
  TODAYS_COMMAND,
  whileServing,
} from '../../support/package/releases';
import { run } from '../../support/package/terminal';
import { scratchFolder } from '../../support/scratch';
import { picture, readJson, readText, writeFiles } from '../../support/site';
import { until } from '../../support/until';
import type { Edition } from '../../support/worker/editions';
import {
  attemptUpdate,
  returningVisitor,
  seeHeading,
  settled,
  storedPaths,
} from '../../support/worker/visitor';

jest.setTimeout(400_000);

const OWN_POLICY = "img-src 'self' https://badges.example.org";
const COMMIT = 'git add . && git -c user.name=Test -c user.email=test@example.org commit -qm Work';
const SHEET = `file,name,description,tags,date,link,breed,age,status,id,foster
bella,Bella,"Loves the sea, and cheese.","calm, good with cats",2026-03-14,adopt@example.org,Beagle,3 years,,,Elm Street
Zoë,Zoë,,playful,2026-01-02,,Pug,8 months,reserved,,Oak Street
IMG_0042,Max,,,,,,,adopted,old-max,
`;

/** What an owner can add to a site of each release, and the addresses that the site then has. */
const ADDITIONS: Record<Release, { settings: object; files: object; addresses: string[] }> = {
  '1.0.0': { settings: {}, files: {}, addresses: [] },
  '1.1.0': {
    settings: {
      columns: { size: null },
      statuses: { reserved: 'pending' },
      words: { skipToContent: 'Straight to the dogs' },
      editor: { repository: 'rescue/dogs', branch: 'live' },
    },
    files: { 'pages/about.md': '# About us\n\nWe rescue dogs.\n' },
    addresses: ['about/index.html', 'edit/index.html', 'edit/serviceworker.js'],
  },
};

let push: PushService;
let site: string;
let old: Edition;
let oldUsage: string[];
let oldSettings: string[];
let oldNews: Awaited<ReturnType<typeof readNews>>;

const newsEnv = () => ({ ...push.env, DOGVILLE_OWNER_TOKEN: TOKEN });
const withNews = () => ({ flags: ['--no-build', '--news'], env: newsEnv() });
const listFiles = (folder: string) =>
  (fs.readdirSync(folder, { recursive: true }) as string[]).filter((name) =>
    fs.statSync(path.join(folder, name)).isFile(),
  );

function replaceIn(name: string, before: string, after: string) {
  const text = readText(site, name);
  expect(text).toContain(before);
  writeFiles(site, { [name]: text.replace(before, after) });
}

function editAsAnOwner(release: Release) {
  const { files, settings } = ADDITIONS[release];
  writeFiles(site, {
    ...files,
    'images/bella.svg': picture('bella'),
    'images/Zoë/1.svg': picture('zoe'),
    'images/Zoë/2.svg': picture('zoe again'),
    'images/IMG_0042.svg': picture('max'),
    'images/mr-pickles.svg': picture('pickles'),
    'images/dogs.csv': SHEET,
    'public/terms.txt': 'Be kind to the dogs.',
    'dogville.json': {
      url: 'https://dogs.example.org/',
      links: { contact: 'adopt@example.org' },
      news: { pushHosts: [push.host] },
      ...settings,
    },
  });
  replaceIn('styles.css', '--page: #fff8f0;', '--page: #e0f0ff;');
  replaceIn('firebase.json', "default-src 'self';", `default-src 'self'; ${OWN_POLICY};`);
  replaceIn('.circleci/config.yml', 'only: main', 'only: live');
}

/** The build is copied, since the next one takes its place. */
async function buildWith(command: string, folder: string): Promise<Edition> {
  await run(folder, `node "${command}" build --strict`);
  const copy = scratchFolder();
  fs.cpSync(path.join(folder, 'dist'), copy, { recursive: true });
  const { release } = readJson(copy, '.dogville-build.json');
  return { edition: command, folder: copy, id: release, catalog: readJson(copy, 'catalog.json') };
}

async function readNews(url: string) {
  const api = apiOf(url);
  return {
    key: (await api.get('vapidPublicKey')).text,
    followers: await api.followers(),
    posts: (await api.get('news')).json.posts,
  };
}

/** Each command, and each command with each of its flags, as --help lists them. */
async function readUsage(folder: string, command: string) {
  const help = async (name = '') => (await run(folder, `node "${command}" ${name} --help`)).stdout;
  const list = /^Commands:\n(.+\n)+/m.exec(await help())![0];
  const usage: string[] = [];
  for (const name of list.match(/(?<=^ {2})(?!help)\w+/gm)!) {
    const flags = (await help(name)).match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)!;
    usage.push(name, ...flags.map((flag) => `${name} ${flag}`));
  }
  return usage;
}

/** The names in a schema, such as `links` and `links.contact`. */
const settingsIn = ({ properties = {} }, prefix = ''): string[] =>
  Object.entries<object>(properties).flatMap(([name, schema]) => [
    prefix + name,
    ...settingsIn(schema, `${prefix}${name}.`),
  ]);

beforeAll(async () => (push = await startPushService()));

async function runSiteWith(release: Release) {
  site = await siteOfRelease(release);
  expect((await run(site, `node ${OWN_COMMAND} --version`)).stdout.trim()).toBe(release);
  oldUsage = await readUsage(site, OWN_COMMAND);
  oldSettings = settingsIn(readJson(site, 'node_modules/dogville/dogville.schema.json'));
  editAsAnOwner(release);
  old = await buildWith(OWN_COMMAND, site);
  oldNews = await whileServing(site, OWN_COMMAND, withNews(), async (url) => {
    const api = apiOf(url);
    for (const name of ['first', 'second']) await api.register(push.subscribe(name));
    await api.send({ title: 'Meet Bella', body: 'She loves the sea.', dog: 'bella' });
    return readNews(url);
  });
  expect(oldNews).toMatchObject({ followers: 2, posts: [{ title: 'Meet Bella' }] });
  await run(site, `git init -q && ${COMMIT}`);
}

/** Without the work files, as in a pipeline, so that no photo's name comes from the cache. */
function copyOfSite() {
  const copy = scratchFolder();
  const filter = (file: string) => !['node_modules', '.dogville'].includes(path.basename(file));
  fs.cpSync(site, copy, { recursive: true, filter });
  return copy;
}

const upgrade = () => run(repository, `node bin/dogville.js upgrade "${site}"`);

async function upgradedSite() {
  await upgrade();
  expect((await run(site, `node ${OWN_COMMAND} --version`)).stdout.trim()).toBe(
    readJson(repository, 'package.json').version,
  );
  return site;
}

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const pageColour = (page: Page) =>
  page.evaluate(() => getComputedStyle(document.body).backgroundColor);
/** The photos are wider than high, and the paw that stands in for a missing one is square. */
const expectShown = (page: Page, name: string, within = 'main') =>
  until(async () => {
    const photo = page.locator(within).getByRole('img', { name }).first();
    const shape = (image: HTMLImageElement) => image.naturalWidth / image.naturalHeight;
    expect(await photo.evaluate(shape)).toBeCloseTo(4 / 3, 1);
  });

describe.each(RELEASES)('a site of %s', (release) => {
  beforeAll(() => runSiteWith(release));

  test('still has every command, flag and setting', async () => {
    expect(oldUsage).toContain('deploy --no-build');
    expect(await readUsage(site, TODAYS_COMMAND)).toEqual(expect.arrayContaining(oldUsage));
    expect(oldSettings).toContain('links.contact');
    expect(settingsIn(readJson(repository, 'dogville.schema.json'))).toEqual(
      expect.arrayContaining(oldSettings),
    );
  });

  // The upgrade changes the site itself, so it comes last.
  describe.each([
    ['not upgraded', copyOfSite, TODAYS_COMMAND],
    ['upgraded', upgradedSite, OWN_COMMAND],
  ])("%s, and built by today's code", (_, prepare, command) => {
    let folder: string;
    let today: Edition;
    beforeAll(async () => {
      folder = await prepare();
      today = await buildWith(command, folder);
      expect(today.id).not.toBe(old.id);
    });

    test("keeps its addresses and its photos' names", () => {
      // A part's address is in the pages of its own release alone.
      const addresses = listFiles(old.folder).filter((name) => !name.startsWith('parts/'));
      expect(addresses).toEqual(
        expect.arrayContaining([
          'dogs/old-max/index.html',
          'feed.xml',
          ...ADDITIONS[release].addresses,
        ]),
      );
      expect(listFiles(today.folder)).toEqual(expect.arrayContaining(addresses));
      const { id, start_url, scope } = readJson(old.folder, 'manifest.json');
      expect(readJson(today.folder, 'manifest.json')).toMatchObject({ id, start_url, scope });
    });

    test('keeps every member of its catalog, and its private column private', () => {
      const byId = ({ format, dogs }) => ({
        format,
        dogs: [...dogs].sort((a, b) => a.id.localeCompare(b.id)),
      });
      expect(old.catalog.dogs).toHaveLength(4);
      expect(byId(today.catalog)).toMatchObject(byId(old.catalog));
      const telling = listFiles(today.folder).filter((name) =>
        readText(today.folder, name).includes('Elm Street'),
      );
      expect(telling).toEqual([]);
    });

    test("keeps the owner's own words", () => {
      const skipLink = ({ folder }: Edition) =>
        /<a class="skip[^>]*>([^<]+)/.exec(readText(folder, 'index.html'))![1];
      expect(skipLink(today)).toBe(skipLink(old));
    });

    test("keeps its followers, its posts and the owner's policy", async () => {
      await whileServing(folder, command, withNews(), async (url) => {
        expect((await fetch(url)).headers.get('Content-Security-Policy')).toContain(OWN_POLICY);
        expect(await readNews(url)).toEqual(oldNews);
        push.pushes.length = 0;
        await run(folder, `node "${command}" notify --title "Open day" --url ${url}`, newsEnv());
      });
      expect(push.names()).toEqual(['first', 'second']);
      expect(push.decrypt(push.pushes[0])).toMatchObject({ title: 'Open day' });
    });

    test("keeps the owner's pipeline, with the scripts that it calls", () => {
      const pipeline = readText(folder, '.circleci', 'config.yml');
      const { jobs } = parse(pipeline).workflows.publish;
      expect(jobs.find((job) => job.deploy).deploy.filters.branches.only).toBe('live');
      const called = [...pipeline.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
      expect(called).toContain('deploy');
      // Only an upgrade brings today's steps.
      expect(pipeline.includes('--from-cache')).toBe(prepare === upgradedSite);
      expect(Object.keys(readJson(folder, 'package.json').scripts)).toEqual(
        expect.arrayContaining(called),
      );
    });

    test('its visitor keeps favourites and saved photos, and their open tab goes on working', async () => {
      // The browser's own cache would hide a photo that was asked for again.
      const {
        host,
        context,
        page: oldTab,
      } = await returningVisitor(old, { cacheControl: 'no-cache' });
      await press(oldTab, 'Favourite Bella');
      await press(oldTab, 'Save all for offline');
      await press(oldTab, 'Save all');
      await oldTab.getByText(/Everything is saved/).waitFor();
      await press(oldTab, 'Close');
      const saved = await storedPaths(oldTab, 'saved');
      expect(saved.filter((photo) => photo.includes('large'))).toHaveLength(5);
      await oldTab.evaluate('window.untouched = true');

      host.deploy(today.folder);
      host.forgetRequests();
      await attemptUpdate(oldTab);
      const newTab = await context.newPage();
      await newTab.goto(`${host.url}?view=favourites`);
      await settled(newTab, today);
      await seeTiles(newTab, ['Bella']);
      expect(await newTab.getByText('A new version is ready').count()).toBe(0);
      expect(await pageColour(newTab)).toBe('rgb(224, 240, 255)');
      expect(await storedPaths(newTab, 'saved')).toEqual(expect.arrayContaining(saved));
      expect(host.requests.filter((address) => address.startsWith('/photos/'))).toEqual([]);

      host.goDown();
      await oldTab.bringToFront();
      await oldTab.getByText('A new version is ready').waitFor();
      await oldTab.getByRole('searchbox').fill('pug');
      await seeTiles(oldTab, ['Zoë']);
      await oldTab.getByRole('link', { name: 'Zoë', exact: true }).click();
      await seeHeading(oldTab, 'Zoë');
      await press(oldTab, 'Favourite Zoë');
      await oldTab.getByRole('img', { name: 'Photo of Zoë' }).click();
      await expectShown(oldTab, 'Photo of Zoë', '[role=dialog]');
      expect(await oldTab.evaluate('window.untouched')).toBe(true);

      await newTab.bringToFront();
      await seeTiles(newTab, ['Bella', 'Zoë']);
      await newTab.goto(`${host.url}dogs/mr-pickles/`);
      await expectShown(newTab, 'Photo of Mr Pickles');
      await press(newTab, 'Save all for offline');
      await newTab.getByText(/Everything is saved/).waitFor();
    });
  });

  test('the upgrade commits nothing, and a second one changes nothing', async () => {
    const git = async (command: string) => (await run(site, `git ${command}`)).stdout.trim();
    // This upgrades the site only when the test is run alone.
    if (readJson(site, 'node_modules/dogville/package.json').version === release) await upgrade();
    expect(await git('rev-list --count HEAD')).toBe('1');
    await run(site, COMMIT);
    await upgrade();
    expect(await git('status --porcelain')).toBe('');
  });
});
