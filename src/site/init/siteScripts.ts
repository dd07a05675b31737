// What DogVille puts into a site's `package.json`: its commands, and the packages that its tests need.
import path from 'node:path';
import { readJsonFile } from '../settings/readOwnerFile';
import { PACKAGE_FOLDER } from '../site';

/** A site's copy of `scripts/install.js`. In a fresh clone, nothing in node_modules can do its job. */
export const INSTALLER = 'scripts/install.cjs';

const INSTALL = `node ${INSTALLER}`;
const WITH_FIREBASE = `${INSTALL} && ${INSTALL} tools/firebase`;
const JEST = 'jest --config node_modules/dogville/testing/jest.config.js';

/** The site's CircleCI pipeline calls these by name. */
export const SCRIPTS: Record<string, string> = {
  setup: INSTALL,
  start: `${INSTALL} && dogville serve`,
  build: `${INSTALL} && dogville build`,
  test: `${INSTALL} && dogville build --max-skipped 5 && ${JEST}`,
  'test:built': `${INSTALL} && ${JEST}`,
  launch: `${WITH_FIREBASE} && dogville launch`,
  deploy: `${WITH_FIREBASE} && dogville deploy`,
  rollback: `${WITH_FIREBASE} && dogville rollback`,
};

/** As 1.0.0 and 1.1.0 wrote them. `upgrade` takes any other text for the owner's own. */
export const EARLIER_SCRIPTS: Record<string, string> = {
  setup: 'npm ci --prefer-offline',
  start: 'dogville serve',
  build: 'dogville build',
  test: 'dogville build --strict',
  deploy: 'node node_modules/dogville/scripts/install.js tools/firebase && dogville deploy',
  rollback: 'node node_modules/dogville/scripts/install.js tools/firebase && dogville rollback',
};

const TEST_PACKAGES = ['@testing-library/dom', 'jest', 'jest-environment-jsdom', 'jest-junit'];

type Versions = Record<string, string>;

/** The test packages that a site lacks, at the versions that DogVille itself is tested with. */
export function missingTestPackages(own: {
  dependencies?: Versions;
  devDependencies?: Versions;
}): Versions {
  const { devDependencies: ours } = readJsonFile<{ devDependencies: Versions }>(
    path.join(PACKAGE_FOLDER, 'package.json'),
    { type: 'object' },
  );
  const present = { ...own.dependencies, ...own.devDependencies };
  return Object.fromEntries(
    Object.entries(ours).filter(([name]) => TEST_PACKAGES.includes(name) && !present[name]),
  );
}
