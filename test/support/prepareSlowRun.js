// Provides Chromium, and a folder for this run of Jest in which test files share what is slow to make.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const provideChromium = require('./browser/provideChromium.js');

module.exports = () => {
  provideChromium();
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'dogville-run-')));
  process.env.DOGVILLE_RUN_FOLDER = folder;
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
};
