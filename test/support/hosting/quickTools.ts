import path from 'node:path';

const FOLDER = 'node_modules/firebase-tools';
const load = `require(${JSON.stringify(path.join(__dirname, 'quickToolsProcess.js'))})`;

/**
 * Files that give a site a small stand-in for firebase-tools. The real one takes over a second to
 * start, several times in each deploy. Use these to test what DogVille itself decides, such as
 * refusing a version or going back, and the real one wherever its own behaviour matters.
 */
export const quickTools = {
  [`${FOLDER}/package.json`]: { version: '999.0.0' },
  [`${FOLDER}/lib/bin/firebase.js`]: `${load}.answerCommandLine();`,
  ...Object.fromEntries(
    ['auth', 'requireAuth', 'api', 'apiv2'].map((name) => [
      `${FOLDER}/lib/${name}.js`,
      `module.exports = ${load};`,
    ]),
  ),
};

/** Removes them, so that the next command finds the real firebase-tools. */
export const realTools = { [FOLDER]: null };
