const fs = require('node:fs');
const path = require('node:path');
const { buildEverythingOn, GRID } = require('../sites/everythingOn.js');
const { atMost, exactly, FULL_MARKS, printTable, ratioAtMost, row } = require('../table.js');
const tools = require('../tools.js');
const { variantBytes } = require('../../lib/catalog/variants.js');

/** In DogVille's order, so that both grids open with the same photos. */
function buildWithEleventy({ folder, dist }, images, dogs) {
  console.error('Building with Eleventy…');
  const letters = (text) =>
    text
      .toLowerCase()
      .normalize('NFD')
      .replace(/[^a-z\d]/g, '');
  const photos = dogs.map(({ id, name }) => {
    const file = fs
      .readdirSync(images)
      .find((one) => letters(path.parse(one).name) === letters(id));
    if (!file) throw new Error(`The dog ${id} has no photo of that name in ${images}.`);
    return { id, name, file: path.join(images, file) };
  });
  const site = tools.scratchFolder();
  const front = fs.readFileSync(path.join(dist, 'index.html'), 'utf8');
  const onFront = Array.from(front.matchAll(/data-dog="(.*?)"/g), ([, id]) => id);
  fs.writeFileSync(path.join(site, 'content.json'), JSON.stringify({ photos, onFront, folder }));
  tools.timeNode([require.resolve('../sites/eleventy.js'), 'content.json'], site);
  return path.join(site, 'dist');
}

/** The heaviest photo and the median one, beside which the styles and the script count for more. */
function heavyAndLight(dogs) {
  const weight = ({ photos }) => variantBytes(photos[0], 'medium.avif');
  const byWeight = dogs.toSorted((a, b) => weight(a) - weight(b));
  return [byWeight.at(-1), byWeight[Math.floor(dogs.length / 2)]];
}

/** What reaches the host on a second visit, apart from the look for a newer worker. */
function requestsOfReturnVisit(server) {
  return tools.withPhone(async (page) => {
    await tools.visitAndStore(page, server.url);
    server.requests.length = 0;
    await page.goto(server.url);
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length);
    return server.requests.filter((url) => url !== '/serviceworker.js').length;
  });
}

async function comparePages(images, { runs }) {
  const site = buildEverythingOn(images);
  const { dogs } = JSON.parse(fs.readFileSync(path.join(site.dist, 'catalog.json'), 'utf8'));
  const theirs = await tools.serveFolder(buildWithEleventy(site, images, dogs), {
    withHeaders: false,
  });
  const ours = await tools.serveFolder(site.dist, { withHeaders: true });
  try {
    console.error('Running Lighthouse…');
    const auditBoth = async (page) => [
      await tools.audit(theirs.url + page, runs),
      await tools.audit(ours.url + page, runs),
    ];
    const front = await auditBoth('');
    const grid = await auditBoth(GRID);
    const [heavyDog, lightDog] = heavyAndLight(dogs);
    const heavy = await auditBoth(`dogs/${heavyDog.id}/`);
    const light = await auditBoth(`dogs/${lightDog.id}/`);
    const both = (audits, name) => audits.map((audit) => audit[name]);
    const shift = (...audits) => Math.max(...both(audits, 'layoutShift'));
    printTable('Eleventy', 'DogVille', [
      row('Largest paint of the front page, ms', ...both(front, 'largestPaint'), ratioAtMost(1)),
      row('Largest paint of the grid, ms', ...both(grid, 'largestPaint'), ratioAtMost(0.8)),
      row('Largest paint of a heavy photo, ms', ...both(heavy, 'largestPaint'), ratioAtMost(1.2)),
      row('Largest paint of a light photo, ms', ...both(light, 'largestPaint'), ratioAtMost(1.1)),
      row('Lighthouse, the front page', ...both(front, 'scores'), FULL_MARKS),
      row('Lighthouse, the grid', ...both(grid, 'scores'), FULL_MARKS),
      row("Lighthouse, the heavy photo's page", ...both(heavy, 'scores'), FULL_MARKS),
      row("Lighthouse, the light photo's page", ...both(light, 'scores'), FULL_MARKS),
      row(
        'Layout shift',
        shift(front[0], grid[0], heavy[0], light[0]),
        shift(front[1], grid[1], heavy[1], light[1]),
        exactly(0),
      ),
      row('First view of the grid, kB', ...both(grid, 'kilobytes'), atMost(140)),
      row('The front page, kB', ...both(front, 'kilobytes')),
      row("The heavy photo's page, kB", ...both(heavy, 'kilobytes')),
      row("The light photo's page, kB", ...both(light, 'kilobytes')),
      row('Requests of a return visit', '', await requestsOfReturnVisit(ours), exactly(0)),
    ]);
  } finally {
    await Promise.all([theirs.close(), ours.close()]);
  }
}

module.exports = { comparePages };
