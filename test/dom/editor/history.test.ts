import * as tab from '../../support/editorPage/editorTab';
import { screen } from '@testing-library/dom';
import { GOOD_TOKEN } from '../../support/editorPage/memoryStore';

const { see, tap } = tab;

test('History names the volunteer of the link, and Put back warns before it offers a dog', async () => {
  await tab.newDevice();
  await tab.load(`#token=${GOOD_TOKEN}&name=Zo%C3%AB+%3Cb%3E`);
  await tab.setStatus('Bella', 'hidden');
  await tab.publish();
  await tap('link', 'History');
  await see('Commit 0');
  expect(document.querySelector('.commit')).toHaveTextContent(
    /^Zoë b .*2026.* Bella is now hidden Put back$/,
  );

  await tap('button', 'Put back');
  await see('Bella will be offered for adoption again.');
  await tap('button', 'Put back');
  await see('1 change waiting');
  await see('Bella is now available');

  await tap('link', 'History');
  await tap('button', 'Put back');
  await see(/changed again since/);
});

test('a refused token takes the records off the device and the screen, and leaves the drafts', async () => {
  await tab.openEditor();
  await tab.addDog('Pip');
  await tab.openDog('Bella');
  tab.repository.fault = { kind: 'token-expired', reason: 'Bad credentials' };
  window.dispatchEvent(new Event('online'));
  await see(/GitHub said: Bad credentials/);
  await see('Added Pip');
  expect(document.body).not.toHaveTextContent('Bella');
  expect(tab.disk.kept.has('reading')).toBe(false);

  tab.repository.fault = undefined;
  await tap('button', 'Use another token');
  tab.type('Token', `${GOOD_TOKEN}-2`);
  await tap('button', 'Sign in');
  await tab.publish();
  expect(tab.repository.paths()).toContain('images/pip/1.jpg');
  expect(screen.getByRole('link', { name: 'Bella' })).toBeVisible();
});
