import fc from 'fast-check';
import { feedFiles } from '../../../src/views/feeds';
import { footerView, headerView, headView } from '../../../src/views/frame';
import { html } from '../../../src/views/html';
import { placePage } from '../../../src/views/placePage';
import { catalogOf, dog, photo, siteInfo } from '../../support/dom/browseCatalog';
import * as tab from '../../support/dom/browseTab';

const TRAPS = ['<script>', '</title>', '<img src=x>', '<!--', ']]>', '"', "'", '`', '&amp;', '&'];
const PATTERNS = ['$&', '${x}', '{{x}}', '../', '\\', '%28', '#', '?a=b', '+', ' x ', '🐕'];
const anyText = fc
  .array(
    fc.oneof(fc.constantFrom(...TRAPS, ...PATTERNS), fc.string({ unit: 'grapheme', maxLength: 3 })),
    {
      maxLength: 6,
    },
  )
  .map((pieces) => `[${pieces.join('')}]`.replace(/\s+/g, ' '));
const runs = { seed: 20260314, numRuns: 40 };

/** A site in which everything that an owner can type is `text`. */
function siteOf(text: string) {
  const link = `https://example.org/${text}`;
  const site = siteInfo({
    name: text,
    description: text,
    url: 'https://example.org/rescue/',
    links: { contact: link },
  });
  const rex = dog(text, {
    id: 'rex',
    description: text,
    tags: [text],
    link,
    facts: { [text]: text },
    photos: [photo('a1', { alt: text })],
  });
  return { site, rex, link, catalog: catalogOf([rex, dog('Other')]) };
}

function draw(text: string, kind: 'grid' | 'dog') {
  const { site, rex, catalog } = siteOf(text);
  const page = placePage(site, catalog, kind === 'dog' ? { kind, dog: rex } : { kind, page: 1 });
  const { markup } =
    html`${headView(site, page)}${headerView(site)}${page.body}${footerView(site)}`;
  return new DOMParser().parseFromString(markup, 'text/html');
}

const structure = (page: Document) =>
  [...page.querySelectorAll('*')].map((node) => [node.tagName, ...node.getAttributeNames()].join());

test.each(['grid', 'dog'] as const)('no text adds an element or attribute to a %s page', (kind) => {
  const plain = structure(draw('plain', kind));
  fc.assert(
    fc.property(anyText, (text) => expect(structure(draw(text, kind))).toEqual(plain)),
    runs,
  );
});

test("a dog's page shows text as typed, in elements, attributes and addresses", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const page = draw(text, 'dog');
      const attribute = (selector: string, name: string) =>
        page.querySelector(selector)?.getAttribute(name);
      for (const selector of ['h2', 'dd', '.story', '.chips a'])
        expect(page.querySelector(selector)?.textContent).toBe(text);
      expect(page.title).toBe(`${text} · ${text}`);
      expect(attribute('[name=description]', 'content')).toBe(text);
      expect(attribute('[fetchpriority=high]', 'alt')).toBe(text);
      expect(attribute('[data-heart]', 'aria-label')).toBe(`Favourite ${text}`);
      expect(attribute('.ask', 'href')).toBe(siteOf(text).link);
      const tagAddress = new URL(attribute('.chips a', 'href')!, location.href);
      expect([...tagAddress.searchParams]).toEqual([['tag', text]]);
    }),
    runs,
  );
});

test('the feed shows text as typed, in its XML and in the HTML inside that', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const { site, catalog } = siteOf(text);
      const parser = new DOMParser();
      const feed = parser.parseFromString(feedFiles(site, catalog)['feed.xml'], 'application/xml');
      for (const selector of ['feed > title', 'entry > title', 'summary'])
        expect(feed.querySelector(selector)?.textContent).toBe(text);
      expect(feed.querySelector('category')?.getAttribute('term')).toBe(text);
      const { body } = parser.parseFromString(
        feed.querySelector('content')!.textContent,
        'text/html',
      );
      expect(body.querySelector('img')?.alt).toBe(text);
      expect(body.textContent.trim()).toBe(text);
    }),
    runs,
  );
});

test('text from the address stays text, and finds the dog that has it', async () => {
  const text = [...TRAPS, ...PATTERNS].join('');
  const dogs = [dog(text, { id: 'rex', tags: [text] }), dog('Other')];
  tab.openTab(`?${new URLSearchParams({ q: text, tag: text })}`, { dogs });
  await tab.seeDogs([text]);
  expect(document.querySelector('#search')).toHaveValue(text);
  expect(document.querySelector('script, img[src=x]')).toBeNull();
});
