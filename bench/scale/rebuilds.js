// Times `dogville serve` from a saved file to the word that open pages get of the new release.
const { spawn } = require('node:child_process');
const { on, once } = require('node:events');
const http = require('node:http');
const { createInterface } = require('node:readline');
const { addDog, editStory } = require('../sites/manyDogs.js');
const tools = require('../tools.js');
const { CHANGES_PATH } = require('../../lib/worker/protocol.js');

const ROUNDS = 5;

/** Gives `work` the address of the real `dogville serve`. */
async function underServe({ folder }, work, flags = []) {
  const options = { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] };
  const server = spawn(
    process.execPath,
    [tools.DOGVILLE, 'serve', '--port', '0', ...flags],
    options,
  );
  const ended = once(server, 'exit');
  try {
    for await (const line of createInterface({ input: server.stdout })) {
      if (line.startsWith('Serving at')) return await work(/http\S+/.exec(line)[0]);
    }
    throw new Error(`dogville serve did not start in ${folder}.`);
  } finally {
    server.kill();
    await ended;
  }
}

async function timeChanges(site, url) {
  const [stream] = await once(http.get(new URL(CHANGES_PATH, url)), 'response');
  const announcements = on(stream, 'data');
  await announcements.next();

  /** `change` gives the id of a dog whose page must then have `words`. */
  const time = async (change, words) => {
    await tools.machineIsQuiet();
    const id = change();
    const start = performance.now();
    await announcements.next();
    const seconds = (performance.now() - start) / 1000;
    const page = await (await fetch(`${url}dogs/${id}/`)).text();
    if (!page.includes(words)) throw new Error(`The page of ${id} was not rebuilt.`);
    return seconds;
  };
  const [edits, newPhotos] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const words = `Edited in round ${round}.`;
    edits.push(await time(() => editStory(site, words), words));
    newPhotos.push(await time(() => addDog(site), `Number ${site.count} came`));
  }
  await announcements.return();
  stream.destroy();
  return { edit: tools.median(edits), newPhoto: tools.median(newPhotos) };
}

const measureRebuilds = (site) => underServe(site, (url) => timeChanges(site, url));

module.exports = { measureRebuilds, underServe };
