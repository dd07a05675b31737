// Makes a site that uses every feature which adds to what a visitor loads.
const fs = require('node:fs');
const path = require('node:path');
const tools = require('../tools.js');

const SAMPLE = path.join(__dirname, '..', '..');

const SETTINGS = {
  url: 'https://dogs.example.org/',
  links: {
    contact: 'hello@example.org',
    donate: 'https://example.org/donate',
    apply: 'https://example.org/apply?dog={name}',
    social: ['https://www.facebook.com/example', 'https://www.instagram.com/example'],
  },
  footer: 'Example Dog Rescue, 1 Kennel Lane. Registered charity 000000.',
  currency: 'USD',
  news: true,
  video: true,
  editor: { repository: 'example/dogs' },
  routes: [{ path: '/api/weather', strategy: 'network-first' }],
};

/** The site has a front page, so this is the grid's address. */
const GRID = 'dogs/';

function rewrite(file, edit) {
  fs.writeFileSync(file, edit(fs.readFileSync(file, 'utf8')));
}

/** Gives `folder` the settings, and the sample's pages and posts with a real photo at the top. */
function turnEverythingOn(folder, images) {
  fs.writeFileSync(path.join(folder, 'dogville.json'), JSON.stringify(SETTINGS));
  for (const name of ['pages', 'posts'])
    fs.cpSync(path.join(SAMPLE, name), path.join(folder, name), { recursive: true });

  const [photo] = tools.listPhotos(images);
  fs.copyFileSync(photo, path.join(folder, 'pages', 'hero.jpg'));
  rewrite(path.join(folder, 'pages', 'index.md'), (text) =>
    text.replace(/(!\[.*\])\(.*\)/, '$1(hero.jpg)'),
  );
  // The posts name the sample's dogs, which this site does not have.
  for (const post of fs.readdirSync(path.join(folder, 'posts'))) {
    rewrite(path.join(folder, 'posts', post), (text) =>
      text.replace(/^dogs:.*\n/m, '').replace(/\(\/dogs\/.*?\)/g, `(/${GRID})`),
    );
  }
}

let built;

/** The parts of a run share this site. */
function buildEverythingOn(images) {
  if (built) return built;
  console.error('Building with everything on…');
  const folder = tools.scratchFolder();
  turnEverythingOn(folder, images);
  fs.cpSync(images, path.join(folder, 'images'), { recursive: true });
  tools.timeNode([tools.DOGVILLE, 'build'], folder);
  return (built = { folder, dist: path.join(folder, 'dist') });
}

module.exports = { buildEverythingOn, GRID, turnEverythingOn };
