// Builds as many photos as a site may have, and opens the site and the editor.
const { GRID } = require('../sites/everythingOn.js');
const { builtSite } = require('../sites/manyDogs.js');
const { atMost, printTable, ratioAtMost, row } = require('../table.js');
const tools = require('../tools.js');
const { underServe } = require('./rebuilds.js');
const { MAX_PHOTOS } = require('../../lib/records/limits.js');

const FEWER = 2000;

/** Each opens its page, searches for the last dog, and waits until that dog's own screen shows. */
const timeOpenings = (url, last) =>
  tools.withPhone(async (page) => {
    page.setDefaultTimeout(120_000);
    const findLast = async (address, link, shown) => {
      await page.goto(address);
      await page.getByRole('searchbox').fill(`dog ${last}`);
      await page.locator(link).click();
      await page.waitForFunction(
        ([selector, words]) =>
          [...globalThis.document.querySelectorAll(selector)].some((story) =>
            (story.value ?? story.textContent).includes(words),
          ),
        [shown, `Number ${last} came`],
      );
    };
    await tools.machineIsQuiet();
    const site = await tools.secondsOf(() =>
      findLast(url + GRID, `a[href="/dogs/dog-${last}/"]`, '.story'),
    );
    await tools.machineIsQuiet();
    const editor = await tools.secondsOf(() =>
      findLast(`${url}edit/`, `#dog-dog-${last}`, 'textarea'),
    );
    return { site, editor };
  });

async function measure(images, count) {
  const site = await builtSite(images, count);
  return { ...site.cold, ...(await underServe(site, (url) => timeOpenings(url, count - 1))) };
}

async function measureLimit(images) {
  const [few, most] = [await measure(images, FEWER), await measure(images, MAX_PHOTOS)];
  const growth = ratioAtMost(MAX_PHOTOS / FEWER);
  const heading = (count) => `${count.toLocaleString('en')} dogs`;
  printTable(heading(FEWER), heading(MAX_PHOTOS), [
    row('Cold build, s', few.seconds, most.seconds),
    row('Peak memory, MB', few.megabytes, most.megabytes, growth, atMost(4000)),
    row('Opening the site and finding the last dog, s', few.site, most.site, growth),
    row('The same in the editor, s', few.editor, most.editor, growth),
  ]);
}

module.exports = { measureLimit };
