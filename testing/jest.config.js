// How a site's `npm test` runs Jest: DogVille's suite, and the owner's tests in site-tests/.
const fs = require('node:fs');
const path = require('node:path');

const site = process.cwd();
const folders = [path.join(__dirname, '..', 'lib', 'testing'), path.join(site, 'site-tests')];

module.exports = {
  rootDir: site,
  roots: folders.filter((folder) => fs.existsSync(folder)),
  testRegex: '\\.test\\.c?js$',
  // In a site, DogVille's suite lies in node_modules, where Jest looks only with these two.
  haste: { retainAllFiles: true },
  testPathIgnorePatterns: [],
  testEnvironment: require.resolve('jest-environment-jsdom'),
  transform: {},
  watchman: false,
  maxWorkers: 1,
  verbose: true,
  reporters: [
    'default',
    [
      require.resolve('jest-junit'),
      { outputDirectory: path.join(site, '.dogville', 'test-results') },
    ],
  ],
};
