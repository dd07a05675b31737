// Orders test files so that no worker is left alone with a long one at the end. Jest does that by
// the times of its last run, but on a fresh machine it has only the files' sizes to go by.
const Sequencer = require('@jest/test-sequencer').default;

/** How the paths of the longest files start, roughly the longest first. */
const SLOWEST = [
  'slow/package/',
  'slow/hosting/launch',
  'slow/hosting/deployWithNews',
  'slow/editor/',
  'slow/words/',
  'slow/worker/sequences',
  'slow/worker/firefox',
  'slow/worker/otherBrowsers',
  'slow/hosting/deploy',
  'slow/hosting/firebaseHabits',
  'slow/hosting/credentials',
  'slow/media/',
  'slow/video/',
  'slow/site/',
  'slow/news/firefox',
  'slow/browse/',
  'slow/worker/',
  'browser/',
  'node/video/clips',
  'node/site/',
  'node/media/',
  'node/news/',
  'node/editor/',
];

function rankOf({ path }) {
  const rank = SLOWEST.findIndex((part) => path.replaceAll('\\', '/').includes(`/test/${part}`));
  return rank === -1 ? SLOWEST.length : rank;
}

module.exports = class extends Sequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const hasTimes = sorted.every(({ duration }) => duration !== undefined);
    return hasTimes ? sorted : sorted.sort((a, b) => rankOf(a) - rankOf(b));
  }

  /** Deals the files out like cards. Every machine must agree, so no earlier run has a say. */
  shard(tests, { shardIndex, shardCount }) {
    return tests
      .toSorted((a, b) => rankOf(a) - rankOf(b) || (a.path < b.path ? -1 : 1))
      .filter((_, index) => index % shardCount === shardIndex - 1);
  }
};
