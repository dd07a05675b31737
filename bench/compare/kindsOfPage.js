// Runs Lighthouse on each kind of page that has no peer. pages.js has the others.
const fs = require('node:fs');
const path = require('node:path');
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
  const { folder, dist } = buildEverythingOn(images);
  const server = await tools.serveFolder(dist, { withHeaders: true });
  try {
    const [rows, shifts] = [[], []];
    for (const [kind, address] of Object.entries(kindsOfPage(folder))) {
      const { scores, layoutShift } = await tools.audit(server.url + address, runs);
      rows.push(row(`Lighthouse, ${kind}`, '', scores, FULL_MARKS));
      shifts.push(layoutShift);
    }
    const shift = row('Layout shift', '', Math.max(...shifts), exactly(0));
    printTable('', 'DogVille', [...rows, shift]);
  } finally {
    await server.close();
  }
}

module.exports = { auditKindsOfPage };
