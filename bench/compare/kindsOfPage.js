// Runs Lighthouse on each kind of page that has no peer. pages.js has the others.
const fs = require('node:fs');
const path = require('node:path');
const { underServe } = require('../scale/rebuilds.js');
const { buildEverythingOn } = require('../sites/everythingOn.js');
const { exactly, FULL_MARKS, printTable, row } = require('../table.js');
const tools = require('../tools.js');

function kindsOfPage(folder) {
  const posts = fs.readdirSync(path.join(folder, 'posts'));
  const isEvent = (name) =>
    /^starts:/m.test(fs.readFileSync(path.join(folder, 'posts', name), 'utf8'));
  const addressOf = (name) => `news/${path.parse(name).name}/`;
  return {
    'a Markdown page': 'about/',
    'the news': 'news/',
    'a post': addressOf(posts.find((name) => !isEvent(name))),
    'the events': 'events/',
    'an event': addressOf(posts.find(isEvent)),
  };
}

async function auditKindsOfPage(images, { runs }) {
  const site = buildEverythingOn(images);
  const auditAll = async (url) => {
    const rows = [];
    for (const [kind, address] of Object.entries(kindsOfPage(site.folder))) {
      const { scores, layoutShift } = await tools.audit(url + address, runs);
      rows.push(
        row(`Lighthouse, ${kind}`, '', scores, FULL_MARKS),
        row('Its layout shift', '', layoutShift, exactly(0)),
      );
    }
    return rows;
  };
  // The news page needs the news service, which `serve` runs.
  printTable('', 'DogVille', await underServe(site, auditAll, ['--no-build']));
}

module.exports = { auditKindsOfPage };
