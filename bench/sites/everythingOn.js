// Makes a site that uses every feature which adds to what a visitor loads.
const fs = require('node:fs');
const path = require('node:path');
const tools = require('../tools.js');

const SETTINGS = {
  url: 'https://dogs.example.org/',
  links: {
    contact: 'hello@example.org',
    donate: 'https://example.org/donate',
    apply: 'https://example.org/apply?dog={name}',
  },
  news: true,
  video: true,
  editor: { repository: 'example/dogs' },
  routes: [{ path: '/api/weather', strategy: 'network-first' }],
};

let built;

/** Gives its dist/. The pages are the sample's, and the one at `MARKDOWN_PAGE` has a picture. */
function buildEverythingOn(images) {
  if (built) return built;
  console.error('Building with everything on…');
  const site = tools.scratchFolder();
  fs.writeFileSync(path.join(site, 'dogville.json'), JSON.stringify(SETTINGS));
  fs.cpSync(path.join(__dirname, '..', '..', 'pages'), path.join(site, 'pages'), {
    recursive: true,
    // Without its front page, the site opens with the grid, as those that it is compared with do.
    filter: (file) => path.basename(file) !== 'index.md',
  });
  tools.timeNode([tools.DOGVILLE, 'build', '--images', images], site);
  return (built = path.join(site, 'dist'));
}

module.exports = { buildEverythingOn, MARKDOWN_PAGE: 'about/' };
