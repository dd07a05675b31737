import fs from 'node:fs';
import type { Page } from 'playwright-core';
import { until } from '../../support/until';
import { buildEdition, whole } from '../../support/worker/editions';
import type { Edition } from '../../support/worker/editions';
import { inDialog, largePhotos, press, saveAll } from '../../support/worker/saveAllSheet';
import { answers, gate } from '../../support/worker/switchableHost';
import {
  attemptUpdate,
  becomeVisible,
  editionsOf,
  newVisitor,
  photoPath,
  returningVisitor,
  seeHeading,
  settled,
  stopWorker,
  visitorWithProfile,
} from '../../support/worker/visitor';

const dogs = ['ada', 'bella', 'coco', 'dot'];
let a: Edition, b: Edition;
beforeAll(async () => {
  a = await buildEdition('a', { dogs });
  b = await buildEdition('b', { dogs: [...dogs, 'newcomer'] });
});

const large = (id: string) => photoPath(a, id, 'large.avif');
const trueSize = (path: string) => fs.statSync(a.folder + path).size;
const storedSize = (page: Page, path: string) =>
  page.evaluate(async (path) => (await (await caches.match(path))?.blob())?.size, path);
const count = (requests: string[], path: string) => requests.filter((one) => one === path).length;

describe('Save all', () => {
  test('finishes however often the worker is stopped', async () => {
    const { host, page } = await returningVisitor(a);
    const gates = ['ada', 'dot'].map((id) => ({ path: large(id), ...gate() }));
    for (const { path, hold } of gates) host.override(new RegExp(path), hold);
    await saveAll(page);
    for (const [index, { path, release }] of gates.entries()) {
      await until(async () => expect(await largePhotos(page)).toHaveLength(2 + index));
      await stopWorker(page);
      host.forgetRequests();
      await until(() => expect(host.requests).toContain(path));
      release();
    }
    await inDialog(page, /Everything is saved/);
    expect(await largePhotos(page)).toHaveLength(4);
  });

  test("does not start a slow photo afresh at the page's reminders", async () => {
    const { host, page } = await returningVisitor(a);
    const { hold, release } = gate();
    host.override(new RegExp(large('dot')), hold);
    await saveAll(page);
    await until(async () => expect(await largePhotos(page)).toHaveLength(3));
    await page.evaluate('heard.length = 0');
    await page.waitForFunction('heard.some((message) => !message.progress)');
    release();
    await inDialog(page, /Everything is saved/);
    expect(count(host.requests, large('dot'))).toBe(1);
  });

  test('says so where no worker could install', async () => {
    const { host, page } = await newVisitor(a);
    host.override(/offline\.html/, answers.status(500));
    await page.goto(host.url);
    await press(page, 'Save all for offline');
    await inDialog(page, /Saving is not available/);
    expect(await page.getByRole('button', { name: 'Save all', exact: true }).isDisabled()).toBe(
      true,
    );
  });

  test('is not held up by a photo whose connection always breaks', async () => {
    const { host, page } = await returningVisitor(a);
    host.override(new RegExp(photoPath(a, 'ada', 'tile2x')), answers.reset);
    await saveAll(page);
    await inDialog(page, /The rest follows/);
    expect(await largePhotos(page)).toHaveLength(4);
  });
});

describe('a photo that was cut short', () => {
  test('does not count as saved, and is mended although the browser has cached it', async () => {
    const { host, page } = await returningVisitor(a);
    host.override(new RegExp(large('ada')), answers.half);
    await saveAll(page);
    await inDialog(page, /The rest follows/);
    expect(await storedSize(page, large('ada'))).toBeUndefined();
    host.clearOverrides();
    await becomeVisible(page);
    await inDialog(page, /Everything is saved/);
    expect(await storedSize(page, large('ada'))).toBe(trueSize(large('ada')));
  });

  test('once is fetched again before it is shown or kept', async () => {
    const { host, page } = await returningVisitor(a, { limits: { patienceSeconds: 30 } });
    const path = photoPath(a, 'ada', 'medium.avif');
    host.override(new RegExp(path), (...args) => {
      host.clearOverrides();
      answers.half(...args);
    });
    await page.evaluate((src) => Object.assign(new Image(), { src }).decode(), path);
    expect(await storedSize(page, path)).toBe(trueSize(path));
  });

  test('and that 1.0.0 saved is replaced, and no other is fetched again', async () => {
    const { host, page } = await returningVisitor(a);
    await saveAll(page);
    await inDialog(page, /Everything is saved/);
    await page.evaluate(async (path) => {
      const cache = await caches.open('dogville:/:saved:1');
      await cache.delete('/notes.json');
      await cache.put(path, new Response('half'));
    }, large('ada'));
    host.forgetRequests();
    await page.reload();
    await settled(page, a);
    expect(await storedSize(page, large('ada'))).toBe(trueSize(large('ada')));
    expect(host.requests.filter((path) => /photos/.test(path) && path !== large('ada'))).toEqual(
      [],
    );
  });
});

