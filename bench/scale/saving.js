// Times what the editor works out for one change to a site in its fifth year. No store is involved.
const fs = require('node:fs');
const path = require('node:path');
const { applyChanges } = require('../../lib/records/edit/applyChanges.js');
const { changeDog } = require('../../lib/records/edit/makeChanges.js');
const { wantedContents } = require('../../lib/records/edit/snapshot.js');
const { tryChange, viewSite } = require('../../lib/records/edit/viewSite.js');
const { recordSettings } = require('../../lib/site/content/recordSettings.js');
const { listSources } = require('../../lib/site/editor/listSources.js');
const { loadSite } = require('../../lib/site/settings/loadSite.js');
const { fifthYearSite } = require('../sites/fifthYear.js');
const { atMost, printTable, row } = require('../table.js');
const tools = require('../tools.js');

const ROUNDS = 5;

function snapshotOf(folder) {
  const sources = listSources({ folder, imagesFolder: path.join(folder, 'images') });
  const contents = wantedContents(sources.files).map((file) => [
    file.sha,
    fs.readFileSync(path.join(folder, file.path)),
  ]);
  return { ...sources, contents: Object.fromEntries(contents) };
}

/** Opens the list, saves a new story for one dog, and publishes it, with the editor's own calls. */
async function timeOneChange(folder, round) {
  const [snapshot, settings] = [snapshotOf(folder), recordSettings(loadSite(folder))];
  let view;
  const open = await tools.secondsOf(async () => (view = await viewSite(snapshot, [], settings)));
  const dog = view.dogs[round];
  const description = `Edited in round ${round}.`;
  const change = changeDog(dog, { values: { description }, photos: dog.photos, newPhotos: [] });

  const save = await tools.secondsOf(async () => {
    await tryChange(snapshot, [], change, settings);
    view = await viewSite(snapshot, [change], settings);
  });
  if (view.dogs[round].values.description !== description) throw new Error('It was not saved.');
  const newest = snapshotOf(folder);
  const publish = await tools.secondsOf(() => applyChanges(newest, [change], settings));
  return { open, save, publish };
}

async function measureSaving(_images, { dogs }) {
  const { folder } = await fifthYearSite(dogs);
  await tools.machineIsQuiet();
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) rounds.push(await timeOneChange(folder, round));
  const middle = (name) => tools.median(rounds.map((times) => times[name]));
  printTable('', `${dogs.toLocaleString('en')} dogs`, [
    row("Reading the site for the editor's list, s", '', middle('open')),
    row('Saving one change, s', '', middle('save'), atMost(0.3)),
    row('Laying it onto the newest commit, to publish, s', '', middle('publish')),
  ]);
}

module.exports = { measureSaving };
