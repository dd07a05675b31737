const typescript = {
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/test/tsconfig.json' }] },
  roots: ['<rootDir>/src', '<rootDir>/test'],
};

module.exports = {
  testTimeout: 60_000,
  maxWorkers: 2,
  testSequencer: '<rootDir>/test/support/slowestFirst.js',
  globalSetup: '<rootDir>/test/support/video/provideFfmpeg.js',
  projects: [
    {
      ...typescript,
      displayName: 'dom',
      testEnvironment: 'jsdom',
      testMatch: ['<rootDir>/test/dom/**/*.test.ts'],
      setupFilesAfterEnv: ['<rootDir>/test/support/dom/setUp.ts'],
    },
    {
      ...typescript,
      displayName: 'node',
      testMatch: ['<rootDir>/test/node/**/*.test.ts'],
      globalSetup: '<rootDir>/test/support/compile.js',
    },
    {
      ...typescript,
      displayName: 'browser',
      testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
      globalSetup: '<rootDir>/test/support/browser/provideChromium.js',
    },
  ],
};
