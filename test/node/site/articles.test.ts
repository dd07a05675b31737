import fs from 'node:fs';
import path from 'node:path';
import { JSDOM } from 'jsdom';
import sharp from 'sharp';
import { build, runCli } from '../../support/cli';
import { makeSite, picture, readText, writeFiles } from '../../support/site';

describe('a site with pages', () => {
  let site: string, stderr: string;
  const open = (name: string) => JSDOM.fragment(readText(site, 'dist', name, 'index.html'));
  const isPublished = (name: string) => fs.existsSync(path.join(site, 'dist', name));

  beforeAll(async () => {
    const located = await sharp(Buffer.from(picture('team')))
      .withExif({ IFD0: { Artist: 'Sam Foster' }, IFD3: { GPSLatitude: '51/1 30/1 0/1' } })
      .jpeg()
      .toBuffer();
    site = makeSite({
      dogs: ['bella'],
      files: {
        'dogville.json': { url: 'https://example.org/rescue/' },
        'pages/10-about.md': '# About <us>\n\n![The team](team.jpg) ![Out](../icons/icon.svg)',
        'pages/2-how-to-adopt.md':
          '# How to adopt\n\nMeet [Bella](/dogs/bella/), read [of us](about.md), get [the form](form.pdf).\n\n[Rex](/dogs/rex/)',
        'pages/fees.md': '# Fees',
        'pages/README.md': '# Notes',
        'pages/_draft.md': '# Draft',
        'pages/old/events.md': '# Events',
        'pages/team.jpg': located,
        'pages/foster-homes.txt': 'Private',
        'public/form.pdf': '%PDF',
        'public/fees/index.html': '<h1>Our own fees</h1>',
      },
    });
    ({ stderr } = await build(site, '--strict'));
  });

  test('has each in the frame, the menu and the sitemap, in order', () => {
    const page = open('how-to-adopt');
    expect(page.querySelector('title')!.textContent).toBe('How to adopt · Test Kennel');
    expect(page.querySelector('h1')!.textContent).toBe('Test Kennel');
    expect(page.querySelector('main h2')!.textContent).toBe('How to adopt');
    const menu = [...open('dogs/bella').querySelectorAll('nav.tabs > a')].slice(2);
    expect(menu.map((item) => [item.textContent, item.getAttribute('href')])).toEqual([
      ['How to adopt', '/rescue/how-to-adopt/'],
      ['About <us>', '/rescue/about/'],
      ['Fees', '/rescue/fees/'],
    ]);
    expect(readText(site, 'dist/sitemap.xml')).toContain('https://example.org/rescue/about/');
  });

  test("publishes a page's picture with nothing of the camera's, and no other file", async () => {
    const [image, ...others] = open('about').querySelectorAll('main img');
    const file = path.join(site, 'dist', image.getAttribute('src')!.replace('/rescue/', ''));
    expect((await sharp(path.join(site, 'pages/team.jpg')).metadata()).exif).toBeDefined();
    expect((await sharp(file).metadata()).exif).toBeUndefined();
    expect(others).toEqual([]);
    const names = ['pages', 'team.jpg', 'readme', 'draft', 'events', 'old', 'foster-homes.txt'];
    expect(names.filter(isPublished)).toEqual([]);
  });

  test('says what leads nowhere, what is left out and what public/ replaces', () => {
    expect(readText(site, 'dist/fees/index.html')).toBe('<h1>Our own fees</h1>');
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/^Warning: pages\/old\/events\.md is not published/),
      expect.stringMatching(/^Warning: pages\/10-about\.md, line 1: visitors will see <us>/),
      expect.stringMatching(/^Warning: pages\/10-about\.md, line 3: .*icon\.svg was not found/),
      'public/fees/index.html is published in place of pages/fees.md.',
      expect.stringMatching(/^Warning: pages\/2-how-to-adopt\.md, line 5: .*rex\/ leads nowhere/),
    ]);
  });

  test("leaves a hidden dog's photo out of a page, and says so", async () => {
    writeFiles(site, {
      'images/Deceased/tilly.svg': picture('tilly'),
      'pages/tilly.md': '# Our year\n\n![A dog](images/Deceased/tilly.svg)',
    });
    const photos = fs.readdirSync(path.join(site, 'dist/photos'));
    expect((await build(site)).stderr).toContain(
      'images/Deceased/tilly.svg was left out of a page',
    );
    expect(open('tilly').querySelector('main img')).toBeNull();
    expect(fs.readdirSync(path.join(site, 'dist/photos'))).toEqual(photos);
    fs.rmSync(path.join(site, 'images/Deceased'), { recursive: true });
  });

  test("leaves out a page at the build's own address, and one that cannot be read", async () => {
    writeFiles(site, {
      'pages/3-dogs.md': '# Our dogs',
      'pages/new.md': '+++\ndraft = maybe\n+++\nSecret',
      'pages/empty.md': '---\nlayout: page\n---\n',
    });
    const { stderr } = await build(site);
    expect(stderr).toContain('pages/3-dogs.md is not published, since it would be at /dogs/');
    expect(stderr).toContain('pages/new.md, line 2: its front matter cannot be read');
    expect(stderr).toContain('pages/empty.md, line 1: it has no text');
    expect(['about', 'new', 'empty', 'dogs/index.html'].filter(isPublished)).toEqual(['about']);
  });

  test.each([
    [{ 'pages/4-fees.md': '# Fees' }, 'would both be at /fees/'],
    [{ 'pages/deep.md': `${'>'.repeat(60)} a` }, 'pages/deep.md, line 1: lists, quotations'],
    [
      Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`pages/p${index}.md`, 'a'])),
      'Markdown files, and the limit is 2000',
    ],
  ])('refuses a clash or a limit, and keeps the last build (%#)', async (files, message) => {
    writeFiles(site, files);
    expect(await runCli(site, ['build'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
    expect(isPublished('about')).toBe(true);
  });

  test('has none of them, nor their styles, with "pages": false', async () => {
    expect(readText(site, 'dist/styles.css')).toContain('.article');
    writeFiles(site, { 'dogville.json': { pages: false } });
    expect((await build(site)).stderr).toBe('');
    expect(isPublished('about')).toBe(false);
    expect(readText(site, 'dist/styles.css')).not.toContain('.article');
  });
});
