// Builds sites of 200, of 2,000 and of 10,000 dogs, and shows what grows.
const { runParts } = require('./runParts.js');
const { measureBuilds } = require('./scale/builds.js');
const { measureFreePlans } = require('./scale/freePlans.js');
const { measureImports } = require('./scale/imports.js');
const { measureLimit } = require('./scale/limit.js');
const { measureRebuilds } = require('./scale/rebuilds.js');
const { measureReturnVisit } = require('./scale/returnVisit.js');
const { measureSaving } = require('./scale/saving.js');
const { measureSearch } = require('./scale/searchKeys.js');
const { GRID } = require('./sites/everythingOn.js');
const { builtSite, whileServed } = require('./sites/manyDogs.js');
const { atMost, exactly, printTable, ratioAtMost, row } = require('./table.js');
const tools = require('./tools.js');

/** Each row is its name, its key in what `measure` gives for a site, and its targets. */
const atBothSizes = (measure, rows) => async (images, flags) => {
  const small = await measure(await builtSite(images, 200), flags);
  const large = await measure(await builtSite(images, 2000), flags);
  const toRow = ([name, key, ...targets]) => row(name, small[key], large[key], ...targets);
  printTable('200 dogs', '2,000 dogs', rows.map(toRow));
};

void runParts({
  builds: atBothSizes(measureBuilds, [
    ['Cold build, s', 'seconds', ratioAtMost(10)],
    ['Peak memory, MB', 'megabytes', ratioAtMost(10), atMost(1500)],
    ['Build with one photo added, s', 'added', atMost(5)],
    ['Photos encoded by that build', 'encoded', exactly(1)],
    ['serviceworker.js gzipped, kB', 'worker', ratioAtMost(1.02)],
  ]),
  serve: atBothSizes(measureRebuilds, [
    ['Under serve, from a saved edit to the rebuilt site, s', 'edit', atMost(1.5)],
    ['The same for a new photo, s', 'newPhoto', atMost(1.5)],
  ]),
  view: atBothSizes(
    (site, { runs }) => whileServed(site, (url) => tools.audit(url + GRID, runs)),
    [['First view of the grid, kB', 'kilobytes', ratioAtMost(1.1)]],
  ),
  search: atBothSizes(measureSearch, [
    ['Median key of a search, ms', 'median'],
    ['Slowest key of a search, ms', 'slowest'],
    ['Median key in the bare field, ms', 'floorMedian'],
    ['Slowest key in the bare field, ms', 'floorSlowest'],
    ['Median key over the bare field, ms', 'medianOverFloor', atMost(15)],
    ['Slowest key over the bare field, ms', 'slowestOverFloor', atMost(40)],
    ['From focus to the search being ready, ms', 'ready'],
  ]),
  return: atBothSizes(measureReturnVisit, [
    ["A returning visitor's download after one edit, kB", 'afterEdit', atMost(150)],
    ['The same after one new dog, photos apart, kB', 'afterNewDog', atMost(150)],
    ["Opening a stored dog's page by its address, ms", 'stored', ratioAtMost(1.4)],
    ['The same page on loopback with no worker, ms', 'plain'],
    ['The stored page over that', 'storedOverPlain', atMost(1.5)],
  ]),
  save: measureSaving,
  import: measureImports,
  limit: measureLimit,
  'fifth-year': measureFreePlans,
});