describe('retries', () => {
  test('pass over a photo that may not be stored until the next visit, and back off', async () => {
    const { host, page } = await newVisitor(a);
    await page.clock.install();
    // The look for a deploy every five minutes would be counted as a retry below.
    await page.addInitScript(`const repeat = setInterval;
      window.setInterval = (run, every) => (every === 300000 ? 0 : repeat(run, every));`);
    await page.goto(host.url);
    await settled(page, a);
    host.override(new RegExp(large('ada')), answers.noStore);
    host.override(new RegExp(large('dot')), answers.status(503));
    await saveAll(page);
    await inDialog(page, /The rest follows/);
    await page.clock.pauseAt(await page.evaluate('Date.now() + 1000'));
    await stopWorker(page);

    // Each retry asks for a newer worker, at once and in the page, so it can be counted exactly.
    await page.evaluate(`window.retries = 0;
      ServiceWorkerRegistration.prototype.update = () => (retries++, new Promise(() => {})); 0`);
    const retriesAfter = async (seconds: number) => {
      await page.evaluate('retries = 0; heard.length = 0');
      await page.clock.fastForward(seconds * 1000);
      const retries = await page.evaluate('retries');
      if (retries) await settled(page, a, 'waiting');
      return retries;
    };
    const retries = [];
    for (const seconds of [15, 20, 11, 50, 11]) retries.push(await retriesAfter(seconds));
    expect(retries).toEqual([1, 0, 1, 0, 1]);
    expect(count(host.requests, large('ada'))).toBe(1);

    host.clearOverrides();
    expect(await page.evaluate('retries = 0')).toBe(0);
    await page.clock.fastForward(121_000);
    await inDialog(page, /does not let the rest be kept/);
    await page.clock.fastForward(3_600_000);
    expect(await page.evaluate('retries')).toBe(1);

    await page.clock.resume();
    await page.reload();
    await settled(page, a);
    expect(await largePhotos(page)).toHaveLength(4);
  });
});

describe('on a full disk', () => {
  async function afterDeployThatDoesNotFit() {
    const visitor = await visitorWithProfile(a);
    const { host, page, leaveFree } = visitor;
    await page.goto(host.url);
    await settled(page, a);
    await saveAll(page);
    await inDialog(page, /Everything is saved/);
    await leaveFree(5000);
    host.deploy(b.folder);
    await attemptUpdate(page);
    await settled(page, b, 'full');
    // No page holds the old release any more.
    await page.goto(host.url);
    await settled(page, b, 'full');
    expect(await editionsOf(page)).toEqual(whole('b'));
    return visitor;
  }

  test('the old release stays until the new one is stored', async () => {
    const { host, page, leaveFree } = await afterDeployThatDoesNotFit();
    host.goDown();
    await page.goto(`${host.url}dogs/ada/`);
    await seeHeading(page, 'Ada');
    expect(await editionsOf(page)).toEqual(whole('a'));
    expect(await largePhotos(page)).toHaveLength(4);

    host.comeBack();
    await leaveFree();
    await page.goto(host.url);
    await settled(page, b);
    host.goDown();
    await page.goto(`${host.url}dogs/newcomer/`);
    await seeHeading(page, 'Newcomer');
  });

  test('saved photos can be removed, offline too', async () => {
    const { host, page } = await afterDeployThatDoesNotFit();
    host.goDown();
    await press(page, 'Save all for offline');
    await press(page, 'Remove saved photos');
    await until(async () => expect(await largePhotos(page)).toEqual([]));
  });
});
