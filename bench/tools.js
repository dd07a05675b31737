// Starts the programs that the benchmarks measure and measure with.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { setTimeout: pause } = require('node:timers/promises');
const { chromium } = require('playwright-core');

require('../test/support/browser/provideChromium.js')();
const { loadSite } = require('../lib/site/settings/loadSite.js');
const { startLocalServer } = require('../lib/host/serve/localServer.js');

const DOGVILLE = path.join(__dirname, '..', 'bin', 'dogville.js');

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'dogville-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
const scratchFolder = () => fs.mkdtempSync(path.join(scratch, 'site-'));

/** Takes the Debian package of each program. */
function requirePrograms(packages) {
  for (const [program, name] of Object.entries(packages)) {
    if (spawnSync(program, ['-version']).error)
      throw new Error(`It needs ${program}. On Debian: apt-get install ${name}`);
  }
}

const listPhotos = (images) =>
  fs
    .readdirSync(images)
    .filter((name) => /\.jpe?g$/i.test(name))
    .sort()
    .map((name) => path.join(images, name));

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Runs a Node program to its end. */
function timeNode(args, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** One server for all, so that compression is the same. Only DogVille is given its headers. */
async function serveFolder(folder, { withHeaders }) {
  const site = loadSite(scratchFolder());
  if (!withHeaders) site.hosting = {};
  const requests = [];
  const log = (request, response, next) => {
    requests.push(request.url);
    next();
  };
  const options = { folder, site: () => site, port: 0, host: '127.0.0.1', middleware: [log] };
  return { ...(await startLocalServer(options)), requests };
}

const CHROME_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** A page with the screen of Lighthouse's phone. */
async function withPhone(work) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROME_PATH,
    args: CHROME_FLAGS,
  });
  try {
    const screen = {
      viewport: { width: 412, height: 823 },
      deviceScaleFactor: 1.75,
      isMobile: true,
    };
    return await work(await browser.newPage(screen));
  } finally {
    await browser.close();
  }
}

/** Opens a site, and waits until its worker has stored all that it wants. */
async function visitAndStore(page, url) {
  await page.addInitScript(
    "new BroadcastChannel('dogville:/:').onmessage = ({ data }) => (window.state = data.progress?.state)",
  );
  await page.goto(url);
  await page.waitForFunction(() => globalThis.state === 'done');
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** A browser is busy for seconds after it starts, and Lighthouse would charge that to the page. */
async function machineIsQuiet() {
  const idleMilliseconds = () =>
    os.cpus().reduce((sum, { times }) => sum + times.idle, 0) / os.cpus().length;
  for (let tries = 0; tries < 30; tries++) {
    const before = idleMilliseconds();
    await pause(1000);
    if (idleMilliseconds() - before > 900) return;
  }
  console.error('Something else is using this machine, so the figures will be poor.');
}

/** The median of some runs of Lighthouse's default phone, each in a fresh browser. */
async function audit(url, count) {
  const { default: lighthouse } = await import('lighthouse');
  const { launch } = await import('chrome-launcher');
  const chromeFlags = [
    '--headless',
    ...CHROME_FLAGS,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const runs = [];
  for (let run = 0; run < count; run++) {
    const chrome = await launch({ chromeFlags });
    try {
      await machineIsQuiet();
      const { lhr } = await lighthouse(url, { port: chrome.port, logLevel: 'error' });
      if (lhr.runtimeError) throw new Error(lhr.runtimeError.message);
      runs.push(lhr);
    } finally {
      chrome.kill();
    }
  }
  const measure = (name) => median(runs.map(({ audits }) => audits[name].numericValue));
  const score = (name) => Math.round(100 * median(runs.map((lhr) => lhr.categories[name].score)));
  return {
    scores: ['performance', 'accessibility', 'best-practices', 'seo'].map(score).join(', '),
    largestPaint: measure('largest-contentful-paint'),
    layoutShift: measure('cumulative-layout-shift'),
    kilobytes: measure('total-byte-weight') / 1000,
  };
}

const gzippedKilobytes = (file) =>
  require('node:zlib').gzipSync(fs.readFileSync(file)).length / 1000;

module.exports = {
  DOGVILLE,
  audit,
  gzippedKilobytes,
  listPhotos,
  machineIsQuiet,
  median,
  requirePrograms,
  scratchFolder,
  secondsOf,
  serveFolder,
  timeNode,
  visitAndStore,
  withPhone,
};
