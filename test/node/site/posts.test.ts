import path from 'node:path';
import ICAL from 'ical.js';
import { listFiles } from '../../../src/site/files';
import { starterPages } from '../../../src/site/init/starterPages';
import { readPostSettings } from '../../../src/views/posts/postSettings';
import { build } from '../../support/cli';
import { makeSite, picture, readText, writeFiles } from '../../support/site';

const WHERE =
  'Café "Zur Mühle"; 12 Mill Lane, Newtown </script> and a long way further down the road';
const oldPosts = Array.from({ length: 25 }, (_, index) => [
  `posts/2025-01-${String(index + 1).padStart(2, '0')}-old.md`,
  `# Old ${index + 1}\n\nText.`,
]);

let dist: string, warnings: string;
const page = (address: string) => readText(dist, address, 'index.html');

beforeAll(async () => {
  const site = makeSite({
    dogs: ['bella', 'max', 'ghost'],
    files: {
      'dogville.json': { url: 'https://dogs.example.org/rescue/' },
      'images/dogs.csv': 'name,status\nBella,\nMax,adopted\nGhost,hidden\n',
      'pages/index.md':
        '# Hello\n\n[The fair](../posts/2026-12-01-Fête.md)\n\n::dogs\n::goal{of=3}',
      'pages/events.md': '# Meet us\n\nWe are out most weekends.\n\n::events',
      'posts/flyer.svg': picture('flyer'),
      'posts/2026-12-01-Fête.md': `---\ntitle: Winter fair\nstarts: 2026-12-12 11:00\nends: 3pm\nwhere: '${WHERE}'\ndogs: [bella, max, ghost]\n---\n![A flyer](flyer.svg)\n\nMeet [a friend](/dogs/ghost/).\n\n![Ghost](images/ghost.svg "Ghost")`,
      'posts/2026-11-01-weekend.md': '+++\nstarts = 2026-11-07\nends = 2026-11-08\n+++\n',
      'posts/2026-11-02-secret.md': '---\ndraft: true\n---\nHalf-baked',
      'posts/2026-11-03-vague.md':
        '---\ntitle: Vague\nstarts: next week\n---\nSee [the first](2025-01-01-old.md).',
      'posts/undated.md': '# Undated',
      'public/news/2025-01-02-old/index.html': 'The owner’s own',
      ...Object.fromEntries(oldPosts),
    },
  });
  warnings = (await build(site)).stderr;
  dist = path.join(site, 'dist');
});

test('the front page is at the root, and the grid at /dogs/', () => {
  expect(page('')).toMatch(/<title>Test Kennel<[^]*>Hello<\/h2>/);
  expect(page('')).toContain('href="/rescue/news/2026-12-01-f%C3%AAte/"');
  expect(page('dogs')).toMatch(/Welcome to the kennel[^]*action="\/rescue\/dogs\/"/);
  expect(page('dogs/bella')).toContain('href="/rescue/dogs/" data-back');
  expect(
    readText(dist, 'sitemap.xml').match(/(?<=rescue\/)(dogs\/|events\/|news\/)?(?=<)/g),
  ).toEqual(['dogs/', '', 'events/', 'news/']);
});

test('mistakes are named by file and line', () => {
  expect(warnings).toContain('pages/index.md, line 6: ::goal needs "raised"');
  expect(warnings).toContain('posts/2026-11-03-vague.md, line 3: "starts" is not understood');
  expect(warnings).toContain('posts/undated.md was skipped: its name must start with its date');
  expect(warnings.match(/link to \S+ leads nowhere/g)).toEqual([
    'link to /dogs/ghost/ leads nowhere',
  ]);
});

test('nothing of a hidden dog or a draft is published', () => {
  const published = listFiles(dist).map((name) => name + readText(dist, name));
  expect(published.join().match(/ghost|Half-baked|Undated/i)).toBeNull();
  expect(page('news/2026-12-01-fête')).toContain('Meet a friend.');
});

