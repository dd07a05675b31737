// Compares DogVille with thumbsup and with a plain Eleventy gallery, on the same photos.
const { compareBuilds } = require('./compare/builds.js');
const { auditKindsOfPage } = require('./compare/kindsOfPage.js');
const { comparePages } = require('./compare/pages.js');
const { weighScripts } = require('./compare/scripts.js');
const { compareVideo } = require('./compare/video.js');
const { runParts } = require('./runParts.js');

void runParts({
  builds: compareBuilds,
  pages: comparePages,
  kinds: auditKindsOfPage,
  scripts: weighScripts,
  video: compareVideo,
});
