import fc from 'fast-check';
import { JSDOM } from 'jsdom';
import { MAX_NESTING, MAX_PAGE_BYTES } from '../../../src/catalog/articles';
import { refusalOf } from '../../../src/views/article/refusal';
import { pictureTargets, renderArticle } from '../../../src/views/article/renderArticle';
import { html } from '../../../src/views/html';

const render = (source: string) =>
  renderArticle('page.md', source, {
    base: '/',
    url: 'https://rescue.example/',
    picture: (target, alt) => html`<img src="/photos/${target}" alt="${alt}" />`,
  });

/** The markup after the title. */
const markupOf = (source: string) =>
  render(`# T\n\n${source}`)
    .body.markup.replace(/^[^]*?<\/h2>|<\/article>/g, '')
    .replaceAll('\n', '')
    .trim();
const findingsOf = (source: string) =>
  render(source).findings.map(({ kind, line }) => [kind, line]);

describe('front matter', () => {
  test('gives the title, and the headings go below it', () => {
    const { title, body } = render('---\ntitle: Who we are\n---\nOld dogs.\n\n### Find us');
    const headings = JSDOM.fragment(body.markup).querySelectorAll('h2, h3');
    expect(title).toBe('Who we are');
    expect([...headings].map((heading) => heading.tagName + heading.textContent)).toEqual([
      'H2Who we are',
      'H3Find us',
    ]);
  });

  test('does not repeat a heading that says the same', () => {
    expect(render('+++\ntitle = "Fees"\n+++\n# Fees').body.markup.match(/Fees/g)).toHaveLength(1);
  });

  test('makes a button of a redirect', () => {
    const source = '---\nredirect_to: https://forms.example/a\n---';
    expect(refusalOf(source)).toBeUndefined();
    expect(render(source).body.markup).toContain('href="https://forms.example/a" class="button"');
  });
});

test.each([
  'a <!-- Alex --> b',
  'a <!-- \n\n## Alex\n\n --> b',
  'a\n\n    <!-- Alex -->\n\nb',
  'a `\n<!-- Alex -->` b',
  'a ![<!-- Alex -->](x.jpg) b',
  'a {% comment %}\n\nAlex{% endcomment %} b',
  'a {{/* Alex */}} {# Alex #} {::comment}Alex{:/} b',
])('the comment in %j is not published', (source) => {
  const { body, summary, findings } = render(source);
  expect(body.markup + summary).not.toContain('Alex');
  expect(JSDOM.fragment(body.markup).textContent).toMatch(/b\s*$/);
  expect(findings).toEqual([]);
});

test("a front page with no title is headed by the site's name", () => {
  const options = { base: '/', name: 'Happy Paws', picture: () => undefined };
  expect(renderArticle('index.md', '---\n---\nHello.', options).title).toBe('Happy Paws');
});

test('a comment that never ends hides the rest, and is named', () => {
  expect(markupOf('a\n\n<!-- Alex\n\nb')).toBe('<p>a</p>');
  expect(findingsOf('a\n\n<!-- Alex\n\nb')).toEqual([['open-comment', 3]]);
});

test.each([
  ['Box 1<br>\n<B class="x">Town</B><br/>UK', '<p>Box 1<br><strong>Town</strong><br>UK</p>'],
  ['<i>a **b</i> c**', '<p><em>a <strong>b</strong></em> c</p>'],
  ['<b>never closed\n\nplain', '<p><strong>never closed</strong></p><p>plain</p>'],
  [
    'See <a href="about.md" onclick="x">www.a.org</a>',
    '<p>See <a href="/about/">www.a.org</a></p>',
  ],
  [
    '<img alt="Rex" src="open day.jpg">',
    '<p><span class="figure"><img src="/photos/open day.jpg" alt="Rex" /></span></p>',
  ],
  ['<div>\n## Fees\n</div>', '<h3 id="fees">Fees</h3>'],
  [
    '<h4>Fees &amp; more</h4>\n<p>a\nb</p><p>&nbsp;</p><hr>',
    '<h3 id="fees-more">Fees &amp; more</h3><p>a b</p><hr>',
  ],
  ['<ul>\n\n    <li>a<li>b</ul></li>c', '<ul><li>a</li><li>b</li></ul><p>c</p>'],
  ['> <ol><li>a\n\nb', '<blockquote><ol><li>a</li></ol></blockquote><p>b</p>'],
  [
    '<table><tr><td colspan=2 style="x">a</table>',
    '<div class="table" tabindex="0"><table><tr><td colspan="2">a</td></tr></table></div>',
  ],
  ['`<b>` <blink>', '<p><code>&lt;b&gt;</code> &lt;blink&gt;</p>'],
  ['{: .notice}\nGive [now](/){:class="x"}', '<p>Give <a href="/">now</a></p>'],
  ['* TOC\n{:toc}\n\n## Fees {#cost}', '<h3 id="fees">Fees</h3>'],
  [
    'a [b]({{ site.baseurl }}/b/) [c]({{ "/c/" | relative_url }})',
    '<p>a <a href="/b/">b</a> <a href="/c/">c</a></p>',
  ],
  [
    'a [b]({% link b.md %}) [c]({{< ref "c.md" >}})',
    '<p>a <a href="/b/">b</a> <a href="/c/">c</a></p>',
  ],
  [
    '[caption id="a" width="3"]Rex[/caption] `{{ a }}` [sic] {x}',
    '<p>Rex <code>{{ a }}</code> [sic] {x}</p>',
  ],
  [
    'Get [it](our form (2).pdf "Form")',
    '<p>Get <a href="/our%20form%20(2).pdf" title="Form">it</a></p>',
  ],
])('%j comes out right', (source, markup) => {
  expect(markupOf(source)).toBe(markup);
});

