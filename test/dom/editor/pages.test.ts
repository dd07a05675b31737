import * as tab from '../../support/editorPage/editorTab';
import { screen, within } from '@testing-library/dom';

const { see, tap } = tab;

async function openPage(link: string, text?: string) {
  await tap('link', 'Pages');
  await tap('link', link);
  await tap('button', 'Edit as text');
  await see('Back to the form');
  if (text) tab.type('Text', text);
}

beforeEach(() => tab.openEditor());

test('a page is edited as text, with a preview in which HTML stays text', async () => {
  const text = '# About us\n\nWe **love** <script>dogs</script>.\n';
  await openPage('About us', text);
  await tap('button', 'Preview');
  const preview = await screen.findByRole('dialog');
  expect(within(preview).getByText('love').tagName).toBe('STRONG');
  expect(preview).toHaveTextContent('<script>dogs</script>');
  await tap('button', 'Close');
  await tab.save();
  await see('Changed the page About us');
  await tab.publish();
  expect(tab.repository.text('pages/about.md')).toBe(text);
});

test.each([
  ['How to adopt', 'how-to-adopt'],
  ['About', 'about-2'],
  ['Dogs', 'dogs-2'],
  ['README', 'readme-2'],
])('a new page called %s gets an address that is free: %s', async (title, name) => {
  await openPage('Add a page', `# ${title}`);
  await tab.save();
  await tab.publish();
  expect(tab.repository.text(`pages/${name}.md`)).toContain(`# ${title}`);
});

test('links and pictures that lead nowhere are named', async () => {
  globalThis.fetch = async (url) => ({ status: url === '/form.pdf' ? 200 : 404 }) as Response;
  await openPage(
    'About us',
    '# Us\n[a](/fees/) [b](/about/) [c](/dogs/bella/) [d](/form.pdf) ![e](van.jpg) ![f](../images/max.jpg)',
  );
  await see('The link to /fees/ leads nowhere.');
  await see('There is no picture called van.jpg.');
  expect(document.querySelectorAll('.remark')).toHaveLength(2);
});

test.each([
  ['Words alone.', /^Start with a title/],
  ['# Fees\n![](about.md)', /^about\.md is not a picture/],
])('%j cannot be saved as a new page', async (text, reason) => {
  await openPage('Add a page', text);
  await tap('button', 'Save');
  await see(reason);
  expect(tab.disk.kept.get('outbox')).toMatchObject({ value: { drafts: [] } });
});

test('removing a page asks first', async () => {
  await openPage('About us');
  await tap('button', 'Remove this page');
  await tap('button', 'Remove');
  await see('Removed the page About us');
  await tab.publish();
  expect(tab.repository.paths()).not.toContain('pages/about.md');
});

test('a draft stays one while its address is not free', async () => {
  await tab.openEditor({ 'pages/news.md': '---\ndraft: true\n---\n# Fees' });
  await openPage('Fees', '# Fees');
  await tap('button', 'Save');
  await see(/cannot have a page at this address/);
  expect(tab.disk.kept.get('outbox')).toMatchObject({ value: { drafts: [] } });
});
