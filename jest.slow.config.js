// Checks with heavy installs, and those that judge the shipped look, which an owner may replace.
const browser = require('./jest.config.js').projects.find(
  ({ displayName }) => displayName === 'browser',
);

module.exports = {
  ...browser,
  displayName: 'slow',
  testMatch: ['<rootDir>/test/slow/**/*.test.ts'],
  globalSetup: '<rootDir>/test/support/prepareSlowRun.js',
  testTimeout: 180_000,
  // One more than the two cores, since many of these wait for a download or a browser's timer.
  maxWorkers: 3,
  testSequencer: '<rootDir>/test/support/slowestFirst.js',
};
