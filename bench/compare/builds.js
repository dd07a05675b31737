const fs = require('node:fs');
const path = require('node:path');
const { thumbsupArguments } = require('../sites/thumbsup.js');
const { printTable, ratioAtMost, row } = require('../table.js');
const tools = require('../tools.js');

/** The slowest that DogVille 1.1.0 was measured at. A cold build must get no slower. */
const COLD_BUILD_RATIO = 0.39;

/** The median of `runs` cold builds, and of five of each other kind. */
function timeBuilds(name, args, runs) {
  console.error(`Building with ${name}…`);
  const folders = Array.from({ length: runs }, tools.scratchFolder);
  const time = (folder) => tools.timeNode(args, folder).seconds;
  const timeRewriting = (folder) => {
    fs.rmSync(path.join(folder, 'dist', 'index.html'));
    return time(folder);
  };
  const again = Array(5).fill(folders[0]);
  return {
    cold: tools.median(folders.map(time)),
    unchanged: tools.median(again.map(time)),
    rewriting: tools.median(again.map(timeRewriting)),
  };
}

async function compareBuilds(images, { runs }) {
  const theirs = timeBuilds('thumbsup', thumbsupArguments(images), runs);
  const ours = timeBuilds('DogVille', [tools.DOGVILLE, 'build', '--images', images], runs);
  printTable('thumbsup', 'DogVille', [
    row('Cold build, s', theirs.cold, ours.cold, ratioAtMost(COLD_BUILD_RATIO)),
    row('Build with nothing changed, s', theirs.unchanged, ours.unchanged, ratioAtMost(0.5)),
    row('Build that writes the pages again, s', theirs.rewriting, ours.rewriting),
  ]);
}

module.exports = { compareBuilds };
