// Makes a site of any number of dogs from a few photos, with everything on.
const fs = require('node:fs');
const path = require('node:path');
const sharp = require('sharp');
const { turnEverythingOn } = require('./everythingOn.js');
const { storyOf } = require('./stories.js');
const tools = require('../tools.js');

const BREEDS = ['Beagle', 'Boxer', 'Collie', 'Corgi', 'Greyhound', 'Labrador', 'Poodle'];
/** The side of the tile that a phone loads, so that the grid costs what it does with large photos. */
const SHORT_SIDE = 360;

function shrinkPhotos(images) {
  const shrink = (file) =>
    sharp(file)
      .rotate()
      .resize(SHORT_SIDE, SHORT_SIDE, { fit: 'outside' })
      .jpeg({ quality: 90 })
      .toBuffer();
  return Promise.all(tools.listPhotos(images).map(shrink));
}

/** A comment in the JPEG makes it a new photo to the build, which encodes it in full. */
function withComment(jpeg, index) {
  const comment = [Buffer.from([0xff, 0xfe, 0, 10]), Buffer.from(`${index}`.padStart(8))];
  return Buffer.concat([jpeg.subarray(0, 2), ...comment, jpeg.subarray(2)]);
}

const sheetOf = (site) => path.join(site.folder, 'images', 'dogs.csv');

/** Gives the new dog's id. */
function addDog(site) {
  const index = site.count++;
  const id = `dog-${index}`;
  const photo = withComment(site.photos[index % site.photos.length], index);
  fs.writeFileSync(path.join(site.folder, 'images', `${id}.jpg`), photo);
  // One date for all, so that the same photos open every site.
  const cells = [id, '2026-03-14', BREEDS[index % BREEDS.length], `"${storyOf(index)}"`];
  fs.appendFileSync(sheetOf(site), `${cells.join()}\n`);
  return id;
}

/** Starts the story of a dog from the middle of the sheet with `words`, and gives the dog's id. */
function editStory(site, words) {
  const id = `dog-${Math.floor(site.count / 2)}`;
  const sheet = fs.readFileSync(sheetOf(site), 'utf8');
  fs.writeFileSync(sheetOf(site), sheet.replace(new RegExp(`^${id},[^"]*"`, 'm'), `$&${words} `));
  return id;
}

function build({ folder }) {
  const probe = ['--require', require.resolve('./peakMemory.js')];
  const { seconds, stdout } = tools.timeNode([...probe, tools.DOGVILLE, 'build'], folder);
  return {
    seconds,
    megabytes: /peak (\d+)/.exec(stdout)[1] / 1000,
    encoded: Number(/(\d+) encoded/.exec(stdout)[1]),
  };
}

const sites = new Map();

/** The parts of a run share one site of each size. `cold` has the figures of its first build. */
async function builtSite(images, count) {
  if (sites.has(count)) return sites.get(count);
  console.error(`Building ${count} photos…`);
  const site = { folder: tools.scratchFolder(), photos: await shrinkPhotos(images), count: 0 };
  fs.mkdirSync(path.join(site.folder, 'images'));
  turnEverythingOn(site.folder, images);
  fs.writeFileSync(sheetOf(site), 'file,date,breed,description\n');
  while (site.count < count) addDog(site);
  site.cold = build(site);
  sites.set(count, site);
  return site;
}

/** Gives `work` the address of the site's dist/. */
async function whileServed({ folder }, work) {
  const server = await tools.serveFolder(path.join(folder, 'dist'), { withHeaders: true });
  return work(server.url).finally(server.close);
}

module.exports = { addDog, build, builtSite, editStory, whileServed, withComment };
