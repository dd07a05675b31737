import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { until } from '../../support/until';
import { clip } from '../../support/video/clip';
import { buildEdition } from '../../support/worker/editions';
import type { Edition } from '../../support/worker/editions';
import { inDialog, press } from '../../support/worker/saveAllSheet';
import { returningVisitor, storedPaths } from '../../support/worker/visitor';

let site: Edition;
beforeAll(async () => {
  site = await buildEdition('a', {
    files: {
      'dogville.json': { video: true },
      'images/bella.mp4': clip({ seconds: 5 }),
      'images/max.mp4': clip({ seconds: 6 }),
      'public/videos/tour.txt': "the owner's own",
    },
  });
});

const videoOf = (id: string) => site.catalog.dogs.find((dog) => dog.id === id).videos[0];
const pathOf = (id: string) => `/videos/${videoOf(id).hash}.mp4`;
const seeSaved = (page: Page, ids: string[]) =>
  until(async () => {
    const videos = (await storedPaths(page)).filter((path) => path.endsWith('.mp4'));
    expect(videos.sort()).toEqual(ids.map(pathOf).sort());
  });

test("a favourite's clip plays and seeks with the server stopped, in ranges", async () => {
  const { host, page } = await returningVisitor(site);
  expect(host.requests.filter((path) => path.endsWith('.mp4'))).toEqual([]);
  await page.getByRole('button', { name: /Max/ }).click();
  await seeSaved(page, ['max']);
  expect(await storedPaths(page)).toContain(`/photos/${videoOf('max').poster.hash}-medium.avif`);
  host.stop();

  await page.goto(`${host.url}dogs/max/`);
  const player = page.locator('video');
  await player.evaluate(async (video: HTMLVideoElement) => {
    video.muted = true;
    await video.play();
    video.pause();
    video.currentTime = 4.5;
    await new Promise((resolve) => (video.onseeked = resolve));
  });
  expect(await player.evaluate((video: HTMLVideoElement) => video.currentTime)).toBe(4.5);

  await expectRanges(page);
});

test.each([true, false])(
  'a host that answers Range with 200 is made up for, whether or not it gives the length: %s',
  async (givesLength) => {
    const { host, page } = await returningVisitor(site);
    host.override(/mp4$/, (response, _request, serve) => {
      // Otherwise the browser's own cache would answer all ranges but the first.
      response.setHeader('cache-control', 'no-store');
      if (givesLength) response.setHeader('content-length', videoOf('max').bytes);
      serve();
    });
    await expectRanges(page);
  },
);

async function expectRanges(page: Page) {
  const file = fs.readFileSync(site.folder + pathOf('max'));
  const ask = (Range: string) =>
    page.evaluate(
      async ([path, Range]) => {
        const response = await fetch(path, { headers: { Range } });
        const bytes = [...new Uint8Array(await response.arrayBuffer())];
        return [response.status, response.headers.get('content-range'), bytes];
      },
      [pathOf('max'), Range],
    );
  const size = file.length;
  expect(await ask('bytes=4-11')).toEqual([206, `bytes 4-11/${size}`, [...file.subarray(4, 12)]]);
  expect(await ask(`bytes=${size}-`)).toEqual([416, `bytes */${size}`, []]);
  expect(await ask('bytes=0-1,4-5')).toEqual([200, null, [...file]]);
  const end = `bytes ${size - 3}-${size - 1}/${size}`;
  expect(await ask('bytes=-3')).toEqual([206, end, [...file.subarray(-3)]]);
}

test('Save all takes the clips or leaves them out, and one that is not saved plays online', async () => {
  const { host, page } = await returningVisitor(site);
  await press(page, 'Save all for offline');
  const withVideos = page.getByRole('checkbox', { name: /Also save the videos \(0\.1 MB\)/ });
  await withVideos.waitFor();
  await press(page, 'Save all');
  await seeSaved(page, ['bella', 'max']);
  await withVideos.uncheck();
  await seeSaved(page, []);
  await inDialog(page, /Everything is saved/);

  await page.goto(`${host.url}dogs/bella/`);
  await page.locator('video').evaluate((video: HTMLVideoElement) => {
    video.muted = true;
    return video.play();
  });
  await seeSaved(page, []);
});
