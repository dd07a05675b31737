import { getByRole, queryByRole } from '@testing-library/dom';
import { JSDOM } from 'jsdom';
import { allowFrames } from '../../../src/site/settings/allowFrames';
import { renderArticle } from '../../../src/views/article/renderArticle';

function render(source: string) {
  const options = { base: '/', url: 'https://rescue.example/', picture: () => undefined };
  const article = renderArticle('page.md', source, options);
  return { ...article, page: new JSDOM(article.body.markup).window.document.body };
}

test.each([
  '::embed{src="https://forms.example/a?b=1&c=2" title="Apply"}',
  'Here: <iframe width=640\n src="https://forms.example/a?b=1&amp;c=2" title="Apply" onload="go()">Loading…</iframe>',
])('%j is a button with a plain link, and no frame yet', (source) => {
  const { page, frameOrigins, findings } = render(source);
  const address = 'https://forms.example/a?b=1&c=2';
  expect(getByRole(page, 'button', { name: /^Apply/ }).dataset.frame).toBe(address);
  expect(getByRole(page, 'link', { name: 'Open on forms.example' })).toHaveProperty(
    'href',
    address,
  );
  expect(page.innerHTML).not.toMatch(/iframe|Loading/);
  expect([frameOrigins, findings]).toEqual([['https://forms.example'], []]);
});

test.each([
  ['https://youtu.be/abc-1?si=x&t=1m5s', 'https://www.youtube-nocookie.com/embed/abc-1?start=65'],
  ['http://m.youtube.com/watch?v=abc', 'https://www.youtube-nocookie.com/embed/abc'],
  ['www.youtube.com/shorts/abc', 'https://www.youtube-nocookie.com/embed/abc'],
  ['https://vimeo.com/123/0123456789', 'https://player.vimeo.com/video/123?dnt=1&h=0123456789'],
  [
    'https://docs.google.com/forms/d/e/1F/viewform?entry.1=Rex',
    'https://docs.google.com/forms/d/e/1F/viewform?entry.1=Rex&embedded=true',
  ],
])('the share link %s is framed as %s', (shared, framed) => {
  expect(getByRole(render(`::embed{src="${shared}"}`).page, 'button').dataset.frame).toBe(framed);
});

test("Hugo's and WordPress's videos are embeds", () => {
  for (const source of ['{{< youtube abc >}}', '[embed]https://youtu.be/abc[/embed]'])
    expect(render(source).frameOrigins).toEqual(['https://www.youtube-nocookie.com']);
});

test.each([
  ['http://forms.example/', 'not-https'],
  ['javascript:go()', 'not-https'],
  ['https://a.example;script-src/', 'not-https'],
  ['https://*.example/', 'not-https'],
  ['https://rescue.example/edit/', 'own-site'],
  ['/edit/', 'own-site'],
  ['https://give.example/widget.js?v=1', 'script'],
  ['https://forms.gle/abc', 'short-link'],
])('%s is not framed: %s', (address, why) => {
  const { page, frameOrigins, findings } = render(`Text\n::embed{src="${address}"}`);
  expect([queryByRole(page, 'button'), frameOrigins]).toEqual([null, []]);
  expect(findings).toMatchObject([{ line: 2, fault: { why } }]);
  expect(Boolean(queryByRole(page, 'link'))).toBe(why === 'short-link');
});

test.each([
  [
    "default-src 'self' 'unsafe-inline'",
    "default-src 'self' 'unsafe-inline'; frame-src 'self' https://a.example",
  ],
  ["frame-src 'none'; img-src *", 'img-src *; frame-src https://a.example'],
  [
    'child-src b.example, img-src *',
    'child-src b.example; frame-src b.example https://a.example, img-src *',
  ],
])('the policy %j becomes %j', (value, widened) => {
  const headers = [{ source: '**', headers: [{ key: 'content-security-policy', value }] }];
  const { hosting } = allowFrames({ hosting: { headers } } as any, ['https://a.example']);
  expect(hosting.headers![0].headers[0].value).toBe(widened);
});
