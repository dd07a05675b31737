// The suite that a site's `npm test` runs over its `dist/`. It checks what DogVille made, and never
// what the owner or a volunteer wrote, since a failure here holds back every later change.
import fs from 'node:fs';
import { queryAllByAltText } from '@testing-library/dom';
import { countPages, dogPath, gridPath } from '../catalog/addresses';
import { isAdopted } from '../catalog/adoption';
import type { Dog } from '../catalog/types';
import { variantPath } from '../catalog/variants';
import { SITE_INFO_ID, type SiteInfo } from '../views/siteInfo';
import { SHELL_PATH } from '../worker/protocol';
import { fileAt, openPage, readCatalog, readRecord, readText } from './builtSite';

const record = readRecord();
const catalog = readCatalog();
openPage(SHELL_PATH);
const site = JSON.parse(
  document.querySelector(`script#${SITE_INFO_ID}`)?.textContent ?? '',
) as SiteInfo;
const gridPages = Array.from({ length: countPages(catalog) }, (_, index) =>
  gridPath(index + 1, site),
);

/** Fails with the first few faults, since one cause can break thousands of pages. */
function expectNone(faults: string[]): void {
  const SHOWN = 10;
  const more = faults.length > SHOWN ? [`and ${faults.length - SHOWN} more`] : [];
  expect([...faults.slice(0, SHOWN), ...more]).toEqual([]);
}

