import fs from 'node:fs';
import path from 'node:path';
import { hashOf, listFiles } from '../../../src/site/files';
import { build } from '../../support/cli';
import { localPipeline } from '../../support/hosting/localPipeline';
import { scratchFolder } from '../../support/scratch';
import { makeSite, picture, writeFiles } from '../../support/site';
import { clip } from '../../support/video/clip';

const ODD = 'ada/[1] *é?.svg';
const sheet = (adaStatus: string) =>
  `file,status,date\nada,${adaStatus},2024-01-01\nben,adopted,2022-01-01\ncleo,adopted,2021-01-01\ndot,hidden,\n`;
const photos = [
  ODD,
  'ada/2.svg',
  'ben/1.svg',
  'ben/2.svg',
  'cleo/1.svg',
  'cleo/2.svg',
  'cleo/3.svg',
  'dot/1.svg',
];
const published = [
  ODD,
  'ada/2.svg',
  'ada/run.mp4',
  'ben/1.svg',
  'ben/2.svg',
  'cleo/1.svg',
  'cleo/3.svg',
];

const contentsOf = (folder: string) =>
  Object.fromEntries(
    listFiles(folder).map((name) => [name, hashOf(fs.readFileSync(path.join(folder, name)))]),
  );

let site: string;
let pipeline: ReturnType<typeof localPipeline>;
beforeAll(() => {
  site = makeSite({
    dogs: [],
    files: {
      'dogville.json': { video: true, adoptedInFull: 1, editor: { repository: 'our-rescue/dogs' } },
      'images/dogs.csv': sheet('available'),
      ...Object.fromEntries(photos.map((name) => [`images/${name}`, picture(name)])),
      'images/ada/run.mp4': clip({ seconds: 1 }),
      'images/cleo/run.mp4': clip({ seconds: 2 }),
      'pages/about.md': '# About\n\n![Cleo](images/cleo/3.svg) ![Dot](images/dot/1.svg)\n',
      'public/photos/own.txt': "the owner's own",
    },
  });
  pipeline = localPipeline(site, scratchFolder());
});

function push() {
  const outcome = pipeline.push();
  if (outcome.failed) throw new Error(outcome.log);
  return { ...outcome, downloaded: outcome.downloaded.sort() };
}

async function expectSameAsWholeCheckout() {
  await build(site);
  expect(contentsOf(`${pipeline.clone}/dist`)).toEqual(contentsOf(`${site}/dist`));
}

test('with no cache it takes only the originals that are published', async () => {
  expect(push().downloaded).toEqual(published.toSorted());
  await expectSameAsWholeCheckout();
});

test('a change of status takes no original, and saves no cache', async () => {
  writeFiles(site, { 'images/dogs.csv': sheet('adopted') });
  expect(push()).toMatchObject({ downloaded: [], savedKeys: [] });
  await expectSameAsWholeCheckout();
});

test('a new photo takes that one, and a damaged one does not stop the site', () => {
  writeFiles(site, { 'images/eve.svg': picture('eve'), 'images/fay.jpg': '' });
  expect(push()).toMatchObject({
    downloaded: ['eve.svg', 'fay.jpg'],
    savedKeys: [expect.stringMatching(/^photos-/)],
    log: expect.stringContaining('fay.jpg was skipped: it is empty'),
  });
});

test('a build that runs out of time keeps what it has encoded', () => {
  writeFiles(site, { 'images/fay.jpg': null });
  pipeline.loseCaches();
  // Time is up the moment that the first photo is in the cache.
  const untilFirstPhoto = `timeout() {
    shift; setsid "$@" &
    until compgen -G '.dogville/cache/photos/*-record' || ! kill -0 $!; do sleep 0.02; done
    kill -- -$! || true; wait; return 124
  }`;
  expect(pipeline.push((command) => `${untilFirstPhoto}\n${command}`)).toMatchObject({
    failed: true,
    log: expect.stringContaining('Rerun the workflow'),
  });
  const { downloaded } = push();
  expect(downloaded).not.toContain('ada/run.mp4');
  expect(downloaded.filter((name) => name !== 'cleo/3.svg').length).toBeLessThan(5);
});
