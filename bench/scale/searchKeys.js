// Times the keys of a search on a phone's screen, with the CPU slowed four times.
const { GRID } = require('../sites/everythingOn.js');
const { whileServed } = require('../sites/manyDogs.js');
const tools = require('../tools.js');

const TIME_READY = `void (window.ready = new Promise((resolve) => addEventListener('focusin', ({ timeStamp }) => {
  new MutationObserver(() => document.querySelector('.pager') || resolve(performance.now() - timeStamp))
    .observe(document.getElementById('results'), { childList: true });
}, { once: true })))`;

// Chromium holds timers back after input, so an urgent task marks the end of the frame.
const TIME_NEXT_KEY = `void (window.answered = new Promise((resolve) => addEventListener('keydown', ({ timeStamp }) => {
  const stop = () => resolve(performance.now() - timeStamp);
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => scheduler.postTask(stop, { priority: 'user-blocking' }));
  }).observe(document.querySelector('main'), { childList: true, subtree: true });
}, { once: true })))`;

const TAKE_SEARCH_OUT = `void (document.querySelector('form.search').oninput = ({ target }) => {
  target.form.querySelector('[role=status]').textContent = target.value;
})`;

function typePhrase(url, { withSearch }) {
  return tools.withPhone(async (page) => {
    await tools.visitAndStore(page, url);
    await tools.machineIsQuiet();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.evaluate(TIME_READY);
    await page.getByRole('searchbox').focus();
    const ready = await page.evaluate('ready');
    if (!withSearch) await page.evaluate(TAKE_SEARCH_OUT);
    const times = [];
    for (const key of 'beagle 12') {
      await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve))');
      await page.evaluate(TIME_NEXT_KEY);
      await page.keyboard.type(key);
      times.push(await page.evaluate('answered'));
    }
    return { ready, median: tools.median(times), slowest: Math.max(...times) };
  });
}

async function medianOfRuns(url, count, options) {
  const runs = [];
  for (let run = 0; run < count; run++) runs.push(await typePhrase(url, options));
  const middle = (name) => tools.median(runs.map((run) => run[name]));
  return { ready: middle('ready'), median: middle('median'), slowest: middle('slowest') };
}

/** The floor is what the browser alone takes over the same keys. */
function measureSearch(site, { runs }) {
  return whileServed(site, async (url) => {
    const keys = await medianOfRuns(url + GRID, runs, { withSearch: true });
    const floor = await medianOfRuns(url + GRID, runs, { withSearch: false });
    return {
      ...keys,
      floorMedian: floor.median,
      floorSlowest: floor.slowest,
      medianOverFloor: keys.median - floor.median,
      slowestOverFloor: keys.slowest - floor.slowest,
    };
  });
}

module.exports = { measureSearch };
