// Imports a shelter's list and its photos from a server on loopback, and then a long history.
const { execFile } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const { promisify } = require('node:util');
const { atMost, exactly, printTable, row } = require('../table.js');
const tools = require('../tools.js');

const ANIMALS = 500;
const PHOTOS_EACH = 3;
const ROWS_EACH = 100;
const PEAK_MEMORY = path.join(__dirname, '../sites/peakMemory.js');
const HEADER =
  'Animal ID,Name,Species,Status,Breed,Sex,Date of Birth,Intake Date,Outcome Type,Outcome Date,Foster,Notes,Photos';

/** The animals on offer, and after them `past` rows of animals that were adopted long ago. */
function shelterList(origin, animals, past) {
  const rows = Array.from({ length: animals + past }, (_, number) => {
    const isPast = number >= animals;
    const photos = Array.from(
      { length: PHOTOS_EACH },
      (_, index) => `${origin}/photos/${number * PHOTOS_EACH + index}`,
    );
    const outcome = isPast ? 'Adoption,2020-06-01' : ',';
    return `A${100000 + number},Dog ${number},Dog,${isPast ? 'Adopted' : 'Available'},Beagle,M,2018-03-14,2020-01-02,${outcome},Foster ${number},A note for the staff,${photos.join(' ')}`;
  });
  return `${HEADER}\n${rows.join('\n')}\n`;
}

async function timeImport(site, ...flags) {
  const start = performance.now();
  const args = ['--require', PEAK_MEMORY, tools.DOGVILLE, 'import', ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: site });
  // On Linux the command does its work in a second process. Each prints its peak, and both count.
  const peaks = [...stdout.matchAll(/^peak (\d+)/gm)].map(([, kilobytes]) => Number(kilobytes));
  const megabytes = peaks.reduce((sum, peak) => sum + peak) / 1024;
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

/** `--dogs` makes it smaller, and the history with it. */
async function measureImports(images, { dogs }) {
  const animals = Math.min(dogs, ANIMALS);
  const originals = fs.readdirSync(images).filter((name) => /\.jpe?g$/i.test(name));
  let list = '';
  const server = http.createServer(({ url }, response) => {
    const number = /^\/photos\/(\d+)/.exec(url)?.[1];
    if (!number) response.end(list);
    else
      fs.createReadStream(path.join(images, originals[number % originals.length])).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const site = tools.scratchFolder();
  fs.mkdirSync(path.join(site, 'images'));
  try {
    list = shelterList(origin, animals, 0);
    const first = await timeImport(site, origin, '--yes');
    const stored = fs
      .readdirSync(path.join(site, 'images'), { recursive: true })
      .filter((name) => name.endsWith('.jpg'));
    const again = await timeImport(site);
    list = shelterList(origin, animals, animals * (ROWS_EACH - 1));
    const history = await timeImport(site);
    printTable('', `${animals} animals`, [
      row('First import, s', undefined, first.seconds),
      row('Its peak memory, MB', undefined, first.megabytes, atMost(500)),
      row('Photos stored', undefined, stored.length, exactly(animals * PHOTOS_EACH)),
      row('With nothing new, s', undefined, again.seconds, atMost(10)),
      row(
        `With a history of ${(animals * ROWS_EACH).toLocaleString('en')} rows, s`,
        undefined,
        history.seconds,
        atMost(10),
      ),
      row('Its peak memory, MB', undefined, history.megabytes),
    ]);
  } finally {
    server.close();
  }
}

module.exports = { measureImports };
