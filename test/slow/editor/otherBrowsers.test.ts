import {
  cameraPhoto,
  deployedKennel,
  expectShrunkPhotos,
} from '../../support/editorPage/volunteer';
import { readJson, readText } from '../../support/site';
import { until } from '../../support/until';
import { openFirefox, openWebKit } from '../../support/worker/otherBrowsers';

test.each([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])(
  'in %s a dog and a page’s edit outlast a reload and are published',
  async (_, open) => {
    const site = await deployedKennel();
    const photo = (await cameraPhoto(1)).buffer.toString('base64');
    const tab = await open();
    const run = (script: string) => tab.evaluate(`(() => { ${script} })()`);
    const see = (text: string) =>
      until(
        async () => expect(await tab.evaluate('document.body.innerText')).toContain(text),
        60_000,
      );
    const press = async (text: string) => {
      await see(text);
      await run(
        `[...document.querySelectorAll('a, button')].find((control) => control.innerText.trim() === '${text}').click()`,
      );
    };
    try {
      await tab.goto(site.signInLink);
      await press('Add a dog');
      await see('More details');
      await run(`
      const name = document.querySelector('[data-column=name]');
      name.value = 'Pip';
      name.dispatchEvent(new Event('input', { bubbles: true }));
      const chosen = new DataTransfer();
      chosen.items.add(new File([Uint8Array.from(atob('${photo}'), (letter) => letter.charCodeAt(0))], 'pip.jpg'));
      const picker = document.querySelector('[type=file]');
      picker.files = chosen.files;
      picker.dispatchEvent(new Event('change', { bubbles: true }));`);
      await press('Save');
      await see('Added Pip');

      await press('Pages');
      await press('About us');
      await see('Edit as text');
      await run(`
      const box = document.querySelector('[contenteditable]');
      box.focus();
      getSelection().collapse(box.lastChild.lastChild, 'We rescue'.length);
      document.execCommand('insertText', false, ' old');`);
      await see('We rescue old dogs.');
      await press('List');
      await press('Fundraising goal');
      await run(`
      for (const [name, value] of [['raised', 5], ['of', 50]]) {
        document.querySelector('[name=' + name + ']').focus();
        document.execCommand('insertText', false, value);
      }`);
      await press('Save');
      await see('Changed the page About us');
      await tab.goto(`${site.url}edit/`);
      await press('Publish');
      await see('The site is being updated');

      await site.deploy();
      expect(readJson(site.folder, 'dist/catalog.json').dogs.map(({ name }) => name)).toContain(
        'Pip',
      );
      await expectShrunkPhotos(site.folder, 'pip', 1);
      expect(readText(site.folder, 'pages/about.md')).toBe(
        '# About us\n\n- We rescue old dogs.\n\n::goal{raised=5 of=50}\n',
      );
    } finally {
      await tab.close();
      await site.stop();
    }
  },
  180_000,
);
