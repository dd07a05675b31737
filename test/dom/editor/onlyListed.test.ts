import * as tab from '../../support/editorPage/editorTab';
import { fireEvent, screen } from '@testing-library/dom';

const { see, tap, KENNEL, SHEET } = tab;

beforeEach(async () => {
  const sheet = SHEET.replace('Rehomed', 'Zone 4');
  await tab.openEditor({ ...KENNEL, 'images/dogs.csv': sheet, 'dogville.json': '{}' });
  await tab.setStatus('Bella', 'hidden');
  await tap('button', 'Publish');
  await see('What do these statuses mean?');
});

test('hiding a dog asks about an unknown status, and then turns onlyListed on', async () => {
  expect(screen.getByRole('group', { name: 'Zone 4 Max' })).toBeVisible();
  fireEvent.click(screen.getByRole('radio', { name: 'Adopted' }));
  await tap('button', 'Continue');
  await see(/^Published|are live/);
  expect(JSON.parse(tab.repository.text('dogville.json'))).toEqual({
    statuses: { 'Zone 4': 'adopted' },
    onlyListed: true,
  });
  expect(tab.repository.commits).toBe(1);
});

test('unanswered, the dog is hidden and onlyListed stays off', async () => {
  await tap('button', 'Not now');
  await see(/^Published|are live/);
  expect(tab.repository.text('images/dogs.csv')).toContain('Bella,Draft');
  expect(tab.repository.text('dogville.json')).toBe('{}');
});
