const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { underServe } = require('../scale/rebuilds.js');
const { buildEverythingOn } = require('../sites/everythingOn.js');
const { atMost, printTable, row } = require('../table.js');
const tools = require('../tools.js');

/** The kB of all the scripts that the editor's page has asked for when it shows its first dog. */
function weighEditorList(url) {
  return tools.withPhone(async (page) => {
    await page.addInitScript('delete Navigator.prototype.serviceWorker');
    const scripts = [];
    page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request));
    await page.goto(`${url}edit/`);
    await page.locator('a[id^="dog-"]').first().waitFor();
    const bodies = await Promise.all(
      scripts.map(async (request) => (await request.response()).body()),
    );
    return bodies.reduce((sum, body) => sum + gzipSync(body).length / 1000, 0);
  });
}

async function weighScripts(images) {
  const site = buildEverythingOn(images);
  const weigh = (name, ...targets) =>
    row(`${name} gzipped, kB`, '', tools.gzippedKilobytes(path.join(site.dist, name)), ...targets);
  const editorList = await underServe(site, weighEditorList);
  printTable('', 'Everything on', [
    weigh('app.js', atMost(8)),
    weigh('serviceworker.js', atMost(9.2)),
    weigh('styles.css'),
    row("The editor's list of dogs, kB of script gzipped", '', editorList, atMost(100)),
  ]);
}

module.exports = { weighScripts };
