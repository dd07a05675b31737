// What a rescue's fifth year costs on the free plans. Counts and times are measured on a site with
// tiny photos. Its photos' sizes are then replaced by the mean of real ones, encoded for the purpose.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { VARIANTS } = require('../../lib/catalog/variants.js');
const { hashOf, listFiles } = require('../../lib/site/files.js');
const { LIMITS } = require('../../lib/site/offline/describeRelease.js');
const { readBuildRecord } = require('../../lib/site/output/buildRecord.js');
const { wantedPhotos } = require('../../lib/worker/photos/wantedPhotos.js');
const { localPipeline } = require('../../test/support/hosting/localPipeline.js');
const { fifthYearSite, PHOTOS_A_DOG, writeSheet } = require('../sites/fifthYear.js');
const { atMost, exactly, printTable, row } = require('../table.js');
const tools = require('../tools.js');

const REAL_PHOTOS = 24;
const INSTALLED_CLI = require.resolve('../../lib/cli/main.js');

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const readCatalog = (folder) => JSON.parse(fs.readFileSync(`${folder}/dist/catalog.json`, 'utf8'));

/** Gives the seconds of CPU, the system's included. */
function build(folder) {
  const script = [
    '-c',
    'TIMEFORMAT="%U %S"; time "$0" "$1" build',
    process.execPath,
    INSTALLED_CLI,
  ];
  const { status, stderr } = spawnSync('bash', script, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return sum(stderr.trim().split('\n').at(-1).split(' ').map(parseFloat));
}

/** The mean bytes of each variant of some real photos, in the order of `VARIANTS`. */
function realBytes(images) {
  const folder = tools.scratchFolder();
  const names = fs.readdirSync(images).filter((name) => /\.jpe?g$/i.test(name));
  const step = Math.ceil(names.length / REAL_PHOTOS);
  for (const name of names.sort().filter((_, index) => index % step === 0))
    fs.cpSync(path.join(images, name), path.join(folder, 'images', name));
  build(folder);
  const photos = readCatalog(folder).dogs.flatMap((dog) => dog.photos);
  return VARIANTS.map((_, index) => sum(photos.map(({ bytes }) => bytes[index])) / photos.length);
}

/** What the worker would save for a phone that shows AVIF, of those who want a home. */
function saveAllBytes(catalog, bytes) {
  for (const photo of catalog.dogs.flatMap((dog) => dog.photos)) photo.bytes = bytes;
  const wishes = { avif: true, saveAll: true, skipAdopted: true, favourites: [] };
  const { everything } = wantedPhotos(catalog, wishes, { pagePhotos: [], limits: LIMITS });
  return sum([...everything.values()]);
}

function hashesIn(dist) {
  return new Map(listFiles(dist).map((name) => [name, hashOf(fs.readFileSync(`${dist}/${name}`))]));
}

/** Edits a row and builds. A file that is added or removed counts as changed too. */
function measureEdit(site, row, values) {
  const before = hashesIn(`${site.folder}/dist`);
  Object.assign(row, values);
  writeSheet(site);
  const seconds = build(site.folder);
  const after = hashesIn(`${site.folder}/dist`);
  const names = new Set([...before.keys(), ...after.keys()]);
  return {
    seconds,
    files: [...names].filter((name) => before.get(name) !== after.get(name)).length,
  };
}

function push(pipeline) {
  const outcome = pipeline.push();
  if (outcome.failed) throw new Error(outcome.log);
  return outcome;
}

async function measureFreePlans(images, { dogs }) {
  const bytes = realBytes(images);
  const site = await fifthYearSite(dogs);
  const pipeline = localPipeline(site.folder, tools.scratchFolder());
  console.error(`Running the pipeline for ${dogs} dogs, with no cache…`);
  const cold = push(pipeline);
  fs.renameSync(`${pipeline.clone}/.dogville`, `${site.folder}/.dogville`);
  build(site.folder);

  const sizes = Object.entries(readBuildRecord(`${site.folder}/dist`).files);
  const others = sizes.filter(([name]) => !name.startsWith('photos/'));
  const photos = (sizes.length - others.length) / VARIANTS.length;
  const photoBytes = photos * sum(bytes);
  const distBytes = photoBytes + sum(others.map(([, size]) => size));
  const saveAll = saveAllBytes(readCatalog(site.folder), bytes);

  await tools.machineIsQuiet();
  // The newest dog passes all others who want a home on its way to the adopted, so it moves most.
  const newest = site.rows.at(-1);
  const story = measureEdit(site, newest, { story: 'Likes sticks.' });
  const status = measureEdit(site, newest, { status: 'adopted', adopted: site.today });
  const warm = push(pipeline);
  const savedPhotos = warm.savedKeys.some((key) => key.startsWith('photos-'));
  const storedBytes = warm.storedBytes + (savedPhotos ? photoBytes : 0);

  const figure = (name, ...rest) => row(name, undefined, ...rest);
  printTable('', `${dogs} dogs, ${dogs * PHOTOS_A_DOG} photos`, [
    figure('Files in dist/', `${sizes.length}`, atMost(14_000)),
    figure('Size of dist/, MB', distBytes / 1e6, atMost(700)),
    figure('Save all, of those who want a home, MB', saveAll / 1e6, atMost(40)),
    figure("Files that a dog's new story changes", story.files, atMost(60)),
    figure('Files that its adoption changes', status.files, atMost(60)),
    figure('A build after one edit, s of CPU', Math.max(story.seconds, status.seconds), atMost(2)),
    figure('Originals that the pipeline downloads for it', warm.downloaded.length, exactly(0)),
    figure('What it stores at CircleCI for it, MB', storedBytes / 1e6, atMost(20)),
    figure('Originals that it downloads with no cache', cold.downloaded.length, exactly(photos)),
    figure('A real photo as published, kB', sum(bytes) / 1000),
  ]);
}

module.exports = { measureFreePlans };
