// The menu, the footer and embeds, with the shipped look and under the shipped headers.
import { once } from 'node:events';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { launchChromium } from '../../support/browser/chromium';
import { build, serve } from '../../support/cli';
import loopbackCertificate from '../../support/network/loopbackCertificate';
import { makeSite, readText } from '../../support/site';

const TITLES = [
  ...['How to adopt', 'Foster', 'Donate', 'About us', 'Volunteer with our team', 'Lost and found'],
  ...['Rehoming your own dog responsibly', 'Frequently asked questions', 'Sponsors and partners'],
];

/** A form that tries to take its parent page elsewhere when it is sent. */
const FORM = `<!doctype html><title>Form</title><form method="post"><button>Send</button></form>`;
const THANKS = `<!doctype html><title>Thanks</title><p></p><script>
  let result = 'left';
  try { top.location = '/elsewhere'; } catch { result = 'kept in'; }
  document.querySelector('p').textContent = 'Thanks, ' + result;
</script>`;

const requests: string[] = [];
let other: https.Server, otherOrigin: string, folder: string, warnings: string;
let browser: Browser, server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  other = https.createServer(await loopbackCertificate(), ({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    response.writeHead(200, { 'content-type': 'text/html' }).end(method === 'GET' ? FORM : THANKS);
  });
  await once(other.listen(0, '127.0.0.1'), 'listening');
  otherOrigin = `https://127.0.0.1:${(other.address() as AddressInfo).port}`;
  const pages = TITLES.map((title, index) => [`pages/${index}-${title}.md`, `# ${title}\n\nText.`]);
  folder = makeSite({
    dogs: ['bella'],
    files: {
      'index.html': null,
      'styles.css': null,
      ...Object.fromEntries(pages),
      'pages/1-Foster.md': `# Foster\n\n::embed{src="${otherOrigin}/form" title="Offer a home"}`,
      'dogville.json': {
        editor: { repository: 'rescue/dogs' },
        links: {
          donate: '/donate/',
          apply: '/how-to-adopt/?dog={id}',
          contact: '/write/',
          social: ['https://www.facebook.com/rescue', 'https://pets.example/rescue'],
        },
        menu: ['/dogs/', '/how-to-adopt/', '/foster/', '/donate/', '/gone/'],
        footer: '**Our Rescue**, 1 Lane\nCharity 123 · [About](/about-us/) · [Privacy](/privacy/)',
      },
    },
  });
  warnings = (await build(folder)).stderr;
  [server, browser] = await Promise.all([serve(folder, ['--no-build']), launchChromium()]);
});
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(async () => {
  await Promise.all([browser.close(), server.stop()]);
  other.close();
});

async function visit(address: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({
    ignoreHTTPSErrors: true,
    serviceWorkers: 'block',
    ...options,
  });
  await page.goto(server.url + address);
  return page;
}

test('a frame from a second origin loads only after the tap, works, and cannot take the page', async () => {
  const page = await visit('foster/');
  await page.waitForLoadState('networkidle');
  expect(requests).toEqual([]);

  await page.context().setOffline(true);
  await page.getByRole('button', { name: 'Offer a home' }).click();
  await page.getByText('This needs a connection').waitFor();
  await page.context().setOffline(false);

  await page.getByRole('button', { name: 'Offer a home' }).click();
  const frame = page.frameLocator('iframe[title="Offer a home"]');
  await frame.getByRole('button', { name: 'Send' }).click();
  await frame.getByText('Thanks, kept in').waitFor();
  expect(requests).toEqual(['GET /form', 'POST /form']);
  expect(page.url()).toBe(`${server.url}foster/`);
});

test("every host's policy allows the frame, and the editor is on with a policy that does not", async () => {
  const allowed = `frame-src 'self' ${otherOrigin}`;
  const policyAt = async (address: string) =>
    (await fetch(server.url + address)).headers.get('content-security-policy');
  expect(await policyAt('foster/')).toContain(allowed);
  expect(await policyAt('edit/')).toMatch(/^default-src 'none'(?!.*frame-src)/);
  expect(readText(folder, 'dist/_headers')).toContain(allowed);
  expect(readText(folder, 'dist/staticwebapp.config.json')).toContain(allowed);
  expect(readText(folder, 'dist/donate/index.html')).not.toContain(
    '<script type="module" src="/parts/frames',
  );
});

test('the build names the addresses in the settings that lead nowhere', () => {
  expect(warnings.trim().split('\n')).toEqual([
    expect.stringContaining('"footer", line 2: the link to /privacy/ leads nowhere'),
    expect.stringContaining('"menu" has /gone/'),
    expect.stringContaining('"links.contact" is /write/'),
  ]);
});

test("a dog's button leads to the site's own page for applying", async () => {
  const link = (await visit('dogs/bella/')).getByRole('link', { name: /Apply/ });
  expect(await link.getAttribute('href')).toBe('/how-to-adopt/?dog=bella');
});

test.each([
  [360, ['Dogs', 'How to adopt', 'Foster', 'Donate']],
  [1440, ['Dogs', ...TITLES, 'Contact']],
])('at %i px, with no script, the menu shows %j', async (width, labels) => {
  const page = await visit('foster/', {
    viewport: { width, height: 800 },
    javaScriptEnabled: false,
  });
  expect(await page.getByRole('navigation').getByRole('link').allInnerTexts()).toEqual(labels);
});

test.each([
  [360, 'dark'],
  [960, 'light'],
  [1440, 'dark'],
] as const)('at %i px, %s, nothing overflows and axe finds nothing', async (width, colorScheme) => {
  const page = await visit('foster/', { viewport: { width, height: 800 }, colorScheme });
  const footer = page.getByRole('contentinfo');
  await footer.getByRole('link', { name: 'Facebook' }).waitFor();
  await footer.getByText('Charity 123').waitFor();
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
  await page.evaluate(axe.source);
  expect(await page.evaluate('axe.run().then(({ violations }) => violations)')).toEqual([]);
});