/** `address` starts with the site's base, as our links do. */
function leadsToFile(address: string): boolean {
  if (!address.startsWith(site.base)) return false;
  const fromRoot = address.slice(site.base.length);
  // A file such as `public/about` takes the place of the page `about/`.
  return [fromRoot, fromRoot.replace(/\/$/, '')]
    .map(fileAt)
    .some((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

function addressesOf(element: Element): string[] {
  const candidates = element.getAttribute('srcset')?.split(',') ?? [];
  return [
    ...['href', 'src', 'poster'].flatMap((name) => element.getAttribute(name) ?? []),
    ...candidates.map((candidate) => candidate.trim().replace(/ .*/, '')),
  ];
}

/** What the checks need of a dog's page. */
interface DogPage {
  dog: Dog;
  hasPhoto: boolean;
  hasWayToAsk: boolean;
  ownAddresses: string[];
}

/** The classes of the places on a dog's page whose links come from the sheet or the settings. */
const OWNERS_LINKS = ['story', 'ask', 'apply-later', 'watch'];

/** jsdom is slow over thousands of pages, so it gets the dog's part alone, without the icons. */
function readDogPage(dog: Dog): DogPage {
  const text = fs.existsSync(fileAt(dogPath(dog.id))) ? readText(dogPath(dog.id)) : '';
  const page = document.createElement('div');
  const [article = ''] = /<article class="dog[^>]* data-place[^]*?<\/article>/.exec(text) ?? [];
  page.innerHTML = article.replace(/<svg[^]*?<\/svg>/g, '');
  const photo = site.base + variantPath(dog.photos[0], 'share.jpg');
  const hasPhoto = queryAllByAltText(page, /./).some(
    (image) => image.getAttribute('src') === photo,
  );
  const hasWayToAsk = Boolean(page.getElementsByClassName('ask')[0]?.getAttribute('href'));
  for (const name of OWNERS_LINKS)
    for (const place of [...page.getElementsByClassName(name)]) place.remove();
  const elements = ['a', 'img', 'source', 'video'].flatMap((tag) => [
    ...page.getElementsByTagName(tag),
  ]);
  return { dog, hasPhoto, hasWayToAsk, ownAddresses: elements.flatMap(addressesOf) };
}

const dogPages = catalog.dogs.map(readDogPage);

/** The links that DogVille writes into any page. The frame and the texts are the owner's. */
const OWN_LINKS = [
  'link[rel="manifest"], link[rel="icon"], link[rel="apple-touch-icon"]',
  `link[href^="${site.base}styles.css?v="], script[src^="${site.base}app.js?v="]`,
  'nav.tabs a[class^="tab-"], [data-place] > #results > .pager a',
  '.tile[data-dog] a, .tile[data-dog] img, .tile[data-dog] source',
  '.post-card[data-date] a, .post-card[data-date] img',
].join();

/** What the checks need of any other page. */
function readPage(address: string): { address: string; dogs: string[]; ownAddresses: string[] } {
  if (!fs.existsSync(fileAt(address)))
    return { address, dogs: [], ownAddresses: [site.base + address] };
  openPage(address);
  const tiles = document.querySelectorAll('[data-place] > #results .tile h3 a');
  const ownersLinks = Object.values(site.links).flat();
  return {
    address,
    dogs: [...tiles].map((link) => `${link.textContent} at ${link.getAttribute('href')}`),
    ownAddresses: [...document.querySelectorAll(OWN_LINKS)]
      .flatMap(addressesOf)
      .filter((link) => !ownersLinks.includes(link)),
  };
}

const grid = gridPages.map(readPage);

test("the grid shows the catalog's dogs", () => {
  const wanted = catalog.dogs.map(({ id, name }) => `${name} at ${site.base + dogPath(id)}`);
  // HTML does not keep every kind of space and control character that a name can hold.
  const plain = (text: string): string => text.replace(/[\s\p{Cc}\p{Cs}\uFFFD]/gu, '');
  expect(grid.flatMap(({ dogs }) => dogs).map(plain)).toEqual(wanted.map(plain));
});

test("each dog's page has its photo", () => {
  expectNone(dogPages.filter(({ hasPhoto }) => !hasPhoto).map(({ dog }) => dogPath(dog.id)));
});

test("each dog's page has a way to ask, where one is set", () => {
  const { apply, sponsor, contact } = site.links;
  const canBeAskedAbout = (dog: Dog): boolean => {
    const link = dog.listing === 'sponsor-only' ? sponsor : (dog.link ?? apply);
    return !isAdopted(dog) && Boolean(link ?? contact);
  };
  const lacking = dogPages.filter(({ dog, hasWayToAsk }) => canBeAskedAbout(dog) && !hasWayToAsk);
  expectNone(lacking.map(({ dog }) => dogPath(dog.id)));
});

test("DogVille's own links lead somewhere", () => {
  const pages = [
    ...grid,
    ...['', '404.html', ...(site.hasPosts ? ['news/'] : [])].map(readPage),
    ...dogPages.map(({ dog, ownAddresses }) => ({ address: dogPath(dog.id), ownAddresses })),
    { address: SHELL_PATH, ownAddresses: [site.catalog, ...Object.values(site.parts)] },
  ];
  const pageByLink = new Map(
    pages.flatMap(({ address, ownAddresses }) =>
      ownAddresses.map((link) => [link, address] as const),
    ),
  );
  const dead = [...pageByLink].filter(([link]) => !leadsToFile(link));
  expectNone(dead.map(([link, address]) => `${link} on ${site.base + address}`));
});

interface Manifest {
  name?: string;
  display?: string;
  start_url?: string;
  scope?: string;
  icons?: { src: string; purpose?: string }[];
}

/** A PNG's width and height, as in `192x192`. */
function sizeOfIcon(address: string): string {
  const [WIDTH_AT, HEIGHT_AT] = [16, 20];
  const bytes = fs.readFileSync(fileAt(address.slice(site.base.length)));
  return `${bytes.readUInt32BE(WIDTH_AT)}x${bytes.readUInt32BE(HEIGHT_AT)}`;
}

test('the manifest can be installed', () => {
  openPage('');
  expect(document.querySelector(`link[rel="manifest"]`)).not.toBeNull();
  const {
    name,
    display,
    start_url,
    scope,
    icons = [],
  } = JSON.parse(readText('manifest.json')) as Manifest;
  expect(name).toBeTruthy();
  // DogVille never writes "browser", so an owner who did has chosen not to be installed.
  expect(['standalone', 'fullscreen', 'minimal-ui', 'browser']).toContain(display);
  expect({ start_url, scope }).toEqual({ start_url: site.base, scope: site.base });
  const sizes = icons.filter(({ purpose }) => purpose === 'any').map(({ src }) => sizeOfIcon(src));
  expect(sizes).toEqual(expect.arrayContaining(['192x192', '512x512']));
});

test("the worker's files are all there, and whole", () => {
  const sizeOf = (file: string): number | undefined =>
    fs.statSync(fileAt(encodeURIComponent(file)), { throwIfNoEntry: false })?.size;
  expectNone(record.releaseFiles.filter((file) => sizeOf(file) !== record.files[file]));
});