test('an event has a map, structured data, and the tiles and cards of those who will come', () => {
  const event = page('news/2026-12-01-fête');
  expect(JSON.parse(/ld\+json">(.*?)<\/script>/.exec(event)![1])).toMatchObject({
    '@type': 'Event',
    name: 'Winter fair',
    startDate: '2026-12-12T11:00',
    endDate: '2026-12-12T15:00',
    location: { address: WHERE },
    image: expect.stringMatching(/^https:.*share\.jpg$/),
  });
  expect(event).toMatch(/maps\/search\/[^"]*query=Caf%C3%A9/);
  expect(event.match(/(?<=data-dog=")\w+/g)).toEqual(['bella']);
  expect(event).toContain('href="/rescue/cards/?dog=bella"');
});

test('/events/ opens with pages/events.md, and leaves out what ended before the newest post', () => {
  expect(page('events')).toMatch(/We are out most weekends[^]*Winter fair/);
  expect(page('events').match(/Winter fair/g)).toHaveLength(1);
  expect(page('events')).not.toContain('2026-11-01-weekend');
  expect(page('news/2026-11-01-weekend')).toMatch(/<p class="event-ended" ?>This event has ended/);
});

test('a calendar program reads every event, at the time that was typed', () => {
  const eventsIn = (file: string) =>
    new ICAL.Component(ICAL.parse(readText(dist, file)))
      .getAllSubcomponents('vevent')
      .map((component) => new ICAL.Event(component))
      .map((event) => [event.summary, `${event.startDate}`, `${event.endDate}`, event.location]);
  const fair = ['Winter fair', '2026-12-12T11:00:00', '2026-12-12T15:00:00', WHERE];
  expect(eventsIn('events.ics')).toEqual([['Weekend', '2026-11-07', '2026-11-09', null], fair]);
  expect(eventsIn('news/2026-12-01-fête/event.ics')).toEqual([fair]);
});

test('the posts are listed in pages and are in the feed, and a file in public/ wins', () => {
  expect(page('news').match(/class="post-card"/g)).toHaveLength(20);
  expect(page('news/page/2').match(/class="post-card"/g)).toHaveLength(8);
  expect(page('news/2025-01-02-old')).toBe('The owner’s own');
  expect(readText(dist, 'feed.xml')).toMatch(
    /<updated>2026-12-01[^]*Winter fair[^]*Old 25[^]*Bella/,
  );
});

test('of the posts, every visitor stores only the coming events and the latest ten', () => {
  const stored = readText(dist, 'serviceworker.js').match(/(?<=")news\/2[^"]+/g);
  expect(stored).toHaveLength(12);
  expect(stored).toContain('news/2026-12-01-f%C3%AAte/event.ics');
  expect(stored).not.toContain('news/2025-01-16-old/');
});

test.each([
  ['starts: 2026-12-12', { starts: '2026-12-12' }, []],
  ['starts: 2026-12-12T09:30:00+01:00', { starts: '2026-12-12T09:30' }, []],
  [
    'starts: 2026-12-12 12:15 am\nends: 12 pm',
    { starts: '2026-12-12T00:15', ends: '2026-12-12T12:00' },
    [],
  ],
  [
    'starts: 2026-12-12 9.00\nends: 2026-12-13',
    { starts: '2026-12-12T09:00', ends: '2026-12-13' },
    [],
  ],
  ['starts: 2026-12-12 20:00\nends: 01:00', { starts: '2026-12-12T20:00' }, ['ends-too-early']],
  ['starts: 2026-02-30', undefined, ['not-a-time']],
  ['starts: 2026-12-12 25:00', undefined, ['not-a-time']],
  ['where: The park', undefined, ['no-start']],
])('reads %j', (matter, event, faults) => {
  const read = readPostSettings(`---\n${matter}\n---\n`);
  expect([read.event, read.faults.map(({ kind }) => kind)]).toEqual([event, faults]);
});

test('a new site has a front page with its name, and drafts that are ready to show', async () => {
  const name = 'Ruff & *Ready* <3';
  const pages = starterPages({ name, lang: 'de' });
  const site = makeSite({ files: pages });
  const home = () => readText(site, 'dist', 'index.html');
  expect((await build(site)).stderr).not.toContain('Warning');
  expect(home()).toMatch(/Willkommen bei Ruff &amp; \*Ready\* &lt;3<\/h2>[^]*Bella/);
  expect(home()).not.toContain('Pflegestelle');

  for (const [file, text] of Object.entries(pages))
    writeFiles(site, { [file]: String(text).replace('draft: true', 'draft: false') });
  expect((await build(site)).stderr).not.toContain('Warning');
  for (const address of ['how-to-adopt', 'foster', 'donate'])
    expect(home()).toContain(`"/${address}/"`);
});