test('pictures are found however they are written', () => {
  const source =
    '![a](open day.jpg) <img src=b.png>\n\n{{< figure src="c.jpg" >}} <!-- ![](d.jpg) -->';
  expect(pictureTargets(source)).toEqual(['open day.jpg', 'b.png', 'c.jpg']);
});

test('what cannot be translated is named by its line', () => {
  const source = `---\na: b\n---\n<!--\n-->{% include\nform.html %}\n[contact-form-7 id="4"]\n\n<a\nhref="javascript:x">a</a><br>\n<script>`;
  expect(findingsOf(source)).toEqual([
    ['foreign-mark', 5],
    ['foreign-mark', 7],
    ['unsafe-link', 9],
    ['raw-html', 11],
  ]);
});

test('a PayPal form becomes a button that links there', () => {
  const form = `<form action="https://www.paypal.com/donate" method="post">
    <input type="hidden" name="hosted_button_id" value="AB12" />

    <input type="image" src="https://www.paypalobjects.com/btn.gif" name="submit">
    <img alt="" src="https://www.paypal.com/pixel.gif"></form>`;
  expect(markupOf(form)).toBe(
    '<p><a href="https://www.paypal.com/donate?hosted_button_id=AB12" class="button">Donate</a></p>',
  );
  expect(findingsOf(form)).toEqual([]);
});

test('no HTML in a page gives a script, a handler, a frame or an open element', () => {
  const name = fc.constantFrom(
    ...'a img b p li ul td table h2 div iframe script svg form style math'.split(' '),
  );
  const value = fc.constantFrom(
    'x',
    'javascript:go()',
    ' jav&#x09;ascript:go()',
    'data:text/html,x',
    '"><script>',
    'https://a.example/"onload="go()',
  );
  const key = fc.constantFrom(
    'href',
    'src',
    'title',
    'alt',
    'onerror',
    'ONCLICK',
    'style',
    'srcdoc',
    'colspan',
  );
  const attribute = fc
    .tuple(key, value, fc.constantFrom('"', "'", ''))
    .map(([key, value, quote]) => ` ${key}=${quote}${value}${quote}`);
  const piece = fc.oneof(
    fc
      .tuple(name, fc.array(attribute, { maxLength: 3 }))
      .map(([name, all]) => `<${name}${all.join('')}>`),
    name.map((name) => `</${name}>`),
    fc.constantFrom(
      '\n',
      '\n\n',
      '\n    ',
      '\n- ',
      '\n> ',
      '\n# ',
      '**',
      '`',
      '[',
      '![',
      '](x)',
      '<',
      '>',
      '<!--',
      '-->',
      '{{',
      '}}',
      ' www.a.example ',
      '\n|a|\n|-|\n|',
    ),
    value,
  );
  const tags =
    'article h2 h3 p a img span small strong em code pre br hr ul li blockquote div table thead tbody tr th td button svg use';
  const attributes =
    'class dir id href src alt title type role tabindex aria-hidden data-frame data-title';
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      const { markup } = render(pieces.join('')).body;
      const page = JSDOM.fragment(`${markup}<hr id="after">`);
      expect(page.lastChild).toHaveProperty('id', 'after');
      for (const element of page.querySelectorAll('*')) {
        expect(tags.split(' ')).toContain(element.localName);
        for (const { name, value } of element.attributes) {
          expect(attributes.split(' ')).toContain(name);
          if (/href|src|frame/.test(name)) expect(value).toMatch(/^([/#]|https?:|mailto:)/);
        }
      }
    }),
    { seed: 27, numRuns: 600 },
  );
});

describe('limits', () => {
  const nested = (depth: number) =>
    `${Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- a`).join('\n')}\n\nThe end`;

  test('a page is whole up to the deepest list, and refused past it', () => {
    expect(refusalOf(nested(MAX_NESTING))).toBeUndefined();
    expect(markupOf(nested(MAX_NESTING))).toContain('The end');
    expect(refusalOf(nested(60))).toMatchObject({ kind: 'too-deep', line: MAX_NESTING + 1 });
    for (const deep of ['>', '<ul><li>', '<table><tbody><tr><td>'])
      expect(refusalOf(`${deep.repeat(5000)}a`)?.kind).toBe('too-deep');
  });

  test('a page that is too large or has no text is refused', () => {
    expect(refusalOf('é'.repeat(MAX_PAGE_BYTES / 2 + 1))?.kind).toBe('too-long');
    for (const source of ['', '---\ntitle: Fees\n---\n<!-- Soon -->\n<p></p>'])
      expect(refusalOf(source)?.kind).toBe('no-text');
  });

  test('20,000 lines in a paragraph and 20,000 equal headings are all published', () => {
    expect(markupOf('A line of *a* paragraph.\n'.repeat(20_000)).split('<br>')).toHaveLength(
      20_000,
    );
    expect(new Set(render('## Same\n'.repeat(20_000)).anchors).size).toBe(20_000);
  });
});
