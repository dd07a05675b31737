import path from 'node:path';
import { policyWarnings } from '../../../src/host/policyWarnings';
import { loadSite } from '../../../src/site/settings/loadSite';
import { build } from '../../support/cli';
import { fixtureHosting, fixturePolicy, headerRule } from '../../support/hosting/fixtureHosting';
import { fixtureFrame, makeSite, readText } from '../../support/site';

function warningsFor(files: Record<string, string>, policy = fixturePolicy) {
  const headers = [headerRule('**', { 'Content-Security-Policy': policy })];
  const settings = {
    'firebase.json': { hosting: { headers } },
    'dogville.json': { url: 'https://kennel.example/' },
  };
  const folder = makeSite({ dogs: [], files: { ...settings, ...files } });
  const copied = Object.keys(files)
    .filter((name) => name.startsWith('public/'))
    .map((name) => [name.replace('public/', ''), { from: path.join(folder, name) }] as const);
  return policyWarnings(loadSite(folder), new Map(copied));
}

const inFrame = (markup: string) => ({ 'index.html': `<main></main>\n${markup}` });

test('the build names the line of a widget, and the line of the policy to change', async () => {
  const widget = '<script src="https://give.example/widget.js"></script>';
  const site = makeSite({
    files: {
      'index.html': fixtureFrame.replace('<footer>', `<footer>${widget}`),
      'firebase.json': { hosting: fixtureHosting },
      'public/photos/team.txt': 'among the immutable',
    },
  });
  const lineOf = (file, text) => readText(site, file).split(text)[0]!.split('\n').length;
  const { stderr } = await build(site);

  expect(stderr).toContain(
    `index.html, line ${lineOf('index.html', widget)}: browsers will block the script at ` +
      `https://give.example/widget.js. To allow it, set "script-src 'self' https://give.example" ` +
      `in the Content-Security-Policy in firebase.json, line ${lineOf('firebase.json', fixturePolicy)}.`,
  );
  expect(stderr).toContain('public/photos/team.txt: browsers keep');
});

test.each([
  ['<iframe src="//give.example/form"></iframe>', "frame-src 'self' https://give.example"],
  ['<form action="https://pay.example/"></form>', "form-action 'self' https://pay.example"],
  ['<img srcset="a.png 1x, https://cdn.example/a.png 2x">', "img-src 'self' https://cdn.example"],
  ['<noscript><img src="data:image/gif,a"></noscript>', "img-src 'self' data:"],
  ['<link rel="Stylesheet" href="https://f.example/a">', "style-src 'self' https://f.example"],
  ['<video><source src="https://v.example/a"></video>', "media-src 'self' https://v.example"],
  ['<embed src="form.pdf">', `"object-src 'self'"`],
  ['<script>give()</script>', "script-src 'self' 'sha256-"],
  ['<style>a { color: red }</style>', "style-src 'self' 'sha256-"],
  ['<button onclick="give()"></button>', "script-src 'self' 'unsafe-hashes' 'sha256-"],
  ['<p style="color: red"></p>', "style-src 'self' 'unsafe-hashes' 'sha256-"],
])('%s is warned of, until its advice is taken', (markup, advice) => {
  const warnings = warningsFor(inFrame(markup));
  expect(warnings).toEqual([expect.stringContaining(advice)]);
  expect(warnings[0]).toMatch(/^index\.html, line 2:/);

  const directive = /set "(.+?)"/.exec(warnings[0]!)![1];
  expect(warningsFor(inFrame(markup), `${directive}; ${fixturePolicy}`)).toEqual([]);
});

test('what the policy allows is not warned of', () => {
  const markup = `<a href="https://give.example/">Give</a> <img src="https://kennel.example/a.png">
    <script src="own.js"></script> <script type="application/ld+json">{}</script>
    <link rel="me" href="https://social.example/"> <!-- <script>old()</script> -->`;
  expect(warningsFor(inFrame(markup))).toEqual([]);
});

test.each([
  ['*.give.example', 0],
  ['https:', 0],
  ['*', 0],
  ['https://js.give.example/v3/', 0],
  ['https://js.give.example/v2/', 1],
  ['https://js.give.example:8443', 1],
  ['give.example', 1],
  ["'unsafe-inline'", 1],
])('the source %s leaves %i warnings for a script of js.give.example', (source, warnings) => {
  const files = inFrame('<script src="https://js.give.example/v3/a.js"></script>');
  expect(warningsFor(files, `default-src 'self'; script-src ${source}`)).toHaveLength(warnings);
});

test('styles.css and the pages of public/ are read too', () => {
  const styles = `@import 'https://f.example/a.css';
    /* url(https://old.example/a.png) */ a::after { content: "url(https://text.example/)"; }
    @font-face { src: url("https://f.example/a.woff2"); }
    body { background: url(data:image/png;base64,AAAA), url(own.png); }`;
  expect(warningsFor({ 'styles.css': styles, 'public/a/b.html': '<body onload="a()">' })).toEqual([
    expect.stringMatching(/^styles\.css, line 1: .*style-src/),
    expect.stringMatching(/^styles\.css, line 3: .*font-src/),
    expect.stringMatching(/^styles\.css, line 4: .*img-src 'self' data:/),
    expect.stringMatching(/^public\/a\/b\.html, line 1: /),
  ]);
});
